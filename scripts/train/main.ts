// Rebuilds server/models/. Each model is written before the next is trained, since the later ones use it.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { Aligner } from '../../server/src/analysis/aligner';
import { glossesByHeadword } from '../../server/src/lexicon/compileDictionary';
import { pack } from '../../server/src/lexicon/packed';
import { Resources } from '../../server/src/project/resources';
import { loadSegmenter } from '../../server/src/project/segmenter';
import { withFeatureNames } from '../../server/src/project/trainedModels';
import { Tokenizer } from '../../server/src/text/tokenizer';
import type { Sentence, Sides } from '../../server/src/text/types';
import { readArguments } from '../arguments';
import { readCedict, readFrequencies } from '../build/cedict';
import { buildResources, copyModels } from '../build/resources';
import { readWordNet } from '../build/wordnet';
import { CALIBRATION_SETS, TRAINING_SETS } from '../data/sets';
import { sentencePairs } from '../data/text';
import { DIST, MODELS } from '../paths';
import { CheckExamples } from './checks';
import { trainClasses } from './classes';
import { readEcdict } from './ecdict';
import { trainFacts } from './facts';
import { Fitting } from './fitting';
import { trainParsers } from './parsers';
import { trainPunctuation } from './punctuation';
import { trainSenses } from './senses';
import { countUses } from './senseUses';
import { trainSounds } from './sounds';
import { trainTranslations, type TokenPair } from './translations';

const PARTS = [
  'punctuation',
  'sounds',
  'translations',
  'classes',
  'words',
  'sentences',
  'senses',
  'checks',
  'facts',
  'parsers',
] as const;

const { data, wants } = readArguments('train', PARTS);
await buildResources();
const resources = new Resources(DIST);
const kernel = resources.kernel();
const segmenter = loadSegmenter(DIST, 'auto');
const tokenizer = new Tokenizer(segmenter.segment);
console.log(`Cutting Chinese with ${segmenter.name}.`);

let trainingText: Sides<Sentence>[] | undefined;
const corpus = (): Sides<Sentence>[] =>
  (trainingText ??= sentencePairs(
    TRAINING_SETS.flatMap((name) => data.pairs('train', name)),
    tokenizer,
  ));
const tokens = (pairs: readonly Sides<Sentence>[]): TokenPair[] =>
  pairs.map(({ en, zh }) => ({ en: en.tokens, zh: zh.tokens }));
const fitting = (): Fitting =>
  new Fitting(data, tokenizer, {
    lexicon: resources.lexicon(),
    punctuation: resources.model('punctuation'),
    kernel,
  });
const aligner = (): Aligner =>
  new Aligner(
    resources.lexicon(),
    {
      punctuation: resources.model('punctuation'),
      sentences: resources.model('sentences'),
      words: resources.model('words'),
    },
    kernel,
  );

const trainers: Record<(typeof PARTS)[number], () => object> = {
  punctuation: () =>
    trainPunctuation(
      tokens(
        sentencePairs(
          CALIBRATION_SETS.flatMap((name) => data.pairs('clean', name)),
          tokenizer,
        ),
      ),
    ),
  sounds: () => trainSounds(readCedict()),
  translations: () => trainTranslations(tokens(corpus()), glossesByHeadword(readCedict())),
  classes: () => trainClasses(corpus(), resources.dictionary(), resources.thesauri()),
  words: () => fitting().words(() => true, { withCases: true }),
  sentences: () => fitting().sentences([]),
  senses: () => {
    const listed = readEcdict(data.text('lexicon/ecdict.tsv.gz'));
    return trainSenses({
      listed,
      uses: countUses(data, aligner(), tokenizer, (headword) => listed.has(headword)),
      dictionary: resources.dictionary(),
      frequencies: readFrequencies(),
      wordnet: readWordNet(),
    });
  },
  checks: () => new CheckExamples(data, aligner(), tokenizer).fit(),
  facts: () => trainFacts(data, aligner(), tokenizer),
  parsers: () => trainParsers(data, tokenizer),
};

for (const part of PARTS.filter(wants)) {
  const started = Date.now();
  const bytes = zlib.gzipSync(pack(withFeatureNames(part, trainers[part]())), { level: 9 });
  fs.writeFileSync(path.join(MODELS, `${part}.bin`), bytes);
  copyModels();
  console.log(
    `${part}: ${Math.round(bytes.length / 1024)} kB in ${Math.round((Date.now() - started) / 1000)} s`,
  );
}

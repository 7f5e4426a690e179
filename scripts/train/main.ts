// Rebuilds server/models/. Each model is written before the next is trained, since the later ones use it.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { Aligner } from '../../server/src/analysis/aligner';
import { glossesByHeadword } from '../../server/src/lexicon/compileDictionary';
import { isOrdinaryWord } from '../../server/src/lexicon/lexicon';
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
import { CALIBRATION_SETS, GENERAL_SETS, TRAINING_SETS } from '../data/sets';
import { sentencePairs } from '../data/text';
import { DIST, MODELS } from '../paths';
import { trainClasses } from './classes';
import { readAbbreviations, readEcdict } from './ecdict';
import { trainFacts } from './facts';
import { Fitting } from './fitting';
import { chooseListed, packListed } from './listed';
import { trainLiteralness } from './literalness';
import { MeaningTrainer } from './meaning';
import { MeaningExamples } from './meaningExamples';
import { trainParsers } from './parsers';
import { trainPunctuation } from './punctuation';
import { trainSenses } from './senses';
import { countUses } from './senseUses';
import { trainSounds } from './sounds';
import { countedPair, trainTranslations, type TokenPair } from './translations';
import { trainVectors, vocabularyFor } from './vectors';

const PARTS = [
  'punctuation',
  'sounds',
  'listed',
  'vectors',
  'translations',
  'classes',
  'words',
  'sentences',
  'senses',
  'checks',
  'facts',
  'parsers',
] as const;

/** These are large and repeat themselves, and would make their own senses of a word the usual ones. */
const SET_WEIGHTS: Partial<Record<string, number>> = { law: 0.3, 'python-docs': 0.3 };

const { data, wants } = readArguments('train', PARTS);
await buildResources();
const resources = new Resources(DIST);
const kernel = resources.kernel();
const segmenter = loadSegmenter(DIST, 'auto');
const tokenizer = new Tokenizer(segmenter.segment);
console.log(`Cutting Chinese with ${segmenter.name}.`);

const tokens = (pairs: readonly Sides<Sentence>[]): TokenPair[] =>
  pairs.map(({ en, zh }) => ({ en: en.tokens, zh: zh.tokens }));
const ecdict = (): string => data.text('lexicon/ecdict.tsv.gz');
const listedSenses = (): Map<string, string[]> =>
  chooseListed(readEcdict(ecdict()), resources.dictionary(), readFrequencies());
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

const trainers: Record<(typeof PARTS)[number], () => object | Promise<object>> = {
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
  listed: () => packListed(new Map([...listedSenses(), ...readAbbreviations(ecdict())])),
  vectors: () => {
    const listed = listedSenses();
    return trainVectors(vocabularyFor(listed, resources.dictionary(), readFrequencies()), listed, kernel);
  },
  translations: () =>
    trainTranslations(
      TRAINING_SETS.flatMap((name) =>
        sentencePairs(data.divided(name).forTables, tokenizer).map(({ en, zh }) =>
          countedPair({ en: en.tokens, zh: zh.tokens }, SET_WEIGHTS[name] ?? 1),
        ),
      ),
      glossesByHeadword(readCedict()),
      listedSenses(),
    ),
  classes: () =>
    trainClasses(
      sentencePairs(
        GENERAL_SETS.flatMap((name) => data.pairs('train', name)),
        tokenizer,
      ),
      resources.dictionary(),
      resources.thesauri(),
    ),
  words: () => fitting().words(() => true, { withCases: true }),
  sentences: () => fitting().sentences([]),
  senses: () => {
    const listed = readEcdict(ecdict());
    return trainSenses({
      listed,
      uses: countUses(data, aligner(), tokenizer, (headword) => listed.has(headword)),
      dictionary: resources.dictionary(),
      frequencies: readFrequencies(),
      wordnet: readWordNet(),
    });
  },
  checks: () => {
    const own = aligner();
    const mending = new Tokenizer(segmenter.segment, (word) => isOrdinaryWord(own.lexicon, word));
    const examples = new MeaningExamples(data, own, mending);
    const planted = examples.planted();
    return {
      ...new MeaningTrainer([...planted, ...examples.rated()], own.lexicon, kernel).fit(),
      literalness: trainLiteralness(data, planted, own, mending),
    };
  },
  facts: () => trainFacts(data, aligner(), tokenizer),
  parsers: () => trainParsers(data, tokenizer),
};

for (const part of PARTS.filter(wants)) {
  const started = Date.now();
  const bytes = zlib.gzipSync(pack(withFeatureNames(part, await trainers[part]())), { level: 9 });
  fs.writeFileSync(path.join(MODELS, `${part}.bin`), bytes);
  copyModels();
  console.log(
    `${part}: ${Math.round(bytes.length / 1024)} kB in ${Math.round((Date.now() - started) / 1000)} s`,
  );
}

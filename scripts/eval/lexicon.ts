// The signature cosine against NAS and the baselines of Shezaf and Rappoport 2010, section 4.1.3, on texts that
// do not translate each other.
import { ReferenceTexts } from '../../server/src/lexicon/refine';
import {
  nonAlignedSimilarity,
  signatureCosine,
  type Bridge,
  type Signature,
} from '../../server/src/lexicon/signatures';
import { sum } from '../../server/src/text/collections';
import { Random } from '../data/random';
import { CALIBRATION_SETS, MEASURING_SETS, GENERAL_SETS, type TextPair } from '../data/sets';
import { mapTo, type Harness } from './harness';

/** M, the number of random alignments that the two distances are averaged over. */
const ALIGNMENTS = 20;
const LEAST_COUNT = 20;
/** Lines that go to one language together, so that one article is seldom on both sides. */
const BLOCK = 200;

type Distance = (english: Signature, aligned: ReadonlyMap<string, number>) => number;

const norm = (vector: Signature): number => Math.hypot(...vector.values());
const cosine: Distance = (a, b) =>
  sum(Array.from(a, ([word, value]) => value * (b.get(word) ?? 0))) / (norm(a) * norm(b) || 1);
const cityBlock: Distance = (a, b) =>
  -sum(
    Array.from(new Set([...a.keys(), ...b.keys()]), (word) =>
      Math.abs((a.get(word) ?? 0) - (b.get(word) ?? 0)),
    ),
  );

function averaged(
  distance: Distance,
  bridge: Bridge,
  random: Random,
): (english: Signature, chinese: Signature) => number {
  const align = (chinese: Signature): Signature =>
    new Map(
      Array.from(chinese, ([word, value]) => [bridge(word).length ? random.pick(bridge(word)) : word, value]),
    );
  return (english, chinese) =>
    sum(Array.from({ length: ALIGNMENTS }, () => distance(english, align(chinese)))) / ALIGNMENTS;
}

export function evaluateLexicon(harness: Harness): void {
  const { data, engine } = harness;
  const { dictionary } = engine.lexicon;
  const texts = new ReferenceTexts(dictionary, engine.parts.segmenter.segment);
  const sets = [
    ...GENERAL_SETS.map((name) => data.pairs('train', name)),
    ...[...CALIBRATION_SETS, ...MEASURING_SETS]
      .filter((name) => name !== 'flores-hant')
      .map((name) => data.pairs('clean', name)),
  ];
  const blocks = sets.flatMap((pairs) =>
    pairs.map((pair, at) => ({ pair, isEnglish: Math.floor(at / BLOCK) % 2 === 0 })),
  );
  const english = new Set(blocks.filter(({ isEnglish }) => isEnglish).map(({ pair }) => pair.en));
  for (const line of english) texts.add(line, 'en');
  // Some sets repeat a source with a second translation.
  for (const line of new Set(blocks.filter(({ pair }) => !english.has(pair.en)).map(({ pair }) => pair.zh)))
    texts.add(line, 'zh');

  const { en: enCorpus, zh: zhCorpus } = texts.corpora;
  const random = new Random(1);
  const byCount = zhCorpus.vocabulary
    .filter((word) => word.length > 1 && zhCorpus.count(word) >= LEAST_COUNT)
    .sort((a, b) => zhCorpus.count(a) - zhCorpus.count(b));
  const keyOf = (en: string): string[] => texts.wordsOf(en, 'en');
  // A right pair is one that the dictionary gives first in both directions.
  const trials = byCount.flatMap((zh, rank): (TextPair & { rival: string })[] => {
    const [en = ''] = dictionary.translateBack(zh);
    if (
      !/^[a-z]+$/.test(en) ||
      enCorpus.count(keyOf(en).join()) < LEAST_COUNT ||
      dictionary.translate(en)[0] !== zh
    )
      return [];
    const rivals = byCount
      .slice(Math.max(0, rank - 25), rank + 25)
      .filter((other) => !dictionary.translate(en).includes(other));
    return [{ en, zh, rival: random.pick(rivals) }];
  });
  const bridge = texts.bridge(
    trials.flatMap(({ en, zh, rival }) => [
      { en, zh },
      { en, zh: rival },
    ]),
  );
  const bySignatures =
    (score: (english: Signature, chinese: Signature) => number) =>
    (en: string, zh: string): number =>
      score(enCorpus.signature(keyOf(en)), zhCorpus.signature([zh]));
  const methods: Record<string, (en: string, zh: string) => number> = {
    'signature cosine, as shipped': bySignatures((a, b) => signatureCosine(a, b, bridge)),
    NAS: bySignatures((a, b) => nonAlignedSimilarity(a, b, bridge)),
    'cosine, over random alignments': bySignatures(averaged(cosine, bridge, random)),
    'city block, over random alignments': bySignatures(averaged(cityBlock, bridge, random)),
    // With no third language at hand: the other English words that both sides lead back to, the pair itself hidden.
    'inverse consultation': (en, zh) => {
      const around = new Set(
        dictionary
          .translate(en)
          .filter((other) => other !== zh)
          .flatMap((other) => dictionary.translateBack(other)),
      );
      return dictionary.translateBack(zh).filter((word) => word !== en && around.has(word)).length;
    },
  };
  const wins = (score: (en: string, zh: string) => number): Record<string, number> => ({
    'right one first, %':
      (100 * sum(trials.map(({ en, zh, rival }) => (1 + Math.sign(score(en, zh) - score(en, rival))) / 2))) /
      trials.length,
  });
  console.log(
    `\n${trials.length} words; ${enCorpus.size} English and ${zhCorpus.size} Chinese content words. A tie counts half.`,
  );
  harness.table(
    'Lexicon',
    1,
    mapTo(Object.keys(methods), (name) => wins(methods[name])),
  );
}

import type { Bead } from '../../server/src/align/bead';
import { matchStructures } from '../../server/src/align/phrases/structuralMatch';
import { holds } from '../../server/src/checks/facts/slots';
import { sum } from '../../server/src/text/collections';
import { bySide, LANGUAGES, type Language, type Sides, type Span } from '../../server/src/text/types';
import { Random } from '../data/random';
import type { GoldPair } from '../data/sets';
import { spaced } from '../data/text';
import { readTreebank } from '../data/treebanks';
import { exhaustiveScore, smallProblem } from './exhaustiveMatch';
import { mapTo, type Harness } from './harness';
import { foldEngines, heldOutBeads } from './words';

const SMALL_PROBLEMS = 500;

/** Every tight pair of spans that no word link leaves: phrases without any tree. */
function phrasesFromLinks({ words, en }: Bead): Sides<Span>[] {
  const links = words.links.filter((link) => en.tokens[link.en].tag !== 'mark');
  const linked = [...new Set(links.map((link) => link.en))];
  return linked.flatMap((start) =>
    linked
      .filter((last) => last >= start)
      .flatMap((last) => {
        const english = { start, end: last + 1 };
        const targets = links.filter((link) => holds(english, link.en)).map((link) => link.zh);
        const chinese = { start: Math.min(...targets), end: Math.max(...targets) + 1 };
        return links.every((link) => holds(english, link.en) === holds(chinese, link.zh))
          ? [{ en: english, zh: chinese }]
          : [];
      }),
  );
}

/** Whether all of a span but one word hangs from inside it, as a constituent or the top of one does. */
function isConnected(span: Span, heads: readonly number[], isWord: (at: number) => boolean): boolean {
  return heads.filter((head, at) => holds(span, at) && isWord(at) && !holds(span, head)).length === 1;
}

export function evaluatePhrases(harness: Harness): void {
  const { data, engine } = harness;
  const gold = data.words('pud');
  const beads = heldOutBeads(foldEngines(harness), gold.map(spaced), { tokenized: true });
  const trees = bySide((language) => {
    const byWords = new Map(
      readTreebank(data, `${language}-pud`).map(({ words, heads }) => [words.join(' '), heads]),
    );
    return gold.map((pair) => byWords.get(spaced(pair)[language]) ?? []);
  });
  const structures = beads.map((bead) => engine.structureOf(bead));
  const isWord =
    (pair: number, language: Language) =>
    (at: number): boolean =>
      beads[pair][language].tokens[at].tag !== 'mark';

  const attachment = (
    headsOf: (pair: number, language: Language) => readonly number[],
  ): Record<string, number> =>
    mapTo(LANGUAGES, (language) => {
      const verdicts = trees[language].flatMap((right, pair) => {
        const heads = headsOf(pair, language);
        return right.flatMap((head, at) => (isWord(pair, language)(at) ? [Number(heads[at] === head)] : []));
      });
      return (100 * sum(verdicts)) / verdicts.length;
    });
  harness.table('Attachment score', 1, {
    'before matching': attachment((pair, language) => structures[pair].parsed[language]),
    'after matching': attachment((pair, language) => structures[pair].resolved[language]),
  });

  const isRight = ({ sure, possible }: GoldPair, { en, zh }: Sides<Span>): boolean => {
    const links = [...sure, ...possible];
    return (
      links.some(([e, z]) => holds(en, e) && holds(zh, z)) &&
      links.every(([e, z]) => holds(en, e) === holds(zh, z))
    );
  };
  const measure = (phrasesOf: (pair: number) => readonly Sides<Span>[]): Record<string, number> => {
    const counted = gold.flatMap(({ en: words }, pair) =>
      phrasesOf(pair)
        .filter(
          ({ en }) =>
            words.filter((_, at) => holds(en, at) && isWord(pair, 'en')(at)).length >= 2 &&
            en.end - en.start <= 0.8 * words.length,
        )
        .map((phrase) => ({ pair, phrase })),
    );
    const percent = (test: (each: (typeof counted)[number]) => boolean): number =>
      (100 * counted.filter(test).length) / counted.length;
    return {
      'pairs a sentence': counted.length / gold.length,
      'right, %': percent(({ pair, phrase }) => isRight(gold[pair], phrase)),
      'connected in the gold English tree, %': percent(({ pair, phrase }) =>
        isConnected(phrase.en, trees.en[pair], isWord(pair, 'en')),
      ),
    };
  };
  harness.table('Phrases', 1, {
    'structural matching': measure((pair) => structures[pair].phrases),
    'word links alone': measure((pair) => phrasesFromLinks(beads[pair])),
  });

  const random = new Random(1);
  const problems = Array.from({ length: SMALL_PROBLEMS }, () => smallProblem(random));
  const equal = problems.filter(
    (problem) => Math.abs(matchStructures(...problem, Infinity).score - exhaustiveScore(...problem)) < 1e-6,
  );
  harness.table('Small trees', 0, {
    'branch and bound': { tried: problems.length, 'equal to exhaustive search': equal.length },
  });
}

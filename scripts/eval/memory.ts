// Whether the index finds the best match, and whether the span that is marked as a word's rendering is right.
import type { Bead } from '../../server/src/align/bead';
import type { Engine } from '../../server/src/analysis/engine';
import { renderingOf } from '../../server/src/memory/concordance';
import { beadOfUnit } from '../../server/src/memory/unit';
import { overlaps } from '../../server/src/text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../../server/src/text/types';
import { memoryAndRest } from '../data/memory';
import type { GoldPair, IndexPair } from '../data/sets';
import { spaced } from '../data/text';
import { mapTo, type Harness } from './harness';
import { MatchSearch } from './matchSearch';
import { foldEngines, heldOutBeads, tokenSpans } from './words';

const SIZES = { full: { units: 200_000, queries: 600 }, quick: { units: 20_000, queries: 300 } };

function evaluateMatches(harness: Harness): void {
  const { units, queries } = SIZES[harness.quick ? 'quick' : 'full'];
  const { memory, rest } = memoryAndRest(harness.data, units);
  const search = new MatchSearch(memory);
  harness.table(
    'Matches',
    1,
    mapTo(LANGUAGES, (language) => {
      const found = rest
        .slice(0, queries)
        .map((pair) => [
          search.exhaustive(language, pair[language]),
          search.indexed(language, pair[language]),
        ])
        .filter((both) => both.some(({ percent }) => percent > 0));
      const same = found.filter(([best, own]) => best.percent === own.percent);
      return {
        queries,
        'with a match': found.length,
        'best one found, %': (100 * same.length) / found.length,
      };
    }),
  );
}

/** For each word that has a gold rendering: whether exactly that is marked, or undefined if nothing is. */
function judgeSpans(engine: Engine, bead: Bead, gold: GoldPair, language: Language): (boolean | undefined)[] {
  const other = otherLanguage(language);
  const spans = bySide((side) => tokenSpans(gold[side], bead[side].unbroken));
  const sides = (links: readonly IndexPair[]): Sides<number>[] => links.map(([en, zh]) => ({ en, zh }));
  const [sure, allowed] = [sides(gold.sure), sides([...gold.sure, ...gold.possible])];
  // Function words were not labelled, so it is neither right nor wrong to mark them.
  const labelled = new Set([
    ...allowed.map((link) => link[other]),
    ...((other === 'en' ? gold.enUnaligned : gold.zhUnaligned) ?? []),
  ]);
  const links = engine.wordsOf(bead);
  return [...new Set(sure.map((link) => link[language]))].map((word) => {
    const marks = renderingOf(bead, links, language, spans[language][word]);
    const marked = [...labelled].filter((token) => marks.some((mark) => overlaps(mark, spans[other][token])));
    const [needed, fitting] = [sure, allowed].map((each) =>
      each.filter((link) => link[language] === word).map((link) => link[other]),
    );
    if (marks.length === 0) return undefined;
    return (
      needed.every((token) => marked.includes(token)) && marked.every((token) => fitting.includes(token))
    );
  });
}

function evaluateSpans(harness: Harness): void {
  const gold = harness.data.words('pud');
  const folds = foldEngines(harness, { withCases: true });
  const readings = {
    'raw text': gold.map(({ enText = '', zhText = '' }, at) =>
      beadOfUnit({ en: enText, zh: zhText }, folds[Math.floor((at / gold.length) * folds.length)]),
    ),
    'gold tokens': heldOutBeads(folds, gold.map(spaced), { tokenized: true }),
  };
  const rows = Object.entries(readings).flatMap(([name, beads]) =>
    LANGUAGES.map((language): [string, Record<string, number>] => {
      const verdicts = beads.flatMap((bead, at) => judgeSpans(harness.engine, bead, gold[at], language));
      const [right, marked] = [verdicts.filter(Boolean), verdicts.filter((each) => each !== undefined)];
      return [
        `${name}, from ${language}`,
        {
          'marked, %': (100 * marked.length) / verdicts.length,
          'of those the gold span, %': (100 * right.length) / marked.length,
        },
      ];
    }),
  );
  harness.table('Renderings on pud', 1, Object.fromEntries(rows));
}

export function evaluateMemory(harness: Harness): void {
  evaluateMatches(harness);
  if (!harness.quick) evaluateSpans(harness);
}

// The concordance: how a word or phrase is rendered throughout the workspace.
import type { CancellationToken, Location, Range } from 'vscode-languageserver';
import { beadAt } from '../align/alignment';
import { sourceOf } from '../analysis/input';
import { isStanding } from '../checks/standing';
import type { Lexicon } from '../lexicon/lexicon';
import {
  finderOf,
  isPluralOf,
  phraseAt,
  renderingKey,
  renderingOf,
  type Phrase,
} from '../memory/concordance';
import { gluedSpellings } from '../memory/gluedWords';
import { best, groupBy } from '../text/collections';
import { fold } from '../text/fold';
import type { Passage } from '../text/passage';
import { hull, indexesOf, shift } from '../text/spans';
import { bySide, otherLanguage, type Language, type Span } from '../text/types';
import type { Work } from '../text/work';
import type { Pairs } from './pairs';
import type { Concordance, ConcordanceSide, ConcordanceUse } from './protocol';
import type { Snapshot } from './snapshot';
import { searchWorkspace } from './workspaceSearch';

/** More would not be read. */
const MOST_USES = 2000;

interface Found {
  readonly use: ConcordanceUse;
  /** The rendering as it is written, and what it is grouped by. Both are empty where there is none. */
  readonly spelling: string;
  readonly key: string;
  /** Where each character of a Chinese rendering in one piece stands. Markup may come between them. */
  readonly characters: readonly Range[];
}

function selectedPhrase(snapshot: Snapshot, language: Language, range: Range): Phrase | undefined {
  const { spot, tokens = [] } = snapshot.tokensIn(language, range) ?? {};
  if (!spot || tokens.length === 0) return undefined;
  const passage = spot.bead[language];
  const [from, to] = [range.start, range.end].map((each) => snapshot.documents[language].offsetAt(each));
  if (from === to) return spot.word && phraseAt(passage, language, spot.word);
  const [start, end] = [from, to].map((offset) => beadAt(snapshot.alignment, language, offset));
  const whole = passage.spanOf(tokens[0], tokens.at(-1));
  return phraseAt(passage, language, {
    start: Math.max(whole.start, start?.offset ?? 0),
    end: end?.bead === spot.index ? Math.min(whole.end, end.offset) : whole.end,
  });
}

/** A passage on one line, with spans of it as they fall in that line. */
function quoteWith(passage: Passage, spans: readonly Span[]): Pick<ConcordanceSide, 'text' | 'marks'> {
  const marks = spans.map((span) => {
    const end = passage.quote({ start: 0, end: span.end }).length;
    return { start: end - passage.quote(span).length, end };
  });
  return { text: passage.text, marks };
}

function* usesIn(snapshot: Snapshot, phrase: Phrase, room: number): Work<Found[]> {
  const { beads } = snapshot.alignment;
  const { language } = phrase;
  const other = otherLanguage(language);
  const find = finderOf(phrase);
  const found: Found[] = [];
  for (let index = 0; index < beads.length && found.length < room; index++) {
    const bead = beads[index];
    const spans = find(bead[language]);
    // A copy of the source that is still to be translated renders nothing.
    const links = spans.length && !isStanding(bead, sourceOf(snapshot.input)) ? snapshot.linksOf(bead) : [];
    for (const span of spans) {
      const rendering = renderingOf(bead, links, language, span);
      const use = bySide((side) => {
        const marked = side === language ? [span] : rendering;
        return {
          location: snapshot.locationOf(index, side, marked.length ? hull(marked) : undefined),
          ...quoteWith(bead[side], marked),
        };
      });
      const offsets = other === 'zh' && rendering.length === 1 ? indexesOf(rendering[0]) : [];
      found.push({
        use,
        characters: offsets
          .filter((start) => bead.zh.quote({ start, end: start + 1 }) !== '')
          .map((start) => snapshot.locationOf(index, 'zh', { start, end: start + 1 }).range),
        spelling: [...new Set(rendering.map((each) => bead[other].quote(each)))].join(' … '),
        key: renderingKey(bead[other], other, rendering),
      });
    }
    if (spans.length || index % 64 === 0) yield index / beads.length;
  }
  return found;
}

/** Takes off the neighbours that the segmenter glued to Chinese renderings. */
function unglued(found: readonly Found[], english: Phrase, lexicon: Lexicon): Found[] {
  const spellings = found.map(({ spelling }) => spelling).filter(Boolean);
  const glued = gluedSpellings(english.words, spellings, lexicon);
  return found.map((each) => {
    const core = glued.get(each.spelling);
    if (!core || each.characters.length !== each.spelling.length) return each;
    const { location, text, marks } = each.use.zh;
    const range = { start: each.characters[core.start].start, end: each.characters[core.end - 1].end };
    const spelling = each.spelling.slice(core.start, core.end);
    const zh = { location: { ...location, range }, text, marks: [shift(core, marks[0].start)] };
    return { ...each, use: { ...each.use, zh }, spelling, key: fold(spelling) };
  });
}

/** The commonest first, each under its usual spelling; the uses with no counterpart last. */
function grouped(found: readonly Found[]): Concordance['renderings'] {
  const keys = [...new Set(found.map(({ key }) => key).filter(Boolean))];
  const singularOf = ({ key }: Found): string => keys.find((other) => isPluralOf(key, other)) ?? key;
  return Array.from(groupBy(found, singularOf).values(), (group) => {
    const usual = best(groupBy(group, ({ spelling }) => spelling).values(), (same) => same.length) ?? group;
    return { text: usual[0].spelling, uses: group.map(({ use }) => use) };
  }).sort((a, b) => Number(a.text === '') - Number(b.text === '') || b.uses.length - a.uses.length);
}

export async function concordance(
  pairs: Pairs,
  { uri, range }: Location,
  token: CancellationToken,
): Promise<Concordance | null> {
  const start = await pairs.answer(uri, range.start, (snapshot, language, { files }) => {
    const phrase = selectedPhrase(snapshot, language, range);
    return phrase && { phrase, files, lexicon: snapshot.engine.lexicon };
  });
  if (!start) return null;
  const { phrase, files, lexicon } = start;
  const { language, text } = phrase;
  const search = {
    language,
    words: language === 'en' ? phrase.words.map(({ lemma }) => lemma) : [fold(text)],
    // One more tells whether any were left out.
    most: MOST_USES + 1,
    find: (snapshot: Snapshot, room: number) => usesIn(snapshot, phrase, room),
  };
  const all = await searchWorkspace(pairs, files, search, token);
  if (!all) return null;
  const found = all.slice(0, MOST_USES);
  const renderings = grouped(language === 'en' ? unglued(found, phrase, lexicon) : found);
  return { language, text, renderings, isCutOff: all.length > MOST_USES };
}

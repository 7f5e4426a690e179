// The concordance: how a word or phrase is rendered throughout the workspace and the memories.
import type { CancellationToken, Location, Range } from 'vscode-languageserver';
import { beadAt } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { SpanLink } from '../align/words/spans';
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
import type { Recall } from '../memory/recall';
import type { PathRules } from '../project/pathRules';
import { best, groupBy } from '../text/collections';
import { fold } from '../text/fold';
import type { Passage } from '../text/passage';
import { hull, indexesOf, shift } from '../text/spans';
import { bySide, otherLanguage, type Language, type Span } from '../text/types';
import type { Work } from '../text/work';
import type { Pairs } from './pairs';
import { originOf, PastWork } from './pastWork';
import type { Concordance, ConcordanceSide, ConcordanceUse } from './protocol';
import type { Snapshot } from './snapshot';
import { uriOf } from './uris';
import { searchWorkspace, type Search } from './workspaceSearch';

/** More would not be read. */
const MOST_USES = 2000;
/** They are taken evenly from all, so more would only make the shares more exact. */
const MOST_FROM_MEMORIES = 500;
/** In milliseconds. */
const FIRST_SHOWING = 60;
const NEXT_SHOWING = 700;
const START = { line: 0, character: 0 };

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

/** Where a span of a bead's side is; without one, the whole of it. */
type Locator = (side: Language, span?: Span) => Location;

function describeUse(
  bead: Bead,
  links: readonly SpanLink[],
  language: Language,
  span: Span,
  locate: Locator,
): Found {
  const other = otherLanguage(language);
  const rendering = renderingOf(bead, links, language, span);
  const use = bySide((side) => {
    const marked = side === language ? [span] : rendering;
    return {
      location: locate(side, marked.length ? hull(marked) : undefined),
      ...quoteWith(bead[side], marked),
    };
  });
  const offsets = other === 'zh' && rendering.length === 1 ? indexesOf(rendering[0]) : [];
  return {
    use,
    characters: offsets
      .filter((start) => bead.zh.quote({ start, end: start + 1 }) !== '')
      .map((start) => locate('zh', { start, end: start + 1 }).range),
    spelling: [...new Set(rendering.map((each) => bead[other].quote(each)))].join(' … '),
    key: renderingKey(bead[other], other, rendering),
  };
}

/** Undefined marks a place to pause. */
function* usesInPair(snapshot: Snapshot, phrase: Phrase): Generator<Found | undefined> {
  const { beads } = snapshot.alignment;
  const find = finderOf(phrase);
  for (const [index, bead] of beads.entries()) {
    const spans = find(bead[phrase.language]);
    // A copy of the source that is still to be translated renders nothing.
    const links = spans.length && !isStanding(bead, sourceOf(snapshot.input)) ? snapshot.linksOf(bead) : [];
    for (const span of spans)
      yield describeUse(bead, links, phrase.language, span, (side, part) =>
        snapshot.locationOf(index, side, part),
      );
    if (index % 64 === 0) yield undefined;
  }
}

function* usesInMemories(recall: Recall, phrase: Phrase, rules: PathRules): Generator<Found | undefined> {
  const find = finderOf(phrase);
  for (const { unit, bead } of recall.holding(phrase)) {
    const spans = find(bead[phrase.language]);
    const links = spans.length ? recall.job.engine.wordsOf(bead) : [];
    const location = { uri: uriOf(unit.file ?? '', rules), range: { start: START, end: START } };
    for (const span of spans) {
      const found = describeUse(bead, links, phrase.language, span, () => location);
      yield { ...found, use: { ...found.use, origin: originOf(unit) } };
    }
    yield undefined;
  }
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

/** The uses as they are found. Linking a memory's words takes seconds, so what there is gets shown meanwhile. */
class Tally {
  private readonly found: Found[] = [];
  private isCutOff = false;
  private nextShowing = performance.now() + FIRST_SHOWING;

  constructor(
    private readonly phrase: Phrase,
    private readonly lexicon: Lexicon,
    private readonly show?: (sofar: Concordance) => void,
  ) {}

  get result(): Concordance {
    const { found, phrase, isCutOff } = this;
    const { language, text } = phrase;
    const renderings = grouped(language === 'en' ? unglued(found, phrase, this.lexicon) : found);
    return { language, text, renderings, isCutOff };
  }

  /** Gives those that it took. */
  *take(uses: Iterable<Found | undefined>, most: number): Work<Found[]> {
    const taken: Found[] = [];
    for (const use of uses) {
      if (use && (taken.length === most || this.found.length === MOST_USES)) {
        this.isCutOff = true;
        return [...taken, use];
      }
      if (use) this.found.push((taken[taken.length] = use));
      if (use && this.show && performance.now() > this.nextShowing) {
        this.show(this.result);
        this.nextShowing = performance.now() + NEXT_SHOWING;
      }
      yield 0;
    }
    return taken;
  }
}

export async function concordance(
  pairs: Pairs,
  { uri, range }: Location,
  token: CancellationToken,
  show?: (sofar: Concordance) => void,
): Promise<Concordance | null> {
  await pairs.memoriesRead(uri);
  const start = await pairs.answer(uri, range.start, (snapshot, language, session) => {
    const phrase = selectedPhrase(snapshot, language, range);
    return (
      phrase && {
        phrase,
        files: session.files,
        recall: new PastWork(snapshot, session, pairs.memoriesOf(session)).recall,
      }
    );
  });
  if (!start) return null;
  const { phrase, files, recall } = start;
  const { language, text } = phrase;
  const tally = new Tally(phrase, recall.job.engine.lexicon, show);
  const remembered = new Set(
    recall.memories.shelves.flatMap(({ origins }) => origins.map((each) => pairs.keyOf(each.files))),
  );
  let isFirst = true;
  const search: Search<Found> = {
    language,
    words: language === 'en' ? phrase.words.map(({ lemma }) => lemma) : [fold(text)],
    // One more tells whether any were left out.
    most: MOST_USES + 1,
    skips: (pair) => pair !== files && remembered.has(pairs.keyOf(pair)),
    *find(snapshot) {
      const own = yield* tally.take(usesInPair(snapshot, phrase), MOST_USES);
      if (!isFirst) return own;
      isFirst = false;
      const past = yield* tally.take(
        usesInMemories(recall, phrase, pairs.source.disk.rules),
        MOST_FROM_MEMORIES,
      );
      return [...own, ...past.slice(0, MOST_FROM_MEMORIES)];
    },
  };
  return (await searchWorkspace(pairs, files, search, token)) && tally.result;
}

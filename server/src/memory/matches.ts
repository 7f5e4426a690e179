// What past work offers for a sentence of the job.
import { groupOfBead } from '../align/alignment';
import { isDropped } from '../documents/mappedText';
import { LINE_BREAK, MARK, marksIn } from '../documents/marks';
import { isOfView } from '../documents/viewLines';
import type { Passage } from '../text/passage';
import type { Script } from '../text/script';
import { hull, overlaps } from '../text/spans';
import { splitSentences } from '../text/splitSentences';
import { otherLanguage, type Language, type Span } from '../text/types';
import { assembled, partsOf } from './assembly';
import { renderingOf } from './concordance';
import { differencesOf } from './differences';
import { isUntranslated, lineOf, only } from './finished';
import type { Wanted } from './index/nearest';
import { NEARLY_EXACT, Query, type Hit } from './index/query';
import type { Job, Recall } from './recall';
import { repair } from './repair/repair';
import { inScript, scriptOfText } from './script';
import { beadOfUnit, proseOfLine } from './unit';

export interface Marked {
  readonly text: string;
  /** In order. */
  readonly marks: readonly Span[];
}

export interface Match extends Hit {
  /** The beads that it is for: a unit may hold several sentences. */
  readonly beads: Span;
  /** Their source. */
  readonly line: string;
  /** It is for one sentence of a unit alone. */
  readonly isPart?: boolean;
}

/** A match with the words that differ marked in each text. */
export interface Explained extends Match {
  readonly wanted: Marked;
  readonly original: Marked;
  /** In the job's script. */
  readonly translation: Marked;
  readonly isConverted: boolean;
  readonly repaired?: Marked;
  /** What to put into the job. */
  readonly text: string;
}

/** A unit of so many sentences is looked for, and one of the whole paragraph. */
const MOST_SENTENCES = 3;
const MOST_IN_PARAGRAPH = 12;

/** The runs of beads from one on that could be one unit of a memory. */
function runsFrom({ alignment, source }: Job, first: number): Span[] {
  const { beads } = alignment;
  const goesOn = (at: number): boolean =>
    at < Math.min(beads.length, first + MOST_IN_PARAGRAPH) &&
    beads[at][source].sentences.at(0)?.opensBlock === false &&
    groupOfBead(alignment, at) === groupOfBead(alignment, first) &&
    isUntranslated(alignment, at, source);
  const runs = [only(first)];
  while (goesOn(first + runs.length)) runs.push({ start: first, end: first + runs.length + 1 });
  return runs.filter((_, at) => at < MOST_SENTENCES || at === runs.length - 1);
}

/** A memory has no emphasis or links, so a sentence with some needs a hand even if its words are the same. */
function hasFormatting({ alignment, source }: Job, { start, end }: Span): boolean {
  if (isOfView(alignment.documents[source])) return false;
  return alignment.beads
    .slice(start, end)
    .flatMap((bead) => bead[source].sentences)
    .some(({ text, markup }) =>
      markup.some((each) => isDropped(each) && each.start <= text.length && /[^\s>]/.test(each.written)),
    );
}

/** The best first; among equals, those that need no change of script. `script` is that of the job's Chinese. */
export function matchesAt(recall: Recall, at: number, wanted: Wanted, script?: Script): Match[] {
  const { job } = recall;
  const { alignment, source } = job;
  const matches = runsFrom(job, at).flatMap((beads) => {
    const line = lineOf(alignment, beads, source);
    const most = hasFormatting(job, beads) ? NEARLY_EXACT : 100;
    const sentences = alignment.firsts[source][beads.end] - alignment.firsts[source][beads.start];
    // Or else a short sentence would be offered the match of the long one after it.
    const fits = ({ unit }: Hit): boolean =>
      beads.end === at + 1 || splitSentences(proseOfLine(unit[source])).length >= sentences;
    const query = new Query(source, line);
    const bestFor = (part: string): Hit | undefined =>
      recall.nearest(new Query(source, part), { ...wanted, most: 1 }, beads).at(0);
    const parts = beads.end === at + 1 && sentences > 1 ? partsOf(line, bestFor) : [];
    const whole = assembled(parts, query);
    return [
      ...[...recall.nearest(query, wanted, beads).filter(fits), ...(whole ? [whole] : [])].map(
        (hit): Match => ({ ...hit, beads, line }),
      ),
      ...parts.flatMap((part): Match[] =>
        part.hit && !whole ? [{ ...part.hit, beads, line: part.line, isPart: true }] : [],
      ),
    ].map((match) => ({ ...match, percent: Math.min(most, match.percent) }));
  });
  const isForeign = ({ unit }: Match): number =>
    Number(!!script && (scriptOfText(unit.zh) ?? script) !== script);
  return matches
    .filter(({ percent }) => percent >= wanted.least)
    .sort(
      (a, b) =>
        Number(a.isPart ?? false) - Number(b.isPart ?? false) ||
        b.percent - a.percent ||
        isForeign(a) - isForeign(b) ||
        b.beads.end - a.beads.end,
    )
    .filter(
      ({ unit }, index, all) =>
        index === all.findIndex((each) => each.unit.en === unit.en && each.unit.zh === unit.zh),
    )
    .slice(0, wanted.most);
}

/** Codes are kept only where the new source has the same ones. */
function fitted({ alignment, source }: Job, { unit, line }: Match, translation: string): string {
  const isView = isOfView(alignment.documents[otherLanguage(source)]);
  const text = isView ? translation : translation.replaceAll(LINE_BREAK, source === 'en' ? '' : ' ');
  return isView && marksIn(line).join() === marksIn(unit[source]).join() ? text : text.replace(MARK, '');
}

/** The old translation as it is, for the job. */
export function translationOf(job: Job, match: Match, script?: Script): string {
  const old = match.unit[otherLanguage(job.source)];
  return fitted(job, match, job.source === 'en' ? inScript(old, script, job.engine) : old);
}

function merged(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && span.start <= last.end) joined[joined.length - 1] = hull([last, span]);
    else joined.push(span);
  }
  return joined;
}

/** Chinese is compared by characters, and read by words. */
function inWholeWords(passage: Passage, language: Language, spans: readonly Span[]): Span[] {
  if (language === 'en') return [...spans];
  return merged(
    spans.map((span) => hull([span, ...passage.tokens.filter((token) => overlaps(token, span))])),
  );
}

export function explain(job: Job, match: Match, script?: Script): Explained {
  const { engine, glossary, source } = job;
  const { line } = match;
  const target = otherLanguage(source);
  const zh = source === 'en' ? inScript(match.unit.zh, script, engine) : match.unit.zh;
  const unit = { ...match.unit, zh };
  const bead = beadOfUnit(unit, engine, glossary);
  const [added, dropped] = differencesOf(line, unit[source]);
  const old = inWholeWords(bead[source], source, dropped);
  const links = old.length ? engine.wordsOf(bead) : [];
  const repaired = match.percent < 100 ? repair(job, unit, bead, line) : undefined;
  const now = beadOfUnit({ ...unit, [source]: line }, engine, glossary)[source];
  return {
    ...match,
    wanted: { text: line, marks: inWholeWords(now, source, added) },
    original: { text: unit[source], marks: old },
    translation: {
      text: unit[target],
      marks: merged(old.flatMap((span) => renderingOf(bead, links, source, span))),
    },
    isConverted: zh !== match.unit.zh,
    repaired,
    text: fitted(job, match, repaired?.text ?? unit[target]),
  };
}

// Turns an edit of the prose into an edit of the file.
import { difference, touches } from '../text/spans';
import type { Markup, Span } from '../text/types';
import type { ProseDocument } from './document';
import type { Unit } from './format';
import { FORMATS, type Layout } from './formats';
import { endInFile, isDropped, offsetInProse, startInFile, writtenSpan } from './mappedText';
import { reread } from './outline';
import { replaced, type Replacement } from './replacements';

/** Each one tried is a reading of the unit. */
const MOST_SLOTS = 8;
/** No format has these in its syntax, which spares a reading where that is one of the whole file. */
const HARMLESS = /^[ \u00a1-\u2027\u3000-\uffef]*$/;

/** The least that turns one text into another, in whole characters, but at least `including`. */
function replacementFor(before: string, after: string, including?: Span): Replacement {
  const splitsCharacter = (offset: number): boolean => (before.codePointAt(offset - 1) ?? 0) > 0xffff;
  const { start, oldEnd, newEnd } = difference(before, after, including);
  const [back, on] = [start, oldEnd].map((offset) => Number(splitsCharacter(offset)));
  return { start: start - back, end: oldEnd + on, text: after.slice(start - back, newEnd + on) };
}

/** Each way to write a change to a unit's prose. All keep its dropped markup, and differ in where among that they put the text. */
function* waysToWrite(unit: Unit, change: Replacement): Generator<Replacement> {
  const kept = unit.markup.filter(
    (each) => isDropped(each) && each.start >= change.start && each.end <= change.end,
  );
  const start = unit.start + endInFile(unit, change.start);
  const end = unit.start + startInFile(unit, change.end);
  const written = (markup: readonly Markup[]): string => markup.map((each) => each.written).join('');
  // New text takes the place of the first character that it replaces, or else follows the one before it.
  const followsText = change.start === change.end && change.start > 0;
  const usual = followsText ? 0 : kept.filter((each) => each.start === change.start).length;
  const slots = [...new Set([usual, ...kept.keys(), kept.length])].slice(0, MOST_SLOTS);
  for (const spelling of unit.spell?.(change.text) ?? [change.text])
    for (const slot of slots)
      yield { start, end, text: written(kept.slice(0, slot)) + spelling + written(kept.slice(slot)) };
}

/** What must be as it was asked for: the prose, and all dropped markup, with no link emptied. */
function essenceOf({ kind, markup }: Unit, prose: string): string {
  const dropped = markup.filter(isDropped).map(({ written }) => written);
  const links = markup.filter(({ link }) => link?.length);
  return JSON.stringify([kind, prose.trim(), dropped.join(''), links.length]);
}

/**
 * The edit of the file that puts `text`, which is prose, in the place of the prose at a span of the file. It escapes
 * what must be, and keeps the markup within the span. What markup means depends on its neighbours, so each way of
 * writing it is read back. Undefined if none reads as it should, as when a link would be left with no text.
 */
export function editOfFile(
  { text: file, outline }: Pick<ProseDocument, 'text' | 'outline'>,
  wanted: Replacement,
): Replacement | undefined {
  if (!FORMATS[outline.layout].hasMarkup) return { start: wanted.start, end: wanted.end, text: wanted.text };
  const unitsAt = (text: string, span: Span): Unit[] =>
    reread(outline, text, () => false, { start: span.start, end: span.start }).units.filter((unit) =>
      touches(writtenSpan(unit), span),
    );
  const units = unitsAt(file, wanted);
  if (units.length !== 1) return undefined;
  const [unit] = units;
  const [start, end] = [wanted.start, wanted.end].map((offset) => offsetInProse(unit, offset - unit.start));
  const prose = replaced(unit.text, [{ start, end, text: wanted.text }]);
  const old = unit.text.slice(start, end);
  const least = replacementFor(old, wanted.text);
  const changes = [
    { ...least, start: start + least.start, end: start + least.end },
    { start, end, text: wanted.text },
  ];
  const isReadWhole = FORMATS[outline.layout].reach === Infinity;
  for (const change of changes)
    for (const way of waysToWrite(unit, change)) {
      const edited = replaced(file, [way]);
      if (isReadWhole && HARMLESS.test(change.text)) return replacementFor(file, edited, wanted);
      const read = unitsAt(edited, {
        start: unit.start,
        end: writtenSpan(unit).end + edited.length - file.length,
      });
      if (read.length === 1 && essenceOf(read[0], read[0].text) === essenceOf(unit, prose))
        return replacementFor(file, edited, wanted);
    }
  return undefined;
}

/** Prose as it must be written in a paragraph of its own. Undefined in a format whose units cannot stand alone. */
export function asParagraph(prose: string, layout: Layout): string | undefined {
  if (FORMATS[layout].reach === Infinity) return undefined;
  const text = 'x';
  const { outline } = reread({ layout, text: '', starts: new Int32Array(0) }, text, () => false);
  const edit = editOfFile({ text, outline }, { start: 0, end: text.length, text: prose });
  return edit && replaced(text, [edit]);
}

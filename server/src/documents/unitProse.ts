// The prose of one string, cue or line of a view.
import { shift } from '../text/spans';
import type { Markup, Span } from '../text/types';
import { acceleratorsIn } from './accelerators';
import type { PlacedText, Section, Unit } from './format';
import { NO_MARKUP, ProseBuilder } from './mappedText';
import { marksIn } from './marks';
import { spareBranchesIn } from './pluralBranches';

/** A span of the file that is not prose as it stands. */
export interface Spelling extends Span, Pick<Markup, 'shown' | 'link' | 'role'> {
  readonly prose: string;
}

/** Each match of a global pattern in a span of a file, as `read` takes it; none where that gives undefined. */
export function spellingsAt(
  file: string,
  { start, end }: Span,
  pattern: RegExp,
  read: (match: RegExpExecArray) => Omit<Spelling, keyof Span> | undefined,
): Spelling[] {
  const written = file.slice(start, end);
  // `matchAll` copies the pattern, which is most of the cost where there is no match.
  if (written.search(pattern) < 0) return [];
  return Array.from(written.matchAll(pattern)).flatMap((match) => {
    const [meaning, at] = [read(match), start + match.index];
    return meaning ? [{ start: at, end: at + match[0].length, ...meaning }] : [];
  });
}

/** What an interface string has for its program's sake. */
export function labelSyntaxAt(file: string, { start, end }: Span): Spelling[] {
  const label = file.slice(start, end);
  const dropped = (spans: readonly Span[], role: Markup['role']): Spelling[] =>
    spans.map((span) => ({ ...shift(span, start), prose: '', role }));
  // The inline codes of a branch must be seen to.
  const branches = spareBranchesIn(label).filter(
    (span) => marksIn(label.slice(span.start, span.end)).length === 0,
  );
  return [...dropped(acceleratorsIn(label), 'accelerator'), ...dropped(branches, 'branch')];
}

/** White space before the first word is dropped, so that the markup among it belongs to the first sentence. */
export function proseAt(file: string, span: Span, spellings: readonly Spelling[]): PlacedText {
  const written = file.slice(span.start, span.end);
  // Most strings are plain, and all are read at each keystroke.
  if (spellings.length === 0 && !/^\s/.test(written))
    return { start: span.start, text: written, markup: NO_MARKUP };
  const builder = new ProseBuilder(file, span.start);
  let isLead = true;
  const dropLeadUpTo = (end: number): void => {
    if (!isLead) return;
    const spaces = file.slice(builder.position, end).search(/\S|$/);
    builder.drop({ start: builder.position, end: builder.position + spaces });
    isLead = builder.position >= end;
  };
  for (const { start, end, prose, ...details } of spellings.toSorted((a, b) => a.start - b.start)) {
    dropLeadUpTo(start);
    isLead &&= prose.trim() === '';
    builder.replace({ start, end }, isLead ? '' : prose, details);
  }
  dropLeadUpTo(span.end);
  return builder.finish(span.end);
}

/** For a format that is read whole. */
export const asSections = (units: readonly Unit[]): Section[] =>
  units.map((unit) => ({ start: unit.start, units: [unit] }));

/** One edit has a text read for several purposes. */
export function keepingLast<Result>(read: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => (last?.text === text ? last : (last = { text, result: read(text) })).result;
}

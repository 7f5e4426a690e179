// The reasons for which a save is stopped. Each throws a `FormatError`.
import { message, type Message } from '../../text/message';
import { indexesOf } from '../../text/spans';
import type { UnitFacts } from '../format';
import { FormatError } from '../formatError';
import { describeFault, faultsOfMarks, LINE_BREAK, MARK, marksIn } from '../marks';
import type { Shown } from './segments';

/** So many lines in a row that each hold their neighbour's old text have slipped. One may be a repeat. */
const SLIPPED = 2;

export function verifyLineCount(lines: number, units: number): void {
  if (Math.max(1, lines) !== Math.max(1, units))
    throw new FormatError(
      message(
        'this view has {0} lines for {1} units. Each unit is one line, so undo the line break that was added or removed; ↵ stands for one within a unit',
        lines,
        units,
      ),
    );
}

/**
 * A line break that is added in one place and removed in another leaves an empty line, and puts each translation between
 * the two in the wrong unit. A translator who moves them on purpose fills that line.
 */
export function verifyNoneSlipped(lines: readonly string[], saved: readonly Shown[]): void {
  lines.forEach((line, gap) => {
    if (line !== '' || !saved.at(gap)?.target) return;
    const hasSlipped = (by: number): boolean =>
      indexesOf({ start: 1, end: SLIPPED + 1 }).every((step) => {
        const [at, from] = [gap + by * step, gap + by * (step - 1)];
        return lines[at] && lines[at] === saved[from]?.target && lines[at] !== saved[at].target;
      });
    if (hasSlipped(1) || hasSlipped(-1))
      throw new FormatError(
        message(
          'the translations beside the empty line {0} have slipped by a line. Undo that, or if it is meant, fill that line',
          gap + 1,
        ),
      );
  });
}

/** A fault that the saved translation has already does not stop a save. */
export function verifyLine(
  line: string,
  saved: Shown,
  unit: { readonly facts: UnitFacts; objectionTo?(line: string): Message | undefined },
): void {
  if (unit.facts.isLocked) throw new FormatError(message('It is locked, so it cannot be changed.'));
  if (line.trim() === '') return;
  const [source, marks] = [saved.source, line].map(marksIn);
  const unknown = marks.find((mark) => !saved.written.has(mark));
  if (unknown) throw new FormatError(message('{0} is not in the source.', unknown));
  const known = saved.target.trim() ? faultsOfMarks(source, marksIn(saved.target)) : [];
  const fault = faultsOfMarks(source, marks).find(
    ({ mark, kind }) => !known.some((each) => each.mark === mark && each.kind === kind),
  );
  const reason = fault ? describeFault(fault) : unit.objectionTo?.(line);
  if (reason) throw new FormatError(reason);
}

/** Marks may be numbered anew, and white space may be the file's layout. */
const essenceOf = (line: string): string =>
  line.replace(MARK, '‹$1$3›').replaceAll(LINE_BREAK, '').replace(/\s/g, '');

/** The last guard: what is about to be written must read as what was typed. */
export function verifyReadBack(lines: readonly string[], readBack: () => readonly string[]): void {
  let read: readonly string[];
  try {
    read = readBack();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new FormatError(message('as edited, it could not be opened again: {0}', error.reason));
  }
  const at = lines.findIndex(
    (line, index) => line !== read[index] && essenceOf(line) !== essenceOf(read[index] ?? ''),
  );
  if (at >= 0)
    throw new FormatError(
      message('line {0} would not read back as it is typed; look for a control character', at + 1),
    );
}

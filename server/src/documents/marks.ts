// How a view shows what is not text: ‹1›bold‹/1›, ‹2/› for a code that stands alone, and ↵ for a line break.
import { message, type Message } from '../text/message';

/** A starred one, such as a reviewer's comment or a control character, may be left out. */
export const MARK = /‹(\/?)(\*?\d{1,4})(\/?)›/g;
export const LINE_BREAK = '↵';

export const marksIn = (line: string): string[] => line.match(MARK) ?? [];

export const isNeeded = (mark: string): boolean => !mark.includes('*');

export interface MarkFault {
  readonly mark: string;
  readonly kind: 'missing' | 'doubled' | 'misplaced';
}

/** The first mark that closes nothing, or is never closed; if pairs must nest, also one that closes an outer pair. */
function misplacedIn(marks: readonly string[], mustNest: boolean): string | undefined {
  const open: string[] = [];
  for (const mark of marks) {
    if (mark.endsWith('/›')) continue;
    if (!mark.startsWith('‹/')) open.push(mark);
    else {
      const at = open.lastIndexOf(mark.replace('/', ''));
      if (at < 0 || (mustNest && at < open.length - 1)) return mark;
      open.splice(at, 1);
    }
  }
  return open.at(0);
}

/** What is wrong with the marks of a translation. Some formats let pairs overlap, so they may where the source's do. */
export function faultsOfMarks(source: readonly string[], target: readonly string[]): MarkFault[] {
  const [present, seen] = [new Set(target), new Set<string>()];
  const missing = source.filter((mark) => isNeeded(mark) && !present.has(mark));
  const doubled = target.filter((mark) => seen.has(mark) || !seen.add(mark));
  const misplaced = misplacedIn(target, misplacedIn(source, true) === undefined);
  return [
    ...missing.map((mark): MarkFault => ({ mark, kind: 'missing' })),
    ...doubled.map((mark): MarkFault => ({ mark, kind: 'doubled' })),
    ...(misplaced && doubled.length === 0 ? [{ mark: misplaced, kind: 'misplaced' } as const] : []),
  ];
}

export function describeFault({ mark, kind }: MarkFault): Message {
  if (kind === 'missing') return message('{0} is missing from the translation.', mark);
  return kind === 'doubled'
    ? message('{0} stands twice in the translation.', mark)
    : message('{0} is out of order, or has lost its other half.', mark);
}

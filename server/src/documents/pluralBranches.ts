// The branches of an ICU plural that Chinese has no use for. They would count as words that its translation lacks.
import type { Span } from '../text/types';

export const ICU_CHOICE = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;

const PLURAL = /\{\s*\w+\s*,\s*(?:plural|selectordinal)\s*,(?:\s*offset:\s*\d+)?/g;
const BRANCH = /\s*([\w=]+)\s*\{/y;
const SPARE = /^(?:zero|one|two|few|many|=1)$/;

/** Just after the brace that closes the one before `start`. */
function closingOf(text: string, start: number): number | undefined {
  for (let [at, depth] = [start, 1]; at < text.length; at++)
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  return undefined;
}

/** Only beside a branch `other`, which says the same. */
export function spareBranchesIn(text: string): Span[] {
  if (!text.includes('{')) return [];
  return Array.from(text.matchAll(PLURAL)).flatMap(({ 0: opening, index }) => {
    const branches: (Span & { name: string })[] = [];
    for (let start: number | undefined = index + opening.length; start !== undefined;) {
      BRANCH.lastIndex = start;
      const name: string | undefined = BRANCH.exec(text)?.[1];
      const end: number | undefined = name ? closingOf(text, BRANCH.lastIndex) : undefined;
      if (name && end) branches.push({ start, end, name });
      start = end;
    }
    const spare = branches.some(({ name }) => name === 'other')
      ? branches.filter(({ name }) => SPARE.test(name))
      : [];
    return spare.map(({ start, end }) => ({ start, end }));
  });
}

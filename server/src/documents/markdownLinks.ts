// The definitions of reference links, `[label]: address`. They hold throughout a file.
import type { Span } from '../text/types';

const DEFINITION = /(?<=^[ \t>]{0,20}\[((?!\^)[^[\]\r\n]{1,999}))\]:[ \t]*(?:\r\n?|\n)?[ \t]*(\S+)/my;

/** Where an address should be, the words of a note: Chinese has no spaces to tell the two apart by. */
export const isNote = (address: string): boolean =>
  /^[^/#]*[，。；！？]/.test(address) || (/^[^/#.]*$/.test(address) && /\p{Script=Han}/u.test(address));

export const labelKey = (label: string): string =>
  label
    .replace(/[\s>]+/g, ' ')
    .trim()
    .toLowerCase();

/** Addresses by `labelKey`. The first definition of a label holds. */
export function definitionsIn(text: string): Map<string, string> {
  const definitions = new Map<string, string>();
  // A search for a string goes through a book many times faster than one for a pattern.
  for (let at = text.indexOf(']:'); at >= 0; at = text.indexOf(']:', at + 2)) {
    DEFINITION.lastIndex = at;
    const [, label = '', address = ''] = DEFINITION.exec(text) ?? [];
    if (address && !isNote(address) && !definitions.has(labelKey(label)))
      definitions.set(labelKey(label), address);
  }
  return definitions;
}

/** Where `after` uses a label that is not defined in it as it was in `before`. */
export function usesOfChangedLabels(before: string, after: string): Span[] {
  const [old, current] = [before, after].map(definitionsIn);
  const changed = new Set(
    [...old.keys(), ...current.keys()].filter((key) => old.get(key) !== current.get(key)),
  );
  if (changed.size === 0) return [];
  return Array.from(after.matchAll(/\[([^[\]]*)\]/g))
    .filter(([, label]) => changed.has(labelKey(label)))
    .map(({ 0: use, index }) => ({ start: index, end: index + use.length }));
}

// Which of several word lists may have a word that starts at each token. Every list is searched for in every sentence,
// and most tokens are in none, so one look-up answers for them all.
import { hasHan } from '../../text/characters';
import { lazy } from '../../text/recent';
import { oncePerSentence } from '../../text/sentences';
import type { Token } from '../../text/types';

/** What a token may be listed as. */
export function keysOf({ norm, lemma, tag }: Token): string[] {
  const forms = norm === lemma ? [norm] : [norm, lemma];
  if (tag === 'name' && norm.endsWith('s')) forms.push(norm.slice(0, -1));
  return forms.map((form) => {
    if (form === "n't") return 'not';
    return form.includes("'") || form.includes('.') ? form.replace(/['.]/g, '') : form;
  });
}

interface Marks {
  /** The bits of the lists, by each beginning of a key, and by its first and last UTF-16 unit. */
  readonly beginnings: Map<string, number>;
  readonly ends: Map<number, number>;
}

/** Each list has a bit. All must be added before the first sentence is asked about, and none is read until then. */
export class ListSieve {
  private readonly lists: (() => Iterable<string>)[] = [];

  /** Gives the list's bit. */
  add(keys: () => Iterable<string>): number {
    return 1 << (this.lists.push(keys) - 1);
  }

  /** The lists that have a key which begins so. */
  beginning(key: string): number {
    return this.marks().beginnings.get(key) ?? 0;
  }

  private readonly marks = lazy((): Marks => {
    const marks: Marks = { beginnings: new Map(), ends: new Map() };
    this.lists.forEach((keys, list) => {
      const mark = <Key>(bits: Map<Key, number>, key: Key): unknown =>
        bits.set(key, (bits.get(key) ?? 0) | (1 << list));
      for (const key of keys()) {
        for (const at of [0, key.length - 1]) mark(marks.ends, key.charCodeAt(at));
        for (let end = 1; end <= key.length; end++) mark(marks.beginnings, key.slice(0, end));
      }
    });
    return marks;
  });

  /** For each token, the lists with a key that begins with it, or that may stand at an end of a Chinese word. */
  readonly of = oncePerSentence(({ tokens }) =>
    tokens.map((token) => {
      const { norm } = token;
      const { ends } = this.marks();
      let [begun, inside] = [0, 0];
      if (token.tag !== 'mark') for (const key of keysOf(token)) begun |= this.beginning(key);
      if (norm.length > 1 && hasHan(norm))
        inside = (ends.get(norm.charCodeAt(0)) ?? 0) | (ends.get(norm.charCodeAt(norm.length - 1)) ?? 0);
      return begun | inside;
    }),
  );
}

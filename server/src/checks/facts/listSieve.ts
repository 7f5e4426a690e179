// Which of several word lists may have a word that starts at each token. Every list is searched for in every sentence,
// and most tokens are in none, so one look-up answers for them all.
import { hasHan } from '../../text/characters';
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

/** Each list has a bit. All must be added before the first sentence is asked about. */
export class ListSieve {
  private readonly beginnings = new Map<string, number>();
  /** By the first and the last UTF-16 unit of a key. */
  private readonly ends = new Map<number, number>();
  private count = 0;

  /** Gives the list's bit. */
  add(keys: Iterable<string>): number {
    const bit = 1 << this.count++;
    const mark = <Key>(bits: Map<Key, number>, key: Key): unknown =>
      bits.set(key, (bits.get(key) ?? 0) | bit);
    for (const key of keys) {
      for (const at of [0, key.length - 1]) mark(this.ends, key.charCodeAt(at));
      for (let end = 1; end <= key.length; end++) mark(this.beginnings, key.slice(0, end));
    }
    return bit;
  }

  /** The lists that have a key which begins so. */
  beginning(key: string): number {
    return this.beginnings.get(key) ?? 0;
  }

  /** For each token, the lists with a key that begins with it, or that may stand at an end of a Chinese word. */
  readonly of = oncePerSentence(({ tokens }) =>
    tokens.map((token) => {
      const { norm } = token;
      let [begun, inside] = [0, 0];
      if (token.tag !== 'mark') for (const key of keysOf(token)) begun |= this.beginning(key);
      if (norm.length > 1 && hasHan(norm))
        inside =
          (this.ends.get(norm.charCodeAt(0)) ?? 0) | (this.ends.get(norm.charCodeAt(norm.length - 1)) ?? 0);
      return begun | inside;
    }),
  );
}

// A compact dependency parser for either language: each arc is scored from hashed features of its two words
// and what lies between, and Eisner's algorithm (1996) finds the best projective tree.
import { hashText, mixHashes } from '../../text/characters';
import { functionWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import type { Token } from '../../text/types';

export const TABLE_SIZE = 1 << 20;
export const ARC_FEATURES = 32;
export const ROOT = -1;

/** A longer sentence is left unparsed: time grows with the cube. */
const MOST_WORDS = 150;
/** A rival head is kept when it is at least this likely, against the best. */
const CLOSE = 0.15;

export interface ParserModel {
  readonly weights: Int8Array;
  readonly scale: number;
}

/** By token. Marks, and the words of a sentence that is too long, hang from the root. */
export interface Parse {
  readonly heads: readonly number[];
  /** Other heads that the parser finds nearly as likely, with the log odds against each. */
  readonly rivals: readonly (readonly { readonly head: number; readonly cost: number }[])[];
}

/** The words of a sentence as the parser sees them. Word -1 is the root. */
export class ArcFeatures {
  /** The token of each word. */
  readonly tokens: number[];
  readonly slots = new Int32Array(ARC_FEATURES);
  private readonly words: Record<
    'form' | 'tag' | 'kind' | 'before' | 'after' | 'edge' | 'breaks' | 'verbs' | 'links' | 'nouns',
    number
  >[];

  constructor(sentence: readonly Token[]) {
    this.tokens = sentence.flatMap((token, at) => (token.tag === 'mark' ? [] : [at]));
    const kindOf = (token: Token | undefined): number =>
      hashText(
        !token
          ? ''
          : token.tag === 'mark' || functionWord(token.norm)
            ? token.norm
            : token.tag + (/(?:ing|ed)$/.exec(token.norm)?.[0] ?? ''),
      );
    const counts = { breaks: 0, verbs: 0, links: 0, nouns: 0 };
    this.words = sentence.flatMap((token, at) => {
      counts.breaks += Number(endsClause(token));
      counts.verbs += Number(token.tag === 'verb');
      counts.links += Number(token.tag === 'preposition' || token.norm === '的');
      counts.nouns += Number(token.tag === 'noun' || token.tag === 'name');
      if (token.tag === 'mark') return [];
      const edge = hashText(token.norm.slice(/^[a-z]/.test(token.norm) ? -3 : -1));
      const [before, after] = [kindOf(sentence[at - 1]), kindOf(sentence[at + 1])];
      return [
        {
          form: hashText(token.lemma),
          tag: hashText(token.tag),
          kind: kindOf(token),
          before,
          after,
          edge,
          ...counts,
        },
      ];
    });
    this.words.unshift({
      form: 1,
      tag: 1,
      kind: 1,
      before: 1,
      after: 1,
      edge: 1,
      breaks: 0,
      verbs: 0,
      links: 0,
      nouns: 0,
    });
  }

  /** Fills `slots` with the places in the weight table of one arc's features. */
  of(head: number, dependent: number): Int32Array {
    const [h, d] = [this.words[head + 1], this.words[dependent + 1]];
    const gap = Math.abs(head - dependent);
    const side = head < dependent ? 1 : 2;
    const far = head === ROOT ? 3 : side * 16 + (gap < 6 ? gap : gap < 10 ? 6 : gap < 20 ? 7 : 8);
    const between = (count: 'breaks' | 'verbs' | 'links' | 'nouns'): number =>
      side * 8 + Math.min(3, Math.abs(h[count] - d[count]));
    const [breaks, verbs, links, nouns] = [
      between('breaks'),
      between('verbs'),
      between('links'),
      between('nouns'),
    ];
    const tags = mixHashes(h.tag, d.tag);
    const kinds = mixHashes(h.kind, d.kind);
    let count = 0;
    const add = (a: number, b: number, c: number): void => {
      this.slots[count] = mixHashes(mixHashes(mixHashes(++count, a), b), c) & (TABLE_SIZE - 1);
    };
    add(tags, far, 0);
    add(kinds, far, 0);
    add(h.tag, far, 0);
    add(d.kind, far, 0);
    add(h.form, side, 0);
    add(h.form, d.kind, side);
    add(d.form, h.tag, side);
    add(d.form, far, 0);
    add(h.form, d.form, side);
    add(h.form, d.tag, far);
    add(h.edge, d.tag, side);
    add(d.edge, h.tag, far);
    add(tags, h.before, side);
    add(tags, h.after, side);
    add(tags, d.before, far);
    add(tags, d.after, far);
    add(tags, mixHashes(h.after, d.before), side);
    add(tags, mixHashes(h.before, d.after), side);
    add(tags, mixHashes(h.before, d.before), side);
    add(tags, mixHashes(h.after, d.after), side);
    add(h.kind, h.before, h.after);
    add(h.form, d.before, side);
    add(d.kind, h.after, far);
    add(d.kind, h.before, side);
    add(kinds, breaks, 0);
    add(kinds, verbs, 0);
    add(kinds, links, 0);
    add(kinds, nouns, 0);
    add(tags, mixHashes(breaks, verbs), links);
    add(tags, mixHashes(nouns, verbs), d.before);
    add(tags, mixHashes(nouns, links), h.after);
    add(tags, mixHashes(breaks, verbs), d.after);
    return this.slots;
  }
}

/** The best projective tree with one root, given `score(head, dependent)`. */
export function bestTree(count: number, score: (head: number, dependent: number) => number): number[] {
  // A span's head is its first index and its far end the second; a closed span takes no more dependents there.
  const table = (): Float64Array[] => Array.from({ length: count }, () => new Float64Array(count));
  const [closed, open, closedAt, openAt] = [table(), table(), table(), table()];
  for (let width = 1; width < count; width++)
    for (let left = 0, right = width; right < count; left++, right++) {
      let joined = -Infinity;
      for (let at = left; at < right; at++) {
        const value = closed[left][at] + closed[right][at + 1];
        if (value > joined) [joined, openAt[left][right], openAt[right][left]] = [value, at, at];
      }
      open[left][right] = joined + score(left, right);
      open[right][left] = joined + score(right, left);
      for (const [head, end] of [
        [left, right],
        [right, left],
      ]) {
        closed[head][end] = -Infinity;
        for (let at = left; at <= right; at++) {
          const value = at === head ? -Infinity : open[head][at] + closed[at][end];
          if (value > closed[head][end]) [closed[head][end], closedAt[head][end]] = [value, at];
        }
      }
    }
  const heads = new Array<number>(count).fill(ROOT);
  const descend = (head: number, end: number): void => {
    if (head === end) return;
    const child = closedAt[head][end];
    const split = openAt[head][child];
    heads[child] = head;
    descend(Math.min(head, child), split);
    descend(Math.max(head, child), split + 1);
    descend(child, end);
  };
  const totals = heads.map((_, root) => closed[root][0] + closed[root][count - 1] + score(ROOT, root));
  const root = totals.indexOf(Math.max(...totals));
  if (count > 0) for (const end of [0, count - 1]) descend(root, end);
  return heads;
}

export function parse(sentence: readonly Token[], { weights, scale }: ParserModel): Parse {
  const features = new ArcFeatures(sentence);
  const tokens = features.tokens.length > MOST_WORDS ? [] : features.tokens;
  const scores = tokens.map((_, dependent) =>
    Float64Array.from({ length: tokens.length + 1 }, (__, slot) => {
      let total = 0;
      for (const at of features.of(slot - 1, dependent)) total += weights[at];
      return slot - 1 === dependent ? -Infinity : total * scale;
    }),
  );
  const heads = sentence.map(() => ROOT);
  const rivals: { head: number; cost: number }[][] = sentence.map(() => []);
  bestTree(tokens.length, (head, dependent) => scores[dependent][head + 1]).forEach((head, word) => {
    heads[tokens[word]] = head === ROOT ? ROOT : tokens[head];
    rivals[tokens[word]] = tokens
      .map((token, rival) => ({
        head: token,
        cost: rival === head ? Infinity : Math.max(0.1, scores[word][head + 1] - scores[word][rival + 1]),
      }))
      .filter(({ cost }) => cost < -Math.log(CLOSE))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, 2);
  });
  return { heads, rivals };
}

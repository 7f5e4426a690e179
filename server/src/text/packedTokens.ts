// Tokens in a quarter of the memory that they take as objects. They also cross between threads several times faster.
import { TAGS, type PackedTokens, type Token } from './types';

/** A token's items: its `norm`, its `lemma`, and one number with all the rest. */
const ITEMS = 3;
/** The places of that number's bits. Twelve hold any offset, since a longer sentence gets no tokens. */
const BIT = { start: 0, end: 12, tag: 24, capitalized: 29, inCapitals: 30 };
const [OFFSET_MASK, TAG_MASK] = [0xfff, 0x1f];

export function packTokens(tokens: readonly Token[]): PackedTokens {
  const packed = new Array<string | number>(ITEMS * tokens.length);
  tokens.forEach(({ start, end, norm, lemma, tag, capitalized, inCapitals }, at) => {
    packed[ITEMS * at] = norm;
    packed[ITEMS * at + 1] = lemma === norm ? 0 : lemma;
    packed[ITEMS * at + 2] =
      (start << BIT.start) |
      (end << BIT.end) |
      (TAGS.indexOf(tag) << BIT.tag) |
      (Number(capitalized) << BIT.capitalized) |
      (Number(inCapitals) << BIT.inCapitals);
  });
  return packed;
}

export function unpackTokens(packed: PackedTokens): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < packed.length; at += ITEMS) {
    const norm = packed[at] as string;
    const lemma = packed[at + 1];
    const bits = packed[at + 2] as number;
    tokens.push({
      start: (bits >> BIT.start) & OFFSET_MASK,
      end: (bits >> BIT.end) & OFFSET_MASK,
      norm,
      lemma: typeof lemma === 'string' ? lemma : norm,
      tag: TAGS[(bits >> BIT.tag) & TAG_MASK],
      capitalized: ((bits >> BIT.capitalized) & 1) === 1,
      inCapitals: ((bits >> BIT.inCapitals) & 1) === 1,
    });
  }
  return tokens;
}

/** Reads the words, and leaves them packed. */
export function forEachWord(packed: PackedTokens, use: (norm: string, lemma: string) => void): void {
  for (let at = 0; at < packed.length; at += ITEMS)
    use(packed[at] as string, (packed[at + 1] || packed[at]) as string);
}

// Sets of words that exclude each other, such as rise and fall, or the countries; and where a text has them.
import type { Bead } from '../../align/bead';
import { hasHan } from '../../text/characters';
import { obtain } from '../../text/collections';
import { fold } from '../../text/fold';
import { listed } from '../../text/lists';
import type { Passage } from '../../text/passage';
import { lazy, whileSame } from '../../text/recent';
import { shift } from '../../text/spans';
import { bySide, type Language, type Sentence, type Span } from '../../text/types';
import { keysOf, type ListSieve } from './listSieve';
import { holds } from './slots';

interface Entry {
  readonly set: number;
  readonly member: number;
  /** As the list has it. */
  readonly written: string;
}

/** The span is of tokens. */
export interface Mention extends Span, Entry {
  /** It is a part of a longer word, whose link may be for the rest: the 后 of 饭后. */
  readonly isAffix?: boolean;
}

const MOST_TOKENS = 5;
const NONE: readonly Mention[] = [];

export type Sets = readonly (readonly string[])[];

/** The entries by their keys, and the words of each member. */
function indexOf(sets: Sets): { entries: Map<string, Entry[]>; hints: Map<string, string[]> } {
  const [entries, hints] = [new Map<string, Entry[]>(), new Map<string, string[]>()];
  sets.forEach((members, set) =>
    members.forEach((words, member) => {
      for (const written of listed(words)) {
        const folded = fold(written);
        const key = folded.replace(/[~ .'-]/g, '');
        // One character would be found in many a word, as 可 is in 许可方.
        if (key.length > 1 || written.startsWith('~'))
          obtain(hints, `${set} ${member}`, () => []).push(folded.replace(/[~…]/g, ''));
        if (!written.startsWith('~')) obtain(entries, key, () => []).push({ set, member, written });
      }
    }),
  );
  return { entries, hints };
}

/**
 * A set is a list of members, and a member a list of its words in both languages. A capital must be in the text too.
 * 左… and …后 may be the start and the end of a word. A word after ~ answers its member, but accuses no other.
 */
export class ContrastList {
  private readonly index = lazy(() => indexOf(this.sets));
  /** Its own in the sieve. */
  private readonly bit: number;

  constructor(
    private readonly sets: Sets,
    private readonly sieve: ListSieve,
  ) {
    this.bit = sieve.add(() => this.index().entries.keys());
  }

  mentionsIn(bead: Bead, language: Language): readonly Mention[] {
    return this.inPassage[language](bead[language]);
  }

  acronymsOf({ set, member }: Entry): string[] {
    return listed(this.sets[set][member]).filter((word) => /^[A-Z]+$/.test(word));
  }

  /** Whether an English and a Chinese word are different members of one set. The result of a verb counts: 湿 in 弄湿. */
  setsApart(one: string, other: string): boolean {
    const others = [other, other.slice(-1)].flatMap((word) => this.index().entries.get(word) ?? []);
    return (this.index().entries.get(one) ?? []).some((a) =>
      others.some((b) => a.set === b.set && a.member !== b.member),
    );
  }

  /** Whether a side has any word of a member, even inside a longer one, but for the tokens of `except`. */
  isHinted({ set, member }: Entry, bead: Bead, language: Language, except?: Span): boolean {
    const words = bead[language].tokens.map(({ norm }, at) => (except && holds(except, at) ? '|' : norm));
    const text = language === 'zh' ? words.join('') : ` ${words.join(' ')} `;
    return (this.index().hints.get(`${set} ${member}`) ?? []).some((hint) =>
      text.includes(hasHan(hint) ? hint : ` ${hint}${hint.length < 5 ? ' ' : ''}`),
    );
  }

  private readonly inPassage = bySide(() =>
    whileSame(({ sentences }: Passage) => {
      const found: Mention[] = [];
      let first = 0;
      for (const sentence of sentences) {
        for (const mention of this.find(sentence)) found.push({ ...mention, ...shift(mention, first) });
        first += sentence.tokens.length;
      }
      return found;
    }),
  );

  private find(sentence: Sentence): Mention[] {
    const { tokens } = sentence;
    const found: Mention[] = [];
    // The segmenter may cut 几十/亿英镑, of which the first half is no number.
    const isCut = (end: number): boolean =>
      /[十百千]$/.test(tokens[end - 1].norm) && /^[万亿]/.test(tokens.at(end)?.norm ?? '');
    const lists = this.sieve.of(sentence);
    for (let start = 0; start < tokens.length;) {
      if (!(lists[start] & this.bit)) {
        start++;
        continue;
      }
      const longest = this.longestAt(sentence, start, start, '');
      for (const mention of longest) if (!isCut(mention.end)) found.push(mention);
      if (longest.length === 0)
        for (const entry of this.inside(tokens[start].norm))
          found.push({ ...entry, start, end: start + 1, isAffix: true });
      start = longest.length ? longest[0].end : start + 1;
    }
    return found;
  }

  private longestAt(sentence: Sentence, start: number, at: number, key: string): readonly Mention[] {
    const { tokens } = sentence;
    if (at >= tokens.length || at - start >= MOST_TOKENS) return NONE;
    const { norm, tag } = tokens[at];
    if (tag === 'mark') return norm === '-' && key ? this.longestAt(sentence, start, at + 1, key) : NONE;
    for (const own of keysOf(tokens[at])) {
      const longer = key + own;
      if (!(this.sieve.beginning(longer) & this.bit)) continue;
      const hasCapitals = ({ written }: Entry): boolean =>
        /^[A-Z.]+$/.test(written)
          ? tokens[start].inCapitals
          : !/^[A-Z]/.test(written) || tokens[start].capitalized;
      const further = this.longestAt(sentence, start, at + 1, longer);
      const here = (this.index().entries.get(longer) ?? []).filter(hasCapitals);
      if (further.length + here.length > 0)
        return further.length ? further : here.map((entry) => ({ ...entry, start, end: at + 1 }));
    }
    return NONE;
  }

  /** A listed word at either end of a Chinese one: 增长 in 增长率. With a negator the word is another. */
  private inside(norm: string): readonly Entry[] {
    if (norm.length < 2 || !hasHan(norm) || /[不没未无非]/.test(norm)) return NONE;
    for (let length = norm.length - 1; length > 0; length--) {
      const [head, tail] = [norm.slice(0, length), norm.slice(-length)];
      const first = this.index().entries.get(length > 1 ? head : `${head}…`);
      const last = this.index().entries.get(length > 1 ? tail : `…${tail}`);
      if (first ?? last) return [...(first ?? []), ...(last ?? [])];
    }
    return NONE;
  }
}

export const isSameMember = (a: Entry, b: Entry): boolean => a.set === b.set && a.member === b.member;

// Sentences are known by their content: equal text is one object with one id, wherever and whenever it stands.
import { detach, hashText } from './characters';
import { isWorthSweeping, obtain } from './collections';
import { packTokens, unpackTokens } from './packedTokens';
import type { TermFinder, Tokenizer } from './tokenizer';
import type { BlockKind, Markup, PackedTokens, Sentence, SentenceText, Token } from './types';

/** In UTF-16 units. A longer sentence keeps its place in a bead, but gets no tokens. */
export const LONGEST_SENTENCE = 3000;

export interface Cutting {
  readonly tokenizer: Tokenizer;
  /** The words are already set apart by spaces. */
  readonly tokenized?: boolean;
  readonly findTerms?: TermFinder;
}

type Cut = (text: string) => readonly Token[];

let lastId = 0;

class LazySentence implements Sentence {
  readonly id = ++lastId;
  readonly hash: number;
  private known: Sentence['derived'] | undefined;
  private unpacked: readonly Token[] | undefined;
  private packed: PackedTokens | undefined;

  constructor(
    readonly text: string,
    readonly markup: readonly Markup[],
    readonly block: BlockKind,
    readonly opensBlock: boolean,
    private readonly cut: Cut,
  ) {
    this.hash = hashText(text);
  }

  get derived(): Sentence['derived'] {
    return (this.known ??= new Map());
  }

  get tokens(): readonly Token[] {
    if (this.unpacked) return this.unpacked;
    if (this.packed) return (this.unpacked = unpackTokens(this.packed));
    return (this.unpacked = this.text.length > LONGEST_SENTENCE ? [] : this.cut(this.text));
  }

  get packedTokens(): PackedTokens {
    return (this.packed ??= packTokens(this.tokens));
  }

  shelve(): void {
    if (this.unpacked) this.packed ??= packTokens(this.unpacked);
    this.unpacked = this.known = undefined;
  }
}

/** A sentence that was cut elsewhere, such as in another thread. */
export function sentenceWith(
  { text, markup, block, opensBlock }: SentenceText,
  tokens: readonly Token[],
): Sentence {
  return new LazySentence(text, markup, block, opensBlock, () => tokens);
}

/** Makes `compute` run once for each sentence. The result is kept on the sentence, until that goes or is shelved. */
export function oncePerSentence<Value>(
  compute: (sentence: Sentence) => Value,
): (sentence: Sentence) => Value {
  return (sentence) => {
    let value = sentence.derived.get(compute) as Value | undefined;
    if (value === undefined) sentence.derived.set(compute, (value = compute(sentence)));
    return value;
  };
}

function cutter({ tokenizer, tokenized, findTerms }: Cutting): Cut {
  return (text) => (tokenized ? tokenizer.tokenizeSpaced(text) : tokenizer.tokenize(text, findTerms));
}

/** No sentence starts with a line break, so one without markup can be its own key. */
const keyOf = (text: string, markup: string): string => (markup ? `\n${markup}${text}` : text);

/** The owner of one document's sentences, through all its versions. */
export class SentenceStore {
  /** By place in the block, then by text and markup. */
  private readonly shelves = new Map<string, Map<string, Sentence>>();
  private cut: Cut;
  private size = 0;

  constructor(public cutting: Cutting) {
    this.cut = cutter(cutting);
  }

  get({ text, markup, block, opensBlock }: SentenceText): Sentence {
    const shelf = obtain(this.shelves, opensBlock ? block : `in ${block}`, () => new Map<string, Sentence>());
    const spelled = markup.length ? JSON.stringify(markup) : '';
    let sentence = shelf.get(keyOf(text, spelled));
    if (!sentence) {
      // Parsed again, so that it holds no slice of the document.
      const own = spelled ? (JSON.parse(spelled) as Markup[]) : markup;
      sentence = new LazySentence(detach(text), own, block, opensBlock, this.cut);
      shelf.set(keyOf(sentence.text, spelled), sentence);
      this.size++;
    }
    return sentence;
  }

  /** The stale sentences get new ids when they are next asked for, so that nothing computed from them is found again. */
  renew(cutting: Cutting, isStale: (sentence: Sentence) => boolean): void {
    this.drop(isStale);
    [this.cutting, this.cut] = [cutting, cutter(cutting)];
  }

  /** Drops the sentences that edits have replaced, once there are enough of them to be worth the search. */
  sweep(inUse: readonly Sentence[]): void {
    if (!isWorthSweeping(this.size, inUse.length)) return;
    const kept = new Set(inUse);
    this.drop((sentence) => !kept.has(sentence));
  }

  private drop(isUnwanted: (sentence: Sentence) => boolean): void {
    for (const shelf of this.shelves.values())
      for (const [key, sentence] of shelf) if (isUnwanted(sentence) && shelf.delete(key)) this.size--;
  }
}

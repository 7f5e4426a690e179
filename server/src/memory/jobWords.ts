// Which of a job's beads may have a word: a Bloom filter for each, side by side. Reading the tokens of every bead for
// each hover would cost more than a keystroke may.
import type { Bead } from '../align/bead';
import { hashText, mixHashes } from '../text/characters';
import { spliced } from '../text/collections';
import { Follower } from '../text/follower';
import { forEachWord } from '../text/packedTokens';
import type { Language, Token } from '../text/types';

/** In 32-bit numbers. A key sets three bits in one of them, so few beads pass for one that they lack. */
const WIDTH = 16;

const bitsOf = (key: number): number => (1 << (key >> 4)) | (1 << (key >> 9)) | (1 << (key >> 14));

/** An English word is known by its lemma. A Chinese one may stand inside another, so by its characters and their pairs. */
function forEachKey(language: Language, norm: string, lemma: string, use: (key: number) => void): void {
  if (language === 'en') use(hashText(lemma));
  else
    for (let at = 0; at < norm.length; at++) {
      const own = mixHashes(norm.charCodeAt(at), 0);
      use(own);
      if (at + 1 < norm.length) use(mixHashes(own, norm.charCodeAt(at + 1)));
    }
}

/** One side of a job, through its edits. A bead's filter is made when it is first asked about. */
export class JobWords {
  private readonly follower = new Follower<Bead>();
  private filters: Int32Array = new Int32Array(0);
  private isMade: Uint8Array = new Uint8Array(0);

  constructor(private readonly language: Language) {}

  /** A test of a bead's number that errs towards yes. It holds until the next edit. */
  testFor(beads: readonly Bead[], { norm, lemma }: Token): (at: number) => boolean {
    this.follow(beads);
    const keys: number[] = [];
    forEachKey(this.language, norm, lemma, (key) => keys.push(key));
    const { filters, isMade } = this;
    return (at) => {
      if (!isMade[at]) this.make(beads[at], at);
      for (const key of keys) if ((~filters[at * WIDTH + (key % WIDTH)] & bitsOf(key)) !== 0) return false;
      return true;
    };
  }

  private follow(beads: readonly Bead[]): void {
    const { spans, growth } = this.follower.follow(beads);
    if (growth !== 0) {
      const [{ start, end }] = spans;
      const replaced = { start: start * WIDTH, end: (end - growth) * WIDTH };
      this.filters = spliced(this.filters, replaced, new Int32Array((end - start) * WIDTH));
      this.isMade = spliced(this.isMade, { start, end: end - growth }, new Uint8Array(end - start));
    }
    for (const { start, end } of spans) this.isMade.fill(0, start, end);
  }

  private make(bead: Bead, at: number): void {
    const { filters, language } = this;
    const add = (key: number): void => {
      filters[at * WIDTH + (key % WIDTH)] |= bitsOf(key);
    };
    filters.fill(0, at * WIDTH, (at + 1) * WIDTH);
    for (const { packedTokens } of bead[language].sentences)
      forEachWord(packedTokens, (norm, lemma) => forEachKey(language, norm, lemma, add));
    this.isMade[at] = 1;
  }
}

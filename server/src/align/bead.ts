import type { Passage } from '../text/passage';
import type { Sentence, Sides } from '../text/types';
import { packWords, unpackWords, type PackedWords } from './words/packedWords';
import type { WordAlignment } from './words/types';

/** Names a bead by its content. */
export function beadKey({ en, zh }: Sides<readonly Sentence[]>): string {
  return `${en.map(({ id }) => id).join()}|${zh.map(({ id }) => id).join()}`;
}

/** Parallel sentences. Either side may be empty. It knows nothing of its position, so it outlives edits elsewhere. */
export class Bead implements Sides<Passage> {
  readonly key: string;
  private aligned: WordAlignment | undefined;
  private packed: PackedWords | undefined;

  constructor(
    readonly en: Passage,
    readonly zh: Passage,
    private readonly alignWords: (bead: Sides<Passage>) => WordAlignment,
  ) {
    this.key = beadKey({ en: en.sentences, zh: zh.sentences });
  }

  get isMatch(): boolean {
    return !this.en.isEmpty && !this.zh.isEmpty;
  }

  /** Computed on first use, unless another thread has supplied them. */
  get words(): WordAlignment {
    return (this.aligned ??= this.packed ? unpackWords(this.packed) : this.alignWords(this));
  }

  /** Packs a bead that has been reviewed, since few of a book's are looked at again. `words` are from another thread. */
  shelve(words?: PackedWords): void {
    this.packed ??= words ?? (this.aligned && packWords(this.aligned));
    this.aligned = undefined;
    this.en.shelve();
    this.zh.shelve();
  }
}

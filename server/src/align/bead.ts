import type { Passage } from '../text/passage';
import type { Sentence, Sides } from '../text/types';
import type { WordAlignment } from './words/types';

/** Names a bead by its content. */
export function beadKey({ en, zh }: Sides<readonly Sentence[]>): string {
  return `${en.map(({ id }) => id).join()}|${zh.map(({ id }) => id).join()}`;
}

/** Parallel sentences. Either side may be empty. It knows nothing of its position, so it outlives edits elsewhere. */
export class Bead implements Sides<Passage> {
  readonly key: string;
  private aligned: WordAlignment | undefined;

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
    return (this.aligned ??= this.alignWords(this));
  }

  set words(words: WordAlignment) {
    this.aligned = words;
  }
}

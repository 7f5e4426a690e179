import type { Passage } from '../text/passage';
import type { Sides } from '../text/types';
import type { WordAlignment } from './words/types';

/** Parallel sentences. Either side may be empty. It knows nothing of its position, so it outlives edits elsewhere. */
export class Bead implements Sides<Passage> {
  private aligned: WordAlignment | undefined;

  constructor(
    readonly en: Passage,
    readonly zh: Passage,
    private readonly alignWords: (bead: Sides<Passage>) => WordAlignment,
  ) {}

  get isMatch(): boolean {
    return !this.en.isEmpty && !this.zh.isEmpty;
  }

  /** Computed on first use. */
  get words(): WordAlignment {
    return (this.aligned ??= this.alignWords(this));
  }
}

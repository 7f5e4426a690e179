// What one alignment leaves for the next, keyed by content. It only saves time: the result is the same without it. It
// holds for one set of statistics and methods; a change of glossary or corrections renews the sentences affected.
import { Bead, beadKey } from '../align/bead';
import type { Step } from '../align/sentences/sentenceAligner';
import type { WordAlignment } from '../align/words/types';
import { hashText, mixHashes } from '../text/characters';
import { isWorthSweeping, keepOnly, obtain } from '../text/collections';
import { Passage } from '../text/passage';
import { bySide, LANGUAGES, type Sentence, type Sides } from '../text/types';

export type Texts = Sides<readonly Sentence[]>;

export type WordLinker = (bead: Sides<Passage>) => WordAlignment;

/** The sentences between two cuts. */
export interface Stretch {
  readonly sentences: Texts;
  /** What else its result depends on. */
  readonly setting: string;
}

export interface AlignedStretch extends Stretch {
  readonly steps: readonly Step[];
  readonly beads: readonly Bead[];
}

function hashOf({ sentences, setting }: Stretch): number {
  let hash = hashText(setting);
  for (const language of LANGUAGES) for (const { id } of sentences[language]) hash = mixHashes(hash, id);
  return hash;
}

function isSame(one: Stretch, other: Stretch): boolean {
  const isSameRun = (own: readonly Sentence[], theirs: readonly Sentence[]): boolean =>
    own.length === theirs.length && own.every(({ id }, at) => id === theirs[at].id);
  return (
    one.setting === other.setting &&
    LANGUAGES.every((language) => isSameRun(one.sentences[language], other.sentences[language]))
  );
}

export class AlignmentCache {
  private readonly stretches = new Map<number, AlignedStretch>();
  private readonly beads = new Map<string, Bead>();

  find(stretch: Stretch): AlignedStretch | undefined {
    const known = this.stretches.get(hashOf(stretch));
    return known && isSame(known, stretch) ? known : undefined;
  }

  add(stretch: Stretch, steps: readonly Step[], linkWords: WordLinker): AlignedStretch {
    const next = { en: 0, zh: 0 };
    const beads = steps.map((step) =>
      this.beadOf(
        bySide((language) =>
          stretch.sentences[language].slice(next[language], (next[language] += step[language])),
        ),
        linkWords,
      ),
    );
    const aligned = { ...stretch, steps, beads };
    this.stretches.set(hashOf(stretch), aligned);
    return aligned;
  }

  /** A bead whose sentences are unchanged keeps its word links. */
  beadOf(sentences: Texts, linkWords: WordLinker): Bead {
    const { en, zh } = sentences;
    return obtain(
      this.beads,
      beadKey(sentences),
      () => new Bead(new Passage(en), new Passage(zh), linkWords),
    );
  }

  /** Drops what edits have replaced, now and then. */
  sweep(stretches: readonly AlignedStretch[], beads: readonly Bead[]): void {
    if (isWorthSweeping(this.stretches.size, stretches.length))
      keepOnly(this.stretches, stretches.map(hashOf));
    if (isWorthSweeping(this.beads.size, beads.length))
      keepOnly(
        this.beads,
        beads.map(({ key }) => key),
      );
  }
}

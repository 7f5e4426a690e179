// Writes the dictionaries' own words in Traditional script. It is no converter for running text.
import { fold } from '../text/fold';

export interface TraditionalData {
  /** Each Simplified character's usual Traditional form. */
  readonly characters: Readonly<Record<string, string>>;
  /** The words that are written otherwise: 头发 as 頭髮, not 頭發. */
  readonly words: Readonly<Record<string, string>>;
}

/** About a third of Traditional text folds to other characters; Simplified text may quote a few. */
const LEAST_TRADITIONAL_SHARE = 0.05;

export function isTraditional(text: string): boolean {
  const han = text.replace(/\P{Script=Han}/gu, '');
  const folded = fold(han);
  let changed = 0;
  for (let at = 0; at < han.length; at++) changed += Number(han[at] !== folded[at]);
  return changed > LEAST_TRADITIONAL_SHARE * han.length;
}

export class TraditionalScript {
  private readonly characters: ReadonlyMap<string, string>;
  private readonly words: ReadonlyMap<string, string>;

  constructor({ characters, words }: TraditionalData) {
    this.characters = new Map(Object.entries(characters));
    this.words = new Map(Object.entries(words));
  }

  write(text: string): string {
    return text.replace(
      /\p{Script=Han}+/gu,
      (word) =>
        this.words.get(word) ?? Array.from(word, (each) => this.characters.get(each) ?? each).join(''),
    );
  }
}

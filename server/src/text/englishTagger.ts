import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItsFunction, type WinkMethods } from 'wink-nlp';
import { remembering } from './recent';
import type { Tag } from './types';

const TAG_OF: Record<string, Tag | undefined> = {
  NOUN: 'noun',
  PROPN: 'name',
  VERB: 'verb',
  ADJ: 'adjective',
  ADV: 'adverb',
  PRON: 'pronoun',
  DET: 'determiner',
  ADP: 'preposition',
  CCONJ: 'conjunction',
  SCONJ: 'conjunction',
  AUX: 'auxiliary',
  PART: 'particle',
  NUM: 'number',
};

/** wink-nlp remembers every unknown word and fails at about a million, so it is renewed well before. */
const MOST_WORDS_REMEMBERED = 150_000;

type Lemmatize = (word: string, tag: string, lexicon: { hasSamePOS: () => boolean }) => string;

export interface TaggedWord {
  readonly tag: Tag;
  readonly lemma: string;
}

/** The Porter stem. */
export const stem = remembering(model.addons.stem as (word: string) => string);

/** The dictionary forms that a word could have under any part of speech: "left" gives "leave". */
export function possibleLemmas(word: string, isWord: (candidate: string) => boolean): string[] {
  const lemmatize = model.addons.lemmatize as Lemmatize;
  const lexicon = { hasSamePOS: isWord as () => boolean };
  return [...new Set(['VERB', 'NOUN', 'ADJ'].map((tag) => lemmatize(word, tag, lexicon)))];
}

// The model's loader doubles the size of this part on every call, so it is called once.
const entityCompiler: unknown = (model.metaCER as () => unknown)();

/** Tags and lemmas for words that are already cut. */
export class EnglishTagger {
  private nlp: WinkMethods | undefined;
  private readonly lemmas = new Map<string, string>();

  /** Every word must be one that wink-nlp keeps whole: letters, a number, a clitic or a mark. */
  tag(words: readonly string[]): TaggedWord[] {
    if (this.lemmas.size > MOST_WORDS_REMEMBERED) this.release();
    const nlp = (this.nlp ??= winkNLP({ ...model, metaCER: () => entityCompiler }, ['pos']));
    const its = nlp.its as unknown as Record<'pos' | 'lemma', ItsFunction<string>>;
    const tokens = nlp.readDoc(words.join(' ')).tokens();
    const tags = tokens.out(its.pos);
    // wink-nlp splits a few words that have no apostrophe, such as "gonna".
    const pieces = tags.length === words.length ? undefined : tokens.out();
    let piece = 0;
    return words.map((word) => {
      const first = Math.min(piece++, tags.length - 1);
      for (let length = pieces?.[first].length ?? Infinity; length < word.length && piece < tags.length;)
        length += pieces?.[piece++].length ?? 0;
      if (pieces && pieces[first] !== word)
        return { tag: TAG_OF[tags[first]] ?? 'other', lemma: word.toLowerCase() };
      const key = word + tags[first];
      let lemma = this.lemmas.get(key);
      if (lemma === undefined)
        this.lemmas.set(key, (lemma = tokens.itemAt(first).out(its.lemma).toLowerCase()));
      return { tag: TAG_OF[tags[first]] ?? 'other', lemma };
    });
  }

  private release(): void {
    this.nlp = undefined;
    this.lemmas.clear();
  }
}

// Words to put in the place of others: a near synonym, or one that means something else.
import { concreteTopicOf } from '../../server/src/lexicon/concrete';
import { translationsOf, type Lexicon } from '../../server/src/lexicon/lexicon';
import type { Profile } from '../../server/src/lexicon/profiles';
import { cosine } from '../../server/src/lexicon/vectors';
import { hasHan } from '../../server/src/text/characters';
import { best, groupBy } from '../../server/src/text/collections';
import { isContentWord } from '../../server/src/text/functionWords';
import { bySide, type Language, type Sides, type Token } from '../../server/src/text/types';
import type { Random } from './random';

/** A word that is nearer than this to the one it replaces may be a fair synonym. */
const SYNONYMOUS = 0.55;
const PARAPHRASE = 0.8;
/** The nearest of so many words is taken: from any word of the same part of speech to one of the same field. */
const CHOICES = [1, 5, 50, 300];

export function isReplaceable(token: Token, language: Language): boolean {
  return (
    isContentWord(token) &&
    /noun|name|verb|adjective|adverb/.test(token.tag) &&
    hasHan(token.norm) === (language === 'zh')
  );
}

export class OtherWords {
  private readonly wordsByTag: Sides<Map<string, Token[]>>;

  /** The words are drawn from `stock`. */
  constructor(
    private readonly lexicon: Lexicon,
    stock: Sides<readonly Token[]>,
    private readonly random: Random,
  ) {
    this.wordsByTag = bySide((language) =>
      groupBy(
        stock[language].filter((token) => isReplaceable(token, language)),
        ({ tag }) => tag,
      ),
    );
  }

  /** A word of much the same meaning, as a paraphrase has. */
  kindred(token: Token, language: Language): string {
    if (concreteTopicOf(this.lexicon, token, language)) return token.norm;
    return (
      this.nearest(token, language, Math.max(...CHOICES), (_, nearness) => nearness <= PARAPHRASE) ??
      token.norm
    );
  }

  /** A word of another meaning. Two things may be as near as cat and dog, if no translation serves for both. */
  another(token: Token, language: Language): string | undefined {
    const { lexicon } = this;
    const translations = (word: Token): readonly string[] =>
      language === 'en' ? translationsOf(lexicon, word) : lexicon.dictionary.translateBack(word.norm);
    const own = concreteTopicOf(lexicon, token, language) ? translations(token) : [];
    const isOtherThing = (word: Token): boolean =>
      own.length > 0 &&
      concreteTopicOf(lexicon, word, language) !== undefined &&
      !translations(word).some((each) => own.includes(each));
    return this.nearest(
      token,
      language,
      this.random.pick(CHOICES),
      (word, nearness) => nearness <= SYNONYMOUS || (nearness <= PARAPHRASE && isOtherThing(word)),
    );
  }

  /** The nearest of `count` other words that `fits`. */
  private nearest(
    token: Token,
    language: Language,
    count: number,
    fits: (word: Token, nearness: number) => boolean,
  ): string | undefined {
    const { profiles } = this.lexicon;
    const profileOf = (word: Token): Profile =>
      language === 'en' ? profiles.english(word) : profiles.chinese(word.norm);
    const [own, pool] = [profileOf(token), this.wordsByTag[language].get(token.tag) ?? []];
    const choices = Array.from({ length: pool.length && count }, () => this.random.pick(pool));
    const chosen = best(choices, (word) => {
      const { key, vector } = profileOf(word);
      const nearness = own.vector && vector ? cosine(own.vector, vector) : 0;
      return key === own.key || !fits(word, nearness) ? -Infinity : nearness;
    });
    return chosen && (token.capitalized ? chosen.norm[0].toUpperCase() + chosen.norm.slice(1) : chosen.norm);
  }
}

// What the opening of a text says about its language.
import { countLetters, dominantLanguage, LETTERS_PER_HAN } from '../text/characters';
import { otherLanguage, type Language, type Sides } from '../text/types';

/** In characters: how much of a text tells its language. */
export const SAMPLE = 6000;

const COMMON_ENGLISH = /\b(?:the|of|and|to|is|was|that|it|you|for|with|this|are|be|he|she|we|not|have|i)\b/gi;
const COMMON_ELSEWHERE =
  /\b(?:le|la|les|des|une|est|et|der|das|und|ist|nicht|ein|el|los|que|una|del|di|che|het|een)\b/gi;

/** Code, tags, addresses and links. A link to a translation is often named in the other language. */
const NOT_PROSE = /```[^]*?(?:```|$)|`[^`\n]*`|<[^<>]*>|\[[^[\]\n]*\]\([^()\n]*\)|\w{1,8}:\/\/\S+/g;
const CLAUSE_END = /[\r\n.!?,;:。！？，；：]+/;

/** Chinese on a technical subject may have three times as much in Latin letters, but English has little in Han. */
const MOST_LETTERS_PER_HAN = 3 * LETTERS_PER_HAN;

export function isThirdLanguage(sample: string): boolean {
  const { han, latin } = countLetters(sample);
  const others = sample.match(
    /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Cyrillic}\p{Script=Arabic}\p{Script=Thai}\p{Script=Devanagari}\p{Script=Hebrew}\p{Script=Greek}]/gu,
  );
  const count = (words: RegExp): number => sample.match(words)?.length ?? 0;
  return (
    (others?.length ?? 0) > 0.5 * (han + latin) + 1 ||
    (han === 0 && count(COMMON_ELSEWHERE) > 2 + 3 * count(COMMON_ENGLISH))
  );
}

const proseOf = (text: string): string => text.slice(0, SAMPLE).replace(NOT_PROSE, '\n');

/** Undefined for a text with no words yet. */
export function languageOf(text: string): Language | undefined {
  return dominantLanguage(proseOf(text));
}

/** A text with no words yet may be in either. */
export function mayBeIn(language: Language, text: string): boolean {
  const prose = proseOf(text);
  const { han, latin } = countLetters(prose);
  const isJapanese = (prose.match(/\p{Script=Hiragana}/gu)?.length ?? 0) > han / 2;
  if (isJapanese || isThirdLanguage(prose)) return false;
  return language === 'en' ? dominantLanguage(prose) !== 'zh' : han * MOST_LETTERS_PER_HAN >= latin;
}

/** Whether what one side still has in the other's language is, for the most part, the other's own text. */
export function isCopy(language: Language, texts: Sides<string>): boolean {
  const source = otherLanguage(language);
  let [copied, all] = [0, 0];
  for (const clause of proseOf(texts[language]).split(CLAUSE_END)) {
    if (dominantLanguage(clause) !== source) continue;
    all += clause.length;
    if (texts[source].includes(clause.trim())) copied += clause.length;
  }
  return copied > all / 2 && mayBeIn(source, texts[source]);
}

/** Whether two texts can be an English one and a Chinese one, of which one may be unfinished. */
export function mayBePair(texts: Sides<string>): boolean {
  const fits = (language: Language): boolean => mayBeIn(language, texts[language]) || isCopy(language, texts);
  return fits('en') && fits('zh');
}

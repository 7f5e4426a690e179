// What is a name, on each side.
import type { Bead } from '../../align/bead';
import { oncePerWord, translationsOf, type Lexicon } from '../../lexicon/lexicon';
import { sensesOf } from '../../lexicon/renderings';
import { bareSense } from '../../lexicon/senses';
import { hasHan } from '../../text/characters';
import { fold } from '../../text/fold';
import { functionWord, isContentWord } from '../../text/functionWords';
import { indexesOf, runsOf } from '../../text/spans';
import type { Span, Token } from '../../text/types';

const NO_NAME =
  /^(?:mr|mrs|ms|dr|prof|gen|maj|col|lt|sgt|capt|brig)\.?$|day$|^(?:january|february|march|april|may|june|july|august|\w+ber)$/;
/** A site's address need not sound like its name. */
const SITE_ENDING = /^\.(?:com|cn|net|org)\b/;
/** No Chinese given name ends so. */
const FOREIGN_ENDING = /[斯尔顿姆夫茨克特逊]$/;
const NOT_A_NAME =
  /\b(?:opera|language|people|person|cuisine|version|company|dollar|Republic|War|Jew)\b|day\b/;

export const CHINESE_TITLE = /^(?:先生|女士|小姐|教授|医生|老师|某)/;

export const isTitle = (token?: Token): boolean =>
  /^(?:mr|mrs|ms|miss|dr|prof|professor|president|minister|judge|sir)\.?$/.test(token?.norm ?? '');

function hasWordStarting(text: string, stem: string): boolean {
  for (let at = text.indexOf(stem); at >= 0; at = text.indexOf(stem, at + 1))
    if (!/[\w-]/.test(text.charAt(at - 1))) return true;
  return false;
}

/** A word that the dictionary has in lower case is no name, though it has a capital. */
export const isOrdinary = oncePerWord((lexicon, token: Token): boolean => {
  const stem = token.norm.replace(/\W|s$/g, '');
  const groups = lexicon.senses().ofWord(token);
  return (
    groups
      .slice(0, 1)
      .some(
        ({ part, senses: [first] }) =>
          /^(?:v|adv|prep)\./.test(part) || /^[a-z]/.test(sensesOf(lexicon, bareSense(first)).at(0) ?? ''),
      ) ||
    translationsOf(lexicon, token).some((word) =>
      sensesOf(lexicon, word).some((sense) => hasWordStarting(sense, stem)),
    )
  );
});

export function isPinyin(lexicon: Lexicon, word: string, mostSyllables = 3): boolean {
  if (word === '' || mostSyllables === 0) return word === '';
  return indexesOf({ start: 2, end: word.length + 1 }).some(
    (cut) =>
      lexicon.dictionary.syllables.find(word.slice(0, cut)) >= 0 &&
      isPinyin(lexicon, word.slice(cut), mostSyllables - 1),
  );
}

/** A Chinese word that is surely a name. The English of a `native` one may be in Cantonese or Japanese spelling. */
export interface ChineseName {
  readonly kind: 'known' | 'foreign' | 'native' | 'latin';
  /** The words of its English in the dictionary. */
  readonly english: readonly string[];
}

const isSurname = (lexicon: Lexicon, character: string): boolean =>
  sensesOf(lexicon, character).some((sense) => sense.startsWith('surname '));

export function chineseNameAt(
  { zh: { tokens } }: Bead,
  lexicon: Lexicon,
  at: number,
): ChineseName | undefined {
  const { norm, tag } = tokens[at];
  const before = tokens[at - 1] as Token | undefined;
  if (/^[a-z]{3,}$/.test(norm) && tokens[at].capitalized && !isOrdinary(lexicon, tokens[at]))
    return { kind: 'latin', english: [norm] };
  // The 日 of a date belongs to its number, and a given name to its surname, however they are cut.
  if (!hasHan(norm) || before?.tag === 'number' || (before?.tag === 'name' && before.norm.length === 1))
    return undefined;
  if (CHINESE_TITLE.test(norm.slice(1) + (tokens.at(at + 1)?.norm ?? '')))
    return isSurname(lexicon, norm[0]) || (tag === 'noun' && !/^[男女]/.test(norm))
      ? { kind: 'native', english: [] }
      : undefined;
  const senses = norm.length > 1 ? sensesOf(lexicon, norm.replace(/(?<=..)[省市县]$/, '')) : [];
  if (senses.length > 0) {
    const names = senses.filter((sense) => /^(?:the )?\p{Lu}\p{Ll}/u.test(sense) && !NOT_A_NAME.test(sense));
    const english = names.flatMap((sense) => sense.split(/[,(]/)[0].match(/\p{Lu}\p{L}+/gu) ?? []).map(fold);
    const isName = tag === 'name' ? names[0] === senses[0] : names.length === senses.length;
    return isName ? { kind: 'known', english } : undefined;
  }
  if (tag !== 'name' && (tag !== 'noun' || lexicon.profiles.chinese(norm).count > 0)) return undefined;
  const isNative = norm.length <= 3 && isSurname(lexicon, norm[0]);
  const isForeign =
    lexicon.sounds.isTransliteration(norm) &&
    (FOREIGN_ENDING.test(norm) ||
      (!isNative && Array.from(norm).every((each) => lexicon.sounds.isTransliteration(each))));
  if ((norm.length > 2 || !isNative) && isForeign) return { kind: 'foreign', english: [] };
  return isNative ? { kind: 'native', english: [] } : undefined;
}

/** Runs of words with capitals, with the hyphens and the "of" inside them. */
export function englishNames({ en }: Bead, lexicon: Lexicon): Span[] {
  const { tokens, unbroken } = en;
  const opensSentence = (at: number): boolean => at === 0 || /^[.!?:"“‘(]$/.test(tokens[at - 1].norm);
  const isWord = (at: number): boolean => {
    const token = tokens[at] as Token | undefined;
    return (
      !!token?.capitalized &&
      token.tag !== 'verbatim' &&
      token.norm.length > 1 &&
      (token.inCapitals || !functionWord(token.norm)) &&
      !NO_NAME.test(token.norm) &&
      !SITE_ENDING.test(unbroken.slice(en.spanOf(at).end, en.spanOf(at).end + 5)) &&
      (token.tag === 'name' || token.inCapitals || !opensSentence(at) || !isOrdinary(lexicon, token))
    );
  };
  const isJoint = (at: number): boolean =>
    /^(?:-|of)$/.test(tokens[at].norm) && isWord(at - 1) && isWord(at + 1);
  return runsOf(tokens.length, (at) => isWord(at) || isJoint(at)).map(({ first, last }) => ({
    start: first,
    end: last + 1,
  }));
}

/** A foreign name with the pieces that the segmenter has cut from it, where `isLoose` says that they render nothing. */
export function wholeChineseName(
  { zh: { tokens } }: Bead,
  { sounds }: Lexicon,
  at: number,
  isLoose: (token: number) => boolean,
): Span {
  const isPiece = (token: number): boolean =>
    token >= 0 &&
    token < tokens.length &&
    isLoose(token) &&
    isContentWord(tokens[token]) &&
    (tokens[token].tag === 'name' || sounds.isTransliteration(tokens[token].norm));
  const reach = (from: number, step: number): number => {
    const next = from + step * (/^[·•・‧]$/.test(tokens[from + step]?.norm ?? '') ? 2 : 1);
    return isPiece(from) && isPiece(next) ? reach(next, step) : from;
  };
  return { start: reach(at, -1), end: reach(at, 1) + 1 };
}

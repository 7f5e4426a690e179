// Names that no list has: the dictionary's, and those that are spelt by sound.
import type { Bead } from '../../align/bead';
import { soundsAlike } from '../../lexicon/consonants';
import { translationsOf, type Lexicon } from '../../lexicon/lexicon';
import { bareSense } from '../../lexicon/senses';
import { hasHan } from '../../text/characters';
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { functionWord, isContentWord } from '../../text/functionWords';
import { indexesOf, overlaps } from '../../text/spans';
import type { Span, Token } from '../../text/types';
import { runsOf } from '../unmatched';
import { isRendered } from './contrasts';
import type { TokenPair } from './slots';

/** A character in common gives two names some evidence, so only this much shows that one renders the other. */
const MOST_SUPPORT = 0.8;
const LEAST_SUPPORT = 0.3;
/** In log odds against chance. */
const SURE_SOUND = 5;
const NO_NAME =
  /^(?:mr|mrs|ms|dr|prof)\.?$|day$|^(?:january|february|march|april|may|june|july|august|\w+ber)$/;
/** No Chinese given name ends so. */
const FOREIGN_ENDING = /[斯尔顿姆夫茨克特逊]$/;
const NOT_A_NAME =
  /\b(?:opera|language|people|person|cuisine|version|company|dollar|Republic|War|Jew)\b|day\b/;
const KIND_OF_PLACE = /^(?:province|city|county|district|river|mount|the)$/;

const sensesOf = ({ dictionary }: Lexicon, chinese: string): string[] =>
  dictionary.define(chinese).flatMap((definition) => definition.senses);

/** A word that the dictionary has in lower case is no name, though it has a capital. */
export function isOrdinary(lexicon: Lexicon, token: Token): boolean {
  const inLowerCase = new RegExp(`(?<![\\w-])${token.norm.replace(/\W|s$/g, '')}`);
  const groups = lexicon.senses().ofWord(token);
  return (
    groups
      .slice(0, 1)
      .some(
        ({ part, senses: [first] }) =>
          /^(?:v|adv|prep)\./.test(part) || /^[a-z]/.test(sensesOf(lexicon, bareSense(first)).at(0) ?? ''),
      ) ||
    translationsOf(lexicon, token).some((word) =>
      sensesOf(lexicon, word).some((sense) => inLowerCase.test(sense)),
    )
  );
}

function isPinyin(lexicon: Lexicon, word: string, mostSyllables = 3): boolean {
  if (word === '' || mostSyllables === 0) return word === '';
  return indexesOf({ start: 2, end: word.length + 1 }).some(
    (cut) =>
      lexicon.dictionary.syllables.find(word.slice(0, cut)) >= 0 &&
      isPinyin(lexicon, word.slice(cut), mostSyllables - 1),
  );
}

/** A Chinese word that is surely a name. The English of a `native` one may be in Cantonese or Japanese spelling. */
interface ChineseName {
  readonly at: number;
  readonly kind: 'known' | 'foreign' | 'native' | 'latin';
  /** The words of its English in the dictionary. */
  readonly english: readonly string[];
}

const isSurname = (lexicon: Lexicon, character: string): boolean =>
  sensesOf(lexicon, character).some((sense) => sense.startsWith('surname '));

function chineseNameAt({ zh: { tokens } }: Bead, lexicon: Lexicon, at: number): ChineseName | undefined {
  const { norm, tag } = tokens[at];
  const before = tokens[at - 1] as Token | undefined;
  if (/^[a-z]{3,}$/.test(norm) && tokens[at].capitalized && !isOrdinary(lexicon, tokens[at]))
    return { at, kind: 'latin', english: [norm] };
  // The 日 of a date belongs to its number, and a given name to its surname, however they are cut.
  if (!hasHan(norm) || before?.tag === 'number' || (before?.tag === 'name' && before.norm.length === 1))
    return undefined;
  if (
    /^.(?:先生|女士|小姐|教授|医生|老师)/.test(
      tokens
        .slice(at, at + 2)
        .map((token) => token.norm)
        .join(''),
    )
  )
    return isSurname(lexicon, norm[0]) ? { at, kind: 'native', english: [] } : undefined;
  const senses = norm.length > 1 ? sensesOf(lexicon, norm.replace(/(?<=..)[省市县]$/, '')) : [];
  if (senses.length > 0) {
    const names = senses.filter((sense) => /^(?:the )?\p{Lu}\p{Ll}/u.test(sense) && !NOT_A_NAME.test(sense));
    const english = names.flatMap((sense) => sense.split(/[,(]/)[0].match(/\p{Lu}\p{L}+/gu) ?? []).map(fold);
    const isName = tag === 'name' ? names[0] === senses[0] : names.length === senses.length;
    return isName ? { at, kind: 'known', english } : undefined;
  }
  if (tag !== 'name' && (tag !== 'noun' || lexicon.profiles.chinese(norm).count > 0)) return undefined;
  const isNative = tag === 'name' && norm.length <= 3 && isSurname(lexicon, norm[0]);
  const isForeign =
    lexicon.sounds.isTransliteration(norm) &&
    (FOREIGN_ENDING.test(norm) ||
      (!isNative && Array.from(norm).every((each) => lexicon.sounds.isTransliteration(each))));
  if (norm.length > 2 && isForeign) return { at, kind: 'foreign', english: [] };
  return isNative ? { at, kind: 'native', english: [] } : undefined;
}

class Names {
  private readonly text: string;
  /** For each English word with a capital, the stretches of the Chinese that sound like it. */
  private readonly heard: (readonly (Span & { score: number })[])[];

  constructor(
    readonly bead: Bead,
    readonly lexicon: Lexicon,
  ) {
    const { sounds } = lexicon;
    this.text = fold(bead.zh.unbroken);
    this.heard = bead.en.tokens.map(({ capitalized, norm }) =>
      capitalized ? sounds.find(sounds.spell(norm), this.text) : [],
    );
  }

  /** Whether an English word renders a Chinese name: by the dictionary, by its sound, or in brackets after it. */
  isInEnglish({ at, english }: ChineseName): boolean {
    const span = this.bead.zh.spanOf(at);
    return this.bead.en.tokens.some(
      ({ norm }, word) =>
        this.text.startsWith(norm, span.end + 1) ||
        english.some((name) => !KIND_OF_PLACE.test(name) && name.slice(0, 4) === norm.slice(0, 4)) ||
        this.heard[word].some(
          (heard) =>
            overlaps(heard, span) &&
            (heard.score >= SURE_SOUND || (heard.start === span.start && heard.end === span.end)),
        ),
    );
  }

  /** The segmenter may cut a foreign name in pieces, so the characters on each hand are tried with it. */
  soundsLike(word: number, name: number): boolean {
    const { sounds, dictionary } = this.lexicon;
    const { start, end } = this.bead.zh.spanOf(name);
    const isPart = (at: number): boolean =>
      at >= 0 && at < this.text.length && sounds.isTransliteration(this.text[at]);
    return [0, 1, 2].some((before) =>
      [0, 1].some(
        (after) =>
          (before === 0 || isPart(start - 1)) &&
          (after === 0 || isPart(end)) &&
          soundsAlike(
            dictionary,
            this.bead.en.tokens[word].norm,
            this.text.slice(Math.max(0, start - before), end + after),
          ),
      ),
    );
  }

  /** Whether the Chinese has an English word, but for its `rival`: by its letters, its sound or its sense. */
  isInChinese(word: number, rival: number): boolean {
    const { bead, text } = this;
    const token = bead.en.tokens[word];
    return (
      KIND_OF_PLACE.test(token.norm) ||
      this.heard[word].some(({ score }) => score >= SURE_SOUND) ||
      text.includes(token.norm) ||
      translationsOf(this.lexicon, token).some((each) => each.length > 1 && text.includes(each)) ||
      bead.words.links.some(
        ({ en, zh }) => en === word && zh !== rival && bead.words.support.en[word] >= LEAST_SUPPORT,
      )
    );
  }
}

/** Runs of words with capitals. An acronym may stand for any name, so it is left out. */
function englishNames({ en: { tokens } }: Bead): Span[] {
  const isName = (at: number): boolean => {
    const { capitalized, inCapitals, tag, norm } = tokens[at];
    return capitalized && !inCapitals && tag === 'name' && !functionWord(norm) && !NO_NAME.test(norm);
  };
  return runsOf(tokens.length, isName).map(({ first, last }) => ({ start: first, end: last + 1 }));
}

/** Whether a name could not be another way to write the Chinese one. */
function isAnother(names: Names, { at, kind }: ChineseName, run: Span): boolean {
  const { bead, lexicon } = names;
  const words = bead.en.tokens.slice(run.start, run.end);
  if (kind === 'latin')
    return words.every((word) => !isOrdinary(lexicon, word) && word.norm[0] !== bead.zh.tokens[at].norm[0]);
  // 粤 in 粤澳 is short for Guangdong.
  const shortForms = Array.from(bead.zh.tokens[at].norm).flatMap((character) => sensesOf(lexicon, character));
  if (
    words.some(({ norm }) => shortForms.some((sense) => /\p{Lu}/u.test(sense) && fold(sense).includes(norm)))
  )
    return false;
  // "Late" at the head of a sentence can be read as pinyin.
  if (run.start === 0 && words.length === 1 && words[0].norm.length > 3 && isOrdinary(lexicon, words[0]))
    return false;
  if (kind !== 'foreign' && words.every(({ norm }) => isPinyin(lexicon, norm))) return true;
  const isName = (word: Token): boolean => word.norm.length > 2 && !isOrdinary(lexicon, word);
  return (
    kind !== 'native' && words.some(isName) && !indexesOf(run).some((word) => names.soundsLike(word, at))
  );
}

/** Where part of a foreign name is found, the rest may be spelt in a way that no model knows. */
function isSurelyAnother({ kind }: ChineseName, run: Span, whole: Span): boolean {
  return kind !== 'foreign' || (run.start === whole.start && run.end === whole.end);
}

/** A name there is the translator's gloss on another. */
const isInBrackets = (tokens: readonly Token[], at: number): boolean =>
  tokens.slice(0, at).findLast(({ norm }) => norm === '(' || norm === ')')?.norm === '(';

export interface StrayName extends TokenPair {
  readonly isSure: boolean;
}

/** A name on each side that the other side lacks. */
export function strayNamesIn(bead: Bead, lexicon: Lexicon): StrayName[] {
  const english = englishNames(bead).filter((name) =>
    indexesOf(name).some((at) => bead.words.support.en[at] < MOST_SUPPORT),
  );
  if (english.length === 0) return [];
  const chinese = bead.zh.tokens.flatMap(
    (token, at) =>
      (isContentWord(token) &&
        bead.words.support.zh[at] < MOST_SUPPORT &&
        chineseNameAt(bead, lexicon, at)) ||
      [],
  );
  if (chinese.length === 0) return [];
  const names = new Names(bead, lexicon);
  return chinese
    .filter((name) => !names.isInEnglish(name) && !isInBrackets(bead.zh.tokens, name.at))
    .flatMap((name) =>
      english.flatMap((whole): StrayName[] => {
        const runs = runsOf(whole.end, (word) => word >= whole.start && !names.isInChinese(word, name.at));
        const run = best(runs, ({ first, last }) => last - first);
        if (!run) return [];
        const pair = {
          en: { start: run.first, end: run.last + 1 },
          zh: { start: name.at, end: name.at + 1 },
        };
        return isAnother(names, name, pair.en) && !isRendered(bead, 'zh', pair.zh, whole)
          ? [{ ...pair, isSure: isSurelyAnother(name, pair.en, whole) }]
          : [];
      }),
    );
}

// Whether the two files of a pair hold what their names promise.
import { countLetters, detach, dominantLanguage } from '../text/characters';
import { message, type Message } from '../text/message';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { isCopy, isThirdLanguage, languageOf, SAMPLE } from './contents';
import { InputError } from './errors';
import { isHalfMarked, type PairFiles } from './pairing';
import type { PathRules } from './pathRules';

/**
 * How far a translation must have come. Each allows more than the one before:
 * - `written`: it is in its own language;
 * - `copied`: it may still be a copy of its source;
 * - `empty`: it may have no text;
 * - `typing`: so may the source, and its first letters may be a name, or pinyin that is still being typed.
 */
export type Stage = 'written' | 'copied' | 'empty' | 'typing';

interface Expectations {
  readonly source: Language;
  readonly stage: Stage;
  readonly rules: PathRules;
}

/** In UTF-16 units: a text that is being typed is not judged until it is this long. */
const FIRST_LETTERS = 200;
/** In UTF-16 units: how much of its start or end a copy shares with its source. */
const SHARED_END = 20;

const WRONG_LANGUAGE: Sides<Message> = {
  en: message('it should hold English, but does not'),
  zh: message('it should hold Chinese, but does not'),
};

/** Code and addresses are in Latin letters whatever the language of the prose. */
const sampleOf = (text: string): string =>
  text.slice(0, SAMPLE).replace(/```[^]*?(?:```|$)|\w{1,8}:\/\/\S+/g, '');

interface Opening {
  readonly text: string;
  readonly dominant: Language | undefined;
  readonly isThird: boolean;
}

/** Most keystrokes leave a text's opening as it was. */
const lastOpenings: Partial<Sides<Opening>> = {};

function judgeOpening(language: Language, whole: string): Opening {
  const [text, last] = [whole.slice(0, SAMPLE), lastOpenings[language]];
  if (last?.text === text) return last;
  const sample = sampleOf(text);
  const opening = {
    text: detach(text),
    dominant: dominantLanguage(sample),
    isThird: isThirdLanguage(sample),
  };
  return (lastOpenings[language] = opening);
}

/**
 * Whether the English is still empty or a copy of the Chinese. Where both names have a mark, a script is told of
 * that as a fault; the editor, in which the translator is about to type, is not.
 */
export function isEnglishDraft(
  files: PairFiles,
  texts: Sides<string>,
  { stage, rules }: Omit<Expectations, 'source'>,
): boolean {
  if (stage !== 'typing' && !isHalfMarked(files, rules)) return false;
  if (languageOf(texts.zh) !== 'zh') return false;
  return texts.en.trim() === '' || (languageOf(texts.en) === 'zh' && isCopy('en', texts));
}

/** What is wrong with a side that is mostly in the other side's language, if anything. */
function faultOfForeign(
  language: Language,
  files: PairFiles,
  texts: Sides<string>,
  expectations: Expectations,
): Message | undefined {
  const { source, stage } = expectations;
  const [text, sample] = [texts[language], sampleOf(texts[language])];
  const { han, latin } = countLetters(sample);
  // Chinese may be full of Latin letters, and a translation may have only begun. An English original has little Han.
  if (language === 'zh' ? han > 0 : latin > 0 && source === 'zh') return undefined;
  if (stage === 'written') return WRONG_LANGUAGE[language];
  if (language === 'en' && isEnglishDraft(files, texts, expectations)) return undefined;
  if (language === source)
    return language === 'en' && isCopy('en', texts)
      ? message(
          'it should hold English, but is a copy of the Chinese; if that is the original, give --source zh',
        )
      : WRONG_LANGUAGE[language];
  if (stage === 'typing' && text.length < FIRST_LETTERS) return undefined;
  const ends = [sample.trim().slice(0, SHARED_END), text.trim().slice(-SHARED_END)];
  return ends.some((end) => texts[source].includes(end)) ? undefined : WRONG_LANGUAGE[language];
}

/** Throws an `InputError` for a side that is empty or in the wrong language, unless the stage allows that. */
export function verifyLanguages(files: PairFiles, texts: Sides<string>, expectations: Expectations): void {
  const { source, stage } = expectations;
  const needed = stage === 'typing' ? [] : stage === 'empty' ? [source] : LANGUAGES;
  const empty = needed.find((language) => texts[language].trim() === '');
  if (empty) throw new InputError(files[empty], message('it is empty'));

  const openings = bySide((language) => judgeOpening(language, texts[language]));
  const isForeign = bySide((language) => openings[language].dominant === otherLanguage(language));
  if (isForeign.en && isForeign.zh)
    throw new InputError(
      files.en,
      message('it holds Chinese, and its partner holds English; the two seem to be swapped'),
    );
  for (const language of LANGUAGES) {
    if (openings[language].isThird) throw new InputError(files[language], WRONG_LANGUAGE[language]);
    const fault = isForeign[language] && faultOfForeign(language, files, texts, expectations);
    if (fault) throw new InputError(files[language], fault);
  }
}

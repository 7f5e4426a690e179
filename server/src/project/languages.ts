// Whether the two files of a pair hold what their names promise.
import { FORMATS, layoutOf } from '../documents/formats';
import { countLetters, dominantLanguage } from '../text/characters';
import { message } from '../text/message';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { isCopy, isThirdLanguage, languageOf, SAMPLE } from './contents';
import { InputError, withFile } from './errors';
import { LARGEST_DOCUMENT, tooLarge } from './files';
import { isHalfMarked, type PairFiles } from './pairing';

function wrongLanguage(file: string, expected: Language): InputError {
  return new InputError(
    file,
    expected === 'en'
      ? message('it should hold English, but does not')
      : message('it should hold Chinese, but does not'),
  );
}

/**
 * Whether the English is still empty or a copy of the Chinese. Where both names have a mark, a script is told of
 * that as a fault; the editor, in which the translator is about to type, is not.
 */
export function isEnglishDraft(files: PairFiles, texts: Sides<string>, isLive = false): boolean {
  if (!(isLive || isHalfMarked(files)) || languageOf(texts.zh) !== 'zh') return false;
  return texts.en.trim() === '' || (languageOf(texts.en) === 'zh' && isCopy('en', texts));
}

export interface Expectations {
  readonly source: Language;
  /** A translation may start as a copy of its source, or as nothing. */
  readonly allowsDraft: boolean;
  /** In the editor, the first letters of a translation may be a name, or pinyin that is still being typed. */
  readonly isLive?: boolean;
}

/** Throws an `InputError` for a pair that cannot be analysed. */
export function verifyPair(
  files: PairFiles,
  texts: Sides<string>,
  { source, allowsDraft, isLive }: Expectations,
): void {
  for (const language of LANGUAGES)
    withFile(files[language], () => {
      if (texts[language].length > LARGEST_DOCUMENT) throw tooLarge(LARGEST_DOCUMENT);
      FORMATS[layoutOf(files[language])].verify?.(texts[language]);
    });
  // Code and addresses are in Latin letters whatever the language of the prose.
  const samples = bySide((language) =>
    texts[language].slice(0, SAMPLE).replace(/```[^]*?(?:```|$)|\w{1,8}:\/\/\S+/g, ''),
  );
  const found = bySide((language) => dominantLanguage(samples[language]));
  const hasOwn = bySide(
    (language) => countLetters(samples[language])[language === 'en' ? 'latin' : 'han'] > 0,
  );
  if (found.en === 'zh' && found.zh === 'en')
    throw new InputError(
      files.en,
      message('it holds Chinese, and its partner holds English; the two seem to be swapped'),
    );
  for (const language of LANGUAGES) {
    if (isThirdLanguage(samples[language])) throw wrongLanguage(files[language], language);
    const isForeign = found[language] === otherLanguage(language);
    if (!isForeign || (hasOwn[language] && (language === 'zh' || language !== source))) continue;
    if (allowsDraft && language === 'en' && isEnglishDraft(files, texts, isLive)) continue;
    if (allowsDraft && language === source && language === 'en' && isCopy('en', texts))
      throw new InputError(
        files.en,
        message(
          'it should hold English, but is a copy of the Chinese; if that is the original, give --source zh',
        ),
      );
    const startsOrEndsAlike =
      texts[source].includes(samples[language].trim().slice(0, 20)) ||
      texts[source].includes(texts[language].trim().slice(-20));
    if (isLive && language !== source && texts[language].length < 200) continue;
    if (language === source || !allowsDraft || !startsOrEndsAlike)
      throw wrongLanguage(files[language], language);
  }
}

// Which way a bilingual file is translated, from what it declares and what it holds.
import { countLetters, dominantLanguage, isJapanese } from '../../text/characters';
import { message } from '../../text/message';
import { otherLanguage, type Language } from '../../text/types';
import { LanguageError } from '../formatError';
import { languageOfTag } from '../xml';
import { textOf, type Segments } from './segments';

/** Empty where the file does not say. */
export type Tags = Record<keyof Segments, string>;

/** In units. */
const SAMPLE = 500;

const isUnsaid = (tag: string): boolean => /^(?:|und|x-\w+|default)$/i.test(tag);

export const mayBeOurs = (tags: Tags): boolean =>
  [tags.source, tags.target].every((tag) => isUnsaid(tag) || languageOfTag(tag));

export function otherLanguages({ source, target }: Tags): LanguageError {
  return new LanguageError(
    message(
      'it is a translation from {0} to {1}, not between English and Chinese',
      source || '?',
      target || '?',
    ),
  );
}

/** Tools declare English unless they are told otherwise, so Chinese text outweighs that. */
export function sourceLanguageOf(tags: Tags, units: readonly Segments[]): Language {
  if (!mayBeOurs(tags)) throw otherLanguages(tags);
  const sample = units.slice(0, SAMPLE).map(({ source, target }) => [textOf(source), textOf(target)]);
  const original = sample.map(([source]) => source).join('\n');
  const translation = sample.flatMap(([source, target]) => (target === source ? [] : [target])).join('\n');
  const source = dominantLanguage(original) ?? languageOfTag(tags.source) ?? 'en';
  const target = otherLanguage(source);
  const { han, latin } = countLetters(translation);
  const holdsTarget = target === 'zh' ? han > 0 && !isJapanese(translation) : latin > han;
  const isOurs = isUnsaid(tags.target)
    ? holdsTarget || !/\p{L}/u.test(translation)
    : holdsTarget || languageOfTag(tags.target) === target;
  if (isOurs && !isJapanese(original)) return source;
  throw isUnsaid(tags.target)
    ? new LanguageError(message('its text is not English and Chinese'))
    : otherLanguages(tags);
}

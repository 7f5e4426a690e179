import type { Bead } from '../align/bead';
import { abridge } from '../text/characters';
import { clamp } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import { otherLanguage, type Language, type Span } from '../text/types';
import type { Place } from './types';

export function placeOf(language: Language, { start, end }: Span): Place {
  return { language, start, end };
}

export function wholeSide(bead: Bead, language: Language): Place {
  return { language, start: 0, end: bead[language].length };
}

/** A lone letter numbers an item of a list. */
export function hasWords(bead: Bead, language: Language): boolean {
  return bead[language].sentences.some(({ text }) => /\p{L}{2}|\p{Script=Han}/u.test(text));
}

/** Short enough for a message. */
export function shortened(text: string, language: Language): string {
  return abridge(text, language === 'en' ? 72 : 30);
}

export function excerpt(bead: Bead, place: Place): string {
  return shortened(bead[place.language].quote(place), place.language);
}

/** The tokens of the other side that are linked to any from `first` to `last`, in order. */
export function linkedTo(bead: Bead, language: Language, first: number, last = first): number[] {
  const links = bead.words.links.filter((link) => link[language] >= first && link[language] <= last);
  return [...new Set(links.map((link) => link[otherLanguage(language)]))].sort((a, b) => a - b);
}

/** Where on the other side the counterpart of a token would be: at that of the nearest linked content word. */
export function nearCounterpart(bead: Bead, language: Language, token: number): Span | undefined {
  let nearest: number | undefined;
  let distance = Infinity;
  for (const link of bead.words.links) {
    const away = Math.abs(link[language] - token + 0.25);
    if (away < distance && isContentWord(bead[language].tokens[link[language]]))
      [nearest, distance] = [link[otherLanguage(language)], away];
  }
  return nearest === undefined ? undefined : bead[otherLanguage(language)].spanOf(nearest);
}

/** The word after some markup at an offset of a sentence, or for markup that `closes` the word before it. */
export function wordBeside(
  bead: Bead,
  language: Language,
  sentence: number,
  offset: number,
  closes: boolean,
): Place {
  const passage = bead[language];
  const at =
    passage.startOf(sentence) +
    clamp(offset - Number(closes), 0, passage.sentences[sentence].text.length - 1);
  const word = passage.tokensIn({ start: at, end: at + 1 }).at(0);
  return placeOf(language, word === undefined ? { start: at, end: at + 1 } : passage.spanOf(word));
}

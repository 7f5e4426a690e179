// Codes in Latin letters, which both sides spell alike.
import type { Bead } from '../../align/bead';
import { fold } from '../../text/fold';
import { bySide, otherLanguage, type Language } from '../../text/types';
import { tokensOf, type TokenPair } from './slots';

/** An acronym, a model's number, a file's name or a chord of keys. */
const CODE = /(?<![\w.+-])(?:[A-Za-z]\w*(?:[.+_-]\w+)+|[A-Z]{2,6}|[A-Z]+\d\w*)(?![\w])/g;

const shapeOf = (code: string): string => code.replace(/[A-Za-z]+/g, 'a').replace(/\d+/g, '1');

/** One letter differs, is added or is dropped, or two have changed places. */
export function isMisspelling(a: string, b: string): boolean {
  if (a.length < b.length) return isMisspelling(b, a);
  if (a.length > b.length) return Array.from(a).some((_, at) => a.slice(0, at) + a.slice(at + 1) === b);
  const differing = Array.from(a).filter((letter, at) => letter !== b[at]).length;
  const sorted = (code: string): string => Array.from(code).sort().join('');
  return differing === 1 || (differing === 2 && sorted(a) === sorted(b));
}

/** Codes of one shape, of which each side has one that the other lacks. */
export function strayCodesIn(bead: Bead): (TokenPair & { isMisspelt: boolean })[] {
  if (!/[A-Za-z]/.test(bead.zh.unbroken)) return [];
  const squeezed = bySide((language) => fold(bead[language].unbroken).replace(/[^a-z\d]/g, ''));
  // A short code is inside many words, and II is inside III.
  const isIn = (language: Language, code: string): boolean => {
    const letters = code.toLowerCase().replace(/[^a-z\d]/g, '');
    return letters.length > 3 || /[\d+]/.test(code)
      ? squeezed[language].includes(letters)
      : bead[language].tokens.some(
          ({ norm }) =>
            norm.replace(/\.|s$/g, '') === letters.replace(/s$/, '') ||
            (norm.length > 3 && norm.startsWith(letters)),
        );
  };
  const stray = bySide((language) =>
    Array.from(bead[language].unbroken.matchAll(CODE), ({ 0: code, index }) => ({
      code,
      tokens: tokensOf(bead, language, { start: index, end: index + code.length }),
    })).filter(
      ({ code, tokens }) =>
        bead[language].tokens[tokens.start].tag !== 'verbatim' &&
        !isIn(otherLanguage(language), code) &&
        /^[A-Z]+$|\d|\+|\w\w\.[a-z]{2}/.test(code),
    ),
  );
  return stray.en.flatMap((en) =>
    stray.zh
      .filter((zh) => shapeOf(zh.code) === shapeOf(en.code))
      .map((zh) => ({
        en: en.tokens,
        zh: zh.tokens,
        isMisspelt:
          en.code.length > 2 && en.code.length === zh.code.length && isMisspelling(en.code, zh.code),
      }))
      // An acronym in brackets is the translator's note on the words before it.
      .filter(
        ({ zh, isMisspelt }) =>
          isMisspelt ||
          bead.zh.tokens[zh.start - 1]?.norm !== '(' ||
          bead.en.tokens[en.tokens.start - 1]?.norm === '(',
      ),
  );
}

// The plain formats of `duizhao align`.
import { locate, type Alignment } from '../align/alignment';
import { BLANK, unwrap } from '../text/characters';
import { indexesOf } from '../text/spans';
import { LANGUAGES, type Language } from '../text/types';

/** One side of a bead on one line, as it is written but for markup. */
export function sideText(alignment: Alignment, bead: number, language: Language): string {
  const { text, markdown } = alignment.documents[language];
  const { start, end } = locate(alignment, bead, language);
  if (!markdown) return unwrap(text.slice(start, end));
  return unwrap(
    alignment.beads[bead][language].sentences
      .map((sentence) => sentence.text.replaceAll(BLANK, ''))
      .join('\n'),
  ).trim();
}

const lines = (alignment: Alignment, line: (bead: number) => string): string =>
  alignment.beads.map((_, bead) => line(bead) + '\n').join('');

/** Prose may start with a dash or a plus; only what a spreadsheet could run is guarded. */
const FORMULA = /^(?:=|[+\-@][\w.+*/-]*[(|=])/;

export function toTsv(alignment: Alignment): string {
  const cell = (bead: number, language: Language): string =>
    sideText(alignment, bead, language).replace(/\s+/g, ' ').replace(FORMULA, "'$&");
  return lines(alignment, (bead) => LANGUAGES.map((language) => cell(bead, language)).join('\t'));
}

export function toBeads(alignment: Alignment): string {
  const side = (bead: number, firsts: Int32Array): string =>
    `[${indexesOf({ start: firsts[bead], end: firsts[bead + 1] }).join(', ')}]`;
  return lines(alignment, (bead) =>
    LANGUAGES.map((language) => side(bead, alignment.firsts[language])).join(':'),
  );
}

export function toPharaoh(alignment: Alignment): string {
  return lines(alignment, (bead) =>
    [...new Set(alignment.beads[bead].words.links.map(({ en, zh }) => `${en}-${zh}`))].join(' '),
  );
}

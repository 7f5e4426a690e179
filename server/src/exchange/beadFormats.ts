// The plain formats of `duizhao align`.
import { locate, type Alignment } from '../align/alignment';
import { sentenceSpan } from '../documents/document';
import { FORMATS } from '../documents/formats';
import { asShown, isDropped } from '../documents/mappedText';
import { inserting, replaced } from '../documents/replacements';
import { unwrap } from '../text/characters';
import { sum } from '../text/collections';
import { indexesOf } from '../text/spans';
import { LANGUAGES, type Language, type MappedText } from '../text/types';

/** As it is shown, with its access key and all its plural forms. */
function asLabelled(sentence: MappedText): string {
  const keys = sentence.markup.filter(({ role }) => role === 'accelerator' || role === 'branch');
  const { length } = sentence.text;
  return replaced(
    asShown(sentence),
    keys.map(({ start, written }) => inserting(Math.min(start, length), written)),
  );
}

/** One side of a bead on one line, as a reader sees it. */
export function sideText(alignment: Alignment, bead: number, language: Language): string {
  const document = alignment.documents[language];
  const { start, end } = locate(alignment, bead, language);
  if (!FORMATS[document.outline.layout].hasMarkup) return unwrap(document.text.slice(start, end));
  const first = alignment.firsts[language][bead];
  const shown = alignment.beads[bead][language].sentences.map((sentence, at, all) => {
    if (at + 1 === all.length) return asLabelled(sentence);
    const gap = document.text.slice(sentenceSpan(document, first + at).end, document.starts[first + at + 1]);
    const unseen = sentence.markup.filter((each) => isDropped(each) && each.start === sentence.text.length);
    const isSpaced = all[at + 1].opensBlock || gap.length > sum(unseen.map(({ written }) => written.length));
    // Between two cues, a space stands for a mark.
    const breaksLine = document.units?.pairing !== 'time' && (all[at + 1].opensBlock || /[\r\n]/.test(gap));
    return asLabelled(sentence) + (!isSpaced ? '' : breaksLine ? '\n' : ' ');
  });
  return unwrap(shown.join(''))
    .replace(/[ \t]+/g, ' ')
    .trim();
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

import { locate, type Alignment } from '../align/alignment';
import { proposeTerms } from '../align/terms';
import { finish } from '../align/work';
import { sideText, toBeads, toPharaoh, toTsv } from '../formats/beadFormats';
import { writeRow } from '../formats/table';
import { printable } from '../formats/terminal';
import { groupBy } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import { bySide, LANGUAGES, type Sides, type Span } from '../text/types';
import { exportHtml, exportTmx, type Export } from '../workspace/exports';
import { sourceOf, type LivePair } from '../workspace/livePair';
import type { PairFiles } from '../workspace/pairing';
import { tell, type Context } from './context';

export const ALIGN_FORMATS = ['text', 'json', 'tsv', 'beads', 'pharaoh', 'tmx', 'html'] as const;

export type AlignFormat = (typeof ALIGN_FORMATS)[number];

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function toJson(pair: LivePair, alignment: Alignment): string {
  const { engine } = pair;
  const { reviews } = finish(pair.check(alignment));
  const beads = alignment.beads.map((bead, at) => {
    const offsets = (spans?: Sides<Span>): Sides<number[] | null> =>
      bySide((language) => {
        const { start, end } = locate(alignment, at, language, spans?.[language]);
        return start === end ? null : [start, end];
      });
    const phrases = bead.isMatch && bead.words.links.length ? engine.structureOf(bead).phrases : [];
    return JSON.stringify({
      ...offsets(),
      confidence: rounded(alignment.confidences[at]),
      literalness: rounded(reviews[at].literalness),
      words: engine.wordsOf(bead).map((link) => {
        const { dictionary, concept } = engine.similaritiesOf(bead, link);
        return {
          ...offsets(link),
          confidence: rounded(link.tokens.confidence),
          dictionary: rounded(dictionary.score),
          concept: rounded(concept),
        };
      }),
      punctuation: engine.marksOf(bead).map(offsets),
      phrases: phrases.map((phrase) =>
        offsets(
          bySide((language) => bead[language].spanOf(phrase[language].start, phrase[language].end - 1)),
        ),
      ),
    });
  });
  return `{"version": 1, "beads": [\n${beads.join(',\n')}\n]}\n`;
}

function toText({ engine }: LivePair, alignment: Alignment): string {
  const numbers = toBeads(alignment).split('\n');
  const blocks = alignment.beads.map((bead, at) => {
    const links = engine.wordsOf(bead).filter(({ tokens }) => isContentWord(bead.en.tokens[tokens.en]));
    const pairs = Array.from(
      groupBy(links, ({ zh }) => zh.start).values(),
      (group) => `${group.map(({ en }) => bead.en.quote(en)).join(' ')} → ${bead.zh.quote(group[0].zh)}`,
    );
    const sides = LANGUAGES.map(
      (language) => `  ${language} │ ${printable(sideText(alignment, at, language)) || '∅'}`,
    );
    return [
      `${numbers[at]}  ${alignment.confidences[at].toFixed(2)}`,
      ...sides,
      ...(pairs.length ? [`     │ ${printable(pairs.join(' · '))}`] : []),
      '',
    ].join('\n');
  });
  return blocks.join('\n');
}

export function align(context: Context, files: PairFiles, format: AlignFormat): void {
  const pair = context.open(files, false);
  const alignment = finish(pair.align());
  const announce = ({ content, notices }: Export): string => {
    notices.forEach(tell);
    return content;
  };
  const writers: Record<AlignFormat, () => string> = {
    text: () => toText(pair, alignment),
    json: () => toJson(pair, alignment),
    tsv: () => toTsv(alignment),
    beads: () => toBeads(alignment),
    pharaoh: () => toPharaoh(alignment),
    tmx: () => announce(exportTmx(alignment, files, sourceOf(pair.input))),
    html: () => announce(finish(exportHtml(pair.engine, finish(pair.check(alignment)), files))),
  };
  process.stdout.write(writers[format]());
}

export function terms(context: Context, files: PairFiles): void {
  const pair = context.open(files, false);
  const proposed = finish(proposeTerms(finish(pair.align()).beads, pair.engine.lexicon));
  process.stdout.write(
    proposed
      .flatMap(({ en, renderings }) =>
        renderings.map(({ zh, uses }) => writeRow([en, zh, String(uses.length)])),
      )
      .join(''),
  );
}

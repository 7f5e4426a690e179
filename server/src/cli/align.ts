import { locate, type Alignment } from '../align/alignment';
import { sourceOf } from '../analysis/input';
import { LivePair } from '../analysis/livePair';
import { risksOf } from '../analysis/risks';
import { reviewAhead } from '../analysis/threads/together';
import { sideText, toBeads, toPharaoh, toTsv } from '../exchange/beadFormats';
import { toCsv, toXlsx } from '../exchange/spreadsheets';
import { writeRow } from '../documents/table';
import { printable } from '../exchange/terminal';
import { proposeTerms } from '../memory/terms';
import { exportHtml, exportTmx } from '../project/exports';
import type { PairFiles } from '../project/pairing';
import { groupBy } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import type { Message } from '../text/message';
import { bySide, LANGUAGES, type Sides, type Span } from '../text/types';
import { finish } from '../text/work';
import type { Context } from './context';
import { deliver, formatFor, refuseBinaryAtTerminal, refuseInputAsOutput } from './output';
import { tell } from './terminal';

export const ALIGN_FORMATS = [
  'text',
  'json',
  'tsv',
  'csv',
  'xlsx',
  'beads',
  'pharaoh',
  'tmx',
  'html',
] as const;

export type AlignFormat = (typeof ALIGN_FORMATS)[number];

export interface AlignOutput {
  /** Without one, the extension of `out` decides, and failing that it is text. */
  readonly format?: AlignFormat;
  readonly out?: string;
}

interface Written {
  readonly content: string | Buffer;
  readonly notices?: readonly Message[];
}

const rounded = (value: number): number => Math.round(value * 1000) / 1000;

function toJson(pair: LivePair, alignment: Alignment): string {
  const { engine } = pair;
  const report = finish(pair.check(alignment));
  const [{ reviews }, risks] = [report, risksOf(report)];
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
      risk: rounded(risks[at]),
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

function open(context: Context, files: PairFiles): LivePair {
  const { engine, input } = context.load(files, 'written');
  return new LivePair(engine, input);
}

export async function align(context: Context, files: PairFiles, output: AlignOutput): Promise<void> {
  const format = formatFor(output, ALIGN_FORMATS) ?? 'text';
  if (format === 'xlsx') refuseBinaryAtTerminal(format, output.out);
  const pair = open(context, files);
  refuseInputAsOutput(output.out, context.inputsOf(files));
  const alignment = finish(pair.align());
  if (format === 'json' || format === 'html') await reviewAhead(pair, alignment);
  const beadTexts = (): Sides<string>[] =>
    alignment.beads.map((_, at) => bySide((language) => sideText(alignment, at, language)));
  const writers: Record<AlignFormat, () => Written | Promise<Written>> = {
    text: () => ({ content: toText(pair, alignment) }),
    json: () => ({ content: toJson(pair, alignment) }),
    tsv: () => ({ content: toTsv(alignment) }),
    csv: () => toCsv(beadTexts()),
    xlsx: () => toXlsx(beadTexts()),
    beads: () => ({ content: toBeads(alignment) }),
    pharaoh: () => ({ content: toPharaoh(alignment) }),
    tmx: () => exportTmx(alignment, files, sourceOf(pair.input)),
    html: () => finish(exportHtml(pair.engine, finish(pair.check(alignment)), files)),
  };
  const { content, notices } = await writers[format]();
  deliver(content, output.out);
  notices?.forEach(tell);
}

export function terms(context: Context, files: PairFiles): void {
  const pair = open(context, files);
  const proposed = finish(proposeTerms(finish(pair.align()).beads, pair.engine.lexicon));
  process.stdout.write(
    proposed
      .flatMap(({ en, renderings }) =>
        renderings.map(({ zh, uses }) => writeRow([en, zh, String(uses.length)])),
      )
      .join(''),
  );
}

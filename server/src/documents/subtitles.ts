// What the formats of subtitles share: a cue is a unit, and one file may have both languages.
import { dominantLanguage, hasHan } from '../text/characters';
import { best, groupBy } from '../text/collections';
import { message } from '../text/message';
import { partitionPoint } from '../text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Span } from '../text/types';
import type { Format, Slip, Unit } from './format';
import { asSections, keepingLast, proseAt, spellingsAt, type Spelling } from './unitProse';

export interface Cue {
  readonly id: string;
  /** In milliseconds. */
  readonly time: Span;
  /** Never none: a cue without text has an empty line. */
  readonly lines: readonly Span[];
  /** Cues of one style are as a rule in one language. */
  readonly style?: string;
}

export const NO_CUES: Slip = { reason: message('it has no subtitles with times') };

export const unreadableTimes = (line: number): Slip => ({
  reason: message('the times in line {0} cannot be read', line),
  line,
});

export interface SubtitleSyntax extends Pick<Format, 'extensions' | 'pairsWith'> {
  parse(text: string): { cues: Cue[]; slip?: Slip };
  spellingsIn(text: string, span: Span): Spelling[];
  spell(prose: string): string[];
}

/** A file has both languages if this share of its cues is on the screen with the other language. */
const LEAST_SHARE = 0.3;
/** A style is one language's if this share of its lines is. */
const OF_ONE_LANGUAGE = 0.8;

/** Chinese subtitles have a space where prose has a comma or a full stop. */
const PAUSE = /(?<=[\p{Script=Han}”」』》）])[ \u3000]+(?=[\p{Script=Han}“「『《])/gu;

/** `1:02:03,450`, `02:03.450` or `1:02:03.45`, in milliseconds. */
export function timeOf(written: string): number {
  const seconds = written
    .replace(',', '.')
    .split(':')
    .reduce((total, part) => 60 * total + Number(part), 0);
  return Math.round(1000 * seconds);
}

/** When a cue that ends before it starts is meant to show: a time that its neighbours rule out is the mistyped one. */
function meantTime(cues: readonly Cue[], at: number): Span {
  const { start, end } = cues[at].time;
  const room = { start: at > 0 ? cues[at - 1].time.end : 0, end: cues.at(at + 1)?.time.start ?? start };
  const [startFits, endFits] = [start, end].map((time) => time >= room.start && time <= room.end);
  if (startFits === endFits) return { start: end, end: start };
  return startFits ? { start, end: room.end } : { start: room.start, end };
}

function unitOf(
  text: string,
  syntax: SubtitleSyntax,
  cues: readonly Cue[],
  at: number,
  lines: readonly Span[],
): Unit {
  const { id, time } = cues[at];
  const span = { start: lines[0].start, end: lines[lines.length - 1].end };
  const pauses = spellingsAt(text, span, PAUSE, () => ({ prose: '，', shown: ' ' }));
  const prose = proseAt(text, span, [...syntax.spellingsIn(text, span), ...pauses]);
  const isBackwards = time.end < time.start;
  const flaw = isBackwards ? message('This subtitle ends before it starts.') : undefined;
  const shown = isBackwards ? meantTime(cues, at) : time;
  return { ...prose, kind: 'item', spell: (words) => syntax.spell(words), facts: { id, time: shown, flaw } };
}

/** The language of each line of each cue. A name or a number looks alike in both, and goes by its style or its place. */
function languagesOf(text: string, syntax: SubtitleSyntax, cues: readonly Cue[]): (Language | undefined)[][] {
  const seen = cues.map(({ lines }) => {
    const prose = lines.map((line) => proseAt(text, line, syntax.spellingsIn(text, line)).text);
    const languages = prose.map(dominantLanguage);
    // Chinese may be mostly names in Latin letters, and English may quote a word of Chinese.
    const quotesChinese = languages.includes('zh') && prose.every(hasHan);
    return prose.map((each, at) => (hasHan(each) && !quotesChinese ? 'zh' : languages[at]));
  });
  const usualIn = (lines: readonly (Language | undefined)[]): Language | undefined =>
    LANGUAGES.find(
      (language) =>
        lines.filter((each) => each === language).length >= OF_ONE_LANGUAGE * lines.filter(Boolean).length,
    );
  const ofStyle = new Map(
    Array.from(
      groupBy(cues.keys(), (at) => cues[at].style),
      ([style, all]) => [style, usualIn(all.flatMap((at) => seen[at]))],
    ),
  );
  const mixed = seen.filter((lines) => lines.includes('en') && lines.includes('zh'));
  const upper = best(LANGUAGES, (language) => mixed.filter((lines) => lines[0] === language).length) ?? 'zh';
  return seen.map((lines, at) => {
    const own = ofStyle.get(cues[at].style);
    if (own) return lines.map(() => own);
    if (!lines.includes('zh'))
      return lines.length === 2 && isAlike(text, cues[at].lines)
        ? [upper, otherLanguage(upper)]
        : lines.map(() => 'en');
    const top = lines.includes('en') && lines[0] !== lines.at(-1) ? (lines[0] ?? upper) : upper;
    const split = top === 'zh' ? lines.lastIndexOf('zh') + 1 : lines.indexOf('zh');
    return lines.map((_, line) => (line < split ? top : otherLanguage(top)));
  });
}

const isAlike = (text: string, lines: readonly Span[]): boolean =>
  new Set(
    lines.map(({ start, end }) =>
      text
        .slice(start, end)
        .toLowerCase()
        .replace(/[^a-z\d]/g, ''),
    ),
  ).size === 1;

/** A translation that is half typed over a copy has both languages too, but one after the other. */
function areShownTogether(english: readonly Span[], chinese: readonly Span[]): boolean {
  const sorted = chinese.toSorted((a, b) => a.start - b.start);
  const together = english.filter(({ start, end }) => {
    const middle = (start + end) / 2;
    return sorted[partitionPoint(sorted.length, (at) => sorted[at].start <= middle) - 1]?.end >= middle;
  });
  return together.length >= Math.max(1, LEAST_SHARE * Math.max(english.length, chinese.length));
}

export function subtitleFormat(syntax: SubtitleSyntax): Format {
  const parsed = keepingLast((text) => syntax.parse(text));
  const languages = keepingLast((text) => languagesOf(text, syntax, parsed(text).cues));
  const reading = (linesOf: (text: string, cue: Cue, at: number) => readonly Span[]): Format => ({
    extensions: [],
    mode: 'plaintext',
    hasMarkup: true,
    reach: Infinity,
    pairing: 'time',
    read: keepingLast((text) =>
      asSections(
        parsed(text).cues.flatMap((cue, at, cues) => {
          const lines = linesOf(text, cue, at);
          return lines.length ? [unitOf(text, syntax, cues, at, lines)] : [];
        }),
      ),
    ),
    slipIn: (text) => parsed(text).slip,
  });
  return {
    ...reading((_, { lines }) => lines),
    extensions: syntax.extensions,
    pairsWith: syntax.pairsWith,
    both: {
      isIn(text) {
        const { cues } = parsed(text);
        const [en, zh] = LANGUAGES.map((language) =>
          cues.filter((_, at) => languages(text)[at].includes(language)).map(({ time }) => time),
        );
        return areShownTogether(en, zh);
      },
      sides: bySide((language) =>
        reading((text, { lines }, at) => lines.filter((_, line) => languages(text)[at][line] === language)),
      ),
    },
  };
}

import { NO_CORRECTIONS, type Corrections } from '../analysis/corrections';
import type { PairNotes } from '../analysis/input';
import { decode } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { LANGUAGES } from '../text/types';

const CORRECTIONS_VERSION = 1;

export type CorrectionKind = keyof Corrections;

type Fields = Partial<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const hasStrings = (value: unknown, ...keys: string[]): value is Fields =>
  isObject(value) && keys.every((key) => typeof value[key] === 'string');
const isWord = (value: unknown): boolean =>
  hasStrings(value, 'sentence', 'text') && Number.isInteger(value.occurrence) && Number(value.occurrence) > 0;
const onBothSides =
  (test: (side: unknown) => boolean) =>
  (value: unknown): boolean =>
    isObject(value) && LANGUAGES.every((language) => test(value[language]));

export const IS_CORRECTION: Record<CorrectionKind, (value: unknown) => boolean> = {
  links: onBothSides(isWord),
  unlinks: onBothSides(isWord),
  pins: onBothSides((side) => hasStrings(side, 'sentence', 'after')),
  accepted: (value) => hasStrings(value, 'code', 'text', 'en', 'zh'),
};

export const CORRECTION_KINDS = Object.keys(IS_CORRECTION) as CorrectionKind[];

/** Fields that this version does not know are carried along, and written back. */
export function readCorrections(bytes: Buffer): PairNotes {
  const { text } = decode(bytes);
  if (/^<{7} /m.test(text)) throw new FormatError(message('it has an unresolved merge conflict'));
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw new FormatError(message('it is damaged: {0}', (error as Error).message.replace(/\s+/g, ' ')));
  }
  if (!isObject(content) || !Number.isInteger(content.version) || Number(content.version) < 1)
    throw new FormatError(message('it is damaged: it has no version'));
  if (Number(content.version) > CORRECTIONS_VERSION)
    throw new FormatError(
      message('it was written by a later Duizhao (format {0}); please update', Number(content.version)),
    );
  for (const kind of CORRECTION_KINDS) {
    const list = content[kind] ?? [];
    const bad = Array.isArray(list) ? list.findIndex((item) => !IS_CORRECTION[kind](item)) : 0;
    if (bad >= 0)
      throw new FormatError(message('it is damaged: entry {0} of “{1}” is incomplete', bad + 1, kind));
    content[kind] = list;
  }
  if (content.source !== undefined && content.source !== 'en' && content.source !== 'zh')
    throw new FormatError(message('it is damaged: “source” must be “en” or “zh”'));
  if (typeof content.opening !== 'string') delete content.opening;
  delete content.version;
  return { ...NO_CORRECTIONS, ...content };
}

export function writeCorrections({ source, ...rest }: PairNotes): string {
  return JSON.stringify({ version: CORRECTIONS_VERSION, source, ...rest }, undefined, 2) + '\n';
}

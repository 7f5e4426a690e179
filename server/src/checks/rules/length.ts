import { groupsOfBeads } from '../../align/alignment';
import type { UnitList } from '../../documents/document';
import type { UnitFacts } from '../../documents/format';
import { lineOfUnit, unitAt } from '../../documents/grouping';
import { asShown } from '../../documents/mappedText';
import { LINE_BREAK, MARK } from '../../documents/marks';
import { countLetters } from '../../text/characters';
import { message } from '../../text/message';
import type { Language, Span } from '../../text/types';
import { placeOf, wholeSide } from '../places';
import type { DocumentCheck, DocumentContext, Observation, PlacedObservation, Rule } from '../types';

/**
 * In characters a second. Netflix's style guides allow adults 9 in Chinese and 20 in English. Subtitles for lectures
 * often go past that, so only half as much again is a warning.
 */
const READING_SPEED: Record<Language, number> = { zh: 9, en: 20 };
const TOO_FAST = 1.5;
/** A cue of so few Chinese characters is read at a glance. */
const GLANCE = 5;

function overLimit(
  line: string,
  { most, of }: NonNullable<UnitFacts['limit']>,
): Omit<Observation, 'place'> | undefined {
  // Nearly all are plainly short enough, and each is asked about at every keystroke.
  if (line.length * (of === 'bytes' ? 3 : 1) <= most) return undefined;
  const text = line.replace(MARK, '').replaceAll(LINE_BREAK, '\n');
  const size = of === 'bytes' ? Buffer.byteLength(text) : Array.from(text).length;
  if (size <= most) return undefined;
  const words =
    of === 'bytes'
      ? message('The translation has {0} bytes in UTF-8; the limit is {1}.', size, most)
      : message('The translation has {0} characters; the limit is {1}.', size, most);
  return { message: words, weight: 0.9 };
}

function tooFast(
  text: string,
  { start, end }: Span,
  language: Language,
): Omit<Observation, 'place'> | undefined {
  const { han, latin } = countLetters(text);
  // In Chinese a Latin letter or a digit is half a character, and marks are not read.
  const size = language === 'zh' ? han + (latin + (text.match(/\d/g)?.length ?? 0)) / 2 : text.length;
  const [seconds, usual] = [(end - start) / 1000, READING_SPEED[language]];
  if (seconds <= 0 || size <= usual * seconds || size <= (GLANCE * usual) / READING_SPEED.zh)
    return undefined;
  const speed = size / seconds;
  const words = message(
    'This subtitle has {0} characters a second; viewers read about {1}.',
    Math.ceil(speed),
    usual,
  );
  return {
    message: words,
    weight: Math.min(1, speed / usual / 3),
    isMild: speed <= TOO_FAST * usual || undefined,
  };
}

function limits({ alignment, target }: DocumentContext, units: UnitList): PlacedObservation[] {
  const document = alignment.documents[target];
  return (groupsOfBeads(alignment) ?? []).flatMap((group, at) => {
    const bead = alignment.beads[at];
    const unit = document.groups?.leads[group] ?? -1;
    const limit = units.facts[unit]?.limit;
    if (!limit || !bead.isMatch || alignment.firsts[target][at] !== document.groups?.firsts[group]) return [];
    const { start, end } = lineOfUnit(document, units, unit);
    const remark = overLimit(document.text.slice(start, end), limit);
    return remark ? [{ remark: { ...remark, place: wholeSide(bead, target) }, first: at, last: at }] : [];
  });
}

function speeds(
  { alignment, target, source, frontier }: DocumentContext,
  units: UnitList,
): PlacedObservation[] {
  const { sentences, starts } = alignment.documents[target];
  return alignment.beads.slice(0, frontier).flatMap((bead, at) =>
    bead[target].sentences.flatMap(({ opensBlock }, index): PlacedObservation[] => {
      const first = alignment.firsts[target][at] + index;
      const time = opensBlock && units.facts[unitAt(units, starts[first])].time;
      if (!time) return [];
      let end = first + 1;
      while (end < sentences.length && !sentences[end].opensBlock) end++;
      const remark = tooFast(sentences.slice(first, end).map(asShown).join(' '), time, target);
      if (!remark || bead[source].text === bead[target].text) return [];
      const last = Math.min(bead[target].sentences.length, index + end - first);
      const place = placeOf(target, { start: bead[target].startOf(index), end: bead[target].startOf(last) });
      return [{ remark: { ...remark, place }, first: at, last: at }];
    }),
  );
}

const tooLong: DocumentCheck = (context) => {
  const { units } = context.alignment.documents[context.target];
  if (units?.pairing === 'time') return speeds(context, units);
  return units?.facts.some(({ limit }) => limit) ? limits(context, units) : [];
};

export const length: Rule = {
  severity: 'warning',
  summary: message('A translation is longer than its stated limit, or a subtitle too fast to read'),
  kind: 'form',
  isOfStyle: true,
  inDocument: tooLong,
};

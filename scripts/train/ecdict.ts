// Reads ECDICT's entries as lists of plain senses, without their notes, codes and cross-references.
import type { PartOfSpeech } from '../../server/src/lexicon/senses';
import { fold } from '../../server/src/text/fold';

export interface ListedSense {
  readonly sense: string;
  readonly part: PartOfSpeech;
  /** Its place in its list, from 0. */
  readonly position: number;
  /** Listed under a field such as [医], where ECDICT keeps much that is stale or wrong. */
  readonly isTechnical: boolean;
}

const PARTS: Record<string, PartOfSpeech | undefined> = {
  n: 'n.',
  pl: 'n.',
  v: 'v.',
  vt: 'v.',
  vi: 'v.',
  a: 'adj.',
  adj: 'adj.',
  adv: 'adv.',
  pron: 'pron.',
  art: 'det.',
  prep: 'prep.',
  conj: 'conj.',
  aux: 'aux.',
  num: 'num.',
  int: 'int.',
  interj: 'int.',
};

const NOTE = /[(（][^()（）]*[)）]|\[[^\]]*\]|<[^>]*>|【[^】]*】|〈[^〉]*〉/g;
const INFLECTION = /[a-z] ?的.{0,6}(?:过去式|分词|复数|人称|比较级|最高级|ing形式)/;
/** A longer one is an explanation. */
const PLAIN_SENSE = /^[\p{Script=Han}…·]{1,9}$/u;

const MOST_NAMES = 3;

function sensesOf(group: string): ListedSense[] {
  const plain = group.replace(NOTE, '').trim();
  const [label = '', abbreviation = ''] = /^([a-z]+)\./.exec(plain) ?? [];
  return plain
    .slice(label.length)
    .split(/[,;，；]/)
    .map((sense) =>
      fold(sense.trim())
        .replace(/\.{2,}|…+/g, '…')
        .replace(/^…|…$/g, ''),
    )
    .filter((sense) => PLAIN_SENSE.test(sense))
    .map((sense, position) => ({
      sense,
      position,
      part: PARTS[abbreviation] ?? '',
      isTechnical: /^(?:[a-z]+\. )?\[/.test(group) || abbreviation === 'abbr',
    }));
}

/** Each headword in lower case, with its senses. Those of mere inflections are left to the lemma. */
export function readEcdict(text: string): Map<string, ListedSense[]> {
  const entries = new Map<string, ListedSense[]>();
  for (const line of text.split('\n')) {
    const [written, entry = ''] = line.split('\t');
    const headword = written.toLowerCase();
    if (!/^[a-z][a-z' .-]*$/.test(headword)) continue;
    const isVerbForm = (group: string): boolean => INFLECTION.test(group) && !group.startsWith('n.');
    const groups = entry.split(' | ');
    const senses = groups
      .filter((group) => !isVerbForm(group))
      .flatMap(sensesOf)
      // Under "led", the technical sense is that of LED.
      .filter(({ isTechnical }) => !isTechnical || !groups.some(isVerbForm));
    if (senses.length) entries.set(headword, [...(entries.get(headword) ?? []), ...senses]);
  }
  return entries;
}

/** The names that abbreviations stand for, by the abbreviation in capitals. */
export function readAbbreviations(text: string): Map<string, string[]> {
  const entries = new Map<string, string[]>();
  for (const line of text.split('\n')) {
    const [written, entry = ''] = line.split('\t');
    if (!/^[A-Za-z]{2,6}$/.test(written)) continue;
    const headword = written.toUpperCase();
    const names = entry
      .split(' | ')
      .filter((group) => written === headword || group.startsWith('abbr.'))
      .flatMap((group) => fold(group).match(/\p{Script=Han}{4,14}/gu) ?? []);
    if (names.length)
      entries.set(headword, [...new Set([...(entries.get(headword) ?? []), ...names])].slice(0, MOST_NAMES));
  }
  return entries;
}

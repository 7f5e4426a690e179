// Faults seeded into good translations, as docs/checks.md defines them. Each gives undefined where it cannot apply.
import { countLetters } from '../../server/src/text/characters';
import type { Random } from './random';
import type { TextPair } from './sets';

export type Fault = (pairs: readonly TextPair[], at: number, random: Random) => TextPair | undefined;

function withoutClause(
  text: string,
  comma: RegExp,
  isLongEnough: (clause: string) => boolean,
  random: Random,
): string | undefined {
  const [, body, ending] = /^(.*?)([。！？.!?”」"]*)$/s.exec(text) ?? ['', text, ''];
  const clauses = body.split(comma);
  const candidates = clauses.flatMap((clause, at) => (isLongEnough(clause) ? [at] : []));
  if (clauses.length < 2 || candidates.length === 0) return undefined;
  return clauses.toSpliced(random.pick(candidates), 1).join(comma.exec(body)?.[0]) + ending;
}

export const droppedClause: Fault = (pairs, at, random) => {
  const zh = withoutClause(pairs[at].zh, /，/, (clause) => countLetters(clause).han >= 8, random);
  return zh === undefined ? undefined : { ...pairs[at], zh };
};

export const droppedEnglishClause: Fault = (pairs, at, random) => {
  const en = withoutClause(pairs[at].en, /, /, (clause) => clause.split(' ').length >= 5, random);
  return en === undefined ? undefined : { ...pairs[at], en };
};

export const swappedSentence: Fault = (pairs, at, random) => {
  const other = pairs.at((at + random.pick([-3, -2, -1, 1, 2, 3])) % pairs.length);
  return !other || other.zh === pairs[at].zh || other.en === pairs[at].en
    ? undefined
    : { ...pairs[at], zh: other.zh };
};

export const changedNumber: Fault = (pairs, at, random) => {
  const { en, zh } = pairs[at];
  const numbers = /\d+(?:[,.]\d+)*/g;
  const english = new Set(en.match(numbers));
  const shared = [...zh.matchAll(numbers)].filter(([number]) => english.has(number));
  if (shared.length === 0) return undefined;
  const { 0: number, index } = random.pick(shared);
  const place = index + random.pick([...number.matchAll(/\d/g)]).index;
  const digit = (Number(zh[place]) + 1 + random.below(9)) % 10;
  return { en, zh: zh.slice(0, place) + String(digit) + zh.slice(place + 1) };
};

export function seed(pairs: readonly TextPair[], fault: Fault, random: Random): TextPair[] {
  return pairs.flatMap((_, at) => fault(pairs, at, random) ?? []);
}

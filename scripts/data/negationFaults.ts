// Negations planted in good translations, or taken out of them.
import type { Bead } from '../../server/src/align/bead';
import type { Negation } from '../../server/src/checks/facts/negations';
import { clauseAround } from '../../server/src/text/marks';
import { bySide, LANGUAGES, type Language, type Span, type Token } from '../../server/src/text/types';
import type { Random } from './random';
import type { TextPair } from './sets';

export interface Flipped {
  readonly pair: TextPair;
  /** Where the negation stands that now has no answer. */
  readonly language: Language;
  readonly offset: number;
}

/** In `words`, ^ stands before a new negation. */
interface Edit extends Span {
  readonly words: string;
}

const POSITIVE = new Map(
  Object.entries({
    cannot: 'can',
    without: 'with',
    nobody: 'everybody',
    nothing: 'something',
    没有: '有',
    无: '有',
    无法: '可以',
    不得: '可以',
    禁止: '允许',
    严禁: '允许',
    尚未: '已经',
  }),
);
/** Words whose negation takes their place. */
const NEGATIVE = new Map(
  Object.entries({
    with: ['^without'],
    still: ['^no longer'],
    有: ['^没有', '^无'],
    已: ['^尚未', '^未'],
    已经: ['^尚未', '^没有'],
    可以: ['^不得', '^不能', '^不可以', '^禁止'],
    得: ['^不得'],
    允许: ['^禁止', '^严禁', '^不允许'],
    请: ['^请勿', '^禁止'],
    仍然: ['^不再'],
  }),
);
const PREFIX = /^(?:un|non|dis|i[nmlr])/;
/** Of the faults that take a negation out, so many put it back in another clause. */
const MOVED_SHARE = 0.3;
/** Of the sentences with an adjective that takes a negative prefix, so many get that. */
const PREFIXED_SHARE = 0.5;

function edited(bead: Bead, language: Language, edits: readonly Edit[]): TextPair {
  const texts = bySide((side) => bead[side].unbroken);
  for (const { start, end, words } of edits.toSorted((a, b) => b.start - a.start))
    texts[language] = texts[language].slice(0, start) + words.replace('^', '') + texts[language].slice(end);
  return texts;
}

function affirming(tokens: readonly Token[], { language, token, kind }: Negation): Edit | undefined {
  const { norm, start, end } = tokens[token];
  const [before, next] = [tokens[token - 1] as Token | undefined, tokens.at(token + 1)];
  const positive = POSITIVE.get(norm);
  if (positive) return { start, end, words: positive };
  if (language === 'zh')
    return { start, end, words: kind === 'lexical' ? '' : norm.replace(/[不没未无非勿别]/, '') };
  if (kind === 'lexical') return next?.norm === 'to' ? { start, end: next.end + 1, words: '' } : undefined;
  if (kind === 'affix')
    return PREFIX.test(norm) ? { start, end, words: norm.replace(PREFIX, '') } : undefined;
  if (norm === "n't" && before)
    return { start: before.start, end, words: { ca: 'can', wo: 'will' }[before.norm] ?? before.norm };
  return { start, end: end + 1, words: '' };
}

function negatedChinese(bead: Bead, at: number, written: string, random: Random): string | undefined {
  const { tag, norm } = bead.zh.tokens[at];
  if (/^(?:是|会|能|应|应该|需要)$/.test(norm) || tag === 'adjective') return `^不${written}`;
  // A Chinese "verb" is often a noun, unless the English has a verb for it.
  const isVerb = bead.words.links.some(({ en, zh }) => zh === at && bead.en.tokens[en].tag === 'verb');
  return isVerb
    ? `^${random.pick(['不', '不', '没有', '未', '不得', '无法', '不要', '禁止'])}${written}`
    : undefined;
}

function negatedEnglish(
  { en: { tokens } }: Bead,
  at: number,
  written: string,
  random: Random,
): string | undefined {
  const { tag, norm, lemma } = tokens[at];
  const before = tokens[at - 1] as Token | undefined;
  if (tag === 'auxiliary' && !/^(?:be|been|being|having)$/.test(norm))
    return `${written} ^${random.next() < 0.9 ? 'not' : 'never'}`;
  if (/^(?:a|an|some)$/.test(norm) && before?.tag === 'verb') return '^no';
  if (tag !== 'verb' || norm.endsWith('ing') || !/^(?:noun|name|pronoun)$/.test(before?.tag ?? ''))
    return undefined;
  if (random.next() < 0.15) return `^failed to ${lemma}`;
  return `${norm === lemma ? 'do' : norm.endsWith('s') ? 'does' : 'did'} ^not ${lemma}`;
}

/** A way to negate each word that could be. */
function negating(bead: Bead, language: Language, random: Random): Edit[] {
  const { tokens, unbroken } = bead[language];
  return tokens.flatMap(({ start, end, norm }, at) => {
    if (
      tokens
        .slice(Math.max(0, at - 2), at + 2)
        .some((near) => /[不没未无]|^(?:not|n't|no|never)$/.test(near.norm))
    )
      return [];
    const listed = NEGATIVE.get(norm);
    const negated = language === 'en' ? negatedEnglish : negatedChinese;
    const words = listed ? random.pick(listed) : negated(bead, at, unbroken.slice(start, end), random);
    return words ? [{ start, end, words }] : [];
  });
}

/** Takes out a negation that is linked to one of the other side, or moves it. */
export function withNegationLost(
  bead: Bead,
  negations: readonly Negation[],
  random: Random,
): Flipped | undefined {
  const linked = bead.words.links
    .map((link) => negations.filter(({ language, token }) => link[language] === token))
    .filter((ends) => ends.length === 2);
  if (linked.length === 0) return undefined;
  const [lost, left] = random.shuffled(random.pick(linked));
  const { tokens } = bead[lost.language];
  const edit = affirming(tokens, lost);
  if (!edit) return undefined;
  const clause = clauseAround(tokens, lost.token);
  const elsewhere = negating(bead, lost.language, random).filter(
    ({ start }) => start < tokens[clause.start].start || start > tokens[clause.end - 1].end,
  );
  const moved = elsewhere.length && random.next() < MOVED_SHARE ? [random.pick(elsewhere)] : [];
  const offset = bead[left.language].tokens[left.token].start;
  return { pair: edited(bead, lost.language, [edit, ...moved]), language: left.language, offset };
}

/** Negates a verb or an adjective of either side. */
export function withNegationGained(
  bead: Bead,
  isWord: (word: string) => boolean,
  random: Random,
): Flipped | undefined {
  const language = random.pick(LANGUAGES);
  const prefixed = bead[language].tokens.flatMap(({ start, end, norm, tag }) => {
    const negative =
      tag === 'adjective' && ['un', 'in', 'im', 'ir', 'il'].map((prefix) => prefix + norm).find(isWord);
    return negative ? [{ start, end, words: `^${negative}` }] : [];
  });
  const edits =
    prefixed.length && random.next() < PREFIXED_SHARE ? prefixed : negating(bead, language, random);
  if (edits.length === 0) return undefined;
  const edit = random.pick(edits);
  return { pair: edited(bead, language, [edit]), language, offset: edit.start + edit.words.indexOf('^') };
}

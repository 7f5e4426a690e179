// The words that negate, read one language at a time.
import list from '../../../lists/negators.json';
import type { Bead } from '../../align/bead';
import { hasHan } from '../../text/characters';
import { clauseAround } from '../../text/marks';
import { oncePerSentence } from '../../text/sentences';
import { overlaps, shift } from '../../text/spans';
import { bySide, LANGUAGES, type Language, type Sentence, type Span, type Token } from '../../text/types';
import { anyWordOf, listed } from '../../text/lists';
import { holds } from './slots';

/**
 * A `plain` cue is a negator, and a `lexical` one a verb such as "fail". In an `affix` the negator is part of a word:
 * unsafe, 无效. A `near` cue such as "hardly" answers a negation and needs no answer, and a `faint` one may. In a `double` two negators cancel.
 */
export interface Cue {
  readonly token: number;
  readonly kind: 'plain' | 'lexical' | 'affix' | 'near' | 'faint' | 'double';
}

const WORDS = bySide((language) => {
  const { plain, lexical, near, faint, idle, condition } = list[language];
  return {
    plain: new Set(listed(plain)),
    lexical: new Set(listed(lexical)),
    faint: new RegExp(language === 'en' ? `^${anyWordOf(listed(faint))}$` : anyWordOf(listed(faint))),
    near: new RegExp(anyWordOf(listed(near)), 'g'),
    idle: new RegExp(anyWordOf(listed(idle)), 'g'),
    condition: new Set(listed(condition)),
  };
});
const RHETORICAL = new RegExp(anyWordOf(listed(list.zh.rhetorical)));
/** A negator with the adverb before it or the auxiliary after it, which the segmenter keeps as one word. */
const CHINESE_NEGATOR =
  /^(?:[并绝决从毫尚还也都均概暂永再就而更万]?(?:不|没有?|未|无)(?:[要能会是得可用应再曾想准许必需须予法经含有]|可以|可能|应该|能够|需要)?|未[遭受被获见]|[请切]勿|[你可就也先前都请]别|并非|绝非|而非|毋须|毋庸|没人|无人)$/;
/** Words in which such a character negates nothing. */
const NO_NEGATOR =
  /非常(?!规)|非洲|[南北中东西]非|是非|[特分区个各差级类性告道识派辨鉴质能业型]别|别[人的墅名处称]|未来|[淹沉埋吞出隐]没|没收(?!到)|无锡|不丹/g;
const ENGLISH_AFFIX =
  /^(?!individual|increas|includ|indicat|industr|inform(?!al)|institut|impo(?:rt|s[ei])|improv|diseas|invaluabl|inflammabl|priceless|countless|inhabit|nonetheless|nevertheless)(?:un(?!der|i[^dmn]|til|less)|non|dis(?!c[ou][uvs]|pl|tr[ia]|ea|h)|i(?:mp|ll|rr|n[acdefosv]))[a-z]{3,}|[a-z]{3}less(?:ly|ness)?$/;

const joined = (tokens: readonly Token[], language: Language): string =>
  tokens.map(({ norm }) => norm).join(language === 'en' ? ' ' : '');

/** Questions such as 好不好, bounds such as 不到十, the "either" of 不是…就是, and the "No." of an answer or a number. */
const NO_NEGATION =
  /(\p{Script=Han})[不没]\1|不[到足下满等](?=[\d一二两三四五六七八九十半百])|不是(?=[^,.;而]{1,12},?就是)|\bno [.,!\d]/gu;
const DOUBLE =
  /不(?:得|能|会|可|可能|是|敢)不|不无|不少见|不罕见|离不开|少不了|[无莫]不|并?非不|不是没有?|没有?(?:人|谁|一.{1,3}|什么.{0,2})?不|\b(?:not|n't) (?=un(?!der|i|til|less)[a-z]+(?:ed|ble|[lp]y|mon|al|ar|[ae]nt|ful|wn|ike)\b|impossible|infrequent|insignificant|incorrect|illegal)[a-z]+/g;

function tokensMatching(
  tokens: readonly Token[],
  language: Language,
  patterns: readonly RegExp[],
): Set<number> {
  if (patterns.length === 0) return new Set();
  const text = joined(tokens, language);
  const spans = patterns.flatMap((pattern) =>
    Array.from(text.matchAll(pattern), ({ 0: phrase, index }) => ({
      start: index,
      end: index + phrase.length,
    })),
  );
  if (spans.length === 0) return new Set();
  let end = 0;
  const ends = new Set(tokens.map(({ norm }) => (end += norm.length)));
  let start = 0;
  const found = tokens.flatMap(({ norm }, at) => {
    const own = { start, end: start + norm.length };
    start = own.end + Number(language === 'en');
    // 不同 is in 不同意, which negates.
    const isWhole = (span: Span): boolean =>
      language === 'en' || ends.has(span.end) || span.end - span.start > 2;
    return spans.some((span) => overlaps(span, own) && isWhole(span)) ? [at] : [];
  });
  return new Set(found);
}

function kindOf({ norm, lemma, tag }: Token, language: Language): Cue['kind'] | undefined {
  const words = WORDS[language];
  if (words.plain.has(norm) || CHINESE_NEGATOR.test(norm)) return 'plain';
  if (words.lexical.has(lemma) || (language === 'zh' && words.lexical.has(norm.slice(0, 2))))
    return 'lexical';
  const hasAffix =
    language === 'en'
      ? (tag !== 'name' || /^un.*(?:ed|ble|wn)$/.test(norm)) && ENGLISH_AFFIX.test(norm)
      : /[不没未无非勿毋别]/.test(norm.replace(NO_NEGATOR, ''));
  return hasAffix ? 'affix' : words.faint.test(lemma) || words.faint.test(norm) ? 'faint' : undefined;
}

function find({ tokens }: Sentence): Cue[] {
  // The segmenter lacks Taiwan's 型别, and would leave a 别 that forbids.
  const isPiece = (at: number): boolean =>
    tokens[at].norm.startsWith('别') && at > 0 && /[型类性级区]$/.test(tokens[at - 1].norm);
  const isSuffix = (at: number): boolean => tokens[at].norm === 'free' && tokens[at - 1]?.norm === '-';
  // It also cuts 没收到 as "confiscate" and 到.
  const isMiscut = (at: number): boolean => tokens[at].norm === '没收' && tokens.at(at + 1)?.norm === '到';
  const kinds = tokens.map((token, at) => {
    if (isPiece(at)) return undefined;
    if (isMiscut(at)) return 'affix';
    return isSuffix(at) ? 'lexical' : kindOf(token, hasHan(token.norm) ? 'zh' : 'en');
  });
  const language = tokens.some(({ norm }) => hasHan(norm)) ? 'zh' : 'en';
  const near = tokensMatching(tokens, language, [WORDS[language].near]);
  const hasNegator = kinds.some((kind) => kind && kind !== 'faint');
  const idle = tokensMatching(tokens, language, hasNegator ? [WORDS[language].idle, NO_NEGATION] : []);
  const double = tokensMatching(tokens, language, hasNegator ? [DOUBLE] : []);
  // "You did, didn't you?"
  const tag = tokens.findLastIndex(({ norm }) => norm === ',');
  const isInTag = (at: number): boolean =>
    language === 'en' && tag >= 0 && at > tag && tokens.at(tag + 4)?.norm === '?';
  return kinds.flatMap((kind, token): Cue[] => {
    if (!kind || kind === 'faint')
      return near.has(token) ? [{ token, kind: 'near' }] : kind ? [{ token, kind }] : [];
    return [
      { token, kind: double.has(token) ? 'double' : idle.has(token) || isInTag(token) ? 'faint' : kind },
    ];
  });
}

export const needsAnswer = (kind: Cue['kind']): boolean =>
  kind === 'plain' || kind === 'lexical' || kind === 'affix';

export const cuesOf = oncePerSentence<readonly Cue[]>(find);

/** Whether it surely negates. What looks like an English affix is often none: "understand", "impose". */
export function isStrong({ kind }: Cue, language: Language): boolean {
  return kind === 'plain' || kind === 'lexical' || (kind === 'affix' && language === 'zh');
}

/** What a cue is counted as: with the word after it, and alone. */
export function cueKeys(tokens: readonly Token[], { token, kind }: Cue): string[] {
  const word = tokens[token].norm.replace("n't", 'not');
  return kind === 'affix' ? [word] : [`${word} ${tokens.at(token + 1)?.norm ?? ''}`, word];
}

/** The tokens are numbered through the passage. */
export function cuesIn(bead: Bead, language: Language): Cue[] {
  let first = 0;
  return bead[language].sentences.flatMap((sentence) => {
    const cues = cuesOf(sentence).map(({ token, kind }) => ({ token: token + first, kind }));
    first += sentence.tokens.length;
    return cues;
  });
}

/** How many words negate in the clause or the sentence of some tokens, those aside. */
export function negatorsRound(
  bead: Bead,
  language: Language,
  tokens: Span,
  reach: 'clause' | 'sentence',
): number {
  const passage = bead[language];
  const sentence = passage.sentenceOf(tokens.start);
  const first = passage.sentences.slice(0, sentence).reduce((count, each) => count + each.tokens.length, 0);
  const scope =
    reach === 'clause'
      ? clauseAround(passage.tokens, tokens.start)
      : shift({ start: 0, end: passage.sentences[sentence].tokens.length }, first);
  const negates = (cue: Cue): boolean =>
    isStrong(cue, language) || (cue.kind === 'near' && cue.token < tokens.start);
  return cuesIn(bead, language).filter(
    (cue) => negates(cue) && holds(scope, cue.token) && !holds(tokens, cue.token),
  ).length;
}

export function hasCondition(bead: Bead, language: Language): boolean {
  // 买方可以 holds 方可, so Chinese is matched word by word.
  return bead[language].tokens.some(
    ({ norm }, at, tokens) =>
      WORDS[language].condition.has(norm) ||
      (norm.length === 1 && WORDS[language].condition.has(norm + (tokens.at(at + 1)?.norm ?? ''))),
  );
}

/** Whether either side has a word such as "unless" or 才, which the other may render by turning the sentence round. */
export function isConditional(bead: Bead): boolean {
  return LANGUAGES.some((language) => hasCondition(bead, language));
}

/** "Not until" and "not unless" are 才 or 方可, with no negation. */
export function isTurnedByCondition(bead: Bead): boolean {
  const [en, zh] = LANGUAGES.map((language) => joined(bead[language].tokens, language));
  if (/\b(?:until|till|before)\b/.test(en) && zh.includes('后')) return true;
  return (
    /\b(?:until|till|unless|before|without|except|if)\b/.test(en) &&
    /才|方[可能得准]|始[得可]|只有|必须/.test(zh)
  );
}

export function isRhetorical(bead: Bead): boolean {
  return RHETORICAL.test(joined(bead.zh.tokens, 'zh'));
}

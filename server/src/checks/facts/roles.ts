// Who does what, as far as the order of words tells. Chinese and English both put the doer before the verb.
import type { Bead } from '../../align/bead';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { indexesOf } from '../../text/spans';
import type { Language, Span, Token } from '../../text/types';
import { holds, type TokenPair } from './slots';

const PASSIVE = /^(?:by|被|遭|遭到|受|受到|由|获|获得|为|让|是|经)$/;
/** What follows one of these is not the doer, though it stands before a Chinese verb. */
const COVERB = /^(?:把|将|向|给|对|从|比|与|和|跟|同|在|于|替)$/;

const MUTUAL =
  /^(?:meet|marry|join|face|play|fight|border|resemble|tie|draw|be|have|include|become|equal|match|balance)$/;
const LEAST_SUPPORT = 0.4;

const isNoun = ({ tag }: Token): boolean => tag === 'noun' || tag === 'name' || tag === 'pronoun';

/** The last token of the noun phrase that does an active verb. */
function doerOf(bead: Bead, language: Language, verb: number): number | undefined {
  const { tokens } = bead[language];
  const clause = clauseAround(tokens, verb);
  if (tokens.slice(clause.start, clause.end).some(({ norm }) => PASSIVE.test(norm))) return undefined;
  const before = indexesOf({ start: clause.start, end: verb });
  if (language === 'en') {
    const isPassive = tokens[verb - 1]?.lemma === 'be' && !tokens[verb].norm.endsWith('ing');
    return isPassive
      ? undefined
      : before.findLast((at) => !/^(?:auxiliary|adverb|particle)$/.test(tokens[at].tag));
  }
  // In 卖方在收到买方付款后 the payer is not the doer of the sentence.
  if (
    before.some((at) => tokens[at].norm === '在') &&
    tokens.slice(verb, clause.end).some(({ norm }) => /[前后时]$/.test(norm))
  )
    return undefined;
  const coverb = before.find((at) => at > clause.start && COVERB.test(tokens[at].norm)) ?? verb;
  return before.findLast((at) => at < coverb && isNoun(tokens[at]));
}

const areLinked = (bead: Bead, en: number | undefined, zh: Span): boolean =>
  bead.words.links.some((link) => link.en === en && holds(zh, link.zh));

/** "He bought" and "she sold" may say the same; "he bought" and "he sold" do not. */
export function haveSameDoer(bead: Bead, verbs: TokenPair): boolean {
  const zh = doerOf(bead, 'zh', verbs.zh.start);
  return zh !== undefined && areLinked(bead, doerOf(bead, 'en', verbs.en.start), { start: zh, end: zh + 1 });
}

/** The first content words after a token, within its clause. */
function objectsOf(tokens: readonly Token[], after: number): number[] {
  const { end } = clauseAround(tokens, after - 1);
  return indexesOf({ start: after, end })
    .filter((at) => isContentWord(tokens[at]))
    .slice(0, 2);
}

/** Whether "before" or "after" is said of the same thing as 前 or 后, which follows that. */
export function haveSameEvent(bead: Bead, { en, zh }: TokenPair): boolean {
  const { start } = clauseAround(bead.zh.tokens, zh.start);
  const event = { start: Math.max(start, zh.start - 5), end: zh.end };
  const objects = objectsOf(bead.en.tokens, en.end);
  const isElsewhere = (at: number): boolean =>
    areLinked(bead, at, { start: zh.end, end: bead.zh.tokens.length });
  return objects.some((at) => areLinked(bead, at, event)) && !objects.slice(0, 1).some(isElsewhere);
}

/** Whether a comparison, if there is one, is with the same thing on both sides. */
export function haveSameStandard(bead: Bead, { en, zh }: TokenPair): boolean {
  const than = bead.en.tokens.findIndex(
    ({ norm }, at) => at >= en.start && /^(?:than|above|below|exceed\w*)$/.test(norm),
  );
  const marker = bead.zh.tokens.findLastIndex(
    ({ norm }, at) => at < zh.end && /^比$|.于$|^超过$|^不如$/.test(norm),
  );
  if (than < 0 && marker < 0) return true;
  if (than < 0 || marker < 0) return false;
  const [standard] = objectsOf(bead.en.tokens, than + 1);
  return areLinked(bead, standard, { start: marker + 1, end: marker + 4 });
}

/** Whether two modal verbs are of the same action, in a statement. */
export function haveSameVerb(bead: Bead, { en, zh }: TokenPair): boolean {
  const { tokens } = bead.en;
  if (tokens.some(({ norm }) => norm === '?')) return false;
  const rest = { start: zh.end, end: clauseAround(bead.zh.tokens, zh.start).end };
  return objectsOf(tokens, en.end).some((at) => areLinked(bead, at, rest));
}

/** One does the verb in the English, and the other in the Chinese. */
export function haveSwappedRoles(bead: Bead, one: TokenPair, other: TokenPair): boolean {
  const [first, second] = one.en.start < other.en.start ? [one, other] : [other, one];
  return bead.words.links.some(({ en, zh }) => {
    const { tag, lemma } = bead.en.tokens[en];
    // The English tagger often takes a verb for a noun.
    const isVerb = tag === 'verb' || (tag !== 'auxiliary' && bead.zh.tokens[zh].tag === 'verb');
    if (!isVerb || en < first.en.end || en >= second.en.start || MUTUAL.test(lemma)) return false;
    // In "occurs in Asia" the name is no object.
    if (
      bead.en.tokens
        .slice(en, second.en.start)
        .some((token) => token.tag === 'preposition' && token.norm !== 'to')
    )
      return false;
    const doers = { en: doerOf(bead, 'en', en), zh: doerOf(bead, 'zh', zh) };
    const isJoined = /^[和与及跟同、]$/.test(bead.zh.tokens.at(second.zh.end)?.norm ?? '');
    return (
      bead.words.support.en[en] >= LEAST_SUPPORT &&
      holds(first.en, doers.en ?? -1) &&
      holds(second.zh, doers.zh ?? -1) &&
      first.zh.start > second.zh.start &&
      !isJoined
    );
  });
}

import { fold } from '../../text/fold';
import { message } from '../../text/message';
import { clauseAround } from '../../text/marks';
import { bySide, LANGUAGES, otherLanguage, type Span, type Token } from '../../text/types';
import { learnableTerms } from '../doubt';
import { certaintyOf } from '../facts/certainty';
import { contrast } from '../facts/contrasts';
import { hasBareStem } from '../facts/negationFeatures';
import { freeStrongCues, otherTokens, ownToken, strongCount, type Negation } from '../facts/negations';
import { cuesIn, hasCondition, isStrong } from '../facts/polarity';
import { isShort } from '../facts/slots';
import { halvedDoubles, isMoved, isSurelyUnanswered } from '../facts/sureNegations';
import { negationsIn } from '../facts/turnsOfSpeech';
import { isParaphrase } from '../meaning/scale';
import { linkedTo, nearCounterpart, placeOf } from '../places';
import type { BeadCheck, BeadContext, Observation, Rule } from '../types';

function unanswered(
  { bead, source, target }: BeadContext,
  negation: Negation,
): Pick<Observation, 'message' | 'place' | 'counterpart' | 'covers'> {
  const { language, token, governed = token, counterpart } = negation;
  const other = otherLanguage(language);
  const first = bead[language].tokens[token].norm === "n't" ? Math.max(0, token - 1) : token;
  const negated = placeOf(language, bead[language].spanOf(first, governed));
  const words = bead[language].quote(negated);
  if (counterpart === undefined)
    return {
      message:
        language === source
          ? message('The negation in “{0}” is lost.', words)
          : message('“{0}” is negative, but the source is not.', words),
      place: negated,
      counterpart: nearCounterpart(bead, language, token),
      covers: [negated],
    };
  const plain = placeOf(other, bead[other].spanOf(counterpart));
  const texts = [words, bead[other].quote(plain)];
  return {
    message:
      language === source
        ? message('The negation in “{0}” is lost: “{1}” is not negated.', ...texts)
        : message('“{0}” is negative, but “{1}” in the source is not.', ...texts),
    place: language === target ? negated : plain,
    counterpart: language === target ? plain : negated,
    covers: [negated, plain],
  };
}

/** In logits. A planted fault leaves the words round it as they were, and the paraphrases of real text do not. */
const PARAPHRASE_COST = { short: 0.5, long: 1.5 };
const LEAST_SUPPORT = 0.25;
/** In uses in the training text. */
const RARE = 3;
/** In English tokens. */
const LONG = 25;

/** Whether the word that it negates has a sure counterpart, with nothing negative before or beside it. */
function isPinned(negation: Negation): boolean {
  const { scene, language, kind, token, governed = 0, counterpart } = negation;
  if (kind === 'affix') return hasBareStem(negation);
  if (counterpart === undefined || scene.bead.words.support[language][governed] < LEAST_SUPPORT) return false;
  const others = otherTokens(negation);
  const { start } = clauseAround(others, counterpart);
  const isNegated = scene.cues[otherLanguage(language)].some(
    (cue) => cue.token >= start && cue.token <= counterpart + 1 && /^(?:plain|lexical|near)$/.test(cue.kind),
  );
  // 不 and 未 negate no noun, so the verb is one that the links have missed. But 稳定 may be "stability".
  const isOfNoun =
    ownToken(negation, governed).tag !== 'adjective' &&
    /^(?:noun|name)$/.test(others[counterpart].tag) &&
    /^(?:不|未|非|免)$/.test(ownToken(negation, token).norm);
  return !isNegated && !isOfNoun;
}

/** 不大 may be "small" and 未清 "open"; the "not" of "but the code does not" stands for a whole predicate. */
function mayBeReworded(negation: Negation): boolean {
  const { scene, language, kind, governed, counterpart } = negation;
  if (governed === undefined) return true;
  // An idiom such as 一穷二白 can hold a negation with no negator in it.
  if (
    language === 'en' &&
    counterpart !== undefined &&
    scene.lexicon.dictionary.isIdiom(otherTokens(negation)[counterpart].norm)
  )
    return true;
  const isOfQuality = language === 'zh' && ownToken(negation, governed).tag === 'adjective';
  return (kind === 'affix' || isOfQuality) && !isPinned(negation);
}

/** In a long sentence the links can miss an answer: 不受…的限制 has its verb at the far end. The other side negates as often. */
function mayBeAnsweredAfar({ scene, language }: Negation): boolean {
  const { tokens } = scene.bead.en;
  const prefixed = scene.cues.en.filter(
    ({ kind, token }) => kind === 'affix' && /^(?:un|non)/.test(tokens[token].norm),
  ).length;
  const own = strongCount(scene, language) + (language === 'en' ? prefixed : 0);
  return tokens.length > LONG && strongCount(scene, otherLanguage(language)) >= own;
}

/** Each side negates once, and the links have not joined the two: "doesn't speak it well" is 说得不太好. */
function mayBeAnsweredBeside(negation: Negation): boolean {
  const { scene, language } = negation;
  return (
    LANGUAGES.every((side) => strongCount(scene, side) === 1) &&
    isStrong(negation, language) &&
    (freeStrongCues(negation) === 1 ||
      scene.bead.en.tokens.some(({ norm }) => norm === 'yet' || norm === 'nor')) &&
    !scene.cues.en.some(({ kind }) => kind === 'affix' || kind === 'double')
  );
}

/** A verb such as "fail" or 拒绝 may be left to the sense: "over a bribe" is 因拒绝行贿, and "slow to" is 未能及时. */
function mayBeImplied(negation: Negation): boolean {
  const { scene, language, kind, token } = negation;
  if (scene.bead[language].tokens.at(token + 1)?.norm === '及时') return !isShort(scene.bead);
  const isBan = /^(?:禁止|严禁|prohibit|forbid)/.test(ownToken(negation, token).lemma);
  return kind === 'lexical' && !isBan && !isShort(scene.bead) && !isPinned(negation);
}

/** Chinese puts the name of a scheme in quotes, and its English name may be worded quite otherwise. */
function isInName({ scene: { bead }, language, token }: Negation): boolean {
  const mark = bead.zh.tokens.slice(0, token).findLast(({ norm }) => /^[“”]$/.test(norm));
  return (
    language === 'zh' &&
    mark?.norm === '“' &&
    bead.en.tokens.every(({ norm }) => !/^[“”]$/.test(norm)) &&
    bead.en.tokens.some(
      (each, at, all) => at > 0 && each.capitalized && all[at + 1]?.capitalized && all[at + 2]?.capitalized,
    )
  );
}

/** What a document could use as a term: a negative word, as 未结 for "open", or a negator with a rare word, as 毫无章法. */
function mayBeTerm(negation: Negation): boolean {
  const { language, kind, governed, scene } = negation;
  return (
    language === 'zh' &&
    governed !== undefined &&
    (kind === 'affix' || scene.lexicon.profiles.chinese(ownToken(negation, governed).norm).count < RARE)
  );
}

/** The negator and what it negates both come again and again with one word of the English. */
function isTermOfDocument({ lexicon, statistics }: BeadContext, negation: Negation): boolean {
  const { token, governed = token } = negation;
  const partners = [token, governed].map((at) => statistics.recurring.get(ownToken(negation, at).norm));
  return (
    mayBeTerm(negation) &&
    otherTokens(negation).some((other) =>
      partners.every((each) => each?.has(lexicon.profiles.english(other).key)),
    )
  );
}

const unansweredNegations: BeadCheck = (context) => {
  const { bead, lexicon, scorers } = context;
  const { rates, negation: scorer } = scorers.facts;
  const all = negationsIn(bead, lexicon, rates);
  // One that has moved is lost in one place and gained in another, but is one fault.
  const moved = all.filter((negation) => isMoved(negation, all));
  return (moved.length ? moved : all).flatMap((negation) => {
    const logit = isSurelyUnanswered(negation, all)
      ? Infinity
      : scorers.doubtOfNegation(negation) -
        (isPinned(negation) ? 0 : PARAPHRASE_COST[isShort(bead) ? 'short' : 'long']);
    const standing = certaintyOf(context, logit, scorer);
    if (!standing || isTermOfDocument(context, negation)) return [];
    return {
      ...unanswered(context, negation),
      isMild:
        standing.isMild ??
        ((logit < Infinity &&
          (mayBeReworded(negation) ||
            mayBeAnsweredAfar(negation) ||
            mayBeAnsweredBeside(negation) ||
            mayBeImplied(negation) ||
            isInName(negation) ||
            (isParaphrase(context) && !isPinned(negation)))) ||
          undefined),
      isInDoubt: standing.isInDoubt === true || (mayBeTerm(negation) && learnableTerms(context) > 0),
      weight: 0.9,
      needsWhole: true,
    };
  });
};

/** The first and the last token of the first stretch whose words, run together, match. */
function find(tokens: readonly Token[], pattern: RegExp): Span | undefined {
  for (let start = 0; start < tokens.length - 1; start++)
    for (const end of [start + 1, start + 2])
      if (
        pattern.test(
          tokens
            .slice(start, end)
            .map(({ norm }) => norm)
            .join(''),
        )
      )
        return { start, end };
  return undefined;
}

/** "Not all" is 不都 or 并非都. 都不 is "none". */
const widenedNegation: BeadCheck = (context) => {
  const { bead } = context;
  const en = find(bead.en.tokens, /^(?:not|n't)(?:all|every|everyone|everybody|always|both)$/);
  const zh = en && find(bead.zh.tokens, /^(?:都|均|全都?|总是)(?:不|没有?|未|无法?)$/);
  if (!en || !zh) return [];
  const before = bead.zh.tokens.slice(clauseAround(bead.zh.tokens, zh.start).start, zh.start);
  const isPartial = bead.zh.tokens.some(({ norm }) => /有些|有的|部分|未必|一定|并非|不是/.test(norm));
  return isPartial || before.some(({ norm }) => /[不没未非]/.test(norm))
    ? []
    : [contrast(context, { en, zh })];
};

const NEAR_MISS =
  /near|almost|narrow|close|barely|verge|brink|about to|all but|within|short of|just|half|ould|might|n[o'’]t/;

/** 差点破产 and 差点没破产 both say that it did not happen. */
const lostNearMiss: BeadCheck = (context) => {
  const { bead } = context;
  const zh = find(bead.zh.tokens, /^(?:差一?点儿?|险些)没?$/);
  if (!zh || NEAR_MISS.test(fold(bead.en.text))) return [];
  const verb = zh.end + Number(bead.zh.tokens.at(zh.end)?.norm === '没');
  const linked = bead.words.support.zh[verb] >= LEAST_SUPPORT ? linkedTo(bead, 'zh', verb) : [];
  if (linked.length === 0) return [];
  const en = { start: Math.min(...linked), end: Math.max(...linked) + 1 };
  return [contrast(context, { en, zh: { start: zh.start, end: verb + 1 } })];
};

const CONDITIONS = {
  unless: { en: /^unless$/, zh: /^除非$/ },
  if: { en: /^if$/, zh: /^(?:如果|若|若是|假如|倘若|要是)$/ },
};

/** "Unless" is "if not", so one side must negate once more than the other, or else be turned round as 才 turns it. */
const turnedCondition: BeadCheck = (context) => {
  const { bead } = context;
  const [unless, plain] = [CONDITIONS.unless, CONDITIONS.if].map((words) =>
    bySide((language) => bead[language].tokens.findIndex(({ norm }) => words[language].test(norm))),
  );
  const language = LANGUAGES.find(
    (each) => unless[each] >= 0 && plain[each] < 0 && plain[otherLanguage(each)] >= 0,
  );
  if (!language) return [];
  const other = otherLanguage(language);
  const negators = bySide(
    (each) => cuesIn(bead, each).filter(({ kind }) => kind !== 'faint' && kind !== 'near').length,
  );
  const isExcepted =
    hasCondition(bead, other) || /但|除|不在此限|\b(?:but|however|save|else)\b/.test(fold(bead[other].text));
  if (unless[other] >= 0 || isExcepted || negators.en !== negators.zh) return [];
  const starts = { ...plain, [language]: unless[language] };
  return [
    contrast(
      context,
      bySide((each) => ({ start: starts[each], end: starts[each] + 1 })),
    ),
  ];
};

export const negation: Rule = {
  severity: 'warning',
  summary: message('A negation is lost or gained'),
  inBead: (context) => [
    ...widenedNegation(context),
    ...lostNearMiss(context),
    ...turnedCondition(context),
    ...halvedDoubles(context.bead, context.lexicon).map((pair) => contrast(context, pair)),
    ...unansweredNegations(context),
  ],
};

import type { Alignment } from '../../align/alignment';
import { message } from '../../text/message';
import type { Passage } from '../../text/passage';
import type { Language, Sentence, Token } from '../../text/types';
import { isFree } from '../facts/certainty';
import { isRhetorical } from '../facts/polarity';
import { REACH_IN_SENTENCES } from '../neighbourhood';
import { placeOf } from '../places';
import type { BeadContext, Observation, Rule } from '../types';

const PAIRS = [
  ['“', '”'],
  ['(', ')'],
  ['《', '》'],
] as const;

const CLOSERS = new Map(
  Array.from('“‘「『(（[【《〈"\'', (opener, at) => [opener, '”’」』)）]】》〉"\''[at]]),
);

/** Tokens, with how each is written: the `norm` of a quote does not tell a single one from a double. */
interface Written {
  readonly tokens: readonly Token[];
  readonly textAt: (token: number) => string;
}

const ofPassage = (passage: Passage): Written => ({
  tokens: passage.tokens,
  textAt: (token) => passage.quote(passage.spanOf(token)),
});

const ofSentence = ({ tokens, text }: Sentence): Written => ({
  tokens,
  textAt: (token) => text.slice(tokens[token].start, tokens[token].end),
});

/** The marks that lack a partner within the tokens. */
function unpaired(
  { tokens, textAt }: Written,
  [opener, closer]: readonly [string, string],
): { openers: number[]; closers: number[] } {
  const found = { openers: [] as number[], closers: [] as number[] };
  const isSingle = (at: number): boolean => /['‘’]/.test(textAt(at));
  tokens.forEach(({ norm, tag }, at) => {
    // An apostrophe may be set apart, or turned the wrong way: "the Bureau‘s".
    if (tag !== 'mark' || (at > 0 && tokens.at(at + 1)?.norm === 's' && isSingle(at))) return;
    // That of "the owners' plan" closes no double quote.
    const innermost = found.openers.at(-1);
    if (
      innermost !== undefined &&
      !isSingle(innermost) &&
      isSingle(at) &&
      norm === closer &&
      tokens[at - 1].norm.endsWith('s')
    )
      return;
    // :-) closes nothing, and need not.
    if (norm === ')' && /^[:;]$/.test(tokens[at - 2]?.norm ?? '') && /^[-—]$/.test(tokens[at - 1].norm))
      return;
    if (norm === opener) found.openers.push(at);
    // "1)" numbers an item, and a closing single quote after s is an apostrophe.
    else if (
      norm === closer &&
      found.openers.pop() === undefined &&
      !/^(?:\d+|[a-z]|.*s)$/.test(tokens[at - 1]?.norm ?? '')
    )
      found.closers.push(at);
  });
  return found;
}

/** Whether the next unpaired mark beyond the bead, in the direction that this one faces, is its partner. */
function findsPartner({ place }: Observation, alignment: Alignment, bead: number): boolean {
  const { language } = place;
  const passage = alignment.beads[bead][language];
  const mark = passage.tokens[passage.tokensIn(place)[0]].norm;
  const pair = PAIRS.find(([opener, closer]) => mark === opener || mark === closer) ?? PAIRS[0];
  const step = mark === pair[0] ? 1 : -1;
  const { sentences } = alignment.documents[language];
  const from = step > 0 ? alignment.firsts[language][bead + 1] : alignment.firsts[language][bead] - 1;
  for (
    let at = from;
    at >= 0 && at < sentences.length && Math.abs(at - from) < REACH_IN_SENTENCES;
    at += step
  ) {
    const { openers, closers } = unpaired(ofSentence(sentences[at]), pair);
    if (openers.length + closers.length > 0) return (step > 0 ? closers : openers).length > 0;
  }
  return false;
}

const OPENERS = new Map(Array.from(CLOSERS, ([opener, closer]) => [closer, opener]));

/** An opening quote with nothing after it to quote, or a closing one after a colon. */
function turnedQuote({ bead, target }: BeadContext): Observation[] {
  const passage = bead[target];
  const { tokens } = passage;
  const written = ofPassage(passage);
  const { openers, closers } = unpaired(written, PAIRS[0]);
  const opensNothing = (at: number): boolean =>
    at === tokens.length - 1 ? at > 0 : at !== openers[0] && /^[.,;!?]$/.test(tokens[at + 1].norm);
  const at =
    openers.find(opensNothing) ?? closers.slice(0, -1).find((each) => tokens[each - 1]?.norm === ':');
  if (at === undefined) return [];
  const mark = written.textAt(at);
  const turned = CLOSERS.get(mark) ?? OPENERS.get(mark);
  if (!turned || turned === mark) return [];
  const place = placeOf(target, passage.spanOf(at));
  const before = passage.spanOf(at - 1).end;
  const takesSpace = CLOSERS.has(mark) && /^ *$/.test(passage.text.slice(before, place.start));
  return [
    {
      message: message('This {0} faces the wrong way.', mark),
      place,
      weight: 0.7,
      needsWhole: true,
      fix: { ...place, start: takesSpace ? before : place.start, text: turned },
    },
  ];
}

function unclosed({ bead, source, target }: BeadContext, pair: readonly [string, string]): Observation[] {
  const passage = bead[target];
  const { openers, closers } = unpaired(ofPassage(passage), pair);
  if (openers.length + closers.length !== 1) return [];
  const original = unpaired(ofPassage(bead[source]), pair);
  // A quotation that runs on in the source may be closed and reopened anywhere in the translation.
  if (original.openers.length + original.closers.length > 0) return [];
  const place = placeOf(target, passage.spanOf(openers.at(0) ?? closers[0]));
  const mark = passage.quote(place);
  const isOpen = openers.length > 0;
  const closer = CLOSERS.get(mark);
  const sourceEndsQuoted = bead[source].tokens.slice(-2).some(({ norm }) => norm === pair[1]);
  const end = { language: target, start: passage.length, end: passage.length };
  return [
    {
      message: isOpen
        ? message('This {0} is never closed.', mark)
        : message('This {0} closes nothing.', mark),
      place,
      weight: 0.7,
      needsWhole: true,
      fix: isOpen && closer && sourceEndsQuoted && pair[0] === '“' ? { ...end, text: closer } : undefined,
      isProvisional: true,
      // It may be an apostrophe.
      isMild: mark === "'" || undefined,
    },
  ];
}

/** Words that ask, report or imply a question without its mark. */
const ASKING: Record<Language, RegExp> = {
  en: /^(?:ask|wonder|whether|if|question|please|what|why|how|who|where|when|which)$/,
  zh: /问|是否|能否|可否|是不是|有没有|请|什么|怎|如何|为何|哪|谁|多少|吧|难道|何/,
};

function lostQuestion(context: BeadContext): Observation[] {
  const { bead, source, target } = context;
  const { tokens } = bead[target];
  const question = bead[source].tokens.findIndex(({ norm }) => norm === '?');
  if (question < 0 || tokens.some(({ norm }) => norm === '?')) return [];
  const stop = tokens.findLastIndex(({ norm }) => norm === '.');
  const isWholeQuestion = bead[source].tokens.slice(question + 1).every(({ tag }) => tag === 'mark');
  // A tag question is often rendered as a statement, and rightly.
  const isTag =
    source === 'en' &&
    bead.en.tokens.slice(Math.max(0, question - 4), question).some(({ norm }) => norm === ',');
  const endsAsking = /^[吗呢]$/.test(tokens.at(stop - 1)?.norm ?? '');
  const isIndirect = bead[source].tokens.some(({ lemma }) => lemma === 'wonder');
  if (
    stop < 0 ||
    isIndirect ||
    !isWholeQuestion ||
    isTag ||
    (!endsAsking && tokens.some(({ lemma }) => ASKING[target].test(lemma)))
  )
    return [];
  const place = placeOf(target, bead[target].spanOf(stop));
  const fix = endsAsking ? { ...place, text: bead[target].quote(place) === '.' ? '?' : '？' } : undefined;
  const counterpart = bead[source].spanOf(question);
  return [
    {
      message: message('The source asks a question; the translation is a statement.'),
      place,
      counterpart,
      fix,
      weight: 0.6,
      isMild: (!fix && (isFree(context) || isRhetorical(bead))) || undefined,
      needsWhole: true,
    },
  ];
}

export const punctuation: Rule = {
  severity: 'warning',
  summary: message('A quote or bracket is unclosed, or a question is lost'),
  isOfStyle: true,
  inBead: (context) => [
    ...turnedQuote(context),
    ...PAIRS.flatMap((pair) => unclosed(context, pair)),
    ...lostQuestion(context),
  ],
  holds: (remark, { alignment }, bead) => !remark.isProvisional || !findsPartner(remark, alignment, bead),
};

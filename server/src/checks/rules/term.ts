import type { Bead } from '../../align/bead';
import type { Mention, TermEntry } from '../../lexicon/glossary';
import { renderingsOf, sensesOf } from '../../lexicon/renderings';
import { formsOf, usualForm } from '../../lexicon/termForms';
import { fold } from '../../text/fold';
import { isContentWord } from '../../text/functionWords';
import { message } from '../../text/message';
import { indexesOf } from '../../text/spans';
import { bySide, type Language, type Sides, type Span } from '../../text/types';
import { holds } from '../facts/slots';
import { linkedTo, placeOf } from '../places';
import type { BeadCheck, BeadContext, Place, Observation, Rule } from '../types';

type Mentions = Sides<readonly Mention[]>;

const WEIGHT = 0.95;

function placeOfMention(bead: Bead, language: Language, { start, end }: Mention): Place {
  return placeOf(language, bead[language].spanOf(start, end - 1));
}

/** The term with the capital of the words that it replaces. */
function casedLike(term: string, written: string): string {
  return /^[A-Z][a-z]/.test(written) ? term[0].toUpperCase() + term.slice(1) : term;
}

/** The characters of a Chinese term may belong to the words on each hand of it: 用户 in 使用户口. */
function isAcrossWords({ bead, lexicon: { dictionary } }: BeadContext, { start, end }: Mention): boolean {
  const [before, term, after] = [start - 1, start, end].map((at) => bead.zh.tokens[at]?.norm ?? '');
  return (
    end === start + 1 &&
    term.length === 2 &&
    before !== '' &&
    after !== '' &&
    dictionary.has(before.slice(-1) + term[0]) &&
    dictionary.has(term[1] + after[0])
  );
}

function forbiddenUses({ bead, source, target }: BeadContext, mentions: Mentions): Observation[] {
  const entries = mentions[source].flatMap((mention) => mention.approvedIn);
  return mentions[target].flatMap((mention) => {
    // A word that is forbidden for one concept may be right for another, so the source must have that concept.
    const entry = mention.forbiddenIn.find((each) => entries.includes(each) || each[source].length === 0);
    if (!entry || mention.approvedIn.some((each) => entries.includes(each))) return [];
    const place = placeOfMention(bead, target, mention);
    const written = bead[target].quote(place);
    const original = mentions[source].find((each) => each.approvedIn.includes(entry));
    const counterpart = original && placeOfMention(bead, source, original);
    const preferred = entry[target].map(usualForm).at(0);
    return {
      weight: WEIGHT,
      message: preferred
        ? message('The glossary forbids “{0}”: use “{1}”.', written, preferred)
        : message('The glossary forbids “{0}”.', written),
      place,
      counterpart,
      fix: preferred ? { ...place, text: casedLike(preferred, written) } : undefined,
      covers: counterpart ? [place, counterpart] : [place],
    };
  });
}

/** Whether the translation has a term where no mention is found: within a longer word, or as "back the files up". */
function isUsedInPieces(
  { bead, target }: BeadContext,
  terms: readonly string[],
  used: readonly Mention[],
): boolean {
  // A longer term is another concept: 核酸 is not 酸.
  const words = bead[target].tokens.map((token, at) =>
    used.some((each) => holds(each, at)) ? '|' : token.lemma,
  );
  return terms.flatMap(formsOf).some((term) => {
    if (target === 'zh') return words.join('').includes(fold(term).replaceAll(' ', ''));
    const [, verb, particle] = /^(\w+) (up|down|in|out|on|off|back|over)$/.exec(fold(term)) ?? [];
    return words.includes(verb) && words.lastIndexOf(particle) > words.indexOf(verb);
  });
}

/** "Book a room" has nothing to do with the 图书 of a glossary. */
function isOtherWordClass(
  { bead, lexicon, source }: BeadContext,
  { start, end }: Mention,
  term: string,
): boolean {
  if (source !== 'en' || end > start + 1 || bead.en.tokens[start].tag !== 'verb') return false;
  // The tagger takes some nouns for verbs.
  if (/^(?:determiner|adjective)$/.test(bead.en.tokens[start - 1]?.tag ?? '')) return false;
  const senses = sensesOf(lexicon, fold(term));
  return senses.length > 0 && !senses.some((sense) => /^(?:\(.*\) )?to /.test(sense));
}

/** The content words that answer to a mention. One that also answers to a word outside it is left out, if others remain. */
function renderingOf(
  { bead, source, target }: BeadContext,
  mention: Mention,
): { rendering: number[]; isShared: (token: number) => boolean } {
  const isShared = (token: number): boolean =>
    linkedTo(bead, target, token).some((at) => !holds(mention, at) && isContentWord(bead[source].tokens[at]));
  const all = linkedTo(bead, source, mention.start, mention.end - 1).filter((at) =>
    isContentWord(bead[target].tokens[at]),
  );
  return { rendering: all.every(isShared) ? all : all.filter((at) => !isShared(at)), isShared };
}

/** Whether a dictionary gives the one for the other, whole or word by word. A link alone may be to a neighbour's rendering. */
function isListedFor({ bead, lexicon }: BeadContext, spans: Sides<Span>): boolean {
  const { en, zh } = bySide((language) =>
    bead[language].tokens.slice(spans[language].start, spans[language].end),
  );
  const [english, chinese] = [en.filter(isContentWord), zh.map(({ norm }) => norm)];
  const wholes = [' ', ''].flatMap((space) =>
    lexicon.dictionary.translate(en.map(({ lemma }) => lemma).join(space)),
  );
  const parts = english.flatMap((token) => renderingsOf(lexicon, token));
  return [...wholes, ...parts].includes(chinese.join('')) || chinese.every((word) => parts.includes(word));
}

function departure(
  context: BeadContext,
  mention: Mention,
  used: readonly Mention[],
): Observation | undefined {
  const { bead, source, target } = context;
  const terms = mention.approvedIn.flatMap((entry) => entry[target]);
  if (terms.length === 0 || isUsedInPieces(context, terms, used)) return undefined;
  const isOwn = (entry: TermEntry): boolean => mention.approvedIn.includes(entry);
  const own = used.filter(({ approvedIn, forbiddenIn }) => approvedIn.some(isOwn) || forbiddenIn.some(isOwn));
  const { rendering, isShared } = renderingOf(context, mention);
  const [first, last] = [rendering[0], rendering[rendering.length - 1]];
  const isFound = rendering.length > 0 && last - first <= rendering.length;
  // A term that the translation has once may go unsaid the second time, but not be said otherwise.
  if (own.length > 0 && (!isFound || rendering.some((at) => own.some((each) => holds(each, at)))))
    return undefined;
  const term = usualForm(terms[0]);
  const original = placeOfMention(bead, source, mention);
  const name = bead[source].quote(original);
  // An acronym is kept beside the term that it stands for: 单点登录（SSO）.
  if (own.length > 0 && bead[target].text.includes(name)) return undefined;
  const base = {
    weight: WEIGHT,
    needsWhole: true,
    isMild: isOtherWordClass(context, mention, term) || undefined,
  };
  if (!isFound) {
    const words = message(
      'The glossary has “{0}” for “{1}”, but the translation does not use it.',
      term,
      name,
    );
    return { ...base, message: words, place: original };
  }
  const place = placeOf(target, bead[target].spanOf(first, last));
  const written = bead[target].quote(place);
  const replaced = { start: first, end: last + 1 };
  // A fix must not take away what another word of the source needs.
  const isSafe =
    mention.approvedIn.length === 1 &&
    !base.isMild &&
    !indexesOf(replaced).some(isShared) &&
    isListedFor(
      context,
      bySide((language) => (language === source ? mention : replaced)),
    );
  return {
    ...base,
    message: message('The glossary has “{0}” for “{1}”, not “{2}”.', term, name, written),
    place,
    counterpart: original,
    covers: [place, original],
    fix: isSafe ? { ...place, text: casedLike(term, written) } : undefined,
  };
}

const departures: BeadCheck = (context) => {
  const { bead, source, target, glossary } = context;
  if (glossary.entries.length === 0) return [];
  const mentions = bySide((language) => glossary.mentions(bead[language].tokens, language));
  if (source === 'zh') mentions.zh = mentions.zh.filter((mention) => !isAcrossWords(context, mention));
  const remarks = forbiddenUses(context, mentions);
  const reported = new Set(mentions[target].flatMap(({ forbiddenIn }) => forbiddenIn));
  for (const mention of mentions[source]) {
    const remark = mention.approvedIn.some((entry) => reported.has(entry))
      ? undefined
      : departure(context, mention, mentions[target]);
    if (!remark) continue;
    remarks.push(remark);
    for (const entry of mention.approvedIn) reported.add(entry);
  }
  return remarks;
};

export const term: Rule = {
  severity: 'warning',
  summary: message('A term departs from the glossary'),
  kind: 'exact',
  inBead: departures,
};

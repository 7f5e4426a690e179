// An old translation made to fit a new source that differs only in numbers, dates, placeholders or glossary terms.
// A wrong repair is worse than none, so it is given only if every difference has a sure place.
import type { Bead } from '../align/bead';
import { AmountPairs } from '../checks/facts/amountPairs';
import { replaced, type Replacement } from '../documents/replacements';
import { usualForm } from '../lexicon/termForms';
import { BLANK, hasHan } from '../text/characters';
import { twosOf } from '../text/collections';
import { isContentWord } from '../text/functionWords';
import type { Amount } from '../text/numbers/amount';
import { figureOf, respell } from '../text/numbers/respell';
import { endingOf, type WrittenNumber } from '../text/numbers/rewrite';
import type { Passage } from '../text/passage';
import type { Script } from '../text/script';
import { contains, isSameSpan, overlaps } from '../text/spans';
import { otherLanguage, type Sides, type Span } from '../text/types';
import { renderingOf } from './concordance';
import type { Job } from './recall';
import { inScript, scriptOfText } from './script';
import { exchangesBetween, slotsOf, type Exchange, type Slot } from './slots';
import { beadOfUnit } from './unit';

export interface Repair {
  readonly text: string;
  /** The new parts of `text`. */
  readonly marks: readonly Span[];
}

type Setting = Pick<Job, 'engine' | 'glossary' | 'source'>;

/** Words that the glossary lacks are exchanged for a term only on links this sure, and only this many. */
const LEAST_CONFIDENCE = 0.8;
const MOST_WORDS = 4;
const FIRST_OF_REPUBLIC = 1912;

const textAt = ({ unbroken }: Passage, { start, end }: Span): string => unbroken.slice(start, end);

const amountPairsOf = (bead: Bead): AmountPairs =>
  new AmountPairs(bead, scriptOfText(bead.zh.unbroken) !== 'simplified');

function asWritten(passage: Passage, quantity: Amount): WrittenNumber & { quantity: Amount } {
  return { quantity, text: textAt(passage, quantity), after: passage.unbroken.slice(quantity.end) };
}

/** The new amount as the translation counts: a year of the Republic is 1911 less than one of the common era. */
function asCountedBy(found: WrittenNumber, before: Amount, now: Amount): Amount | undefined {
  if (before.kind !== now.kind || before.datePart !== now.datePart) return undefined;
  const written = figureOf(found);
  const [former, value] = [before, now].map(({ values }) => Math.max(...values));
  const isOfRepublic = written !== undefined && former - written === FIRST_OF_REPUBLIC - 1;
  if (isOfRepublic)
    return value >= FIRST_OF_REPUBLIC ? { ...now, values: [value - former + written] } : undefined;
  return before.datePart === 'year' ? { ...now, values: [value] } : now;
}

const isSameAmount = (a: Amount, b: Amount): boolean =>
  a.kind === b.kind && a.datePart === b.datePart && a.values[0] === b.values[0];

/** Of two equal numbers or placeholders, nothing tells surely which is which in the translation. */
function partsTwins(
  exchanges: readonly Exchange[],
  old: Passage,
  slots: readonly Slot[],
  wanted: Passage,
): boolean {
  const becomes = (slot: Span): string => {
    const exchange = exchanges.find(({ before }) => isSameSpan(before, slot));
    return exchange ? textAt(wanted, exchange.now) : '';
  };
  const areTwins = (a: Slot, b: Slot): boolean =>
    a.kind === 'amount' && b.kind === 'amount'
      ? isSameAmount(a.amount, b.amount)
      : a.kind === 'placeholder' && textAt(old, a) === textAt(old, b);
  const isSpelledOut = (a: Slot, b: Slot): boolean =>
    /^ ?[(（]$/.test(textAt(old, { start: a.end, end: b.start }));
  return twosOf(slots).some(([a, b]) => areTwins(a, b) && becomes(a) !== becomes(b) && !isSpelledOut(a, b));
}

class Mender {
  private readonly old: Passage;
  private readonly script: Script | undefined;

  constructor(
    private readonly setting: Setting,
    private readonly bead: Bead,
    private readonly wanted: Passage,
  ) {
    this.old = bead[otherLanguage(setting.source)];
    this.script = scriptOfText(bead.zh.unbroken);
  }

  /** Undefined where the place or the wording is not sure. */
  mend({ now, before }: Exchange): Replacement[] | undefined {
    if (now.kind === 'term') return this.term(now, before);
    if (now.kind === 'amount')
      return before.kind === 'amount' ? this.amount(now.amount, before.amount) : undefined;
    return before.kind === 'placeholder' ? this.placeholder(now, before) : undefined;
  }

  private amount(now: Amount, before: Amount): Replacement[] | undefined {
    const { bead, old, wanted, script } = this;
    const { source, engine } = this.setting;
    const target = otherLanguage(source);
    if (isSameAmount(now, before) && now.kind !== 'version' && now.edition === before.edition) return [];
    const { pairs, restated, left } = amountPairsOf(bead);
    const pair = pairs.find((each) => isSameSpan(each[source], before));
    // As in "thirty (30) days".
    const isGivenTwice =
      restated.length > 0 || [...left[target]].some((each) => each.firm && isSameAmount(each, before));
    if (
      !pair ||
      pair.match === 'converted' ||
      pair.match === 'clash' ||
      isGivenTwice ||
      before.kind === 'multiple'
    )
      return undefined;
    const [found, written] = [asWritten(old, pair[target]), asWritten(wanted, now)];
    const counted = asCountedBy(found, before, now);
    const isCopied =
      found.text === textAt(bead[source], before) && /^[^\p{Script=Han} ]*\d[\d%]*$/u.test(written.text);
    const ending = endingOf(found);
    const options = {
      script: target === 'en' ? 'latin' : (script ?? 'simplified'),
      keepsScale: false,
    } as const;
    const text =
      isCopied && !ending
        ? written.text
        : counted && respell(found, { ...written, quantity: counted }, options);
    const agreement = target === 'en' ? this.agreement(found.quantity, now) : [];
    if (!text || !agreement) return undefined;
    const { start, end } = found.quantity;
    return [{ start, end: end + ending.length, text: inScript(text, script, engine) }, ...agreement];
  }

  /** An English unit of measure follows its number. Of any other noun, more might have to change than its ending. */
  private agreement(found: Amount, now: Amount): Replacement[] | undefined {
    const [wasOne, isOne] = [found, now].map(({ values }) => values[0] === 1);
    const isLabel = found.datePart !== undefined || found.isOrdinal || found.stated.start < found.start;
    if (
      wasOne === isOne ||
      isLabel ||
      found.kind !== 'count' ||
      !/^ [a-z]/.test(this.old.unbroken.slice(found.end))
    )
      return [];
    const unit = found.unitName && textAt(this.old, found.unitName);
    if (!found.unitName || !unit || unit.endsWith('s') === wasOne) return undefined;
    return [{ ...found.unitName, text: isOne ? unit.slice(0, -1) : `${unit}s` }];
  }

  private placeholder(now: Span, before: Span): Replacement[] | undefined {
    const { bead, old, wanted } = this;
    const original = bead[this.setting.source];
    const [own, there] = [original, old].map((passage) =>
      passage.tokens.filter(
        (token) => token.tag === 'verbatim' && textAt(passage, token) === textAt(original, before),
      ),
    );
    if (own.length !== there.length) return undefined;
    const { start, end } = there[own.findIndex((token) => isSameSpan(token, before))];
    return [{ start, end, text: textAt(wanted, now) }];
  }

  private term(now: Slot & { kind: 'term' }, before: Exchange['before']): Replacement[] | undefined {
    const { engine, source } = this.setting;
    const target = otherLanguage(source);
    const place = this.placeOfTerm(before);
    const term = now.entries.length === 1 ? now.entries[0][target].map(usualForm).at(0) : undefined;
    if (!place || !term) return undefined;
    if (target === 'zh') return [{ ...place, text: inScript(term, this.script, engine) }];
    const last = this.old.tokens.findLast((token) => overlaps(token, place));
    if (last?.norm !== last?.lemma) return undefined;
    const lead = this.old.unbroken.slice(0, place.start);
    const article = /\b(a)n? $/i.exec(lead);
    if (article)
      return [
        {
          start: article.index,
          end: place.end,
          text: `${article[1]}${/^[aeio]|^un(?!i)/i.test(term) ? 'n' : ''} ${term}`,
        },
      ];
    return [{ ...place, text: /\p{L}/u.test(lead) ? term : term[0].toUpperCase() + term.slice(1) }];
  }

  private placeOfTerm(before: Exchange['before']): Span | undefined {
    const { bead, old } = this;
    const { engine, glossary, source } = this.setting;
    const target = otherLanguage(source);
    const words = bead[source].tokensIn(before).filter((token) => isContentWord(bead[source].tokens[token]));
    const links = engine.wordsOf(bead);
    const [span, ...more] = renderingOf(bead, links, source, before);
    if (words.length === 0 || !span || more.length > 0) return undefined;
    if (before.kind === 'term') {
      const term = slotsOf(old.sentences[0], target, glossary).find(
        (slot) =>
          slot.kind === 'term' &&
          overlaps(slot, span) &&
          slot.entries.some((each) => before.entries.includes(each)),
      );
      if (term) return { start: term.start, end: term.end };
    }
    const isSure = (token: number): boolean =>
      links.some(({ tokens }) => tokens[source] === token && tokens.confidence >= LEAST_CONFIDENCE);
    const isShared = links.some(
      (link) =>
        overlaps(link[target], span) &&
        !contains(before, link[source]) &&
        isContentWord(bead[source].tokens[link.tokens[source]]),
    );
    const isNominal = bead[source]
      .tokensIn(before)
      .every((token) => /noun|name|adjective/.test(bead[source].tokens[token].tag));
    return words.length <= MOST_WORDS && isNominal && words.every(isSure) && !isShared ? span : undefined;
  }
}

function marksOf(edits: readonly Replacement[]): Span[] {
  let growth = 0;
  return edits.map(({ start, end, text }) => {
    const mark = { start: start + growth, end: start + growth + text.length };
    growth += text.length - (end - start);
    return mark;
  });
}

/** `bead` is that of `unit`, and `line` the new source. */
export function repair(setting: Setting, unit: Sides<string>, bead: Bead, line: string): Repair | undefined {
  const { engine, glossary, source } = setting;
  const target = otherLanguage(source);
  const beadWith = (text: string): Bead =>
    beadOfUnit({ ...unit, [source]: line, [target]: text }, engine, glossary);
  const wanted = beadWith('')[source];
  const exchanges = exchangesBetween(
    { now: wanted.sentences[0], before: bead[source].sentences[0] },
    source,
    glossary,
  );
  const slots = slotsOf(bead[source].sentences[0], source, glossary);
  if (!exchanges || partsTwins(exchanges, bead[source], slots, wanted)) return undefined;
  const mender = new Mender(setting, bead, wanted);
  const mends = exchanges.map((exchange) => mender.mend(exchange));
  if (!mends.every((each) => each !== undefined)) return undefined;
  const edits = mends.flat().sort((a, b) => a.start - b.start);
  const isClear = (edit: Replacement, at: number): boolean =>
    edit.start >= (edits[at - 1]?.end ?? 0) && !textAt(bead[target], edit).includes(BLANK);
  if (
    edits.length === 0 ||
    !edits.every(isClear) ||
    (target === 'en' && edits.some(({ text }) => hasHan(text)))
  )
    return undefined;
  const text = replaced(unit[target], edits);
  // The check of numbers must find no more fault with the new pair than with the old.
  const faultsOf = (pair: Bead): number => {
    const { left, pairs } = amountPairsOf(pair);
    return (
      [...left.en, ...left.zh].filter(({ firm }) => firm).length +
      pairs.filter(({ match }) => match === 'clash').length
    );
  };
  return faultsOf(beadWith(text)) <= faultsOf(bead) ? { text, marks: marksOf(edits) } : undefined;
}

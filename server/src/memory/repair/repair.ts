// An old translation made to fit a new source that differs only in numbers, dates, placeholders or glossary terms.
// A wrong repair is worse than none, so it is given only if every difference has a sure place.
import type { Bead } from '../../align/bead';
import { replaced, type Replacement } from '../../documents/replacements';
import { usualForm } from '../../lexicon/termForms';
import { BLANK, hasHan } from '../../text/characters';
import { twosOf } from '../../text/collections';
import { isContentWord } from '../../text/functionWords';
import type { Passage } from '../../text/passage';
import type { Script } from '../../text/script';
import { contains, isSameSpan, overlaps } from '../../text/spans';
import { otherLanguage, type Sides, type Span } from '../../text/types';
import { renderingOf } from '../concordance';
import type { Job } from '../recall';
import { inScript, scriptOfText } from '../script';
import { faultsOfAmounts, mendAmount } from './amounts';
import { exchangesBetween, isSameAmount, slotsOf, textAt, type Exchange, type Slot } from './slots';
import { beadOfUnit } from '../unit';

export interface Repair {
  readonly text: string;
  /** The new parts of `text`. */
  readonly marks: readonly Span[];
}

type Setting = Pick<Job, 'engine' | 'glossary' | 'source'>;

/** Words that the glossary lacks are exchanged for a term only on links this sure, and only this many. */
const LEAST_CONFIDENCE = 0.8;
const MOST_WORDS = 4;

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
    if (now.kind === 'placeholder')
      return before.kind === 'placeholder' ? this.placeholder(now, before) : undefined;
    const { engine, source } = this.setting;
    const edits =
      before.kind === 'amount'
        ? mendAmount(this.bead, source, before.amount, this.wanted, now.amount)
        : undefined;
    return edits?.map((edit) => ({ ...edit, text: inScript(edit.text, this.script, engine) }));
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
  return faultsOfAmounts(beadWith(text)) <= faultsOfAmounts(bead)
    ? { text, marks: marksOf(edits) }
    : undefined;
}

// The numbers, placeholders and glossary terms of a sentence, and what another that is otherwise the same has for them.
import type { Glossary, TermEntry } from '../../lexicon/glossary';
import { BLANK } from '../../text/characters';
import { fold } from '../../text/fold';
import type { Amount } from '../../text/numbers/amount';
import { amountsOf } from '../../text/numbers/amounts';
import type { Passage } from '../../text/passage';
import { overlaps } from '../../text/spans';
import type { Language, Sentence, Span } from '../../text/types';

export type Slot = Span &
  (
    | { readonly kind: 'amount'; readonly amount: Amount }
    | { readonly kind: 'placeholder' }
    | { readonly kind: 'term'; readonly entries: readonly TermEntry[] }
  );

/** A slot of the new sentence, and what the old one has in its place: a slot too, or plain words. */
export interface Exchange {
  readonly now: Slot;
  readonly before: Slot | (Span & { readonly kind: 'words' });
}

export const textAt = ({ unbroken }: Passage, { start, end }: Span): string => unbroken.slice(start, end);

export const isSameAmount = (a: Amount, b: Amount): boolean =>
  a.kind === b.kind && a.datePart === b.datePart && a.values[0] === b.values[0];

/** In order. Where two overlap, a placeholder comes before a term, and that before a number. */
export function slotsOf(sentence: Sentence, language: Language, glossary: Glossary): Slot[] {
  const { tokens } = sentence;
  const found: Slot[] = [
    ...tokens
      .filter(({ tag }) => tag === 'verbatim')
      .map(({ start, end }) => ({ kind: 'placeholder' as const, start, end })),
    ...glossary
      .mentions(tokens, language)
      .filter(({ approvedIn }) => approvedIn.length > 0)
      .map(({ start, end, approvedIn: entries }) => ({
        kind: 'term' as const,
        start: tokens[start].start,
        end: tokens[end - 1].end,
        entries,
      })),
    ...amountsOf(sentence)
      .filter(({ start, end }) => !/^an?$/i.test(sentence.text.slice(start, end)))
      .map((amount) => ({ kind: 'amount' as const, start: amount.start, end: amount.end, amount })),
  ];
  return found
    .filter((slot, at) => !found.slice(0, at).some((earlier) => overlaps(earlier, slot)))
    .sort((a, b) => a.start - b.start);
}

/** The text between two slots, but for what English changes with them: "a" and "an", a plural, the "rd" of 3rd. */
function patternOf(between: string, follows: Slot | undefined, isLast: boolean): RegExp {
  let text = fold(between).replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  if (!isLast) text = text.replace(/\ban?(?= $)/, 'an?');
  if (follows?.kind === 'amount')
    text = text.replace(/^(?:st|nd|rd|th)\b/, '(?:st|nd|rd|th)').replace(/^( [a-z]{2,}?)s?\b/, '$1s?');
  const spaces = new RegExp(`[\\s${BLANK}]+`, 'g');
  return new RegExp(text.replace(spaces, `[\\s${BLANK}]*`) + (isLast ? '$' : ''), 'g');
}

/** The slots whose text differs. Undefined if anything else does. */
export function exchangesBetween(
  sentences: { readonly now: Sentence; readonly before: Sentence },
  language: Language,
  glossary: Glossary,
): Exchange[] | undefined {
  const { now, before } = sentences;
  const [slots, formerSlots] = [now, before].map((sentence) => slotsOf(sentence, language, glossary));
  const former = fold(before.text);
  const exchanges: Exchange[] = [];
  let at = 0;
  for (let index = 0; index <= slots.length; index++) {
    const slot = slots[index - 1] as Slot | undefined;
    const pattern = patternOf(
      now.text.slice(slot?.end, slots.at(index)?.start),
      slot,
      index === slots.length,
    );
    const own = slot && formerSlots.find(({ start }) => start === at);
    const isKept = slot && former.startsWith(fold(now.text.slice(slot.start, slot.end)), at);
    pattern.lastIndex = own?.end ?? at + (isKept ? slot.end - slot.start : Number(slot !== undefined));
    const found = pattern.exec(former);
    if (!found || (!slot && found.index > 0)) return undefined;
    const span = { start: at, end: found.index };
    const [old, text] = [before.text.slice(span.start, span.end), now.text.slice(slot?.start, slot?.end)];
    if (slot && (slot.kind === 'placeholder' ? old !== text : fold(old) !== fold(text)))
      exchanges.push({ now: slot, before: own?.end === span.end ? own : { ...span, kind: 'words' } });
    at = found.index + found[0].length;
  }
  return exchanges;
}

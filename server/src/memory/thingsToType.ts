// What the translation of a sentence must have in a set form: its terms, names, numbers and placeholders.
import type { Bead } from '../align/bead';
import { marksIn } from '../documents/marks';
import { usualForm } from '../lexicon/termForms';
import { hasHan } from '../text/characters';
import { fold } from '../text/fold';
import type { Amount } from '../text/numbers/amount';
import { amountsOf } from '../text/numbers/amounts';
import { MONTHS } from '../text/numbers/englishNamed';
import { inFigures } from '../text/numbers/rewrite';
import type { Script } from '../text/script';
import { overlaps, runsOf } from '../text/spans';
import { otherLanguage, type Language, type Sentence, type Span, type Token } from '../text/types';
import { phraseAt, type Phrase } from './concordance';
import { lineOf, only } from './finished';
import type { Recall } from './recall';
import { inScript } from './script';
import { usagesOf } from './usage';

export interface Thing {
  readonly kind: 'term' | 'name' | 'number' | 'placeholder';
  readonly text: string;
  /** What the source has. */
  readonly original: string;
  readonly note?: string;
}

const MOST_NAMES = 6;

function terms({ job: { glossary, source } }: Recall, bead: Bead): Thing[] {
  const passage = bead[source];
  return glossary.mentions(passage.tokens, source).flatMap(({ start, end, approvedIn, forbiddenIn }) =>
    [...approvedIn, ...forbiddenIn].flatMap((entry) =>
      entry[otherLanguage(source)].map(usualForm).map((text): Thing => ({
        kind: 'term',
        text,
        original: passage.quote(passage.spanOf(start, end - 1)),
        note: entry.note,
      })),
    ),
  );
}

function dateIn(language: Language, parts: readonly Amount[]): string[] {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) => {
    const values = parts.find(({ datePart }) => datePart === part)?.values;
    return values && Math.max(...values);
  });
  if (!month || month > MONTHS.length) return [];
  if (language === 'zh') return [`${year ? `${year}年` : ''}${month}月${day ? `${day}日` : ''}`];
  const name = MONTHS[month - 1][0].toUpperCase() + MONTHS[month - 1].slice(1);
  const orders = [
    [day, name, year],
    [name, day && year ? `${day},` : day, year],
  ];
  return orders.map((order) => order.filter(Boolean).join(' '));
}

function numbers(sentence: Sentence, target: Language): Thing[] {
  const amounts = amountsOf(sentence).filter(({ firm }) => firm);
  const quote = ({ start, end }: Span): string => sentence.text.slice(start, end);
  const isYear = ({ kind, values: [value] }: Amount, at: number): boolean =>
    kind === 'count' &&
    value > 1000 &&
    value < 2200 &&
    /^,? $/.test(quote({ start: amounts[at - 1]?.end ?? 0, end: amounts[at].start })) &&
    !!amounts[at - 1]?.datePart;
  const dated = amounts.map((amount, at) =>
    isYear(amount, at) ? { ...amount, datePart: 'year' as const } : amount,
  );
  const dates = runsOf(dated.length, (at) => dated[at].datePart !== undefined).flatMap(({ first, last }) => {
    const parts = dated.slice(first, last + 1);
    const isOne = new Set(parts.map(({ datePart }) => datePart)).size === parts.length;
    const original = quote({ start: parts[0].start, end: parts[parts.length - 1].stated.end });
    return isOne ? dateIn(target, parts).map((text) => ({ text, original })) : [];
  });
  const others = dated.flatMap((amount) => {
    const { kind, values, isPercent, datePart } = amount;
    const original = quote(amount);
    if (/^[\w.,:%/-]+$/.test(original) && /\d$|%$/.test(original)) return [{ text: original, original }];
    if (datePart || (kind !== 'count' && !isPercent)) return [];
    const text = inFigures(values[0], target === 'en' ? 'latin' : 'simplified');
    return text ? [{ text: isPercent ? `${text}%` : text, original }] : [];
  });
  return [...dates, ...others].map((thing) => ({ kind: 'number', ...thing }));
}

/** As it was rendered before; failing that, as the dictionary knows it for a name; failing that, as it is. */
function renderName(recall: Recall, phrase: Phrase, near: number): string | undefined {
  const { language, text } = phrase;
  const { dictionary } = recall.job.engine.lexicon;
  const usual = usagesOf(recall, phrase, near).at(0)?.spelling;
  const asName = (chinese: string): string | undefined =>
    dictionary
      .define(chinese)
      .flatMap(({ senses }) => senses.map((sense) => sense.replace(/(?: [a-z]+)* *(?:[,(].*)?$/, '')))
      .find((sense) => (language === 'en' ? sense === text : /^[A-Z]/.test(sense)));
  const listed = language === 'en' ? dictionary.translate(fold(text)).find(asName) : asName(fold(text));
  return usual ?? listed ?? (hasHan(text) ? undefined : text);
}

function names(recall: Recall, at: number): Thing[] {
  const { alignment, source, glossary } = recall.job;
  const passage = alignment.beads[at][source];
  const { tokens } = passage;
  const taken = glossary.mentions(tokens, source);
  const isName = ({ tag, capitalized, norm }: Token): boolean =>
    tag === 'name' && (hasHan(norm) || (capitalized && !MONTHS.includes(norm)));
  return runsOf(tokens.length, (token) => isName(tokens[token]))
    .filter(({ first, last }) => !taken.some((mention) => overlaps(mention, { start: first, end: last + 1 })))
    .slice(0, MOST_NAMES)
    .flatMap(({ first, last }): Thing[] => {
      const phrase = phraseAt(passage, source, passage.spanOf(first, last));
      const text = phrase && renderName(recall, phrase, at);
      return phrase && text ? [{ kind: 'name', text, original: phrase.text }] : [];
    });
}

/** Each once, the glossary's first. */
export function thingsToType(recall: Recall, at: number, script?: Script): Thing[] {
  const { alignment, source, engine } = recall.job;
  const bead = alignment.beads[at];
  const placeholders = [
    ...bead[source].sentences.flatMap(({ text, tokens }) =>
      tokens.filter(({ tag }) => tag === 'verbatim').map(({ start, end }) => text.slice(start, end)),
    ),
    ...marksIn(lineOf(alignment, only(at), source)),
  ];
  const words = [
    ...terms(recall, bead),
    ...names(recall, at),
    ...bead[source].sentences.flatMap((sentence) => numbers(sentence, otherLanguage(source))),
  ];
  return [
    ...words.map((thing) => ({ ...thing, text: inScript(thing.text, script, engine) })),
    ...placeholders.map((text): Thing => ({ kind: 'placeholder', text, original: text })),
  ].filter(({ text }, index, all) => index === all.findIndex((thing) => thing.text === text));
}

/** How much of `text` has been typed, if the line before the cursor ends with its beginning. */
export function typedOf(text: string, before: string): number {
  const [wanted, line] = [fold(text), fold(before.slice(-text.length - 1))];
  for (let length = Math.min(wanted.length, line.length); length > 0; length--) {
    const isInWord = /[a-z\d]/.test(wanted[0]) && /[a-z\d]/.test(line.charAt(line.length - length - 1));
    if (line.endsWith(wanted.slice(0, length)) && !isInWord) return length;
  }
  return 0;
}

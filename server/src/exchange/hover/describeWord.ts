// What a hover says of a word, as lines with no markup.
import { joinedSpans } from '../../align/words/joinedSpans';
import { sourceOf } from '../../analysis/input';
import { isProse, isStanding } from '../../checks/standing';
import { abridge, collapse } from '../../text/characters';
import { message, type Message } from '../../text/message';
import type { Language, Span } from '../../text/types';
import { BeadDictionary } from './dictionary';
import { phraseLine } from './phrase';
import { scoreLine } from './scores';
import type { HoverContext, HoveredWord, Line, Run } from './types';

const SHOWN_FIELD_TRANSLATIONS = 6;
/** Of context on each hand of the counterpart, in UTF-16 units. */
const CONTEXT: Record<Language, number> = { en: 45, zh: 16 };

/** The other side's sentence round the counterpart, with that in 【】. */
function inContext({ bead, other }: HoveredWord, spans: readonly Span[]): string {
  const passage = bead[other];
  const near = passage.tokensIn({
    start: spans[0].start - CONTEXT[other],
    end: spans[spans.length - 1].end + CONTEXT[other],
  });
  const shown = passage.spanOf(near[0], near[near.length - 1]);
  // Quoting trims, and "HKMA’s" must not come apart.
  const gapAt = (at: number): string =>
    other === 'en' && passage.quote({ start: at - 1, end: at + 1 }).length !== 2 ? ' ' : '';
  const marked = spans.map(
    (span, at) =>
      `${passage.quote({ start: at ? spans[at - 1].end : shown.start, end: span.start })}${gapAt(span.start)}` +
      `【${passage.quote(span)}】${gapAt(span.end)}`,
  );
  const text = collapse(
    marked.join('') + passage.quote({ start: spans[spans.length - 1].end, end: shown.end }),
  );
  return (shown.start > 0 ? '…' : '') + text + (shown.end < passage.length ? '…' : '');
}

function glossaryLines({ input }: HoverContext, { bead, language, token }: HoveredWord): Message[] {
  const mention = input.glossary
    .mentions(bead[language].tokens, language)
    .find(({ start, end }) => token >= start && token < end);
  return [...(mention?.approvedIn ?? []), ...(mention?.forbiddenIn ?? [])]
    .slice(0, 3)
    .flatMap(({ en, zh, forbidden, note }) => {
      const banned = [...forbidden.en, ...forbidden.zh].join(', ');
      const terms = [en.join(', '), zh.join(', ') + (note ? ` — ${abridge(note, 120)}` : '')];
      return [
        message('Glossary: {0} = {1}', ...terms),
        ...(banned ? [message('Forbidden: {0}', banned)] : []),
      ];
    });
}

function fieldLine({ input }: HoverContext, { bead, language, token }: HoveredWord): Message | undefined {
  const list = (input.field?.translate(bead[language].tokens[token]) ?? [])
    .slice(0, SHOWN_FIELD_TRANSLATIONS)
    .map(({ zh, score }) => `${zh} ${score.toFixed(2)}`);
  return list.length ? message('In your field: {0}', list.join(', ')) : undefined;
}

/** Text that stands in the other language's file, as a name or a piece still to be translated, has no entry. */
function entryLines(dictionary: BeadDictionary, { bead, language, token, word, links }: HoveredWord): Line[] {
  if (language === 'zh') return dictionary.chineseLines(word, links);
  return bead.en.tokens[token].tag === 'verbatim' ? [] : dictionary.englishLines(token);
}

/** The word in bold, with its pinyin or its counterpart's, and what stands for it. */
function headline(
  { localize }: HoverContext,
  hovered: HoveredWord,
  spans: readonly Span[],
  dictionary: BeadDictionary,
): Line {
  const { bead, language, other, word } = hovered;
  const written = bead[language].quote(word);
  const counterpart = spans.map((span) => bead[other].quote(span)).join(' … ');
  const readings = (language === 'zh' ? [word] : spans)
    .map((span) => dictionary.readingOf(span))
    .filter(Boolean);
  const reading = readings.length ? ` ${readings.join(' … ')}` : '';
  const strong = (text: string): Run => ({ text, style: 'strong' });
  if (spans.length === 0) {
    const state = bead.isMatch
      ? message('no counterpart found')
      : message('this sentence has no counterpart');
    return [strong(written), `${reading} — ${localize(state)}`];
  }
  return language === 'en'
    ? [strong(`${written} → ${counterpart}`), reading]
    : [strong(`${written}${reading} → ${counterpart}`)];
}

/** A word of a sentence that still stands as a copy: its link to itself would say nothing. */
function untranslatedLines(context: HoverContext, hovered: HoveredWord, dictionary: BeadDictionary): Line[] {
  const { bead, language, word } = hovered;
  const state = context.localize(message('not yet translated'));
  return [
    [{ text: bead[language].quote(word), style: 'strong' }, ` — ${state}`],
    ...glossaryLines(context, hovered).map((note) => [context.localize(note)]),
    ...entryLines(dictionary, hovered),
  ];
}

/** A mark without a counterpart has no lines. */
export function describeWord(context: HoverContext, hovered: HoveredWord): Line[] {
  const { bead, language, other, token, links } = hovered;
  const isMark = bead[language].tokens[token].tag === 'mark';
  if (isMark && links.length === 0) return [];
  const dictionary = new BeadDictionary(context, bead);
  const source = sourceOf(context.input);
  if (isStanding(bead, source) && isProse(bead[source].tokens, source))
    return isMark ? [] : untranslatedLines(context, hovered, dictionary);
  const spans = joinedSpans(bead, links, other);
  const lines = [headline(context, hovered, spans, dictionary)];
  if (links.length) lines.push([inContext(hovered, spans)], [scoreLine(context, hovered, dictionary)]);
  if (isMark) return lines;
  for (const note of [
    phraseLine(context, hovered),
    ...glossaryLines(context, hovered),
    fieldLine(context, hovered),
  ])
    if (note) lines.push([context.localize(note)]);
  return [...lines, ...entryLines(dictionary, hovered)];
}

import type { Hover, Position } from 'vscode-languageserver';
import { localize } from '../project/locale';
import { abridge, collapse } from '../text/characters';
import { isContentWord } from '../text/functionWords';
import { message, type Message } from '../text/message';
import type { Language, Span } from '../text/types';
import { takeBackOffers } from './corrections';
import { BeadDictionary } from './hoverEntry';
import { phraseLine } from './hoverPhrase';
import { scoreLine } from './hoverScores';
import { HoverText, type HoverLink, type Run } from './hoverText';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from './protocol';
import { joinedSpans, type Snapshot, type Spot } from './snapshot';

export interface HoverOptions {
  readonly isMarkdown: boolean;
  readonly commandLinks: boolean;
}

type WordSpot = Spot & { readonly token: number; readonly word: Span };

const SHOWN_FIELD_TRANSLATIONS = 6;
/** Of context on each hand of the counterpart, in UTF-16 units. */
const CONTEXT: Record<Language, number> = { en: 45, zh: 16 };

/** The other side's sentence round the counterpart, with that in 【】. */
function inContext({ bead, other }: Spot, spans: readonly Span[]): string {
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

function glossaryLines({ input }: Snapshot, { bead, language, token }: WordSpot): Message[] {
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

function fieldLine({ input }: Snapshot, { bead, language, token }: WordSpot): Message | undefined {
  const list = (input.field?.translate(bead[language].tokens[token].lemma) ?? [])
    .slice(0, SHOWN_FIELD_TRANSLATIONS)
    .map(({ zh, score }) => `${zh} ${score.toFixed(2)}`);
  return list.length ? message('In your field: {0}', list.join(', ')) : undefined;
}

/** Text that stands in the other language's file, as a name or a piece still to be translated, has no entry. */
function entryLines(dictionary: BeadDictionary, { bead, language, token, word, links }: WordSpot): Run[][] {
  if (language === 'zh') return dictionary.chineseLines(word, links);
  return bead.en.tokens[token].tag === 'verbatim' ? [] : dictionary.englishLines(token);
}

function actions(snapshot: Snapshot, spot: WordSpot): HoverLink[] {
  const here = snapshot.locationOf(spot.index, spot.language, spot.word);
  const link = (title: Message, command: string, ...rest: unknown[]): HoverLink => ({
    title: localize(title),
    command,
    arguments: [here, ...rest],
  });
  const isWord = isContentWord(spot.bead[spot.language].tokens[spot.token]);
  const own = takeBackOffers(snapshot, spot);
  if (spot.links.length === 0)
    return [...(spot.bead.isMatch ? [link(message('Link to…'), CLIENT_COMMANDS.correctLink)] : []), ...own];
  return [
    link(message('Go to counterpart'), CLIENT_COMMANDS.goToCounterpart),
    link(message('Correct link'), CLIENT_COMMANDS.correctLink),
    ...(own.length ? own : [link(message('Unlink'), SERVER_COMMANDS.link, [])]),
    ...(isWord ? [link(message('Add to glossary'), CLIENT_COMMANDS.addToGlossary)] : []),
  ];
}

export function hover(
  snapshot: Snapshot,
  language: Language,
  position: Position,
  options: HoverOptions,
): Hover | null {
  const found = snapshot.spotAt(language, position, false);
  if (found?.token === undefined || !found.word) return null;
  const spot = found as WordSpot;
  const { bead, other, links, word } = spot;
  const isMark = bead[language].tokens[spot.token].tag === 'mark';
  if (isMark && links.length === 0) return null;
  const text = new HoverText(options.isMarkdown);
  const written = bead[language].quote(word);
  const spans = joinedSpans(bead, links, other);
  const dictionary = new BeadDictionary(snapshot, bead);
  const reading = (language === 'zh' ? [word] : spans)
    .map((span) => dictionary.readingOf(span))
    .filter(Boolean)
    .join(' … ');
  if (links.length) {
    const counterpart = spans.map((span) => bead[other].quote(span)).join(' … ');
    if (language === 'en') text.headline(`${written} → ${counterpart}`, ` ${reading}`);
    else text.headline(`${[written, reading].filter(Boolean).join(' ')} → ${counterpart}`);
    text.line(inContext(spot, spans));
    text.line(scoreLine(snapshot, spot, dictionary));
  } else {
    const state = bead.isMatch
      ? message('no counterpart found')
      : message('this sentence has no counterpart');
    text.headline(written, `${reading && ` ${reading}`} — ${localize(state)}`);
  }
  if (!isMark) {
    const lines = [phraseLine(snapshot, spot), ...glossaryLines(snapshot, spot), fieldLine(snapshot, spot)];
    for (const line of lines) if (line) text.line(localize(line));
    for (const runs of entryLines(dictionary, spot)) text.line(...runs);
  }
  if (options.commandLinks) text.links(actions(snapshot, spot));
  return { contents: text.content, range: snapshot.locationOf(spot.index, language, word).range };
}

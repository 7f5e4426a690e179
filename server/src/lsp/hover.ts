import type { Hover, Position } from 'vscode-languageserver';
import { describeWord } from '../exchange/hover/describeWord';
import { matchLines } from '../exchange/hover/match';
import type { HoveredWord, Line } from '../exchange/hover/types';
import { phraseAt, renderingKey, renderingOf } from '../memory/concordance';
import { isUntranslated } from '../memory/finished';
import { usualInPlaceOf } from '../memory/usage';
import { localize } from '../project/locale';
import { isContentWord } from '../text/functionWords';
import { message, type Message } from '../text/message';
import { takeBackOffers } from './corrections';
import { asMarkdown, asPlainText, type HoverLink } from './hoverText';
import type { Pairs } from './pairs';
import { originOf, PastWork } from './pastWork';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from './protocol';
import type { Session } from './session';
import type { Snapshot, Spot } from './snapshot';

export interface HoverOptions {
  readonly isMarkdown: boolean;
  readonly commandLinks: boolean;
}

const MOST_MATCHES = 2;
/** In UTF-16 units. */
const SHORT_TEXT = 4000;

function actions(snapshot: Snapshot, spot: Spot & HoveredWord): HoverLink[] {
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

/** What the word is elsewhere, if that is not what it is here. */
function usualLines(
  { recall }: PastWork,
  { bead, index, language, other, token, word, links }: Spot & HoveredWord,
): Line[] {
  const phrase = phraseAt(bead[language], language, word);
  const spans = renderingOf(bead, links, language, word);
  if (!phrase || spans.length !== 1 || !isContentWord(bead[language].tokens[token])) return [];
  const usual = usualInPlaceOf(recall, phrase, index, renderingKey(bead[other], other, spans));
  if (!usual) return [];
  return [
    [
      localize(
        message('Usually “{0}”, as in {1} of {2} other uses', usual.spelling, usual.count, usual.among),
      ),
    ],
  ];
}

function pastLines(work: PastWork, spot: Spot & HoveredWord, session: Session): Line[] {
  const { alignment, source } = work.recall.job;
  if (isUntranslated(alignment, spot.index, source))
    return work
      .matches(spot.index, MOST_MATCHES)
      .flatMap((match) => [[], ...matchLines(match, originOf(match.unit), localize)]);
  // Until a book is checked, most of its words are still to be linked.
  return session.report || alignment.documents.en.text.length < SHORT_TEXT ? usualLines(work, spot) : [];
}

function describe(
  work: PastWork,
  session: Session,
  spot: Spot | undefined,
  options: HoverOptions,
): Hover | null {
  const { snapshot } = work;
  if (spot?.token === undefined || !spot.word) return null;
  const hovered = { ...spot, token: spot.token, word: spot.word };
  const lines = describeWord({ engine: snapshot.engine, input: snapshot.input, localize }, hovered);
  if (lines.length === 0) return null;
  lines.push(...pastLines(work, hovered, session));
  return {
    contents: options.isMarkdown
      ? asMarkdown(lines, options.commandLinks ? actions(snapshot, hovered) : [])
      : asPlainText(lines),
    range: snapshot.locationOf(spot.index, spot.language, spot.word).range,
  };
}

export async function hover(
  pairs: Pairs,
  uri: string,
  position: Position,
  options: HoverOptions,
): Promise<Hover | null> {
  const answer = (): Promise<{ found: Hover | null; mayGain: boolean } | null> =>
    pairs.answer(uri, position, (snapshot, language, session) => {
      const work = new PastWork(snapshot, session, pairs.memoriesOf(session));
      const spot = snapshot.spotAt(language, position, false);
      const isToDo = spot !== undefined && isUntranslated(snapshot.alignment, spot.index, work.source);
      return {
        found: describe(work, session, spot, options),
        mayGain: isToDo && !!work.recall.memories.isLoading,
      };
    });
  const first = await answer();
  if (!first?.mayGain) return first?.found ?? null;
  await pairs.memoriesRead(uri);
  return (await answer())?.found ?? null;
}

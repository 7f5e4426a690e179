import type { Hover, Position } from 'vscode-languageserver';
import { describeWord } from '../exchange/hover/describeWord';
import type { HoveredWord } from '../exchange/hover/types';
import { localize } from '../project/locale';
import { isContentWord } from '../text/functionWords';
import { message, type Message } from '../text/message';
import type { Language } from '../text/types';
import { takeBackOffers } from './corrections';
import { asMarkdown, asPlainText, type HoverLink } from './hoverText';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from './protocol';
import type { Snapshot, Spot } from './snapshot';

export interface HoverOptions {
  readonly isMarkdown: boolean;
  readonly commandLinks: boolean;
}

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

export function hover(
  snapshot: Snapshot,
  language: Language,
  position: Position,
  options: HoverOptions,
): Hover | null {
  const spot = snapshot.spotAt(language, position, false);
  if (spot?.token === undefined || !spot.word) return null;
  const hovered = { ...spot, token: spot.token, word: spot.word };
  const lines = describeWord({ engine: snapshot.engine, input: snapshot.input, localize }, hovered);
  if (lines.length === 0) return null;
  return {
    contents: options.isMarkdown
      ? asMarkdown(lines, options.commandLinks ? actions(snapshot, hovered) : [])
      : asPlainText(lines),
    range: snapshot.locationOf(spot.index, language, spot.word).range,
  };
}

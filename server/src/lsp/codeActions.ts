import { CodeActionKind, type CodeAction, type Command, type Range } from 'vscode-languageserver';
import { acceptanceOf } from '../analysis/acceptance';
import { toFinding, type Entry, type Report } from '../analysis/report';
import { editOfFile } from '../documents/edits';
import { localize } from '../project/locale';
import { message, type Message } from '../text/message';
import type { Language } from '../text/types';
import { takeBackCommand, takeBackOffers, unpinOffers } from './corrections';
import type { Diagnostics } from './diagnostics';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from './protocol';
import type { Snapshot } from './snapshot';

export interface ActionRequest {
  readonly language: Language;
  readonly range: Range;
  /** Asked for by the translator. Otherwise only findings get actions, or a light bulb would follow the cursor. */
  readonly isInvoked: boolean;
  readonly hasClientCommands: boolean;
}

const offer = (command: Command): CodeAction => ({
  title: command.title,
  kind: CodeActionKind.QuickFix,
  command,
});

export function codeActions(
  snapshot: Snapshot,
  report: Report | undefined,
  diagnostics: Diagnostics,
  request: ActionRequest,
): CodeAction[] {
  const { language, range, isInvoked, hasClientCommands } = request;
  const { alignment, documents } = snapshot;
  const spot = snapshot.spotAt(language, range.start);
  if (!spot) return [];
  const [start, end] = [range.start, range.end].map((position) => documents[language].offsetAt(position));
  const lastBead = snapshot.spotAt(language, range.end)?.index ?? spot.index;
  const isHere = (entry: Entry): boolean => {
    if (entry.last < spot.index || entry.first > lastBead) return false;
    const { place } = toFinding(alignment, entry);
    return place.language === language && place.start <= end && start <= place.end;
  };
  const command = (title: Message, name: string, ...args: unknown[]): Command => ({
    title: localize(title),
    command: name,
    arguments: args,
  });

  const forFindings = (report?.entries ?? []).filter(isHere).flatMap((entry): CodeAction[] => {
    const { fix, code, place } = toFinding(alignment, entry);
    const about = { kind: CodeActionKind.QuickFix, diagnostics: [diagnostics.ofEntry(snapshot, entry)] };
    const actions: CodeAction[] = [];
    const edit = fix && editOfFile(alignment.documents[fix.language], fix);
    if (fix && edit) {
      const title = localize(
        fix.start === fix.end ? message('Insert {0}', fix.text) : message('Change to “{0}”', fix.text),
      );
      const changes = {
        [documents[fix.language].uri]: [{ range: snapshot.rangeOf(fix.language, edit), newText: edit.text }],
      };
      actions.push({ ...about, title, isPreferred: true, edit: { changes } });
    }
    if (code === 'unmatched-word' && hasClientCommands)
      actions.push({
        ...about,
        ...offer(
          command(message('Link to…'), CLIENT_COMMANDS.correctLink, {
            uri: documents[language].uri,
            range: snapshot.rangeOf(language, place),
          }),
        ),
      });
    const title =
      code === 'free-translation'
        ? message('Accept this free translation')
        : message('Accept: this is as intended ({0})', code);
    return [
      ...actions,
      {
        ...about,
        ...offer(
          command(title, SERVER_COMMANDS.accept, documents[language].uri, acceptanceOf(alignment, entry)),
        ),
      },
    ];
  });
  if (!isInvoked) return forFindings;

  const here = { uri: documents[language].uri, range };
  const acceptances = new Set(report?.accepted.filter(isHere).map(({ acceptance }) => acceptance));
  const pins = unpinOffers(snapshot, spot);
  const commands = [
    ...[...acceptances].map((each) => takeBackCommand(snapshot, 'accepted', each)),
    ...takeBackOffers(snapshot, spot),
    ...pins,
    ...(spot.links.length && hasClientCommands
      ? [command(message('Correct link'), CLIENT_COMMANDS.correctLink, here)]
      : []),
    ...(spot.links.length ? [command(message('Unlink'), SERVER_COMMANDS.link, here, [])] : []),
    ...(spot.bead.isMatch && pins.length === 0
      ? [
          command(
            message('Pin this pair of sentences'),
            SERVER_COMMANDS.pin,
            here,
            snapshot.locationOf(spot.index, spot.other).range,
          ),
        ]
      : []),
  ];
  return [...forFindings, ...commands.map(offer)];
}

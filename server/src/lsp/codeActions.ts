import { CodeActionKind, type CodeAction, type Command, type Range } from 'vscode-languageserver';
import { acceptanceOf } from '../analysis/acceptance';
import { toFinding, type Entry } from '../analysis/entries';
import type { Report } from '../analysis/report';
import { editOfFile } from '../documents/edits';
import type { Replacement } from '../documents/replacements';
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

function acceptTitle({ remark }: Entry): Message {
  if (remark.code === 'free-translation') return message('Accept this free translation');
  // What only the gate for delivery finds has no underline to say what it is.
  if (remark.code === 'untranslated') return message('Accept as intended: {0}', localize(remark.message));
  return message('Accept: this is as intended ({0})', remark.code);
}

function fixTitle({ start, end, text }: Replacement): Message {
  if (text.trim() === '') return text ? message('Insert a space') : message('Remove the space');
  if (start === end) return message('Insert {0}', text);
  return /[“”‘’]/.test(text) ? message('Change to {0}', text) : message('Change to “{0}”', text);
}

/** One edit for all the slips of a file. Where two overlap, the second is left for the next time. */
function fixAllTypography(
  snapshot: Snapshot,
  { entries, alignment }: Report,
  language: Language,
): CodeAction[] {
  const edits = entries
    .filter(({ remark }) => remark.code === 'typography')
    .flatMap((entry) => toFinding(alignment, entry).fix ?? [])
    .flatMap((fix) => editOfFile(alignment.documents[language], fix) ?? [])
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const apart: Replacement[] = [];
  for (const edit of edits) if (edit.start >= (apart.at(-1)?.end ?? 0)) apart.push(edit);
  if (apart.length < 2) return [];
  const changes = {
    [snapshot.documents[language].uri]: apart.map((edit) => ({
      range: snapshot.rangeOf(language, edit),
      newText: edit.text,
    })),
  };
  const title = localize(message('Fix the typography of the whole file ({0} places)', apart.length));
  return [{ title, kind: CodeActionKind.QuickFix, edit: { changes } }];
}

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

  const entriesHere = (report?.entries ?? []).filter(isHere);
  const forFindings = entriesHere.flatMap((entry): CodeAction[] => {
    const { fix, code, place } = toFinding(alignment, entry);
    const about = { kind: CodeActionKind.QuickFix, diagnostics: [diagnostics.ofEntry(snapshot, entry)] };
    const actions: CodeAction[] = [];
    const edit =
      fix && !snapshot.isReadOnly(fix.language) && editOfFile(alignment.documents[fix.language], fix);
    if (fix && edit) {
      const title = localize(fixTitle(fix));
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
    return [
      ...actions,
      {
        ...about,
        ...offer(
          command(
            acceptTitle(entry),
            SERVER_COMMANDS.accept,
            documents[language].uri,
            acceptanceOf(alignment, entry),
          ),
        ),
      },
    ];
  });
  const isAtSlip = entriesHere.some(({ remark }) => remark.code === 'typography');
  if (report && isAtSlip && !snapshot.isReadOnly(language))
    forFindings.splice(1, 0, ...fixAllTypography(snapshot, report, language));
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

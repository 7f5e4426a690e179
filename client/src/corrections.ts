import * as vscode from 'vscode';
import { CodeActionRequest, type CodeAction, type Location } from 'vscode-languageclient/node';
import {
  CorrectionsRequest,
  PlaceRequest,
  SERVER_COMMANDS,
  type PlaceInfo,
} from '../../server/src/lsp/protocol';
import { inPair, type Here } from './commandContext';
import { Notice, type Command } from './commands';
import { editorsOf, selectionOf } from './editors';
import type { Server } from './server';
import { wordsNamed } from './typedWords';

const { t } = vscode.l10n;

const run = (command: string, ...args: readonly unknown[]): Thenable<unknown> =>
  vscode.commands.executeCommand(command, ...args);

function otherCursor({ status }: Here): Location {
  const editor = editorsOf(status.partner).at(0);
  if (!editor) throw new Notice(t('Open the partner beside, and put the cursor in both files first.'));
  return selectionOf(editor);
}

type Choice = PlaceInfo['choices'][number];

/** The ticked words; or, if some were only typed and Enter pressed, those. */
function pickWords(title: string, choices: readonly Choice[]): Promise<Choice[] | undefined> {
  const picker = vscode.window.createQuickPick<vscode.QuickPickItem & { choice: Choice }>();
  picker.title = title;
  picker.placeholder = t('Tick none to leave it unlinked');
  picker.canSelectMany = true;
  picker.items = choices.map((choice) => ({ label: choice.text, choice }));
  picker.selectedItems = picker.items.filter(({ choice }) => choice.isLinked);
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      const ticked = picker.selectedItems.map(({ choice }) => choice);
      const typed = picker.value.trim().toLowerCase();
      const isUnchanged = choices.every((choice) => choice.isLinked === ticked.includes(choice));
      const active = picker.activeItems.at(0)?.choice;
      const named = active ? [active] : wordsNamed(typed, choices);
      if (typed && isUnchanged && named.length === 0) {
        picker.title = t('The other sentence has no “{0}”.', picker.value.trim());
        return;
      }
      resolve(typed && isUnchanged ? named : ticked);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
  });
}

async function correctLink({ client, location }: Here): Promise<void> {
  const place = await client.sendRequest(PlaceRequest, location);
  if (!place?.word) throw new Notice(t('Put the cursor on a word first.'));
  if (place.choices.length === 0)
    throw new Notice(t('This sentence has no counterpart. Pin it to its translation first.'));
  const picked = await pickWords(t('Which words translate “{0}”?', place.word.text), place.choices);
  if (picked && (picked.length > 0 || place.word.counterpart))
    await run(
      SERVER_COMMANDS.link,
      { uri: location.uri, range: place.word.range },
      picked.map(({ range }) => range),
    );
}

async function acceptFinding({ client, location, uri }: Here): Promise<void> {
  const actions = (await client.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: location.uri },
    range: location.range,
    context: { diagnostics: [] },
  })) as CodeAction[] | null;
  const choices = (actions ?? [])
    .filter(({ command }) => command?.command === SERVER_COMMANDS.accept)
    .map(({ command, diagnostics, title }) => ({
      label: typeof diagnostics?.[0].message === 'string' ? diagnostics[0].message : title,
      args: (command?.arguments ?? []) as unknown[],
    }));
  if (choices.length === 0) throw new Notice(t('There is no finding at the cursor.'));
  // In a view that is read-only this takes the place of the menu of fixes, and so must ask.
  const choice =
    choices.length === 1 && uri.scheme === 'file'
      ? choices[0]
      : await vscode.window.showQuickPick(choices, { title: t('Which finding is as intended?') });
  if (choice) await run(SERVER_COMMANDS.accept, ...choice.args);
}

async function takeBack({ client, location }: Here): Promise<void> {
  const corrections = (await client.sendRequest(CorrectionsRequest, { uri: location.uri })) ?? [];
  if (corrections.length === 0) throw new Notice(t('This pair has no corrections.'));
  const picked = await vscode.window.showQuickPick(corrections.toReversed(), {
    canPickMany: true,
    matchOnDetail: true,
    title: t('Which corrections do you take back?'),
  });
  for (const correction of picked ?? []) await run(SERVER_COMMANDS.takeBack, ...correction.arguments);
}

export function correctionCommands(server: Server): Record<string, Command> {
  return {
    correctLink: inPair(server, correctLink),
    linkWords: inPair(server, async (here) =>
      run(SERVER_COMMANDS.link, here.location, [otherCursor(here).range]),
    ),
    unlinkWord: inPair(server, async ({ location }) => run(SERVER_COMMANDS.link, location, [])),
    pinSentences: inPair(server, async (here) =>
      run(SERVER_COMMANDS.pin, here.location, otherCursor(here).range),
    ),
    acceptFinding: inPair(server, acceptFinding),
    takeBack: inPair(server, takeBack),
  };
}

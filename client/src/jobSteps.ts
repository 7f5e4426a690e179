// Commands for getting through a job.
import * as vscode from 'vscode';
import { FillRequest, NextRequest, type Edits } from '../../server/src/lsp/protocol';
import { inPair, type Here } from './commandContext';
import { Notice, type Command } from './commands';
import { show, toRange } from './editors';
import { jump } from './navigation';
import { reveal } from './ownScrolling';
import type { Server } from './server';

const { t } = vscode.l10n;

/** As one step of Undo, and only to the text that they were made for. `follow` puts the cursor after the first. */
export async function applyEdits({ uri, version, edits }: Edits, follow = false): Promise<void> {
  const editor = await show(uri, !follow);
  const { document } = editor;
  const isCurrent = version === null ? !document.isDirty : document.version === version;
  const [start, end] = [edits[0].range.start, edits[0].range.end].map(
    (each) => toRange({ start: each, end: each }).start,
  );
  const rest = document.getText().length - document.offsetAt(end);
  const isApplied =
    isCurrent &&
    (await editor.edit((builder) => {
      for (const { range, newText } of edits)
        if (toRange(range).isEmpty) builder.insert(toRange(range).start, newText);
        else builder.replace(toRange(range), newText);
    }));
  if (!isApplied) throw new Error(t('The text has changed meanwhile, so nothing was inserted.'));
  if (!follow) return;
  const after = document.positionAt(document.getText().length - rest);
  // If the cursor has come along by itself, the translator may already be typing on.
  if (!editor.selection.isEqual(new vscode.Range(after, after)))
    editor.selection = new vscode.Selection(after, after);
  reveal(editor, new vscode.Range(start, after));
}

async function goToNext(here: Here, what: 'untranslated' | 'finding'): Promise<void> {
  const { client, location } = here;
  const next = await client.sendRequest(NextRequest, {
    uri: location.uri,
    position: location.range.start,
    what,
  });
  if (!next) throw new Notice(what === 'finding' ? t('Nothing is flagged.') : t('Everything is translated.'));
  if ((await jump(here, next.place, { other: next.other })) && what === 'finding')
    await vscode.commands.executeCommand('editor.action.showHover', { focus: 'noAutoFocus' });
}

async function fillExactMatches({ client, location }: Here): Promise<void> {
  const filled = await vscode.window.withProgress(
    {
      location: vscode.ProgressLocation.Notification,
      title: t('Looking for exact matches…'),
      cancellable: true,
    },
    (_, token) => client.sendRequest(FillRequest, { uri: location.uri }, token),
  );
  if (!filled) return;
  const { edits, unplaced } = filled;
  if (edits.length > 0) await applyEdits(filled);
  const said = [
    edits.length > 0
      ? t('Exact matches filled in: {0}. Undo takes them all back.', edits.length)
      : t('No exact match was filled in.'),
    ...(unplaced
      ? [
          t(
            'Left for you, since the translation has no safe place for them: {0}. Begin from a copy of the source to have them filled.',
            unplaced,
          ),
        ]
      : []),
  ];
  void vscode.window.showInformationMessage(said.join(' '));
}

export function stepCommands(server: Server): Record<string, Command> {
  return {
    nextUntranslated: inPair(server, (here) => goToNext(here, 'untranslated')),
    nextFinding: inPair(server, (here) => goToNext(here, 'finding')),
    fillExactMatches: inPair(server, fillExactMatches),
  };
}

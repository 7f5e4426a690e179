// Open in Duizhao, and the copying of codes in a view.
import * as vscode from 'vscode';
import { CONTAINER_EXTENSIONS, containerOf, EXTENSIONS } from '../../server/src/documents/formats';
import { isNeeded, marksIn } from '../../server/src/documents/marks';
import { OpenRequest } from '../../server/src/lsp/protocol';
import { Notice, type Command } from './commands';
import { show } from './editors';
import { realUri } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

const { t } = vscode.l10n;

/** A file that the editor cannot show as text has a tab, but no editor. */
const uriOfTab = (tab?: vscode.Tab): vscode.Uri | undefined =>
  (tab?.input as { uri?: vscode.Uri } | undefined)?.uri;

async function fileFrom(argument: unknown): Promise<vscode.Uri | undefined> {
  if (argument instanceof vscode.Uri) return realUri(argument);
  const uri = uriOfTab(vscode.window.tabGroups.activeTabGroup.activeTab);
  if (uri?.scheme === 'file' && containerOf(uri.path)) return uri;
  const extensions = [...new Set([...CONTAINER_EXTENSIONS, ...EXTENSIONS])].map((each) => each.slice(1));
  const picked = await vscode.window.showOpenDialog({
    title: t('Open in Duizhao'),
    filters: { [t('Translation jobs')]: extensions },
  });
  return picked?.at(0);
}

/** Its views take its place, unless it has unsaved edits. */
async function closeTabsOf(file: vscode.Uri): Promise<void> {
  const { tabGroups } = vscode.window;
  const tabs = tabGroups.all.flatMap((group) => group.tabs);
  await tabGroups.close(
    tabs.filter((tab) => !tab.isDirty && uriOfTab(tab)?.toString() === file.toString()),
    true,
  );
}

export function jobCommands(server: Server, statuses: StatusBar): Record<string, Command> {
  return {
    async open(argument) {
      const file = await fileFrom(argument);
      if (!file) return;
      const { source, translation } = await (
        await server.start()
      ).sendRequest(OpenRequest, { uri: file.toString() });
      await vscode.window.showTextDocument(vscode.Uri.parse(source), {
        preview: false,
        viewColumn: vscode.ViewColumn.One,
      });
      if (containerOf(file.path)) await closeTabsOf(file);
      if (translation) await show(translation, false);
      else await vscode.commands.executeCommand('duizhao.openPartner');
    },
    async insertCode() {
      const editor = vscode.window.activeTextEditor;
      const partner = statuses.statusOf(editor?.document.uri)?.partner;
      if (!editor || !partner) return;
      const { line } = editor.selection.active;
      const original = (await vscode.workspace.openTextDocument(vscode.Uri.parse(partner))).lineAt(line).text;
      const present = new Set(marksIn(editor.document.lineAt(line).text));
      const missing = marksIn(original).filter((mark) => isNeeded(mark) && !present.has(mark));
      if (missing.length === 0) throw new Notice(t('This unit has all the codes of its source.'));
      const { selection } = editor;
      const closing = missing.find((mark) => mark === missing[0].replace('‹', '‹/'));
      await editor.edit((edit) => {
        edit.insert(selection.start, missing[0]);
        if (closing && !selection.isEmpty) edit.insert(selection.end, closing);
      });
    },
  };
}

import * as vscode from 'vscode';
import { ExportRequest, ImportRequest } from '../../server/src/lsp/protocol';
import { inPair, type Here } from './commandContext';
import { plain, type Command } from './commands';
import { isSameFile, show } from './editors';
import { MATCHES_VIEW } from './matchesPanel';
import { baseName, fileExists, realUri, settingPath, settings, storeSetting } from './pairFiles';
import type { Server } from './server';

const { t } = vscode.l10n;

async function exportAs({ client, location, uri, status }: Here, format: 'tmx' | 'html'): Promise<void> {
  const stem = baseName(realUri(uri)).replace(/\.(?:en|zh[\w-]*)(?:\.\w+)?$|\.\w+$/, '');
  const beside = (name: string): vscode.Uri => vscode.Uri.joinPath(realUri(uri), '..', `${name}.${format}`);
  // The job may itself be a TMX file, or have page.html for its original.
  const isTaken = [uri, vscode.Uri.parse(status.partner)].some((own) =>
    isSameFile(realUri(own), beside(stem)),
  );
  const target = await vscode.window.showSaveDialog({
    title: format === 'tmx' ? t('Export a translation memory') : t('Export a page for a reviser'),
    defaultUri: beside(isTaken ? `${stem}-export` : stem),
    filters: { [format.toUpperCase()]: [format] },
  });
  if (!target) return;
  const notices = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: t('Exporting…') },
    () => client.sendRequest(ExportRequest, { uri: location.uri, format, target: target.toString() }),
  );
  void vscode.window.showInformationMessage(
    plain([t('Saved {0}.', baseName(target)), ...(notices ?? [])].join(' ')),
  );
}

async function importMemory(server: Server, argument: unknown): Promise<void> {
  const memory =
    argument instanceof vscode.Uri
      ? argument
      : (
          await vscode.window.showOpenDialog({
            filters: { TMX: ['tmx'] },
            title: t('Choose a translation memory'),
          })
        )?.[0];
  if (!memory) return;
  const stem = memory.with({ path: memory.path.replace(/\.tmx$/i, '') });
  const [english, chinese] = ['en', 'zh'].map((language) => stem.with({ path: `${stem.path}.${language}` }));
  const overwrite = (await fileExists(english)) || (await fileExists(chinese));
  const question = t('{0} or {1} already exists. Replace it?', baseName(english), baseName(chinese));
  if (overwrite && !(await vscode.window.showWarningMessage(question, { modal: true }, t('Replace')))) return;
  const notices = await (
    await server.start()
  ).sendRequest(ImportRequest, { uri: memory.toString(), stem: stem.toString(), overwrite });
  await vscode.window.showTextDocument(english, { preview: false });
  await show(chinese.toString(), true);
  void vscode.window.showInformationMessage(plain(notices.join(' · ')));
}

function showMatches(): Thenable<unknown> {
  return vscode.commands.executeCommand(`${MATCHES_VIEW}.focus`, { preserveFocus: true });
}

/** A dialog can offer both files and folders only on macOS. */
async function chooseMemories(): Promise<vscode.Uri[] | undefined> {
  const [files, folder] = [t('TMX or other bilingual files'), t('A folder of earlier jobs')];
  const kind = await vscode.window.showQuickPick([files, folder], {
    title: t('Choose a translation memory'),
  });
  if (!kind) return undefined;
  return vscode.window.showOpenDialog({
    canSelectFiles: kind === files,
    canSelectFolders: kind === folder,
    canSelectMany: true,
    title: kind,
  });
}

async function addMemory(argument: unknown): Promise<void> {
  const chosen = argument instanceof vscode.Uri ? [argument] : await chooseMemories();
  if (!chosen?.length) return;
  const scope =
    argument instanceof vscode.Uri ? argument : (vscode.window.activeTextEditor?.document.uri ?? chosen[0]);
  const named = [settings(scope).get<string[]>('memories', [])].flat();
  await storeSetting(scope, 'memories', [
    ...new Set([...named, ...chosen.map((uri) => settingPath(scope, uri))]),
  ]);
  void vscode.window.showInformationMessage(
    plain(t('Added to the memories: {0}', chosen.map(baseName).join(', '))),
  );
  await showMatches();
}

export function memoryCommands(server: Server): Record<string, Command> {
  return {
    exportTmx: inPair(server, (here) => exportAs(here, 'tmx')),
    exportHtml: inPair(server, (here) => exportAs(here, 'html')),
    addMemory,
    showMatches: async () => showMatches(),
    importTmx: (argument) => importMemory(server, argument),
  };
}

import * as vscode from 'vscode';
import { SERVER_COMMANDS, StatusRequest, type Status } from '../../server/src/lsp/protocol';
import { dominantLanguage } from '../../server/src/text/characters';
import { pairOf } from '../../server/src/workspace/pairing';
import { inPair, locationFrom, plain, type Command } from './commandContext';
import { show } from './editors';
import { baseName, fileExists, settingPath, settings, storeSetting } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

const { t } = vscode.l10n;

async function createPartner({ uri, language }: Status, partner: vscode.Uri): Promise<void> {
  if (!(await fileExists(partner))) await vscode.workspace.fs.writeFile(partner, new Uint8Array());
  await show(partner.toString(), false);
  // The file that was there first is the original.
  if (language !== settings(partner).get('source'))
    await vscode.commands.executeCommand(SERVER_COMMANDS.setSource, uri, language);
}

async function choosePartner(uri: vscode.Uri): Promise<void> {
  const picked = await vscode.window.showOpenDialog({
    defaultUri: vscode.Uri.joinPath(uri, '..'),
    title: t('Choose the partner of {0}', baseName(uri)),
  });
  if (!picked) return;
  const language =
    dominantLanguage((await vscode.workspace.openTextDocument(uri)).getText().slice(0, 5000)) ?? 'en';
  const pair = pairOf(settingPath(uri, uri), language, settingPath(uri, picked[0]));
  await storeSetting(uri, 'pairs', [pair, ...settings(uri).get<unknown[]>('pairs', [])]);
  await show(picked[0].toString(), true);
}

async function offerPartner(uri: vscode.Uri, status: Status | null): Promise<void> {
  const expected = status?.expectedPartner ? vscode.Uri.parse(status.expectedPartner) : undefined;
  const [create, choose] = [expected ? t('Create {0}', baseName(expected)) : '', t('Choose a File…')];
  const answer = await vscode.window.showInformationMessage(
    plain(t('{0} has no partner yet.', baseName(uri))),
    ...[create, choose].filter(Boolean),
  );
  if (answer === choose) await choosePartner(uri);
  else if (answer === create && status && expected) await createPartner(status, expected);
}

/** Offers a partner once for each file. Markdown named x.en.md is common among people who do not translate. */
export function watchForLoneFiles(statuses: StatusBar): vscode.Disposable {
  const offered = new Set<string>();
  return statuses.onDidChange((status) => {
    const document = vscode.window.activeTextEditor?.document;
    if (
      status.partner ||
      offered.has(status.uri) ||
      !document?.languageId.startsWith('duizhao') ||
      statuses.statusOf(document.uri) !== status
    )
      return;
    offered.add(status.uri);
    void offerPartner(document.uri, status);
  });
}

export function partnerCommands(server: Server, context: vscode.ExtensionContext): Record<string, Command> {
  return {
    async openPartner(argument) {
      const { uri } = locationFrom(argument);
      const status = await (await server.start()).sendRequest(StatusRequest, { uri });
      if (status?.partner) await show(status.partner, true);
      else void offerPartner(vscode.Uri.parse(uri), status);
    },
    choosePartner: (argument) => choosePartner(vscode.Uri.parse(locationFrom(argument).uri)),
    switchDirection: inPair(server, async ({ location, status }) =>
      vscode.commands.executeCommand(
        SERVER_COMMANDS.setSource,
        location.uri,
        status.source === 'zh' ? 'en' : 'zh',
      ),
    ),
    async openSample(argument) {
      const [english, chinese] =
        argument === 'traditional'
          ? ['night-market.en', 'night-market.zh-TW']
          : ['tea-house.en', 'tea-house.zh'];
      // A copy, since the translator will want to type in it.
      const folder = vscode.Uri.file(vscode.Uri.joinPath(context.globalStorageUri, 'samples').fsPath);
      for (const name of [english, chinese]) {
        const copy = vscode.Uri.joinPath(folder, name);
        if (!(await fileExists(copy)))
          await vscode.workspace.fs.writeFile(
            copy,
            await vscode.workspace.fs.readFile(
              vscode.Uri.joinPath(context.extensionUri, 'media', 'samples', name),
            ),
          );
      }
      await vscode.window.showTextDocument(vscode.Uri.joinPath(folder, english), { preview: false });
      await show(vscode.Uri.joinPath(folder, chinese).toString(), true);
    },
  };
}

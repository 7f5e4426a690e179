import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { SERVER_COMMANDS, StatusRequest, type Status } from '../../server/src/lsp/protocol';
import { uriKey, uriOf } from '../../server/src/lsp/uris';
import { languageOf } from '../../server/src/project/contents';
import { readFileName } from '../../server/src/project/nameMarks';
import { pairOf } from '../../server/src/project/pairing';
import { THIS_SYSTEM } from '../../server/src/project/pathRules';
import { otherLanguage, type Language } from '../../server/src/text/types';
import { locationFrom } from './commandContext';
import { plain, showError, type Command } from './commands';
import { show } from './editors';
import {
  baseName,
  fileExists,
  isUnderPattern,
  realUri,
  sampleFolder,
  settingPath,
  settings,
  storeSetting,
} from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

const { t } = vscode.l10n;

interface NewPartner {
  readonly partner: vscode.Uri;
  /** Of the file that is there already. */
  readonly language: Language;
}

async function textOf(uri: vscode.Uri): Promise<string> {
  return (await vscode.workspace.openTextDocument(uri)).getText().trim();
}

async function languageIn(uri: vscode.Uri): Promise<Language | undefined> {
  return languageOf(await textOf(uri));
}

/** Where the server expects a partner; for a name with no mark, README.zh.md beside README.md. */
async function proposePartner(uri: vscode.Uri, status: Status | null): Promise<NewPartner | undefined> {
  if (status?.expectedPartner)
    return { partner: vscode.Uri.parse(status.expectedPartner), language: status.language };
  const file = realUri(uri);
  const name = readFileName(baseName(file)).findLast(({ extension }) => extension);
  const language = file.scheme === 'file' ? await languageIn(uri) : undefined;
  if (!name || !language) return undefined;
  // What is only read is translated into plain text.
  const extension = file === uri ? name.extension : '.txt';
  const partner = vscode.Uri.joinPath(file, '..', `${name.stem}.${otherLanguage(language)}${extension}`);
  return (await fileExists(partner)) ? undefined : { partner, language };
}

async function createPartner(uri: vscode.Uri, { partner, language }: NewPartner): Promise<void> {
  await fs.mkdir(path.dirname(partner.fsPath), { recursive: true });
  // Appending nothing makes the file, and spares one that has appeared since the offer.
  await fs.appendFile(partner.fsPath, '');
  await show(partner.toString(), false);
  // The file that was there first is the original.
  if (language !== settings(partner).get('source'))
    await vscode.commands.executeCommand(SERVER_COMMANDS.setSource, uri.toString(), language);
}

/** A container is read through its view. */
const readable = (file: vscode.Uri): vscode.Uri => vscode.Uri.parse(uriOf(file.fsPath, THIS_SYSTEM));

async function choosePartner(uri: vscode.Uri): Promise<void> {
  const picked = await vscode.window.showOpenDialog({
    defaultUri: vscode.Uri.joinPath(realUri(uri), '..'),
    title: t('Choose the partner of {0}', baseName(uri)),
  });
  if (!picked) return;
  const language = (await languageIn(uri)) ?? otherLanguage((await languageIn(readable(picked[0]))) ?? 'zh');
  const pair = pairOf(settingPath(uri, realUri(uri)), language, settingPath(uri, picked[0]));
  await storeSetting(uri, 'pairs', [pair, ...settings(uri).get<unknown[]>('pairs', [])]);
  await show(readable(picked[0]).toString(), true);
}

async function offerPartner(uri: vscode.Uri, status: Status | null): Promise<void> {
  const proposal = await proposePartner(uri, status);
  const nameOf = (partner: vscode.Uri): string =>
    path.dirname(partner.path) === path.dirname(uri.path)
      ? baseName(partner)
      : vscode.workspace.asRelativePath(partner, false);
  const [create, choose] = [proposal ? t('Create {0}', nameOf(proposal.partner)) : '', t('Choose a File…')];
  const answer = await vscode.window.showInformationMessage(
    plain(t('{0} has no partner yet.', baseName(realUri(uri)))),
    ...[create, choose].filter(Boolean),
  );
  try {
    if (answer === choose) await choosePartner(uri);
    else if (answer === create && proposal) await createPartner(uri, proposal);
  } catch (error) {
    showError(error);
  }
}

/**
 * Offers a partner once for each file that has a name of ours or is under a pattern. People who do not translate
 * have files such as README.en.md and words_en.txt too, so for those only the status bar speaks.
 */
export function watchForLoneFiles(statuses: StatusBar): vscode.Disposable {
  const offered = new Set<string>();
  const look = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    const status = statuses.statusOf(document?.uri);
    if (!document || !status?.expectedPartner || offered.has(uriKey(status.uri))) return;
    if (!document.languageId.startsWith('duizhao') && !isUnderPattern(document.uri)) return;
    offered.add(uriKey(status.uri));
    void offerPartner(document.uri, status);
  };
  return vscode.Disposable.from(statuses.onDidChange(look), vscode.window.onDidChangeActiveTextEditor(look));
}

export function partnerCommands(server: Server, context: vscode.ExtensionContext): Record<string, Command> {
  return {
    async openPartner(argument) {
      const { uri } = locationFrom(argument);
      const status = await (await server.start()).sendRequest(StatusRequest, { uri });
      if (!status?.partner) return void offerPartner(vscode.Uri.parse(uri), status);
      // An empty partner, or a copy, is opened to be typed in, and a first key must not land in the original.
      const [own, partner] = await Promise.all(
        [uri, status.partner].map((each) => textOf(vscode.Uri.parse(each))),
      );
      const isToDo = partner === '' || (partner === own && status.language === status.source);
      await show(status.partner, !isToDo);
    },
    choosePartner: (argument) => choosePartner(vscode.Uri.parse(locationFrom(argument).uri)),
    // Not through inPair: the wrong direction may be the very reason why a pair is not checked.
    async switchDirection(argument) {
      const { uri } = locationFrom(argument);
      const status = await (await server.start()).sendRequest(StatusRequest, { uri });
      if (!status?.partner) return vscode.commands.executeCommand('duizhao.openPartner');
      return vscode.commands.executeCommand(
        SERVER_COMMANDS.setSource,
        uri,
        otherLanguage(status.source ?? 'en'),
      );
    },
    async openSample(argument) {
      const [english, chinese] =
        argument === 'traditional'
          ? ['night-market.en', 'night-market.zh-TW']
          : ['tea-house.en', 'tea-house.zh'];
      // A copy, since the translator will want to type in it.
      const folder = sampleFolder(context);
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

import * as vscode from 'vscode';
import { containerOf, FORMATS, layoutOf, MODES } from '../../server/src/documents/formats';
import { VIEW_SCHEME } from '../../server/src/lsp/uris';
import { LOCAL_DISK } from '../../server/src/project/disk';
import { Listings } from '../../server/src/project/listings';
import type { PairFiles } from '../../server/src/project/pairing';
import { findPartners, type PairingView } from '../../server/src/project/partners';
import { THIS_SYSTEM } from '../../server/src/project/pathRules';
import { matchPatterns, resolvePattern } from '../../server/src/project/patterns';

/** The language modes that a file of a pair may be in. */
export const PROSE_MODES: readonly string[] = ['duizhao-en', 'duizhao-zh', ...MODES];

/** In milliseconds: how long the answer about a file stands. */
const FRESH = 1000;

const listings = new Listings(LOCAL_DISK);
const NAMES_ONLY: PairingView = {
  rules: THIS_SYSTEM,
  listingOf: (folder) => listings.of(folder),
  headOf: () => '',
  hasBothInText,
  isSameFile: () => false,
};
let lastLook: { readonly file: string; readonly until: number; readonly isFound: boolean } | undefined;

/** The file that a view is of; any other URI as it is. */
export function realUri(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === VIEW_SCHEME
    ? uri.with({ scheme: 'file', path: uri.path.replace(/\.\w+$/, '') })
    : uri;
}

export function settings(scope?: vscode.Uri): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('duizhao', scope && realUri(scope));
}

/** Whether the setting duizhao.pairs gives a file a partner, present or not. */
export function isUnderPattern(uri: vscode.Uri): boolean {
  const resolve = (pattern: string): string =>
    resolvePattern(pattern, projectFolder(uri).fsPath, THIS_SYSTEM);
  const patterns = [settings(uri).get<Partial<PairFiles>[]>('pairs', [])]
    .flat()
    .flatMap((item) =>
      typeof item?.en === 'string' && typeof item.zh === 'string'
        ? [{ en: resolve(item.en), zh: resolve(item.zh) }]
        : [],
    );
  return matchPatterns(uri.fsPath, patterns, THIS_SYSTEM) !== undefined;
}

/** Whether an open file, such as bilingual subtitles, is its own partner. */
function hasBothInText(file: string): boolean {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === file);
  return (document && FORMATS[layoutOf(file)].both?.isIn(document.getText())) ?? false;
}

/** A cheap first look, by names alone; the server reads the texts, and has the last word. */
export function mayBeInPair(uri: vscode.Uri): boolean {
  if (uri.scheme !== 'file' || containerOf(uri.path)) return uri.scheme === VIEW_SCHEME;
  const [file, now] = [uri.fsPath, performance.now()];
  if (lastLook?.file !== file || now > lastLook.until) {
    listings.lookAgain();
    lastLook = { file, until: now + FRESH, isFound: findPartners(file, [], NAMES_ONLY) !== undefined };
  }
  return lastLook.isFound || isUnderPattern(uri);
}

/** Stores a setting with the project if there is one, and for the user otherwise. */
export async function storeSetting(scope: vscode.Uri, name: string, value: unknown): Promise<void> {
  const { WorkspaceFolder, Global } = vscode.ConfigurationTarget;
  await settings(scope).update(
    name,
    value,
    vscode.workspace.getWorkspaceFolder(realUri(scope)) ? WorkspaceFolder : Global,
  );
}

/** A path for a setting: relative to the project where that is possible, so that it can be shared. */
export function settingPath(scope: vscode.Uri, file: vscode.Uri): string {
  const folder = vscode.workspace.getWorkspaceFolder(realUri(scope));
  return folder && folder === vscode.workspace.getWorkspaceFolder(file)
    ? vscode.workspace.asRelativePath(file, false)
    : file.fsPath;
}

export function projectFolder(scope: vscode.Uri): vscode.Uri {
  return (
    vscode.workspace.getWorkspaceFolder(realUri(scope))?.uri ?? vscode.Uri.joinPath(realUri(scope), '..')
  );
}

export function storedIn({ globalStorageUri }: vscode.ExtensionContext, folder: string): vscode.Uri {
  return vscode.Uri.file(vscode.Uri.joinPath(globalStorageUri, folder).fsPath);
}

/** Where Open Sample keeps its copies. */
export const sampleFolder = (context: vscode.ExtensionContext): vscode.Uri => storedIn(context, 'samples');

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function fileExists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

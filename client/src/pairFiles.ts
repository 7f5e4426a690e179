import * as vscode from 'vscode';
import { memberOf } from '../../server/src/workspace/pairing';

export function settings(scope?: vscode.Uri): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('duizhao', scope);
}

/** A cheap first look, by name alone; the server has the last word. */
export function mayBeInPair(uri: vscode.Uri): boolean {
  return (
    uri.scheme === 'file' &&
    (memberOf(uri.fsPath) !== undefined || settings(uri).get<unknown[]>('pairs', []).length > 0)
  );
}

/** Stores a setting with the project if there is one, and for the user otherwise. */
export async function storeSetting(scope: vscode.Uri, name: string, value: unknown): Promise<void> {
  const { WorkspaceFolder, Global } = vscode.ConfigurationTarget;
  await settings(scope).update(
    name,
    value,
    vscode.workspace.getWorkspaceFolder(scope) ? WorkspaceFolder : Global,
  );
}

/** A path for a setting: relative to the project where that is possible, so that it can be shared. */
export function settingPath(scope: vscode.Uri, file: vscode.Uri): string {
  const folder = vscode.workspace.getWorkspaceFolder(scope);
  return folder && folder === vscode.workspace.getWorkspaceFolder(file)
    ? vscode.workspace.asRelativePath(file, false)
    : file.fsPath;
}

export function projectFolder(scope: vscode.Uri): vscode.Uri {
  return vscode.workspace.getWorkspaceFolder(scope)?.uri ?? vscode.Uri.joinPath(scope, '..');
}

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function fileExists(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );
}

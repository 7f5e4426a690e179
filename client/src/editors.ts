import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import { uriKey } from '../../server/src/lsp/uris';
import { reveal } from './ownScrolling';

export function isSameFile(one: vscode.Uri | string, other: vscode.Uri | string): boolean {
  return uriKey(one.toString()) === uriKey(other.toString());
}

export function toRange({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function fromPosition({ line, character }: vscode.Position): lsp.Position {
  return { line, character };
}

export function selectionOf({ document, selection }: vscode.TextEditor): lsp.Location {
  return {
    uri: document.uri.toString(),
    range: { start: fromPosition(selection.start), end: fromPosition(selection.end) },
  };
}

export function editorsOf(uri: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => isSameFile(document.uri, uri));
}

/** The groups that have a tab of the document, in view or not. */
export function groupsWith(uri: string): vscode.TabGroup[] {
  const holdsIt = ({ input }: vscode.Tab): boolean =>
    input instanceof vscode.TabInputText && isSameFile(input.uri, uri);
  return vscode.window.tabGroups.all.filter(({ tabs }) => tabs.some(holdsIt));
}

/** Shows a document where it already is, or else beside the active editor. */
export async function show(uri: string, preserveFocus: boolean): Promise<vscode.TextEditor> {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const group = groupsWith(uri).find((each) => each !== activeTabGroup);
  const toTheLeft = all.findLast((each) => each.viewColumn < activeTabGroup.viewColumn);
  const otherGroup = toTheLeft?.viewColumn ?? vscode.ViewColumn.Beside;
  const viewColumn = editorsOf(uri).at(0)?.viewColumn ?? group?.viewColumn ?? otherGroup;
  return vscode.window.showTextDocument(vscode.Uri.parse(uri), { viewColumn, preserveFocus, preview: false });
}

export function moveTo(editor: vscode.TextEditor, range: lsp.Range, select = false): void {
  const { start, end } = toRange(range);
  editor.selection = new vscode.Selection(start, select ? end : start);
  reveal(editor, toRange(range));
}

/** Moves those editors of a document that are in sight, and opens none. */
export function moveShown({ uri, range }: lsp.Location, select = false): void {
  for (const editor of editorsOf(uri)) moveTo(editor, range, select);
}

// Makes the editor's own Go to Definition, which Ctrl+click runs, behave as Go to Counterpart does.
import * as vscode from 'vscode';
import type { LanguageClient, ProvideDefinitionSignature } from 'vscode-languageclient/node';
import { PlaceRequest } from '../../server/src/lsp/protocol';
import { fromPosition, isSameFile, moveTo, show, toRange } from './editors';

/** In milliseconds: a tab that opens this soon after an answer was opened by it. */
const JUMP = 2000;

export class Definitions implements vscode.Disposable {
  private answered: { from: vscode.TextEditor; to: vscode.Location; at: number } | undefined;
  private readonly watcher = vscode.window.tabGroups.onDidChangeTabs(({ opened }) => {
    for (const tab of opened) void this.moveBeside(tab);
  });

  /** Names the word that was asked about: the editor would take a whole run of Chinese for one. */
  async provide(
    client: LanguageClient,
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
    next: ProvideDefinitionSignature,
  ): Promise<vscode.DefinitionLink[] | undefined> {
    const place = fromPosition(position);
    const [found, info] = await Promise.all([
      next(document, position, token),
      client
        .sendRequest(PlaceRequest, { uri: document.uri.toString(), range: { start: place, end: place } })
        .catch(() => null),
    ]);
    const to = (found as vscode.Location[] | null | undefined)?.at(0);
    if (!to) return undefined;
    const from = vscode.window.activeTextEditor;
    this.answered = from?.document === document ? { from, to, at: Date.now() } : undefined;
    const word = info?.word ? toRange(info.word.range) : new vscode.Range(position, position.translate(0, 1));
    return [{ originSelectionRange: word, targetUri: to.uri, targetRange: to.range }];
  }

  dispose(): void {
    this.watcher.dispose();
  }

  /** The editor opens a definition in the group where it was asked for, which hides the text that asked. */
  private async moveBeside(tab: vscode.Tab): Promise<void> {
    const { answered } = this;
    if (!answered || Date.now() - answered.at > JUMP) return;
    const { from, to } = answered;
    const isTarget = tab.input instanceof vscode.TabInputText && isSameFile(tab.input.uri, to.uri);
    const { viewColumn } = tab.group;
    if (!isTarget || viewColumn !== from.viewColumn) return;
    this.answered = undefined;
    await vscode.window.showTextDocument(from.document, { viewColumn, preview: false });
    const editor = await show(to.uri.toString(), false);
    if (editor.viewColumn !== viewColumn) await vscode.window.tabGroups.close(tab, true);
    moveTo(editor, to.range, true);
  }
}

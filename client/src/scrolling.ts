import * as vscode from 'vscode';
import { ParallelRequest } from '../../server/src/lsp/protocol';
import { editorsOf, fromPosition, toRange } from './editors';
import { settings } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

/** In milliseconds: scrolling that comes this soon after our own is its echo. */
const ECHO = 400;

/** Keeps the partner's editor at the same sentence. */
export function followScrolling(server: Server, statuses: StatusBar): vscode.Disposable {
  const movedAt = new WeakMap<vscode.TextEditor, number>();
  let latest = 0;

  /** `position` is the top of the view, or else a cursor whose counterpart must be in view. */
  async function follow(editor: vscode.TextEditor, position: vscode.Position, isTop: boolean): Promise<void> {
    const partner = statuses.statusOf(editor.document.uri)?.partner;
    const followers = partner && settings().get('syncScrolling', true) ? editorsOf(partner) : [];
    if (followers.length === 0) return;
    const turn = ++latest;
    const request = { uri: editor.document.uri.toString(), position: fromPosition(position) };
    // An edit cancels the request, and the next scroll asks again.
    const parallel = await server.running?.sendRequest(ParallelRequest, request).catch(() => null);
    if (!parallel || turn !== latest) return;
    const range =
      isTop && position.isEqual(new vscode.Position(0, 0))
        ? new vscode.Range(position, position)
        : toRange(parallel.other.range);
    for (const follower of followers) {
      movedAt.set(follower, Date.now());
      if (isTop)
        follower.revealRange(new vscode.Range(range.start, range.start), vscode.TextEditorRevealType.AtTop);
      else follower.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  return vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) => {
      if (visibleRanges.length && Date.now() - (movedAt.get(textEditor) ?? 0) > ECHO)
        void follow(textEditor, visibleRanges[0].start, true);
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === vscode.window.activeTextEditor)
        void follow(textEditor, textEditor.selection.active, false);
    }),
  );
}

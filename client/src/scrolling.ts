// Keeps the partner's editor at the same sentence: the cursor's while the translator types, else the top line's.
import * as vscode from 'vscode';
import { ParallelRequest, type Decorations } from '../../server/src/lsp/protocol';
import { otherLanguage } from '../../server/src/text/types';
import { editorsOf, fromPosition, isSameFile, toRange } from './editors';
import type { Painter } from './painter';
import { settings } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

/** In milliseconds: scrolling that comes this soon after our own, or after the cursor has moved, is its echo. */
const ECHO = 400;

/** A file that has both languages is its own partner. */
const followersIn = (uri: string | null | undefined, { document }: vscode.TextEditor): vscode.TextEditor[] =>
  uri && !isSameFile(uri, document.uri) && settings().get('syncScrolling', true) ? editorsOf(uri) : [];

export function followScrolling(server: Server, statuses: StatusBar, painter: Painter): vscode.Disposable {
  const movedAt = new WeakMap<vscode.TextEditor, number>();
  const tops = new WeakMap<vscode.TextEditor, vscode.Position>();
  /** The editor whose cursor moved last, unless one has been scrolled since. */
  let leader: vscode.TextEditor | undefined;
  let latest = 0;

  function reveal(
    followers: readonly vscode.TextEditor[],
    range: vscode.Range,
    how: vscode.TextEditorRevealType,
  ): void {
    for (const follower of followers) {
      movedAt.set(follower, Date.now());
      follower.revealRange(range, how);
    }
  }

  function lead(editor: vscode.TextEditor): void {
    leader = editor;
    latest++;
    movedAt.set(editor, Date.now());
  }

  function followCursor({ uris, language, sentences }: Decorations): void {
    const other = otherLanguage(language);
    if (sentences[other] && leader && editorsOf(uris[language]).includes(leader))
      reveal(
        followersIn(uris[other], leader),
        toRange(sentences[other]),
        vscode.TextEditorRevealType.InCenterIfOutsideViewport,
      );
  }

  async function followTop(editor: vscode.TextEditor, top: vscode.Position): Promise<void> {
    const followers = followersIn(statuses.statusOf(editor.document.uri)?.partner, editor);
    if (followers.length === 0) return;
    leader = undefined;
    const turn = ++latest;
    const request = { uri: editor.document.uri.toString(), position: fromPosition(top) };
    // An edit cancels the request, and the next scroll asks again.
    const parallel = await server.running?.sendRequest(ParallelRequest, request).catch(() => null);
    if (!parallel || turn !== latest) return;
    const start = top.isEqual(new vscode.Position(0, 0)) ? top : toRange(parallel.other.range).start;
    reveal(followers, new vscode.Range(start, start), vscode.TextEditorRevealType.AtTop);
  }

  return vscode.Disposable.from(
    painter.onDidReceive(followCursor),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) => {
      const [before, top] = [tops.get(textEditor), visibleRanges.at(0)?.start];
      if (!top) return;
      tops.set(textEditor, top);
      // A pane that only grows or shrinks has not been scrolled.
      if (!before?.isEqual(top) && Date.now() - (movedAt.get(textEditor) ?? 0) > ECHO)
        void followTop(textEditor, top);
    }),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (textEditor === vscode.window.activeTextEditor) lead(textEditor);
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const editor = vscode.window.activeTextEditor;
      if (editor?.document === document && contentChanges.length > 0) lead(editor);
    }),
  );
}

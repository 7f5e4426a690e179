// Keeps the partner's editor at the same sentence: the cursor's while the translator types, else the top line's.
import * as vscode from 'vscode';
import { ParallelRequest, type Decorations, type Parallel } from '../../server/src/lsp/protocol';
import { otherLanguage } from '../../server/src/text/types';
import { editorsOf, fromPosition, isSameFile, toRange } from './editors';
import { isEcho, noteMove, reveal } from './ownScrolling';
import type { Painter } from './painter';
import { settings } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';

/** A file that has both languages is its own partner. */
const followersIn = (uri: string | null | undefined, { document }: vscode.TextEditor): vscode.TextEditor[] =>
  uri && !isSameFile(uri, document.uri) && settings().get('syncScrolling', true) ? editorsOf(uri) : [];

/** Between sentences, as in a block of code, the partner goes on line by line, but not past its next sentence. */
async function parallelTop(
  server: Server,
  uri: string,
  top: vscode.Position,
): Promise<vscode.Position | undefined> {
  if (top.isEqual(new vscode.Position(0, 0))) return top;
  const ask = async (step: number): Promise<Parallel | null | undefined> =>
    server.running?.sendRequest(ParallelRequest, { uri, position: fromPosition(top), step });
  const here = await ask(0);
  if (!here) return undefined;
  const { start, end } = toRange(here.other.range);
  const linesPast = top.line - here.own.end.line;
  if (linesPast <= 0) return start;
  const next = await ask(1);
  const limit = next && next.own.start.line >= top.line ? next.other.range.start.line : Infinity;
  return new vscode.Position(Math.min(end.line + linesPast, limit), 0);
}

export function followScrolling(server: Server, statuses: StatusBar, painter: Painter): vscode.Disposable {
  const tops = new WeakMap<vscode.TextEditor, vscode.Position>();
  /** The editor whose cursor moved last, unless one has been scrolled since. */
  let leader: vscode.TextEditor | undefined;
  let latest = 0;

  function lead(editor: vscode.TextEditor): void {
    leader = editor;
    latest++;
    noteMove(editor);
  }

  function followCursor({ uris, language, sentences }: Decorations): void {
    const other = otherLanguage(language);
    if (sentences[other] && leader && editorsOf(uris[language]).includes(leader))
      for (const follower of followersIn(uris[other], leader)) reveal(follower, toRange(sentences[other]));
  }

  async function followTop(editor: vscode.TextEditor, top: vscode.Position): Promise<void> {
    const followers = followersIn(statuses.statusOf(editor.document.uri)?.partner, editor);
    if (followers.length === 0) return;
    leader = undefined;
    const turn = ++latest;
    // An edit cancels the request, and the next scroll asks again.
    const start = await parallelTop(server, editor.document.uri.toString(), top).catch(() => undefined);
    if (!start || turn !== latest) return;
    for (const follower of followers)
      reveal(follower, new vscode.Range(start, start), vscode.TextEditorRevealType.AtTop);
  }

  return vscode.Disposable.from(
    painter.onDidReceive(followCursor),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges }) => {
      const [before, top] = [tops.get(textEditor), visibleRanges.at(0)?.start];
      if (!top) return;
      tops.set(textEditor, top);
      // A pane that only grows or shrinks has not been scrolled.
      if (!before?.isEqual(top) && !isEcho(textEditor)) void followTop(textEditor, top);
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

// The editor reports all scrolling alike. This tells what Duizhao or the cursor caused from what the translator did.
import * as vscode from 'vscode';

/** In milliseconds: scrolling that comes this soon after our own, or after the cursor has moved, is its echo. */
const ECHO = 400;
/** In milliseconds: how late a busy editor may report scrolling that we asked for. */
const LATEST_ECHO = 3000;

const moves = new WeakMap<vscode.TextEditor, { at: number; isOwed: boolean }>();

export function noteMove(editor: vscode.TextEditor, mustScroll = false): void {
  const [last, at] = [moves.get(editor), performance.now()];
  moves.set(editor, { at, isOwed: mustScroll || (!!last?.isOwed && at - last.at < LATEST_ECHO) });
}

export function reveal(
  editor: vscode.TextEditor,
  range: vscode.Range,
  how = vscode.TextEditorRevealType.InCenterIfOutsideViewport,
): void {
  const { visibleRanges } = editor;
  const isThere =
    how === vscode.TextEditorRevealType.AtTop
      ? visibleRanges.at(0)?.start.line === range.start.line
      : visibleRanges.some((visible) => visible.contains(range));
  noteMove(editor, !isThere);
  editor.revealRange(range, how);
}

/** To be asked once for each report that an editor has scrolled. */
export function isEcho(editor: vscode.TextEditor): boolean {
  const [last, now] = [moves.get(editor), performance.now()];
  if (!last || now - last.at > (last.isOwed ? LATEST_ECHO : ECHO)) return false;
  // Smooth scrolling goes on for a few more reports.
  if (last.isOwed) moves.set(editor, { at: now, isOwed: false });
  return true;
}

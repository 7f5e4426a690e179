// Shows in a view what its file says of the units: which are locked or fuzzy, and the id of the one at the cursor.
import * as vscode from 'vscode';
import { LONGEST_ID } from '../../server/src/documents/format';
import { abridge } from '../../server/src/text/characters';
import type { ViewFiles } from './viewFiles';

const { t } = vscode.l10n;

export function labelUnits(files: ViewFiles): vscode.Disposable {
  const label = (
    contentText: string,
    more?: vscode.DecorationRenderOptions,
  ): vscode.TextEditorDecorationType =>
    vscode.window.createTextEditorDecorationType({
      isWholeLine: true,
      after: {
        contentText,
        color: new vscode.ThemeColor('editorCodeLens.foreground'),
        fontStyle: 'italic',
        margin: '0 0 0 1.5em',
      },
      ...more,
    });
  const [locked, draft] = [label(t('locked'), { opacity: '0.6' }), label(t('not confirmed'))];
  const item = vscode.window.createStatusBarItem('duizhao.unit', vscode.StatusBarAlignment.Left, -1);
  item.name = t('Duizhao: the unit at the cursor');

  function showUnit(): void {
    const editor = vscode.window.activeTextEditor;
    const id = editor && files.shownIn(editor.document)?.units.at(editor.selection.active.line);
    if (id === undefined) {
      item.hide();
      return;
    }
    // `$(name)` would be drawn as an icon.
    item.text = t('Unit {0}', abridge(id.replace(/\s+/g, ' '), LONGEST_ID).replaceAll('$(', '\\$('));
    item.tooltip = id;
    item.show();
  }

  function paint(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const view = files.shownIn(editor.document);
      if (!view) continue;
      const rangesOf = (lines: readonly number[]): vscode.Range[] =>
        lines.map((line) => new vscode.Range(line, 0, line, 0));
      editor.setDecorations(locked, rangesOf(view.locked));
      editor.setDecorations(draft, rangesOf(view.drafts));
    }
    showUnit();
  }

  return vscode.Disposable.from(
    locked,
    draft,
    item,
    files.onDidAdopt(paint),
    vscode.window.onDidChangeVisibleTextEditors(paint),
    vscode.window.onDidChangeActiveTextEditor(showUnit),
    vscode.window.onDidChangeTextEditorSelection(showUnit),
  );
}

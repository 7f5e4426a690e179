// In some modes the editor opens its list of completions at each word, and Enter then takes the first. That would
// fight an input method, and insert what nobody asked for. While typing, the grey text at the cursor serves instead.
import * as vscode from 'vscode';

/** In milliseconds: a list that is asked for sooner after a keystroke was opened by that keystroke. */
const SOON = 200;

export class UnaskedLists implements vscode.Disposable {
  private editedAt = -Infinity;
  private readonly subscription = vscode.workspace.onDidChangeTextDocument(({ document }) => {
    if (document === vscode.window.activeTextEditor?.document) this.editedAt = performance.now();
  });

  isUnasked(document: vscode.TextDocument, { triggerKind }: vscode.CompletionContext): boolean {
    const editor = vscode.workspace.getConfiguration('editor', document);
    const quick =
      editor.get<boolean | string | Record<string, boolean | string>>('quickSuggestions') ?? false;
    const opensItself = (typeof quick === 'object' ? Object.values(quick) : [quick]).some(
      (each) => each && each !== 'off',
    );
    const isSoon = performance.now() - this.editedAt < editor.get('quickSuggestionsDelay', 0) + SOON;
    return triggerKind !== vscode.CompletionTriggerKind.Invoke || (opensItself && isSoon);
  }

  dispose(): void {
    this.subscription.dispose();
  }
}

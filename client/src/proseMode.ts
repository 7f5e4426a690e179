import * as vscode from 'vscode';
import type { StatusBar } from './statusBar';

/** Gives plain text in a pair the wrapping and word rules that report.zh.txt has by its name. */
export function useProseMode(statuses: StatusBar): vscode.Disposable {
  // Once for each document, so that the translator can switch back.
  const switched = new WeakSet<vscode.TextDocument>();
  const look = (): void => {
    for (const { document } of vscode.window.visibleTextEditors) {
      const status = statuses.statusOf(document.uri);
      if (!status?.partner || document.languageId !== 'plaintext' || switched.has(document)) continue;
      switched.add(document);
      void vscode.languages.setTextDocumentLanguage(document, `duizhao-${status.language}`);
    }
  };
  return vscode.Disposable.from(
    statuses.onDidChange(look),
    vscode.window.onDidChangeVisibleTextEditors(look),
  );
}

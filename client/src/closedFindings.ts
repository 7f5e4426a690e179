// The editor keeps a document open for minutes after its tab has gone, so the server cannot tell when to clear its findings.
import * as vscode from 'vscode';
import { uriKey } from '../../server/src/lsp/uris';

type Show = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

function filesInTabs(): string[] {
  const uris = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => {
      if (input instanceof vscode.TabInputTextDiff) return [input.original, input.modified];
      return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
        ? [input.uri]
        : [];
    });
  const visible = vscode.window.visibleTextEditors.map(({ document }) => document.uri);
  return [...uris, ...visible].map(String);
}

/** Shows a pair's findings only while one of its files has a tab. */
export class ClosedFindings implements vscode.Disposable {
  /** By `uriKey`. */
  private readonly findings = new Map<
    string,
    { uri: vscode.Uri; diagnostics: vscode.Diagnostic[]; show: Show; isShown?: boolean }
  >();
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(() => {
    this.update();
  });

  constructor(private readonly partnerOf: (uri: string) => string | undefined) {}

  receive(uri: vscode.Uri, diagnostics: vscode.Diagnostic[], show: Show): void {
    const key = uriKey(uri.toString());
    if (diagnostics.length > 0) this.findings.set(key, { uri, diagnostics, show });
    else {
      this.findings.delete(key);
      show(uri, []);
    }
    this.update();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private update(): void {
    const uris = filesInTabs().flatMap((uri) => [uri, this.partnerOf(uri) ?? uri]);
    const inUse = new Set(uris.map((uri) => uriKey(uri)));
    for (const [key, entry] of this.findings) {
      const isShown = inUse.has(key);
      if (isShown !== entry.isShown) entry.show(entry.uri, isShown ? entry.diagnostics : []);
      entry.isShown = isShown;
    }
  }
}

// The editor keeps a document open for minutes after its tab has gone, so the server cannot tell when to clear its findings.
import * as vscode from 'vscode';

type Show = (uri: vscode.Uri, diagnostics: vscode.Diagnostic[]) => void;

function filesInTabs(): Set<string> {
  const uris = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .flatMap(({ input }) => {
      if (input instanceof vscode.TabInputTextDiff) return [input.original, input.modified];
      return input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom
        ? [input.uri]
        : [];
    });
  const visible = vscode.window.visibleTextEditors.map(({ document }) => document.uri);
  return new Set([...uris, ...visible].map(String));
}

/** Shows a pair's findings only while one of its files has a tab. */
export class ClosedFindings implements vscode.Disposable {
  private readonly findings = new Map<
    string,
    { diagnostics: vscode.Diagnostic[]; show: Show; isShown?: boolean }
  >();
  private readonly subscription = vscode.window.tabGroups.onDidChangeTabs(() => {
    this.update();
  });

  constructor(private readonly partnerOf: (uri: string) => string | undefined) {}

  receive(uri: vscode.Uri, diagnostics: vscode.Diagnostic[], show: Show): void {
    if (diagnostics.length > 0) this.findings.set(uri.toString(), { diagnostics, show });
    else {
      this.findings.delete(uri.toString());
      show(uri, []);
    }
    this.update();
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private update(): void {
    const inTabs = filesInTabs();
    const inUse = new Set([...inTabs].flatMap((uri) => [uri, this.partnerOf(uri)]));
    for (const [uri, entry] of this.findings) {
      const isShown = inUse.has(uri);
      if (isShown !== entry.isShown) entry.show(vscode.Uri.parse(uri), isShown ? entry.diagnostics : []);
      entry.isShown = isShown;
    }
  }
}

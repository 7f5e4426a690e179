import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { RisksNotification, type Risks } from '../../server/src/lsp/protocol';
import { editorsOf, toRange } from './editors';
import { settings } from './pairFiles';
import type { Listener } from './server';

/** Marks the risky sentences of each translation in its scroll bar. */
export class RiskMarks implements Listener, vscode.Disposable {
  private readonly byUri = new Map<string, Risks>();
  private readonly mark = vscode.window.createTextEditorDecorationType({
    overviewRulerColor: new vscode.ThemeColor('duizhao.riskMark'),
    overviewRulerLane: vscode.OverviewRulerLane.Center,
  });
  private readonly subscriptions = [
    vscode.window.onDidChangeVisibleTextEditors(() => {
      this.paintAll();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('duizhao.markRisks')) this.paintAll();
    }),
  ];

  listen(client: LanguageClient): void {
    client.onNotification(RisksNotification, (risks) => {
      if (risks.ranges.length) this.byUri.set(risks.uri, risks);
      else this.byUri.delete(risks.uri);
      this.paint(risks);
    });
  }

  dispose(): void {
    for (const each of [this.mark, ...this.subscriptions]) each.dispose();
  }

  private paintAll(): void {
    for (const risks of this.byUri.values()) this.paint(risks);
  }

  private paint({ uri, ranges }: Risks): void {
    const shown = settings().get('markRisks', true) ? ranges.map(toRange) : [];
    for (const editor of editorsOf(uri)) editor.setDecorations(this.mark, shown);
  }
}

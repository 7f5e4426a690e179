import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { StatusNotification, type Status } from '../../server/src/lsp/protocol';
import type { Listener } from './server';

const { t } = vscode.l10n;

/** Knows each open file's pair, and shows that of the active editor. */
export class StatusBar implements Listener, vscode.Disposable {
  readonly item = vscode.window.createStatusBarItem('duizhao.status', vscode.StatusBarAlignment.Left, 0);
  private readonly statuses = new Map<string, Status>();
  private readonly changed = new vscode.EventEmitter<Status>();
  readonly onDidChange = this.changed.event;
  private readonly subscription = vscode.window.onDidChangeActiveTextEditor(() => {
    this.render();
  });

  statusOf(uri: vscode.Uri | undefined): Status | undefined {
    return uri && this.statuses.get(uri.toString());
  }

  listen(client: LanguageClient): void {
    client.onNotification(StatusNotification, (status) => {
      this.statuses.set(vscode.Uri.parse(status.uri).toString(), status);
      this.render();
      this.changed.fire(status);
    });
  }

  dispose(): void {
    for (const each of [this.item, this.changed, this.subscription]) each.dispose();
  }

  private render(): void {
    const { item } = this;
    const status = this.statusOf(vscode.window.activeTextEditor?.document.uri);
    void vscode.commands.executeCommand('setContext', 'duizhao.paired', Boolean(status?.partner));
    if (!status) {
      item.hide();
      return;
    }
    const { partner, problem, busy, translated, flagged = 0, source } = status;
    const direction = source === 'zh' ? t('ZH → EN') : t('EN → ZH');
    item.name = 'Duizhao';
    item.command = !partner ? 'duizhao.openPartner' : 'workbench.actions.view.problems';
    item.tooltip =
      problem ??
      (partner ? t('Duizhao: show the findings') : t('Duizhao: create or choose a partner for this file'));
    if (!partner) item.text = `$(book) ${t('No partner')}`;
    else if (problem) item.text = `$(error) ${t('Pair not checked')}`;
    else if (translated === undefined)
      item.text = `$(sync~spin) ${t('Aligning… {0}%', Math.round(100 * (busy ?? 0)))}`;
    else
      item.text = `${busy ? '$(sync~spin)' : '$(book)'} ${direction} · ${t('{0}% translated · {1} flagged', Math.floor(100 * translated), flagged)}`;
    item.show();
  }
}

import * as vscode from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { StatusNotification, StatusRequest, type Status } from '../../server/src/lsp/protocol';
import { uriKey } from '../../server/src/lsp/uris';
import { mayBeInPair } from './pairFiles';
import type { Listener } from './server';

const { t } = vscode.l10n;

const RESTART = 'duizhao.restart';

/** Knows each open file's pair, and shows that of the active editor. */
export class StatusBar implements Listener, vscode.Disposable {
  readonly item = vscode.window.createStatusBarItem('duizhao.status', vscode.StatusBarAlignment.Left, 0);
  /** By `uriKey`. */
  private readonly statuses = new Map<string, Status>();
  private client: LanguageClient | undefined;
  /** From the server's first word until it has loaded its dictionary and read the first pair. */
  private isLoading = false;
  private readonly changed = new vscode.EventEmitter<Status>();
  readonly onDidChange = this.changed.event;
  private readonly subscription = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.render();
    }),
    vscode.commands.registerCommand(RESTART, () => {
      this.client?.outputChannel.show(true);
      this.client?.start().catch(() => undefined);
    }),
  );

  statusOf(uri: vscode.Uri | string | undefined): Status | undefined {
    return uri === undefined ? undefined : this.statuses.get(uriKey(uri.toString()));
  }

  partnerOf(uri: string): string | undefined {
    return this.statusOf(uri)?.partner ?? undefined;
  }

  listen(client: LanguageClient): void {
    this.client = client;
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) void this.awaitFirstAnswer(client);
      else this.statuses.clear();
      this.render();
    });
    client.onNotification(StatusNotification, (status) => {
      this.statuses.set(uriKey(status.uri), status);
      this.render();
      this.changed.fire(status);
    });
  }

  dispose(): void {
    for (const each of [this.item, this.changed, this.subscription]) each.dispose();
  }

  private async awaitFirstAnswer(client: LanguageClient): Promise<void> {
    const uri = vscode.window.activeTextEditor?.document.uri.toString();
    if (!uri) return;
    this.isLoading = true;
    await client.sendRequest(StatusRequest, { uri }).catch(() => undefined);
    this.isLoading = false;
    this.render();
  }

  private render(): void {
    const { item } = this;
    const state = this.isLoading ? State.Starting : this.client?.state;
    const uri = vscode.window.activeTextEditor?.document.uri;
    const status = this.statusOf(uri);
    void vscode.commands.executeCommand('setContext', 'duizhao.paired', Boolean(status?.partner));
    item.name = 'Duizhao';
    if (status?.partner ?? status?.expectedPartner) this.showPair(status);
    else if (uri && state !== undefined && state !== State.Running && mayBeInPair(uri))
      this.showServer(state);
    else item.hide();
  }

  private showServer(state: State): void {
    const { item } = this;
    const isStarting = state === State.Starting;
    item.text = isStarting
      ? `$(sync~spin) ${t('Duizhao is starting…')}`
      : `$(error) ${t('Duizhao is not running')}`;
    item.tooltip = isStarting ? undefined : t('Duizhao: show the log, and start again');
    item.command = isStarting ? undefined : RESTART;
    item.show();
  }

  private showPair(status: Status): void {
    const { item } = this;
    const { partner, problem, busy, translated, flagged = 0, source } = status;
    const direction = source === 'zh' ? t('ZH → EN') : t('EN → ZH');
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

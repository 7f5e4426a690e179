// The panel that shows what past work has for the sentence at the cursor.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { escapeMarkup } from '../../server/src/documents/xml';
import { MatchesRequest, MemoryNotification, type Matches } from '../../server/src/lsp/protocol';
import { showError } from './commands';
import { selectionOf } from './editors';
import { applyEdits } from './jobSteps';
import { settings } from './pairFiles';
import type { Listener, Server } from './server';
import type { FromMatches, ToMatches } from './view/messages';
import { equip } from './webviews';

const { t } = vscode.l10n;

export const MATCHES_VIEW = 'duizhao.matches';

/** In milliseconds: it follows a little behind, so that a run of keystrokes is one search. */
const REFRESH_DELAY = 150;
/** The matches of another sentence are not left standing for longer. */
const STALE_AFTER = 600;

function noticeFor(found: Matches | null): string | undefined {
  if (!found) return t('Put the cursor in a sentence of a pair.');
  if (found.isLoading) return t('Reading the memories…');
  if (found.matches.length > 0) return undefined;
  return settings(vscode.Uri.parse(found.uri)).get<string[]>('memories', []).length > 0
    ? t('No earlier translation is like this sentence.')
    : t(
        'No other sentence of this job is like this one. Run “Duizhao: Add Memory” to search earlier jobs too.',
      );
}

export class MatchesPanel implements Listener, vscode.WebviewViewProvider {
  private view: vscode.WebviewView | undefined;
  private found: Matches | null = null;
  /** What the view has, so that it is not drawn again while it is being read. */
  private shown = '';
  private timer: NodeJS.Timeout | undefined;
  private asking = new vscode.CancellationTokenSource();

  constructor(
    private readonly server: Server,
    private readonly extensionUri: vscode.Uri,
  ) {}

  listen(client: LanguageClient): void {
    client.onNotification(MemoryNotification, () => this.refreshSoon());
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    const { webview } = (this.view = view);
    const { allowed, style, script } = equip(webview, this.extensionUri, 'matches');
    const policy = `default-src 'none'; script-src ${allowed.script}; style-src ${allowed.style}`;
    webview.onDidReceiveMessage((message: FromMatches) => this.receive(message));
    view.onDidDispose(() => (this.view = undefined));
    webview.html = `<!DOCTYPE html>
<html lang="${escapeMarkup(vscode.env.language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeMarkup(policy)}">
${style}
</head>
<body>${script}</body>
</html>`;
  }

  refreshSoon(): void {
    clearTimeout(this.timer);
    // An edit that overtakes the search brings another.
    if (this.view?.visible)
      this.timer = setTimeout(() => void this.refresh().catch(() => undefined), REFRESH_DELAY);
  }

  private async refresh(): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    this.asking.cancel();
    const { token } = (this.asking = new vscode.CancellationTokenSource());
    if (editor) {
      const { uri, range } = selectionOf(editor);
      const slow = setTimeout(() => this.show(null, t('Searching…')), STALE_AFTER);
      const found = await this.server.running
        ?.sendRequest(MatchesRequest, { uri, position: range.start }, token)
        .finally(() => clearTimeout(slow));
      if (!token.isCancellationRequested) this.show(found ?? null);
    } else this.show(this.found);
  }

  private show(found: Matches | null, notice = noticeFor(found)): void {
    this.found = found;
    const message: ToMatches = {
      matches: found?.matches ?? [],
      language: found?.language ?? 'en',
      notice,
      labels: { now: t('Now:'), then: t('Then:'), repaired: t('Repaired:'), insert: t('Insert') },
    };
    const content = JSON.stringify(message, (key, value: unknown) => (key === 'edit' ? !!value : value));
    if (content !== this.shown) void this.view?.webview.postMessage(message);
    this.shown = content;
  }

  private receive(message: FromMatches): void {
    if (message.kind === 'ready') {
      this.shown = '';
      this.refreshSoon();
      return;
    }
    const { found } = this;
    const edit = found?.matches.at(message.index)?.edit;
    if (found && edit) applyEdits({ ...found, edits: [edit] }, true).catch(showError);
  }
}

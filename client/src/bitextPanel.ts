import * as vscode from 'vscode';
import type { LanguageClient, Location } from 'vscode-languageclient/node';
import { pageHtml, pageTitle } from '../../server/src/exchange/page';
import { BeadRequest, DrawingRequest, LocateRequest, ViewRequest } from '../../server/src/lsp/protocol';
import { uriKey } from '../../server/src/lsp/uris';
import type { Sides } from '../../server/src/text/types';
import { localize } from '../../server/src/project/locale';
import { inPair, type Here } from './commandContext';
import type { Command } from './commands';
import { editorsOf, groupsWith, isSameFile, selectionOf, toRange } from './editors';
import { preview } from './navigation';
import { baseName, realUri } from './pairFiles';
import type { Server } from './server';
import type { StatusBar } from './statusBar';
import type { FromView, ToView } from './view/messages';
import { equip } from './webviews';

/** In milliseconds: the view follows typing a little behind. */
const REFRESH_DELAY = 120;

/** Hosts the bitext view of one pair. */
class BitextPanel {
  readonly panel: vscode.WebviewPanel;
  private readonly client: LanguageClient;
  private readonly uris: readonly string[];
  private readonly names: Sides<string>;
  /** The cursor that the view last went to, or is to open at. */
  private cursor: Location;
  private revision: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private updating = Promise.resolve();
  private isClosed = false;

  constructor({ client, location, status }: Here, statuses: StatusBar, extensionUri: vscode.Uri) {
    this.client = client;
    this.uris = status.language === 'en' ? [location.uri, status.partner] : [status.partner, location.uri];
    this.cursor = location;
    const [en, zh] = this.uris.map((uri) => baseName(realUri(vscode.Uri.parse(uri))));
    this.names = { en, zh };
    const title = pageTitle(this.names, status.source ?? 'en');
    this.panel = vscode.window.createWebviewPanel('duizhao.bitext', title, vscode.ViewColumn.Beside, {
      retainContextWhenHidden: true,
    });
    const { webview } = this.panel;
    webview.html = pageHtml(
      { title, language: vscode.env.language, rows: [], ...equip(webview, extensionUri, 'view') },
      localize,
    );
    const subscriptions = [
      webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch(() => undefined)),
      statuses.onDidChange(({ uri, busy }) => {
        if (busy !== undefined || !this.shows(uri)) return;
        clearTimeout(this.timer);
        this.timer = setTimeout(() => {
          this.refresh();
        }, REFRESH_DELAY);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor)
          this.follow(selectionOf(textEditor), 'nearest').catch(() => undefined);
      }),
    ];
    this.panel.onDidDispose(() => {
      this.isClosed = true;
      for (const each of subscriptions) each.dispose();
    });
  }

  /** Selects the row of a cursor, if that is in this pair. */
  async follow(cursor: Location, block: 'center' | 'nearest'): Promise<void> {
    if (!this.shows(cursor.uri)) return;
    this.cursor = cursor;
    const bead = await this.client.sendRequest(BeadRequest, {
      uri: cursor.uri,
      position: cursor.range.start,
    });
    if (bead !== null) this.post({ kind: 'select', bead, block });
  }

  private shows(uri: string): boolean {
    return this.uris.some((own) => isSameFile(own, uri));
  }

  private post(message: ToView): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }

  /** One at a time, since each change builds on the one before. */
  private refresh(): void {
    this.updating = this.updating
      .then(async () => {
        const change = await this.client.sendRequest(ViewRequest, {
          uri: this.uris[1],
          revision: this.revision,
        });
        if (!change) return;
        const isFirst = this.revision === undefined;
        this.revision = change.revision;
        const title = (this.panel.title = pageTitle(this.names, change.source));
        this.post({ kind: 'rows', title, ...change });
        const editor = vscode.window.activeTextEditor;
        if (isFirst) await this.follow(this.cursor, 'center');
        // The cursor moved before these rows came, when its row may have had another number.
        else if (editor && change.rows.length !== change.removed)
          await this.follow(selectionOf(editor), 'nearest');
      })
      // The pair's own diagnostics say what is wrong with it.
      .catch(() => undefined);
  }

  private async receive(message: FromView): Promise<void> {
    const [, uri] = this.uris;
    if (message.kind === 'ready') {
      this.revision = undefined;
      this.refresh();
    } else if (message.kind === 'draw') {
      const drawing = await this.client.sendRequest(DrawingRequest, { uri, bead: message.bead });
      if (drawing) this.post({ kind: 'drawing', bead: message.bead, drawing });
    } else {
      const place = await this.client.sendRequest(LocateRequest, {
        uri,
        bead: message.bead,
        language: message.language,
        offset: message.offset,
      });
      if (!place) return;
      const viewColumn =
        editorsOf(place.uri).at(0)?.viewColumn ??
        groupsWith(place.uri).at(0)?.viewColumn ??
        this.uris.flatMap(editorsOf).at(0)?.viewColumn ??
        vscode.ViewColumn.One;
      // A single click must not cover the view with the text that lies under it.
      if (message.takeFocus || viewColumn !== this.panel.viewColumn)
        // The cursor moves with the focus, so that a quick typist's first key lands in the right place.
        await vscode.window.showTextDocument(vscode.Uri.parse(place.uri), {
          viewColumn,
          preserveFocus: !message.takeFocus,
          preview: false,
          selection: toRange(place.range),
        });
      else await preview(this.client, place);
    }
  }
}

export function viewCommands(
  server: Server,
  statuses: StatusBar,
  context: vscode.ExtensionContext,
): Record<string, Command> {
  const panels = new Map<string, BitextPanel>();
  return {
    showBitext: inPair(server, async (here) => {
      const key = [here.location.uri, here.status.partner]
        .map((uri) => uriKey(uri))
        .sort()
        .join();
      const shown = panels.get(key);
      if (shown) {
        shown.panel.reveal();
        await shown.follow(here.location, 'center');
      } else {
        const view = new BitextPanel(here, statuses, context.extensionUri);
        panels.set(key, view);
        view.panel.onDidDispose(() => panels.delete(key));
      }
    }),
  };
}

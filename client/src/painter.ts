import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import type { LanguageClient } from 'vscode-languageclient/node';
import { CursorNotification, DecorationsNotification, type Decorations } from '../../server/src/lsp/protocol';
import { LANGUAGES } from '../../server/src/text/types';
import { editorsOf, isSameFile, selectionOf, toRange } from './editors';
import { mayBeInPair, settings } from './pairFiles';
import type { Listener, Server } from './server';

const LINK_COLOURS = 6;

const colour = (name: string): vscode.ThemeColor => new vscode.ThemeColor(`duizhao.${name}`);

function decoration(options: vscode.DecorationRenderOptions): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    ...options,
  });
}

/** Tells the server where the cursor is, and paints what comes back. */
export class Painter implements Listener, vscode.Disposable {
  /** What is received now. */
  current: Decorations | undefined;
  private readonly sentence = decoration({ backgroundColor: colour('sentenceBackground') });
  private readonly counterpart = decoration({
    backgroundColor: colour('counterpartBackground'),
    outlineColor: colour('counterpartBorder'),
    outlineStyle: 'solid',
    outlineWidth: '1px',
    borderRadius: '2px',
  });
  private readonly links = Array.from({ length: LINK_COLOURS }, (_, at) =>
    decoration({
      color: colour(`link${at + 1}`),
      borderColor: colour(`link${at + 1}`),
      borderStyle: 'solid',
      borderWidth: '0 0 2px 0',
    }),
  );
  private readonly pin = decoration({
    before: { contentText: '⇄', color: colour('pinForeground'), margin: '0 0.2em 0 0' },
  });
  private readonly received = new vscode.EventEmitter<Decorations>();
  readonly onDidReceive = this.received.event;
  private wasInPair = false;
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly server: Server) {
    this.subscriptions = [
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === vscode.window.activeTextEditor) this.sendCursor();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.sendCursor();
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => {
        this.paint();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('duizhao')) this.paint();
      }),
    ];
  }

  listen(client: LanguageClient): void {
    client.onNotification(DecorationsNotification, (decorations) => {
      const active = vscode.window.activeTextEditor;
      // Another pair may finish its analysis while the translator is in this one.
      if (active && this.current && isIn(this.current, active) && !isIn(decorations, active)) return;
      this.current = decorations;
      this.paint();
      this.received.fire(decorations);
    });
    client.onDidChangeState(() => {
      this.sendCursor();
    });
  }

  /** Takes the paint off a pair that is one no longer. */
  forget(uri: string): void {
    const uris = this.current?.uris;
    if (uris && LANGUAGES.some((language) => isSameFile(uris[language], uri))) this.current = undefined;
    this.paint();
  }

  dispose(): void {
    for (const each of [
      this.sentence,
      this.counterpart,
      this.pin,
      this.received,
      ...this.links,
      ...this.subscriptions,
    ])
      each.dispose();
  }

  private sendCursor(): void {
    const editor = vscode.window.activeTextEditor;
    if (!editor) return;
    const isInPair = mayBeInPair(editor.document.uri);
    // Going to some other file leaves the sentence in hand too.
    if (isInPair || this.wasInPair)
      void this.server.running?.sendNotification(CursorNotification, {
        ...selectionOf(editor),
        version: editor.document.version,
      });
    this.wasInPair = isInPair;
  }

  private paint(): void {
    const { current } = this;
    const highlights = settings().get('highlightCounterpart', true);
    const links = settings().get('colorLinks', false) ? (current?.links ?? []) : [];
    for (const editor of vscode.window.visibleTextEditors) {
      // A file that has both languages is painted as the side across from the cursor, with the links of both.
      const sides = current ? LANGUAGES.filter((side) => editorsOf(current.uris[side]).includes(editor)) : [];
      const language = current && (sides.find((side) => side !== current.language) ?? sides.at(0));
      // Newer text has its own decorations on the way; the editor moves the old ones along meanwhile.
      if (language && (current.versions[language] ?? editor.document.version) !== editor.document.version)
        continue;
      const isOther = highlights && language !== undefined && language !== current?.language;
      const set = (type: vscode.TextEditorDecorationType, ranges: readonly (lsp.Range | null)[]): void => {
        editor.setDecorations(type, ranges.filter((range) => range !== null).map(toRange));
      };
      set(this.sentence, isOther && current ? [current.sentences[language]] : []);
      set(this.counterpart, isOther && current ? current.counterpart : []);
      const hoverMessage = vscode.l10n.t('You pinned this sentence to its counterpart.');
      editor.setDecorations(
        this.pin,
        sides
          .flatMap((side) => current?.pins[side] ?? [])
          .map(({ start }) => ({
            range: toRange({ start, end: start }),
            hoverMessage,
          })),
      );
      this.links.forEach((type, at) => {
        set(
          type,
          links
            .filter((_, index) => index % LINK_COLOURS === at)
            .flatMap((link) => sides.flatMap((side) => link[side])),
        );
      });
    }
  }
}

function isIn({ uris }: Decorations, editor: vscode.TextEditor): boolean {
  return LANGUAGES.some((language) => editorsOf(uris[language]).includes(editor));
}

// Shows the views of bilingual and binary files as text documents, so that every feature works in them unchanged.
import fs from 'node:fs';
import * as vscode from 'vscode';
import { decode } from '../../server/src/documents/encoding';
import { ReadRequest, SaveRequest, type ViewText } from '../../server/src/lsp/protocol';
import { plain } from './commands';
import { realUri } from './pairFiles';
import type { Server } from './server';

/** With the mark, a view is read and saved as UTF-8 whatever `files.encoding` says. */
const BYTE_ORDER_MARK = '\ufeff';
/** In milliseconds. */
const POLL_INTERVAL = 700;
const VERSIONS = 'viewVersions';
const MOST_REMEMBERED = 100;

/** The editor shows an error's name before its message, and that of a `FileSystemError` is "Unknown (FileSystemError)". */
const refused = (error: unknown): Error =>
  Object.assign(new Error(plain((error as Error).message)), { name: 'Duizhao' });

const withPlainLineEnds = (text: string): string => text.replaceAll('\r\n', '\n');

export class ViewFiles implements vscode.FileSystemProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.changed.event;
  private readonly adopted = new vscode.EventEmitter<void>();
  /** A document has come to show another state of its file. */
  readonly onDidAdopt = this.adopted.event;
  /** By URI: what was last read, with the state of the file at that time; and what each document's edits are of. */
  private readonly latest = new Map<string, { stamp: string; view: ViewText; bumps: number }>();
  private readonly shown = new Map<string, ViewText>();
  private readonly poll = setInterval(() => this.lookForChanges(), POLL_INTERVAL);
  private readonly subscriptions = [
    vscode.workspace.onDidOpenTextDocument((document) => this.adoptIfSame(document)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => this.adoptIfSame(document)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => this.latest.delete(uri.toString())),
  ];

  constructor(
    private readonly server: Server,
    private readonly state: vscode.Memento,
  ) {}

  shownIn({ uri }: vscode.TextDocument): ViewText | undefined {
    return this.shown.get(uri.toString());
  }

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    const stats = statusOf(uri);
    if (!stats?.isFile()) throw vscode.FileSystemError.FileNotFound(uri);
    const { view, bumps } = await this.read(uri);
    const permissions = view.isWritable ? undefined : vscode.FilePermission.Readonly;
    // The size stays the same, or the editor would offer to overwrite a file that has changed.
    return {
      type: vscode.FileType.File,
      ctime: stats.ctimeMs,
      mtime: Math.ceil(stats.ctimeMs) + bumps,
      size: 1,
      permissions,
    };
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    const { view } = await this.read(uri);
    const document = documentAt(uri);
    if (document) this.adoptIfSame(document);
    return Buffer.from(BYTE_ORDER_MARK + view.text);
  }

  async writeFile(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    const key = uri.toString();
    const version = this.shown.get(key)?.version ?? this.versions()[key] ?? '';
    try {
      const text = withPlainLineEnds(decode(Buffer.from(content)).text);
      const view = await (await this.server.start()).sendRequest(SaveRequest, { uri: key, text, version });
      const entry = { stamp: stampOf(uri), view, bumps: this.latest.get(key)?.bumps ?? 0 };
      this.latest.set(key, entry);
      this.adopt(key, view);
      // Marks may have been numbered anew. The editor reads a file again only if that seems newer than its own save.
      if (view.text !== text)
        setTimeout(() => {
          entry.bumps++;
          this.announce(uri);
        }, POLL_INTERVAL);
    } catch (error) {
      throw refused(error);
    }
  }

  watch(): vscode.Disposable {
    return vscode.Disposable.from();
  }

  readDirectory(): [] {
    return [];
  }

  createDirectory(): void {
    // The editor asks for a file's folder before it saves, and that is there already.
  }

  delete(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  rename(uri: vscode.Uri): never {
    throw vscode.FileSystemError.NoPermissions(uri);
  }

  dispose(): void {
    clearInterval(this.poll);
    for (const each of [this.changed, this.adopted, ...this.subscriptions]) each.dispose();
  }

  private async read(uri: vscode.Uri): Promise<{ view: ViewText; bumps: number }> {
    const [key, stamp] = [uri.toString(), stampOf(uri)];
    const known = this.latest.get(key);
    if (known?.stamp === stamp) return known;
    try {
      const view = await (await this.server.start()).sendRequest(ReadRequest, { uri: key });
      const entry = { stamp, view, bumps: known?.bumps ?? 0 };
      this.latest.set(key, entry);
      return entry;
    } catch (error) {
      throw refused(error);
    }
  }

  /** Edits are of the state that the document last showed unchanged, and not of whatever has been read since. */
  private adoptIfSame(document: vscode.TextDocument): void {
    const key = document.uri.toString();
    const view = this.latest.get(key)?.view;
    if (view && view !== this.shown.get(key) && withPlainLineEnds(document.getText()) === view.text)
      this.adopt(key, view);
  }

  /** The version is stored, since unsaved edits outlive the window. */
  private adopt(key: string, view: ViewText): void {
    this.shown.set(key, view);
    this.adopted.fire();
    if (!view.isWritable) return;
    const others = Object.entries(this.versions()).filter(([each]) => each !== key);
    void this.state.update(
      VERSIONS,
      Object.fromEntries([...others.slice(-MOST_REMEMBERED), [key, view.version]]),
    );
  }

  private versions(): Partial<Record<string, string>> {
    return this.state.get(VERSIONS, {});
  }

  private lookForChanges(): void {
    for (const [key, { stamp }] of this.latest) {
      const uri = vscode.Uri.parse(key);
      if (stampOf(uri) !== stamp && documentAt(uri)?.isDirty === false) this.announce(uri);
    }
  }

  private announce(uri: vscode.Uri): void {
    this.changed.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }
}

const documentAt = (uri: vscode.Uri): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((each) => each.uri.toString() === uri.toString());

function statusOf(uri: vscode.Uri): fs.Stats | undefined {
  try {
    return fs.statSync(realUri(uri).fsPath);
  } catch {
    return undefined;
  }
}

function stampOf(uri: vscode.Uri): string {
  const stats = statusOf(uri);
  return [stats?.mtimeMs, stats?.ctimeMs, stats?.size, stats?.ino].join();
}

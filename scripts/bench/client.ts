// A bare protocol client over stdio, for the benchmark and the protocol tests.
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import path from 'node:path';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { Status } from '../../server/src/lsp/protocol';
import { VIEW_SCHEME } from '../../server/src/lsp/uris';
import { DIST } from '../paths';

export interface ClientOptions {
  readonly dist?: string;
  readonly nodeFlags?: readonly string[];
  /** A program that starts Node, with its arguments. */
  readonly launcher?: readonly string[];
  /** Laid over the least that `initialize` may say. */
  readonly initialize?: object;
  /** The answer to `workspace/configuration`. */
  readonly settings?: () => object;
  /** The answers to the server's requests, by method. One that throws refuses the request. */
  readonly answers?: Partial<Record<string, (params: unknown) => unknown>>;
}

/** The URI of a view stands for itself. */
export const uriOf = (file: string): string =>
  file.startsWith(`${VIEW_SCHEME}:`) ? file : URI.file(file).toString();

export class BareClient {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  readonly documents = new Map<string, TextDocument>();
  /** Every notification, in order. */
  readonly received: { method: string; params: unknown }[] = [];
  readonly ready: Promise<void>;
  private watchers: (() => void)[] = [];

  constructor(
    root: string,
    { dist = DIST, nodeFlags = [], launcher = [], initialize, settings, answers }: ClientOptions = {},
  ) {
    const [program, ...args] = [...launcher, process.execPath, ...nodeFlags, path.join(dist, 'server.js')];
    this.process = spawn(program, [...args, '--stdio']);
    this.process.stderr.pipe(process.stderr);
    this.process.stdin.on('error', () => undefined);
    const reader = new StreamMessageReader(this.process.stdout);
    // Its timer would wait for ever for the rest of a message from a server that was killed.
    reader.partialMessageTimeout = 0;
    const writer = new StreamMessageWriter(this.process.stdin);
    const connection = (this.connection = createMessageConnection(reader, writer));
    connection.onNotification((method, params) => {
      this.received.push({ method, params });
      for (const watcher of this.watchers.splice(0)) watcher();
    });
    connection.onRequest((method, params) => {
      const answer = answers?.[method];
      if (answer) return answer(params);
      return method === 'workspace/configuration' ? [settings?.()] : null;
    });
    connection.listen();
    this.ready = connection
      .sendRequest('initialize', { processId: null, rootUri: uriOf(root), capabilities: {}, ...initialize })
      .then(() => connection.sendNotification('initialized', {}));
  }

  document(file: string): TextDocument {
    const document = this.documents.get(file);
    if (!document) throw new Error(`${file} is not open`);
    return document;
  }

  /** The last edits may still be on their way when the server is killed. */
  private notify(method: string, params: object): void {
    this.connection.sendNotification(method, params).catch((error: unknown) => {
      if (!this.process.killed) throw error;
    });
  }

  open(file: string, text: string): void {
    this.documents.set(file, TextDocument.create(uriOf(file), 'plaintext', 1, text));
    this.notify('textDocument/didOpen', {
      textDocument: { uri: uriOf(file), languageId: 'plaintext', version: 1, text },
    });
  }

  close(file: string): void {
    this.documents.delete(file);
    this.notify('textDocument/didClose', { textDocument: { uri: uriOf(file) } });
  }

  /** Gives the time at which the change was sent. */
  edit(file: string, start: number, end: number, text: string): number {
    const document = this.document(file);
    const contentChanges = [
      { range: { start: document.positionAt(start), end: document.positionAt(end) }, text },
    ];
    TextDocument.update(document, contentChanges, document.version + 1);
    this.notify('textDocument/didChange', {
      textDocument: { uri: document.uri, version: document.version },
      contentChanges,
    });
    return performance.now();
  }

  at<Result>(method: string, file: string, offset: number, more: object = {}): Promise<Result> {
    const document = this.document(file);
    return this.connection.sendRequest(method, {
      textDocument: { uri: document.uri },
      position: document.positionAt(offset),
      ...more,
    });
  }

  /** The latest notification of a kind about a file. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the method decides the type
  latest<Params extends { uri: string }>(method: string, file: string): Params | undefined {
    const uri = uriOf(file);
    return this.received.findLast((each) => each.method === method && (each.params as Params).uri === uri)
      ?.params as Params | undefined;
  }

  async until<Result>(look: () => Result | undefined | false): Promise<Result> {
    for (;;) {
      const found = look();
      if (found) return found;
      await new Promise<void>((resolve) => this.watchers.push(resolve));
    }
  }

  /** The complete diagnostics of the file's current version. */
  diagnostics(file: string): Promise<PublishDiagnosticsParams['diagnostics']> {
    return this.until(() => {
      const published = this.latest<PublishDiagnosticsParams>('textDocument/publishDiagnostics', file);
      const status = this.latest<Status>('duizhao/status', file);
      const isAfter =
        this.received.findLastIndex(({ params }) => params === status) >
        this.received.findLastIndex(({ params }) => params === published);
      return (
        isAfter &&
        status?.busy === undefined &&
        published?.version === this.documents.get(file)?.version &&
        published?.diagnostics
      );
    });
  }

  kill(): void {
    this.connection.dispose();
    this.process.kill('SIGKILL');
  }
}

import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type LanguageClientOptions } from 'vscode-languageclient/node';
import { CLIENT_COMMANDS, SERVER_COMMANDS, type InitializationOptions } from '../../server/src/lsp/protocol';
import { linkToRule } from './manual';
import { mayBeInPair } from './pairFiles';

export interface Listener {
  /** Registers for the server's messages. Called once, before the server starts. */
  listen(client: LanguageClient): void;
}

/** Only these may be run from a hover; the server escapes all text, and this is the second fence. */
const HOVER_COMMANDS = [...Object.values(CLIENT_COMMANDS), SERVER_COMMANDS.link, SERVER_COMMANDS.takeBack];

/** The language server, which is not started until a document needs it. */
export class Server {
  readonly listeners: Listener[] = [];
  private client: LanguageClient | undefined;
  private started: Promise<LanguageClient> | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  /** The client if it is running, for messages that are not worth starting it for. */
  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  start(): Promise<LanguageClient> {
    return (this.started ??= this.launch());
  }

  startFor(document: vscode.TextDocument): void {
    if (mayBeInPair(document.uri)) void this.start();
  }

  async stop(): Promise<void> {
    await this.running?.stop();
  }

  private async launch(): Promise<LanguageClient> {
    const initializationOptions: InitializationOptions = { commandLinks: true };
    const options: LanguageClientOptions = {
      // Any file can be made half of a pair by a setting; the server ignores the others.
      documentSelector: ['duizhao-en', 'duizhao-zh', 'markdown', 'plaintext', 'mdx'].map((language) => ({
        scheme: 'file',
        language,
      })),
      initializationOptions,
      markdown: { isTrusted: { enabledCommands: HOVER_COMMANDS }, supportHtml: false },
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          for (const diagnostic of diagnostics) linkToRule(diagnostic, this.context);
          next(uri, diagnostics);
        },
      },
    };
    const client = new LanguageClient(
      'duizhao',
      'Duizhao',
      { module: this.context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      options,
    );
    for (const listener of this.listeners) listener.listen(client);
    this.client = client;
    await client.start();
    return client;
  }
}

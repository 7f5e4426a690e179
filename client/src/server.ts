import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type LanguageClientOptions } from 'vscode-languageclient/node';
import { EXTENSIONS } from '../../server/src/documents/formats';
import { CLIENT_COMMANDS, SERVER_COMMANDS, type InitializationOptions } from '../../server/src/lsp/protocol';
import { VIEW_SCHEME } from '../../server/src/lsp/uris';
import { ClosedFindings } from './closedFindings';
import { showingRefusal } from './commands';
import { Definitions } from './definitions';
import { linkToRule } from './manual';
import { mayBeInPair, PROSE_MODES, sampleFolder, storedIn } from './pairFiles';
import { UnaskedLists } from './unaskedLists';

export interface Listener {
  /** Registers for the server's messages. Called once, before the server starts. */
  listen(client: LanguageClient): void;
  /** From the listener that knows it. */
  partnerOf?(uri: string): string | undefined;
}

/** Only these may be run from a hover; the server escapes all text, and this is the second fence. */
const HOVER_COMMANDS = [...Object.values(CLIENT_COMMANDS), SERVER_COMMANDS.link, SERVER_COMMANDS.takeBack];

/** Keeps the library's own errors to the log. Commands say why they failed, and the status bar shows a dead server. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** The language server, which is not started until a document needs it. */
export class Server {
  readonly listeners: Listener[] = [];
  private client: LanguageClient | undefined;

  constructor(private readonly context: vscode.ExtensionContext) {}

  /** The client if it is running, for messages that are not worth starting it for. */
  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  /** Tries again after a failure. */
  async start(): Promise<LanguageClient> {
    const client = (this.client ??= this.createClient());
    try {
      await client.start();
    } catch {
      throw new Error(vscode.l10n.t('Duizhao could not start. The Output panel has its log.'));
    }
    return client;
  }

  startFor(document: vscode.TextDocument): void {
    // The status bar shows a failure.
    if (!this.client && mayBeInPair(document.uri)) this.start().catch(() => undefined);
  }

  async stop(): Promise<void> {
    await this.running?.stop();
  }

  private createClient(): LanguageClient {
    const findings = new ClosedFindings((uri) =>
      this.listeners.flatMap((each) => each.partnerOf?.(uri) ?? []).at(0),
    );
    const [definitions, lists] = [new Definitions(), new UnaskedLists()];
    this.context.subscriptions.push(findings, definitions, lists);
    const initializationOptions: InitializationOptions = {
      commandLinks: true,
      sampleFolder: sampleFolder(this.context).toString(),
      storageFolder: storedIn(this.context, 'memories').toString(),
    };
    const options: LanguageClientOptions = {
      // Any file can be made half of a pair by a setting; the server ignores the others.
      documentSelector: [
        ...PROSE_MODES.map((language) => ({ scheme: 'file', language })),
        // Another extension may have given a format a mode of its own.
        { scheme: 'file', pattern: `**/*.{${EXTENSIONS.map((each) => each.slice(1)).join()}}` },
        { scheme: VIEW_SCHEME },
      ],
      initializationOptions,
      markdown: { isTrusted: { enabledCommands: HOVER_COMMANDS }, supportHtml: false },
      initializationFailedHandler: () => false,
      middleware: {
        executeCommand: (command, args, next) => showingRefusal(() => next(command, args)),
        provideDefinition: (...asked) => definitions.provide(client, ...asked),
        provideCompletionItem: (document, position, context, token, next) =>
          lists.isUnasked(document, context) ? [] : next(document, position, context, token),
        handleDiagnostics: (uri, diagnostics, next) => {
          for (const diagnostic of diagnostics) linkToRule(diagnostic, this.context);
          findings.receive(uri, diagnostics, next);
        },
      },
    };
    const client: LanguageClient = new QuietClient(
      'duizhao',
      'Duizhao',
      { module: this.context.asAbsolutePath('dist/server.js'), transport: TransportKind.stdio },
      options,
    );
    for (const listener of this.listeners) listener.listen(client);
    return client;
  }
}

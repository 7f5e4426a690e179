import {
  CodeActionKind,
  CodeActionTriggerKind,
  createConnection,
  MarkupKind,
  TextDocumentSyncKind,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import { useLocale } from '../workspace/locale';
import { VERSION } from '../workspace/version';
import { codeActions } from './codeActions';
import { executeCommand } from './commands';
import { Configuration } from './configuration';
import { placeInfo } from './corrections';
import { followCursor } from './cursor';
import { Diagnostics } from './diagnostics';
import { hover, type HoverOptions } from './hover';
import { definition, parallel, selectionRange } from './navigation';
import { servePairRequests } from './pairRequests';
import { Pairs } from './pairs';
import { PairSource } from './pairSource';
import {
  CursorNotification,
  ParallelRequest,
  PlaceRequest,
  SERVER_COMMANDS,
  StatusRequest,
  type InitializationOptions,
} from './protocol';
import { Publisher } from './publisher';
import { references } from './references';

const DIST = __dirname;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  selectionRangeProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  executeCommandProvider: { commands: Object.values(SERVER_COMMANDS) },
  workspace: { workspaceFolders: { supported: true } },
};

const connection = createConnection();

function serve(client: InitializeParams): void {
  const { commandLinks = false } = (client.initializationOptions ?? {}) as InitializationOptions;
  const configuration = new Configuration(connection, client, () => {
    pairs.refresh();
  });
  const source = new PairSource(DIST, configuration, connection.console);
  const diagnostics = new Diagnostics(DIST);
  const publisher = new Publisher(connection, source, diagnostics, (file) => pairs.ownerOf(file));
  const pairs: Pairs = new Pairs(connection, source, configuration, publisher);
  connection.onInitialized(() => {
    configuration.listen();
  });

  connection.onHover(({ textDocument: { uri }, position }) => {
    const options: HoverOptions = {
      isMarkdown:
        client.capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false,
      commandLinks,
    };
    return pairs.answer(uri, position, (snapshot, language) => hover(snapshot, language, position, options));
  });
  connection.onDefinition(({ textDocument: { uri }, position }) =>
    pairs.answer(uri, position, (snapshot, language) => definition(snapshot, language, position)),
  );
  connection.onReferences(({ textDocument: { uri }, position }, token) =>
    references(pairs, configuration.roots, uri, position, token),
  );
  connection.onSelectionRanges(({ textDocument: { uri }, positions }) =>
    pairs.answer(uri, positions.length === 1 ? positions[0] : undefined, (snapshot, language) =>
      positions.map((position) => selectionRange(snapshot, language, position)),
    ),
  );
  connection.onCodeAction(({ textDocument: { uri }, range, context }) => {
    const isInvoked = context.triggerKind !== CodeActionTriggerKind.Automatic;
    return pairs.answer(
      uri,
      range.start,
      (snapshot, language, { report }) =>
        codeActions(snapshot, report, diagnostics, {
          language,
          range,
          isInvoked,
          hasClientCommands: commandLinks,
        }),
      true,
    );
  });
  connection.onExecuteCommand((params) => executeCommand(pairs, params));

  connection.onNotification(CursorNotification, (cursor) => {
    // An edit that has come since brings its own decorations.
    followCursor(pairs, publisher, cursor).catch(() => undefined);
  });
  connection.onRequest(StatusRequest, async ({ uri }) => {
    const membership = await pairs.membershipOf(uri);
    return membership ? publisher.statusOf(membership) : null;
  });
  connection.onRequest(ParallelRequest, ({ uri, position, step }) =>
    pairs.answer(uri, position, (snapshot, language) => parallel(snapshot, language, position, step)),
  );
  connection.onRequest(PlaceRequest, ({ uri, range }) =>
    pairs.answer(uri, range.start, (snapshot, language) => placeInfo(snapshot, language, range)),
  );
  servePairRequests(connection, pairs);
}

connection.onInitialize((client) => {
  useLocale(client.locale);
  serve(client);
  return { capabilities: CAPABILITIES, serverInfo: { name: 'Duizhao', version: VERSION } };
});
connection.listen();

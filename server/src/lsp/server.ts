// Puts the server together, and sends each message to its feature.
import {
  CodeActionKind,
  CodeActionTriggerKind,
  MarkupKind,
  TextDocumentSyncKind,
  type Connection,
  type ConnectionOptions,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import type { Engine } from '../analysis/engine';
import type { Disk } from '../project/disk';
import { Loader } from '../project/loader';
import { useLocale } from '../project/locale';
import { Memories } from '../project/memory/memories';
import { moveNotes } from '../project/notesFile';
import { NOTES_SUFFIX } from '../project/pairing';
import type { SegmenterChoice } from '../project/segmenter';
import { VERSION } from '../project/version';
import { codeActions } from './codeActions';
import { executeCommand } from './commands';
import { Configuration } from './configuration';
import { placeInfo } from './corrections';
import { followCursor } from './cursor';
import { Diagnostics } from './diagnostics';
import { applyFix, asCommands, FIX_COMMAND } from './fixCommand';
import { hover, type HoverOptions } from './hover';
import { cancellable, connect } from './lifecycle';
import { serveMemoryRequests } from './memoryRequests';
import { definition, parallel, selectionRange } from './navigation';
import { servePairRequests } from './pairRequests';
import { Pairs } from './pairs';
import { PairSource } from './pairSource';
import {
  CursorNotification,
  MemoryNotification,
  ParallelRequest,
  PlaceRequest,
  SERVER_COMMANDS,
  StatusRequest,
  type InitializationOptions,
} from './protocol';
import { Publisher } from './publisher';
import { references } from './references';
import { pathOf } from './uris';
import { serveViewRequests } from './viewRequests';

/** All that the server takes from outside. */
export interface Host {
  readonly createConnection: (options: ConnectionOptions) => Connection;
  readonly dist: string;
  readonly disk: Disk;
  readonly loadEngine: (segmenter: SegmenterChoice) => Engine;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  completionProvider: {},
  inlineCompletionProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  selectionRangeProvider: true,
  executeCommandProvider: { commands: [...Object.values(SERVER_COMMANDS), FIX_COMMAND] },
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: {
      didRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*', matches: 'file' } }] },
    },
  },
};

function makeEngine(connection: Connection, { loadEngine }: Host, segmenter: SegmenterChoice): Engine {
  const engine = loadEngine(segmenter);
  const { name, fallbackReason } = engine.parts.segmenter;
  connection.console.info(
    fallbackReason
      ? `Cutting Chinese with ${name}, since nodejieba did not load: ${fallbackReason}`
      : `Cutting Chinese with ${name}.`,
  );
  return engine;
}

function serveClient(connection: Connection, client: InitializeParams, host: Host): Pairs {
  const { disk } = host;
  const {
    commandLinks = false,
    sampleFolder = '',
    storageFolder = '',
  } = (client.initializationOptions ?? {}) as InitializationOptions;
  const configuration = new Configuration(connection, client, disk, () => {
    pairs.refresh();
  });
  const source = new PairSource(disk, configuration, pathOf(sampleFolder, disk.rules));
  const loader = new Loader(source, (segmenter) => makeEngine(connection, host, segmenter));
  const diagnostics = new Diagnostics(host.dist);
  const publisher = new Publisher(connection, source, loader, diagnostics, (file) => pairs.ownerOf(file));
  const memories = new Memories({
    disk,
    dist: host.dist,
    storageFolder: pathOf(storageFolder, disk.rules),
    onChange: () => {
      pairs.refresh();
      void connection.sendNotification(MemoryNotification);
    },
  });
  const pairs: Pairs = new Pairs(connection, source, loader, configuration, publisher, memories);
  connection.onInitialized(() => {
    configuration.listen();
  });

  connection.onHover(
    cancellable(({ textDocument: { uri }, position }) => {
      const options: HoverOptions = {
        isMarkdown:
          client.capabilities.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false,
        commandLinks,
      };
      return hover(pairs, uri, position, options);
    }),
  );
  connection.onDefinition(
    cancellable(({ textDocument: { uri }, position }) =>
      pairs.answer(uri, position, (snapshot, language) => definition(snapshot, language, position)),
    ),
  );
  connection.onReferences(
    cancellable(({ textDocument: { uri }, position }, token) => references(pairs, uri, position, token)),
  );
  connection.onSelectionRanges(
    cancellable(({ textDocument: { uri }, positions }) =>
      pairs.answer(uri, positions.length === 1 ? positions[0] : undefined, (snapshot, language) =>
        positions.map((position) => selectionRange(snapshot, language, position)),
      ),
    ),
  );
  connection.onCodeAction(
    cancellable(({ textDocument: { uri }, range, context }) => {
      const isInvoked = context.triggerKind !== CodeActionTriggerKind.Automatic;
      const { textDocument, workspace } = client.capabilities;
      return pairs.answer(
        uri,
        range.start,
        (snapshot, language, session) => {
          const report = isInvoked ? session.reportWithGate : session.report;
          const actions = codeActions(snapshot, report, diagnostics, {
            language,
            range,
            isInvoked,
            hasClientCommands: commandLinks,
          });
          return textDocument?.codeAction?.codeActionLiteralSupport
            ? actions
            : asCommands(actions, source, workspace?.applyEdit ?? false);
        },
        true,
      );
    }),
  );
  connection.onExecuteCommand((params) =>
    params.command === FIX_COMMAND
      ? applyFix(connection, source, params.arguments ?? [])
      : executeCommand(pairs, params),
  );

  connection.workspace.onDidRenameFiles(({ files }) => {
    for (const { oldUri, newUri } of files) {
      const [from, to] = [oldUri, newUri].map((uri) => pathOf(uri, disk.rules));
      if (from && to) moveNotes(from + NOTES_SUFFIX, to + NOTES_SUFFIX, disk);
    }
    pairs.refresh();
  });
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
  serveViewRequests(connection, pairs);
  serveMemoryRequests(connection, pairs, client.capabilities);
  return pairs;
}

export function serve(host: Host): void {
  let pairs: Pairs | undefined;
  const connection = connect(host.createConnection, () => pairs?.stop());
  connection.onInitialize((client) => {
    useLocale(client.locale);
    pairs = serveClient(connection, client, host);
    // Options may be stated only to a client that takes code action literals.
    const codeActionProvider = client.capabilities.textDocument?.codeAction?.codeActionLiteralSupport
      ? { codeActionKinds: [CodeActionKind.QuickFix] }
      : true;
    return {
      capabilities: { ...CAPABILITIES, codeActionProvider },
      serverInfo: { name: 'Duizhao', version: VERSION },
    };
  });
  connection.listen();
}

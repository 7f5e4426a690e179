// The server in the test's own process, where it can be given any disk and be held at a chosen step.
import { PassThrough } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { DIST } from '../../scripts/paths';
import { serve } from '../../server/src/lsp/server';
import { uriOf } from '../../server/src/lsp/uris';
import { engine } from '../helpers';

/** `settings` answers the server's pull, at once or with a promise. Without it the client has no capabilities. */
export async function inProcess(disk, { settings = undefined, initialize = {} } = {}) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  serve({
    createConnection: (options) =>
      createConnection(new StreamMessageReader(up), new StreamMessageWriter(down), options),
    dist: DIST,
    disk,
    loadEngine: () => engine,
  });
  const client = createMessageConnection(down, up);
  /** The diagnostics that the editor would show, by URI as it is written. */
  const shown = new Map();
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    if (diagnostics.length > 0) shown.set(uri, diagnostics);
    else shown.delete(uri);
  });
  client.onRequest('workspace/configuration', async ({ items }) => [await settings(items[0].scopeUri)]);
  client.listen();
  onTestFinished(async () => {
    vi.useRealTimers();
    vi.restoreAllMocks();
    await client.sendRequest('shutdown');
    client.dispose();
  });
  await client.sendRequest('initialize', {
    processId: null,
    rootUri: uriOf(disk.root, disk.rules),
    capabilities: { workspace: { configuration: settings !== undefined } },
    ...initialize,
  });
  await client.sendNotification('initialized', {});
  let version = 0;
  const at = (uri, character) => ({ textDocument: { uri }, position: { line: 0, character } });
  return {
    client,
    shown,
    at,
    uri: (name) => uriOf(disk.file(name), disk.rules),
    open: (uri, text) =>
      client.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'plaintext', version: ++version, text },
      }),
    change: (uri, text) =>
      client.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      }),
    close: (uri) => client.sendNotification('textDocument/didClose', { textDocument: { uri } }),
    hover: async (uri, character) =>
      (await client.sendRequest('textDocument/hover', at(uri, character)))?.contents.value,
    /** Resolves once the server has dealt with all that was sent, and the pair's findings have come. */
    settled: (uri) => client.sendRequest('duizhao/view', { uri }),
    /** Resolves once the server has begun on all that was sent. */
    heard: () => client.sendRequest('duizhao/pair', { uri: 'untitled:nothing' }),
  };
}

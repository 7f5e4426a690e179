import path from 'node:path';
import { onTestFinished } from 'vitest';
import { BareClient, uriOf } from '../../scripts/bench/client';
import { folderWith, unmark } from '../helpers';

export { uriOf };

/** Options for a client that takes code actions with edits and kinds, and not only commands. */
export const WITH_ACTION_LITERALS = {
  initialize: {
    capabilities: {
      textDocument: {
        codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
      },
    },
  },
};

/** A server on a folder of files. Unless told otherwise, the client declares no capabilities. */
export async function serverOn(files, { settings = {}, ...options } = {}) {
  const project = Object.fromEntries(
    Object.entries({ segmenter: 'wasm', ...settings }).map(([name, value]) => [`duizhao.${name}`, value]),
  );
  const folder = folderWith({ '.vscode/settings.json': JSON.stringify(project), ...files });
  const start = async () => {
    const client = new BareClient(folder, options);
    const exited = new Promise((resolve) => client.process.on('exit', resolve));
    onTestFinished(async () => {
      client.kill();
      await exited;
    });
    await client.ready;
    const file = (name) => path.join(folder, name);
    const offsetOf = (name, marked) =>
      client.document(file(name)).getText().indexOf(unmark(marked).text) + Math.max(0, unmark(marked).start);
    const locationOf = (name, marked) => {
      const position = client.document(file(name)).positionAt(offsetOf(name, marked));
      return { uri: uriOf(file(name)), range: { start: position, end: position } };
    };
    return {
      client,
      file,
      locationOf,
      restart: start,
      open: (name, text = files[name]) => client.open(file(name), text),
      replace: (name, old, text) =>
        client.edit(file(name), offsetOf(name, old), offsetOf(name, old) + old.length, text),
      at: (method, name, marked, more = {}) => client.at(method, file(name), offsetOf(name, marked), more),
      hover: async (name, marked) =>
        (await client.at('textDocument/hover', file(name), offsetOf(name, marked)))?.contents.value,
      textAt: ({ uri, range }) =>
        [...client.documents.values()].find((document) => document.uri === uri).getText(range),
      request: (method, params) => client.connection.sendRequest(method, params),
      run: (command, ...args) =>
        client.connection.sendRequest('workspace/executeCommand', {
          command: `duizhao.server.${command}`,
          arguments: args,
        }),
      published: (name) => client.latest('textDocument/publishDiagnostics', file(name))?.diagnostics,
      codes: async (name) => (await client.diagnostics(file(name))).map(({ code }) => code),
    };
  };
  return start();
}

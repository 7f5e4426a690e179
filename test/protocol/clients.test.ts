// Clients that offer less than VS Code, or refuse what they are asked.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { story } from '../story';
import { serverOn, uriOf } from './server';

const PAIR = { 'a.en': 'It cost 50,000 yuan.\n', 'a.zh': '花了6万元。\n' };

const refuse = () => {
  throw new Error('Refused.');
};

function book(count) {
  const { en, zh } = story(count);
  return { 'a.en': en.join('\n'), 'a.zh': zh.join('\n') };
}

async function opened(options, files = PAIR) {
  const server = await serverOn(files, options);
  server.open('a.zh');
  return server;
}

async function actionsAtFinding({ client, file, request }) {
  const [{ range }] = await client.diagnostics(file('a.zh'));
  const textDocument = { uri: uriOf(file('a.zh')) };
  return request('textDocument/codeAction', { textDocument, range, context: { diagnostics: [] } });
}

test.each([
  ['null', () => [null], 1],
  ['nothing', () => [{}], 1],
  ['a refusal', refuse, 1],
  ['settings', () => [{ segmenter: 'wasm' }], 2],
])(
  'the project file stands in unless the client has settings: it answers %s',
  async (_, answer, severity) => {
    const { client, file } = await opened({
      settings: { rules: { number: 'error' } },
      initialize: { capabilities: { workspace: { configuration: true } } },
      answers: { 'workspace/configuration': answer },
    });
    expect(await client.diagnostics(file('a.zh'))).toMatchObject([{ code: 'number', severity }]);
  },
);

test('the server outlives a client that refuses every request', async () => {
  const workspace = { workspaceFolders: true, didChangeConfiguration: { dynamicRegistration: true } };
  const { codes, hover } = await opened(
    {
      initialize: { capabilities: { workspace, window: { workDoneProgress: true } } },
      answers: { 'client/registerCapability': refuse, 'window/workDoneProgress/create': refuse },
    },
    book(1500),
  );
  await codes('a.zh');
  expect(await hover('a.zh', '医生')).toContain('doctor');
});

test('a client without literals gets commands, and no fix unless it applies edits', async () => {
  const server = await opened({});
  const actions = await actionsAtFinding(server);
  expect(actions.map(Object.keys)).toEqual(actions.map(() => ['title', 'command', 'arguments']));
  expect(actions[0].title).toMatch(/^Accept/);
  await server.request('workspace/executeCommand', actions[0]);
  await expect.poll(() => server.published('a.zh')).toEqual([]);
});

test('a fix as a command asks for its edit, but not once the text has changed', async () => {
  const edits = [];
  const server = await opened({
    initialize: { capabilities: { workspace: { applyEdit: true } } },
    answers: { 'workspace/applyEdit': ({ edit }) => (edits.push(edit) > 1 ? refuse() : { applied: true }) },
  });
  const [fix] = await actionsAtFinding(server);
  const run = () => server.request('workspace/executeCommand', fix);
  await run();
  expect(edits).toMatchObject([{ changes: { [uriOf(server.file('a.zh'))]: [{ newText: '5万' }] } }]);
  await expect(run()).rejects.toThrow('did not apply');
  server.replace('a.zh', '花', '一共花');
  await expect(run()).rejects.toThrow('has changed');
  expect(edits).toHaveLength(2);
});

test.each(['duizhao/terms', 'duizhao/export', 'textDocument/references', 'textDocument/codeAction'])(
  'a cancelled %s says so, whether it has begun or not',
  async (method) => {
    const { client, file, request, locationOf } = await opened({}, book(3000));
    const { uri, range } = locationOf('a.zh', '医生');
    const place = { uri, textDocument: { uri }, range, position: range.start, context: { diagnostics: [] } };
    const params = { ...place, format: 'html', target: uriOf(file('a.html')) };
    for (const hasBegun of [false, true]) {
      const source = new CancellationTokenSource();
      const answer = client.connection.sendRequest(method, params, source.token);
      if (hasBegun) await request('duizhao/pair', { uri });
      source.cancel();
      await expect(answer).rejects.toMatchObject({ code: -32800 });
    }
    expect(fs.existsSync(file('a.html'))).toBe(false);
  },
);

test('after shutdown, requests are refused and nothing is published', async () => {
  const { client, request, hover, replace, file, open } = await opened({}, book(1500));
  await request('duizhao/pair', { uri: uriOf(file('a.zh')) });
  await client.connection.sendRequest('shutdown');
  client.received.length = 0;
  replace('a.zh', '1400', '1500');
  open('a.en');
  await expect(hover('a.zh', '医生')).rejects.toMatchObject({ code: -32600 });
  await expect(client.connection.sendRequest('shutdown')).rejects.toMatchObject({ code: -32600 });
  const status = new Promise((resolve) => client.process.on('exit', resolve));
  await client.connection.sendNotification('exit');
  expect([await status, client.received]).toEqual([0, []]);
});

// Requests that an edit or a cancellation overtakes. Each is held at one step, so that no test depends on speed.
import v8 from 'node:v8';
import { expect, test, vi } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { Session } from '../../server/src/lsp/session';
import { LINUX } from '../../server/src/project/pathRules';
import { memoryDisk } from '../memoryDisk';
import { inProcess } from './inProcess';

const [EN, ZH, EDITED] = ['The cat sleeps by the door.\n', '猫在门边睡觉。\n', '今天那只猫在门边睡觉。\n'];
const CAT = EN.indexOf('cat');
const [CONTENT_MODIFIED, CANCELLED] = [-32801, -32800];

async function bothOpen() {
  const disk = memoryDisk(LINUX, '/job', { 'a.en': EN, 'a.zh': ZH, 'b.en': EN, 'b.zh': ZH });
  const server = await inProcess(disk);
  const [en, zh] = ['a.en', 'a.zh'].map(server.uri);
  await server.open(en, EN);
  await server.open(zh, ZH);
  await server.settled(en);
  return { ...server, disk, en, zh };
}

function signal() {
  let give;
  const given = new Promise((resolve) => (give = resolve));
  return { give, given };
}

/** Holds back the result of a session's method, at the call after `passed` others, until it is released. */
function hold(method, passed = 0) {
  const [reached, released] = [signal(), signal()];
  const original = Session.prototype[method];
  let calls = 0;
  vi.spyOn(Session.prototype, method).mockImplementation(async function (...args) {
    const result = await original.apply(this, args);
    if (calls++ !== passed) return result;
    reached.give();
    await released.given;
    return result;
  });
  return { reached: reached.given, release: released.give };
}

test('a request about a place in text that has changed since is refused', async () => {
  const { hover, change, heard, en } = await bothOpen();
  const { reached, release } = hold('snapshot');
  const answer = hover(en, CAT);
  await reached;
  await change(en, `Today ${EN}`);
  await heard();
  release();
  await expect(answer).rejects.toMatchObject({ code: CONTENT_MODIFIED });
});

test.each(['before', 'after'])(
  'an answer is of the partner as edited, %s the edit is analysed',
  async (when) => {
    const { client, change, settled, at, en, zh } = await bothOpen();
    const { reached, release } = hold('snapshot');
    const answer = client.sendRequest('textDocument/definition', at(en, CAT));
    await reached;
    if (when === 'before') {
      const { interruptIfEdited } = Session.prototype;
      vi.spyOn(Session.prototype, 'interruptIfEdited').mockImplementation(function () {
        interruptIfEdited.call(this);
        release();
      });
    }
    await change(zh, EDITED);
    await settled(en);
    release();
    expect(await answer).toMatchObject([{ range: { end: { character: EDITED.indexOf('猫') + 1 } } }]);
  },
);

test.each([
  ['textDocument/hover', 'snapshot'],
  ['textDocument/definition', 'snapshot'],
  ['textDocument/references', 'snapshot'],
  ['textDocument/selectionRange', 'snapshot'],
  ['textDocument/codeAction', 'reported'],
  ['duizhao/concordance', 'snapshot'],
  ['duizhao/terms', 'snapshot'],
  ['duizhao/export', 'reported'],
])('%s, cancelled while it waits for the analysis, says so and writes nothing', async (method, step) => {
  const { client, disk, heard, settled, at, uri, en } = await bothOpen();
  const { textDocument, position } = at(en, CAT);
  const place = {
    uri: en,
    textDocument,
    position,
    positions: [position],
    range: { start: position, end: position },
  };
  const params = { ...place, context: { diagnostics: [] }, format: 'tmx', target: uri('a.tmx') };
  const { reached, release } = hold(step);
  const source = new CancellationTokenSource();
  const answer = client.sendRequest(method, params, source.token).catch(({ code }) => code);
  await reached;
  source.cancel();
  await heard();
  release();
  expect(await answer).toBe(CANCELLED);
  await settled(en);
  expect(disk.text('a.tmx')).toBeUndefined();
});

test('a cancelled search stops, and reads no further pair', async () => {
  const { client, disk, heard, settled, at, en } = await bothOpen();
  const { reached, release } = hold('snapshot', 1);
  const source = new CancellationTokenSource();
  const answer = client.sendRequest('textDocument/references', at(en, CAT), source.token);
  await reached;
  source.cancel();
  await expect(answer).rejects.toMatchObject({ code: CANCELLED });
  const read = vi.spyOn(disk, 'read');
  release();
  await heard();
  await settled(en);
  expect(read).not.toHaveBeenCalledWith(disk.file('b.zh'));
});

test('garbage is collected by force only once no pair is open', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  const { close, heard, settled, en, zh } = await bothOpen();
  const setFlags = vi.spyOn(v8, 'setFlagsFromString');
  const collectsWithinAMinute = async () => {
    await heard();
    await vi.advanceTimersByTimeAsync(60_000);
    return setFlags.mock.calls.length > 0;
  };
  await close(zh);
  await settled(en);
  expect(await collectsWithinAMinute()).toBe(false);
  await close(en);
  expect(await collectsWithinAMinute()).toBe(true);
});

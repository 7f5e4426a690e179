// A file is one file, however its path or URI is spelled.
import { describe, expect, test } from 'vitest';
import { Context } from '../../server/src/cli/context';
import { findPairs } from '../../server/src/cli/findPairs';
import { LINUX, MACOS, WINDOWS } from '../../server/src/project/pathRules';
import { engine } from '../helpers';
import { memoryDisk } from '../memoryDisk';
import { inProcess } from './inProcess';

const [EN, RIGHT, WRONG] = ['It cost 50,000 yuan.\n', '花了5万元。\n', '花了6万元。\n'];
const FILES = { 'caf\u00e9.en': EN, 'caf\u00e9.zh': WRONG };

/** The project's folder, then URIs of the English and of the Chinese that spell it in two other ways. */
const SPELLINGS = [
  ['escapes', LINUX, '/job (1)', 'file:///job%20(1)/caf%c3%a9.en', 'file://localhost/job (1)/./caf\u00e9.zh'],
  ['case', MACOS, '/Job', 'file:///JOB/Caf\u00e9.en', 'file:///job/CAF\u00c9.zh'],
  ['composition', MACOS, '/caf\u00e9', 'file:///cafe\u0301/caf\u00e9.en', 'file:///caf\u00e9/cafe%CC%81.zh'],
  ['a drive', WINDOWS, 'C:\\Job', 'file:///c%3A/job/Caf\u00e9.en', 'file:///C:/JOB/caf\u00e9.zh'],
  ['the root of a drive', WINDOWS, 'D:\\', 'file:///d%3a/caf\u00e9.en', 'file:/D:/Caf\u00e9.zh'],
  [
    'a share',
    WINDOWS,
    '\\\\office\\jobs\\',
    'file://OFFICE/jobs/caf\u00e9.en',
    'file:////office/Jobs/caf\u00e9.zh',
  ],
];

describe.each(SPELLINGS)('with two spellings of %s', (_, rules, root, en, zh) => {
  const start = (options = {}) => inProcess(memoryDisk(rules, root, FILES), options);

  test('the pair is one, and each side sees what is typed in the other', async () => {
    const { client, open, change, hover, at } = await start();
    await open(en, EN);
    await open(zh, WRONG);
    await change(zh, '用了5万美元。\n');
    expect(await hover(en, 8)).toContain('美元');
    const uses = await client.sendRequest('textDocument/references', at(en, 8));
    expect(uses.map(({ uri }) => uri)).toEqual([en, zh]);
  });

  test('findings are shown only under the URI that the client used, until it closes the pair', async () => {
    const { open, close, settled, heard, shown, uri } = await start();
    const flagged = () => [...shown.keys()].filter((each) => each.endsWith('.zh'));
    await open(en, EN);
    await settled(en);
    expect(flagged()).toHaveLength(1);
    await open(zh, WRONG);
    await settled(uri('caf\u00e9.zh'));
    expect(flagged()).toEqual([zh]);
    expect(shown.get(zh)[0].relatedInformation[0].location.uri).toBe(en);
    await close(zh);
    await settled(en);
    expect(flagged()).toEqual([zh]);
    await close(en);
    await heard();
    expect([...shown]).toEqual([]);
  });

  test('the settings are those of the one workspace folder', async () => {
    const asked = [];
    const { open, settled, uri } = await start({
      settings: (scope) => (asked.push(scope), { method: 'dict' }),
    });
    await open(en, EN);
    await open(zh, WRONG);
    await settled(zh);
    expect(new Set(asked)).toEqual(new Set([uri('.')]));
  });

  test('of two buffers of one file, the one that changed last counts while it is open', async () => {
    const { open, close, settled, hover, shown, uri } = await start();
    const twin = uri('caf\u00e9.zh');
    await open(zh, WRONG);
    await open(twin, RIGHT);
    await settled(zh);
    expect([...shown]).toEqual([]);
    await expect(hover(zh, 0)).rejects.toMatchObject({ code: -32801 });
    await close(twin);
    await settled(zh);
    expect(shown.get(zh)).toMatchObject([{ code: 'number' }]);
  });
});

test('where the disk minds case, names that differ in it are different files', async () => {
  const { open, settled, shown, uri } = await inProcess(
    memoryDisk(LINUX, '/job', { 'a.en': EN, 'a.zh': RIGHT, 'A.en': EN, 'A.zh': WRONG }),
  );
  await open(uri('A.zh'), WRONG);
  await open(uri('a.zh'), RIGHT);
  await settled(uri('A.zh'));
  expect([...shown.keys()].filter((each) => each.endsWith('.zh'))).toEqual([uri('A.zh')]);
});

test('the innermost workspace folder gives the settings, and can be removed under another spelling', async () => {
  const folders = ['file:///c:/job', 'file:///C:/JOB/inner'].map((uri) => ({ uri, name: '' }));
  const { client, open, settled, shown, uri } = await inProcess(
    memoryDisk(WINDOWS, 'c:\\job\\inner', { 'a.en': EN, 'a.zh': WRONG }),
    {
      settings: (scope) => ({ rules: { number: scope.endsWith('inner') ? 'error' : 'hint' } }),
      initialize: {
        workspaceFolders: folders,
        capabilities: { workspace: { configuration: true, workspaceFolders: true } },
      },
    },
  );
  await open(uri('a.zh'), WRONG);
  await settled(uri('a.zh'));
  expect(shown.get(uri('a.zh'))).toMatchObject([{ severity: 1 }]);
  await client.sendNotification('workspace/didChangeWorkspaceFolders', {
    event: { added: [], removed: [{ uri: 'file:///c%3A/job/Inner/', name: '' }] },
  });
  await settled(uri('a.zh'));
  expect(shown.get(uri('a.zh'))).toMatchObject([{ severity: 4 }]);
});

test.each([
  [MACOS, '/Job', ['/job/DOCS', '/Job/docs/A.md', '/JOB/Docs/ZH/a.md']],
  [WINDOWS, 'C:\\Job', ['c:\\job\\DOCS', 'C:\\Job\\docs\\A.md', 'C:\\JOB\\Docs\\ZH\\a.md']],
])(
  'the command checks a pair once, and names only the page that lacks a translation: %#',
  (rules, root, paths) => {
    const disk = memoryDisk(rules, root, { 'docs/a.md': EN, 'docs/zh/A.md': RIGHT, 'docs/b.md': EN });
    const single = [];
    const pairs = findPairs(paths, new Context({}, disk, () => engine), {
      isFinal: true,
      onError: expect.unreachable,
      onSingle: (file) => single.push(rules.path.basename(file)),
    });
    expect([pairs.length, single]).toEqual([1, ['b.md']]);
  },
);

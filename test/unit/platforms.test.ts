// Windows and macOS by their rules alone, on whatever system runs the tests.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { copyInto } from '../../scripts/copy';
import { desktopLaunch } from '../../scripts/editor/desktop';
import { DIST } from '../../scripts/paths';
import { loadSegmenter } from '../../server/src/project/segmenter';
import { folderWith } from '../helpers';

test('under a Chinese path, Windows never tries nodejieba, and other systems do', () => {
  const dist = folderWith({});
  copyInto(path.join(dist, 'jieba-wasm'), path.join(DIST, 'jieba-wasm'));
  fs.writeFileSync(path.join(dist, 'package.json'), '{}');
  const windows = loadSegmenter(dist, 'auto', 'win32');
  expect([windows.name, windows.fallbackReason]).toEqual([
    'jieba-wasm',
    expect.stringContaining('outside ASCII'),
  ]);
  expect(windows.segment('我们喝茶')[0].word).toBe('我们');
  for (const platform of ['darwin', 'linux'])
    expect(loadSegmenter(dist, 'auto', platform).fallbackReason).toBe(
      'nodejieba.node is not in this package',
    );
});

test('the desktop editor has a pinned version, and its paths are quoted for the shell of Windows alone', () => {
  const launch = (home, platform) =>
    desktopLaunch({ extension: home, tests: home, workspace: home, home }, platform);
  const windows = launch('C:\\Users\\Lin Mei', 'win32');
  const paths = [windows.extensionDevelopmentPath, windows.extensionTestsPath, ...windows.launchArgs].filter(
    (each) => each.includes('Lin Mei'),
  );
  expect(paths).toEqual(Array(5).fill(expect.stringMatching(/"C:[^"]+"$/)));
  expect(launch('/Users/Lin Mei', 'darwin')).toMatchObject({
    version: expect.stringMatching(/^1\.91\./),
    extensionTestsPath: '/Users/Lin Mei',
  });
});

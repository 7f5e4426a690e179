// The real command and the real server, on a disk that lets them down.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { DIST } from '../../scripts/paths';
import { contentsOf } from '../disk';
import { duizhao, folderWith, referenceTexts } from '../helpers';
import { serverOn } from './server';

const PAIR = { 'a.en': 'The cat sleeps.\n'.repeat(300), 'a.zh': '猫在睡觉。\n'.repeat(300) };
const ALIGN = 'align a.en a.zh --paired --segmenter wasm --format tsv';

describe.skipIf(process.platform === 'win32')('with room for one block a file', () => {
  const limited = (folder, call) =>
    spawnSync(
      'sh',
      ['-c', `ulimit -f 1; exec "$0" "$1" ${call}`, process.execPath, path.join(DIST, 'cli.js')],
      {
        cwd: folder,
        encoding: 'utf8',
      },
    );

  test.each([
    [`${ALIGN} --out old.tsv`, PAIR],
    [
      'lexicon refine c.tsv --en r.en --zh r.zh --out old.tsv',
      {
        'c.tsv': `bank\t河岸\n${Array.from({ length: 200 }, (_, at) => `word${at}\t词${at}\n`).join('')}`,
        'r.en': referenceTexts().en,
        'r.zh': referenceTexts().zh,
      },
    ],
  ])('%s changes nothing', (call, inputs) => {
    const files = { ...inputs, 'old.tsv': 'kept' };
    const folder = folderWith(files);
    expect(limited(folder, call)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/old\.tsv: it would be larger.*the file is unchanged/),
    });
    expect(contentsOf(folder)).toEqual(files);
  });

  test('redirected output that is cut is a failure', () => {
    expect(limited(folderWith(PAIR), `${ALIGN} > cut.tsv`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^duizhao: standard output: .*incomplete\n$/),
    });
  });

  test.runIf(fs.existsSync('/dev/full'))('so is output to a full disk', () => {
    expect(limited(folderWith(PAIR), `${ALIGN} > /dev/full`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the disk is full'),
    });
  });
});

test('--out never replaces an input', () => {
  const folder = folderWith(PAIR);
  expect(duizhao(folder, ['align', 'a.en', 'a.zh', '--out', './a.zh'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it is an input'),
  });
  expect(contentsOf(folder)).toEqual(PAIR);
});

test('a server killed in mid-write leaves the glossary whole, and the next write clears up', async () => {
  // The real server, in a process that dies when it has written half of a glossary.
  const dist = folderWith({
    'server.js': `
      const fs = require('node:fs');
      const { writeSync } = fs;
      fs.writeSync = (descriptor, bytes, ...rest) => {
        if (descriptor < 3 || !bytes.includes('睡觉') || fs.existsSync(__filename + '.died'))
          return writeSync(descriptor, bytes, ...rest);
        writeSync(descriptor, bytes, 0, bytes.length >> 1);
        fs.mkdirSync(__filename + '.died');
        process.kill(process.pid, 'SIGKILL');
      };
      require(${JSON.stringify(path.join(DIST, 'server.js'))});`,
  });
  const files = { 'a.en': 'The cat sleeps.', 'a.zh': '猫在睡觉。', 'g.tsv': 'cat\t猫\n' };
  const addTerm = async (server) => {
    server.open('a.en');
    await server.codes('a.en');
    return server.run('addTerm', server.locationOf('a.en', 'sleeps').uri, 'sleep', '睡觉');
  };
  const first = await serverOn(files, { dist, settings: { glossary: 'g.tsv' } });
  const died = new Promise((resolve) => first.client.process.on('exit', resolve));
  addTerm(first).catch(() => undefined);
  await died;
  const left = contentsOf(first.file('.'));
  expect(left).toMatchObject(files);
  expect(Object.keys(left)).toHaveLength(4);
  await addTerm(await first.restart());
  expect(contentsOf(first.file('.'))).toEqual({ ...files, 'g.tsv': 'cat\t猫\nsleep\t睡觉\n' });
});

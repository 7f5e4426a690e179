// Failures that a test cannot bring about for real are made by the file system's own functions.
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeFile } from '../../server/src/project/files';
import { importTmx } from '../../server/src/project/memoryImport';
import { contentsOf } from '../disk';
import { folderWith } from '../helpers';

const { renameSync, writeSync } = fs;
const failure = (code) => Object.assign(new Error(code), { code });
const onPosix = test.skipIf(process.platform === 'win32');

/** A disk that takes a few bytes a call, and `room` in all. */
function slowDisk(room) {
  vi.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, offset, length) => {
    if (room <= 0) throw failure('ENOSPC');
    const count = writeSync(descriptor, bytes, offset, Math.min(length, room, 5));
    room -= count;
    return count;
  });
}

function lock(name, times = Infinity) {
  vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (path.basename(to) === name && times-- > 0) throw failure('EBUSY');
    renameSync(from, to);
  });
}

afterEach(() => vi.restoreAllMocks());

test('short writes are continued', () => {
  const folder = folderWith({ 'g.tsv': 'old' });
  slowDisk(Infinity);
  writeFile(path.join(folder, 'g.tsv'), 'tea house\t茶馆\n');
  expect(contentsOf(folder)).toEqual({ 'g.tsv': 'tea house\t茶馆\n' });
});

test('a full disk leaves the file as it was, and says so', () => {
  const folder = folderWith({ 'g.tsv': 'old' });
  slowDisk(8);
  expect(() => writeFile(path.join(folder, 'g.tsv'), 'tea house\t茶馆\n')).toThrow(
    /g\.tsv: the disk is full; nothing was written, and the file is unchanged/,
  );
  expect(contentsOf(folder)).toEqual({ 'g.tsv': 'old' });
});

test('a share that reports its quota only when the file is flushed', () => {
  const folder = folderWith({ 'g.tsv': 'old' });
  vi.spyOn(fs, 'fsyncSync').mockImplementation(() => {
    throw failure('EDQUOT');
  });
  expect(() => writeFile(path.join(folder, 'g.tsv'), 'new')).toThrow(/disk is full.*unchanged/);
  expect(contentsOf(folder)).toEqual({ 'g.tsv': 'old' });
});

test('a passing lock is waited for, and a lasting one is reported', () => {
  const folder = folderWith({ 'g.tsv': 'old' });
  lock('g.tsv', 3);
  writeFile(path.join(folder, 'g.tsv'), 'new');
  lock('g.tsv');
  expect(() => writeFile(path.join(folder, 'g.tsv'), 'newer')).toThrow(/locked.*unchanged/);
  expect(contentsOf(folder)).toEqual({ 'g.tsv': 'new' });
});

test('a read-only file and a folder are not replaced', () => {
  const folder = folderWith({ 'g.tsv': 'old', 'inner/x': '' });
  fs.chmodSync(path.join(folder, 'g.tsv'), 0o444);
  expect(() => writeFile(path.join(folder, 'g.tsv'), 'new')).toThrow(/read-only.*unchanged/);
  expect(() => writeFile(path.join(folder, 'inner'), 'new')).toThrow(/it is a folder/);
});

onPosix('permissions and links are kept, even a link to a file that is yet to be', () => {
  const folder = folderWith({ 'shared/g.tsv': 'old' });
  fs.chmodSync(path.join(folder, 'shared/g.tsv'), 0o660);
  for (const name of ['g.tsv', 'new.tsv']) {
    fs.symlinkSync(`shared/${name}`, path.join(folder, name));
    writeFile(path.join(folder, name), 'new');
    expect(fs.readlinkSync(path.join(folder, name))).toBe(`shared/${name}`);
  }
  expect(contentsOf(path.join(folder, 'shared'))).toEqual({ 'g.tsv': 'new', 'new.tsv': 'new' });
  expect(fs.statSync(path.join(folder, 'g.tsv')).mode & 0o777).toBe(0o660);
});

test("a living writer's draft is left alone", () => {
  const draft = `.duizhao-${process.ppid}-0.tmp`;
  const folder = folderWith({ [draft]: 'half' });
  writeFile(path.join(folder, 'g.tsv'), 'new');
  expect(contentsOf(folder)).toEqual({ [draft]: 'half', 'g.tsv': 'new' });
});

test.each([
  ['the disk fills', () => slowDisk(15), { 'm.en': 'Old.\n', 'm.zh': '旧。\n' }],
  ['the second file is locked', () => lock('m.zh'), { 'm.en': 'Old.\n', 'm.zh': '旧。\n' }],
  ['the notes are locked', () => lock('m.zh.duizhao.json'), {}],
])('an import writes all of its files or none when %s', (_, spoil, before) => {
  const memory =
    '<tmx><body><tu srclang="zh"><tuv lang="en"><seg>New.</seg></tuv><tuv lang="zh"><seg>新。</seg></tuv></tu></body></tmx>';
  const folder = folderWith({ ...before, 'm.tmx': memory });
  spoil();
  expect(() => importTmx(path.join(folder, 'm.tmx'), path.join(folder, 'm'), true)).toThrow(
    /every file is unchanged/,
  );
  expect(contentsOf(folder)).toEqual({ ...before, 'm.tmx': memory });
});

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageSection } from '../../scripts/build/licences';
import { DIST } from '../../scripts/paths';
import { folderWith } from '../helpers';

const sections = fs.readFileSync(path.join(DIST, 'THIRD-PARTY-LICENSES.txt'), 'utf8').split(/^={78}\n/m);
const sectionOf = (title) => sections.find((section) => section.startsWith(title));

test.each([
  ['CC-CEDICT', /mdbg\.net[^]*Section 3 [-–]+ License Conditions/],
  ['ECDICT', /skywind3000[^]*Permission is hereby granted/],
  ['WordNet', /WordNet 3\.1 Copyright 2011/],
  ['saxes', /Permission to use/],
  ['@vscode/l10n', /Permission is hereby granted/],
  ['nodejieba/submodules/cppjieba/deps/limonp', /Permission is hereby granted/],
])('%s ships with its text', (title, text) => expect(sectionOf(title)).toMatch(text));

test('every crate that the WebAssembly segmenter names is listed', () => {
  const binary = fs.readFileSync(path.join(DIST, 'jieba-wasm', 'jieba_rs_wasm_bg.wasm'), 'latin1');
  const crates = new Set(
    Array.from(binary.matchAll(/\/([a-z][\w-]{2,30})-\d+\.\d+\.\d+\/src\//g), ([, name]) => name),
  );
  expect(crates).toContain('cedarwood');
  for (const name of crates) expect(sectionOf('jieba-rs')).toContain(name);
});

test('a package with no text fails the build', () => {
  const folder = folderWith({ 'package.json': '{"license": "MIT"}', LICENSE: 'MIT' });
  expect(() => packageSection(folder)).toThrow(/ships without its licence text/);
});

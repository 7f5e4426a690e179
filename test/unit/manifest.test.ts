import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import chinese from '../../l10n/bundle.l10n.zh-cn.json';
import manifest from '../../package.json';
import englishNames from '../../package.nls.json';
import chineseNames from '../../package.nls.zh-cn.json';
import { writeTablesIntoManifest } from '../../scripts/build/manifest';
import { ROOT } from '../../scripts/paths';
import { RULE_CODES } from '../../server/src/checks/table';
import { DEFAULT_SETTINGS } from '../../server/src/project/settings';
import { folderWith } from '../helpers';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const { properties } = manifest.contributes.configuration;

test('every message has a Chinese translation with the same values, and none is left over', () => {
  const sources = ['client/src', 'server/src'].flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(path.join(folder, file))),
  );
  const templates = new Set(
    sources.flatMap((source) =>
      [...source.matchAll(/\b(?:message|t)\(\s*(['"])(.+?)\1/g)].map((match) => match[2]),
    ),
  );
  expect(Object.keys(chinese).sort()).toEqual([...templates].sort());
  const values = (text) => (text.match(/\{\d\}/g) ?? []).sort();
  for (const [template, translation] of Object.entries(chinese))
    expect(values(translation), template).toEqual(values(template));
});

test('the manifest is in both languages', () => {
  const keys = [
    ...new Set([...JSON.stringify(manifest).matchAll(/"%([\w.-]+)%"/g)].map((match) => match[1])),
  ].sort();
  expect(Object.keys(englishNames).sort()).toEqual(keys);
  expect(Object.keys(chineseNames).sort()).toEqual(keys);
});

test("the manifest's defaults are the engine's", () => {
  for (const name of ['source', 'sensitivity', 'method', 'sentenceMethod', 'segmenter'])
    expect(properties[`duizhao.${name}`].default).toBe(DEFAULT_SETTINGS[name]);
});

test('the build writes each format and each rule into the manifest, in both languages', () => {
  const bare = structuredClone(manifest);
  bare.contributes.configuration.properties['duizhao.rules'].properties = {};
  bare.activationEvents = [];
  const folder = folderWith({
    'package.json': JSON.stringify(bare),
    'package.nls.json': '{ "rule.gone": "A rule that was removed" }',
    'package.nls.zh-cn.json': '{}',
  });
  writeTablesIntoManifest(folder);
  const written = (file) => JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
  expect(written('package.json')).toEqual(manifest);
  expect(Object.keys(written('package.nls.json'))).toEqual(RULE_CODES.map((code) => `rule.${code}`));
  expect(written('package.nls.zh-cn.json')['rule.term']).toBe('术语与术语表不符');
});

test('the manual has every rule and every setting', () => {
  for (const code of RULE_CODES) expect(read('docs/checks.md')).toContain(`## ${code}\n`);
  for (const name of Object.keys(properties)) expect(read('docs/reference.md')).toContain(`\`${name}\``);
});

test('the settings are listed as they are ordered here, the common ones first', () => {
  const orders = Object.values(properties).map(({ order }) => order);
  expect(orders).toEqual(orders.map((_, at) => at + 1));
});

test('the walkthrough has its pictures, and dark ones for a dark theme', () => {
  for (const { media } of manifest.contributes.walkthroughs[0].steps) {
    for (const file of media.image ? Object.values(media.image) : [media.markdown])
      expect(fs.existsSync(path.join(ROOT, file)), file).toBe(true);
    if (media.image) expect(media.image.dark).not.toBe(media.image.light);
  }
});

test("no button above an editor looks like another, or like the editor's own Split", () => {
  const { commands, menus } = manifest.contributes;
  const icons = menus['editor/title']
    .filter(({ when }) => when.includes('duizhao.paired'))
    .map(({ command }) => commands.find((each) => each.command === command).icon);
  expect(new Set([...icons, '$(split-horizontal)']).size).toBe(icons.length + 1);
});

test('a quote that is typed over a selected sentence replaces it, and brings no second one', () => {
  const { autoClosingPairs, surroundingPairs } = JSON.parse(
    fs.readFileSync('syntaxes/language-configuration.json', 'utf8'),
  );
  expect([autoClosingPairs, surroundingPairs]).toEqual([[], []]);
});

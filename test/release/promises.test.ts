// What was written against a release, or stored with one, goes on working. The corrections file is in renaming.test.ts.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/paths';
import { folderWith } from '../helpers';
import { serverOn, uriOf } from '../protocol/server';
import { factsOf, PAIR } from './probe';

const released = (name) => fs.readFileSync(path.join(ROOT, 'test', 'fixtures', 'release-1', name), 'utf8');
const linesOf = (text) => text.split('\n').filter(Boolean);

test("the first release's settings, commands, flags, outputs and messages are all still there", async () => {
  const promised = linesOf(released('interface.txt'));
  expect(promised.length).toBeGreaterThan(500);
  const kept = new Set(await factsOf(ROOT, folderWith({})));
  expect(promised.filter((fact) => !kept.has(fact))).toEqual([]);
});

test('its glossary holds the translation to every term, and stays whole when it is added to', async () => {
  const glossary = released('glossary.tsv');
  const zh = '林美开了茶楼。\n林梅卖了30杯茶。\n晚上，林梅关了茶馆。\n';
  const server = await serverOn(
    { ...PAIR, 'a.zh': zh, 'terms.tsv': glossary },
    { settings: { glossary: 'terms.tsv' } },
  );
  for (const name of Object.keys(PAIR)) server.open(name);
  const found = await Promise.all(
    Object.keys(PAIR).map((name) => server.client.diagnostics(server.file(name))),
  );
  const terms = found.flat().filter(({ code }) => code === 'term');
  expect(terms.map(({ message }) => /林梅|茶馆/.exec(message)?.[0]).sort()).toEqual(['林梅', '茶馆']);
  await server.run('addTerm', uriOf(server.file('a.en')), 'cup', '杯');
  expect(fs.readFileSync(server.file('terms.tsv'), 'utf8')).toBe(`${glossary}cup\t杯\t\t\n`);
});

test('every pair of its reference lexicon is shown with its score', async () => {
  const lexicon = released('lexicon.tsv');
  const rows = linesOf(lexicon).map((line) => line.split('\t'));
  const side = (make) => rows.map((row) => `${make(row)}\n`).join('');
  const files = {
    'a.en': side(([en]) => `We saw the ${en}.`),
    'a.zh': side(([, zh]) => `我们看见了${zh}。`),
  };
  const server = await serverOn(
    { ...files, 'field.tsv': lexicon },
    { settings: { referenceLexicon: 'field.tsv' } },
  );
  for (const name of Object.keys(files)) server.open(name);
  expect(rows).toHaveLength(17);
  for (const [en, zh, score] of rows)
    expect(await server.hover('a.en', `the ⟦${en}⟧`)).toMatch(
      new RegExp(`In your field:.* ${zh} ${Number(score).toFixed(2)}`),
    );
});

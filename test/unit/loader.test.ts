import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { sourceOf } from '../../server/src/analysis/input';
import { FileText } from '../../server/src/project/fileText';
import { Loader } from '../../server/src/project/loader';
import { OpenPair } from '../../server/src/project/openPair';
import { LINUX } from '../../server/src/project/pathRules';
import { ProjectSettings } from '../../server/src/project/projectSettings';
import { Views } from '../../server/src/project/views';
import { engine } from '../helpers';
import { memoryDisk, SYSTEMS } from '../memoryDisk';

const [EN, ZH] = ['The cat sleeps by the door.\n', '猫在门边睡觉。\n'];
const PAIR = { 'a.en': EN, 'a.zh': ZH };
const WITH_GLOSSARY = { ...PAIR, '.vscode/settings.json': '{"duizhao.glossary": "g.csv"}' };

/** The first two files are the pair. */
function workspaceOf(contents, { rules = LINUX, root = '/job', sampleFolder = undefined } = {}) {
  const disk = memoryDisk(rules, root, contents);
  const projects = new ProjectSettings(disk);
  const makeEngine = vi.fn(() => engine);
  const loader = new Loader(
    {
      disk,
      sampleFolder,
      views: new Views(disk),
      settingsIn: (folder) => projects.in(folder),
      textOf: (file) => FileText.saved(file, file, disk),
    },
    makeEngine,
  );
  const [en, zh] = Object.keys(contents).map(disk.file);
  const load = (stage = 'typing', options = {}) => loader.load({ en, zh }, { stage, ...options });
  return { disk, loader, makeEngine, load, open: () => new OpenPair({ en, zh }, loader) };
}

test.each(SYSTEMS)('on %s, a pair comes with its settings, glossary and notes', (_, rules, root) => {
  const files = {
    'docs/a.en.md': EN,
    'docs/a.zh.md': ZH,
    'docs/a.zh.md.duizhao.json': '{"version": 1, "source": "zh"}',
    '.vscode/settings.json': '{"duizhao.glossary": "terms/g.csv", "duizhao.rules.number": "error"}',
    'terms/g.csv': 'cat,猫\n',
  };
  expect(workspaceOf(files, { rules, root }).load()).toMatchObject({
    problems: [],
    input: {
      texts: { en: EN, zh: ZH },
      settings: { rules: { number: 'error' } },
      glossary: { entries: [{ en: ['cat'], zh: ['猫'] }] },
      notes: { source: 'zh' },
    },
  });
});

test.each([
  ['a translation', EN, ZH, ['written', 'copied', 'empty', 'typing']],
  ['a copy of the source', EN, EN, ['copied', 'empty', 'typing']],
  ['an empty translation', EN, '', ['empty', 'typing']],
  ['pinyin', EN, 'mao zai', ['typing']],
  ['two empty files', '', '', ['typing']],
  ['a swapped pair', ZH, EN, []],
  ['a third language', EN, 'Кошка спит у двери.', []],
])('the stages at which %s is loaded', (_, en, zh, stages) => {
  const { load } = workspaceOf({ 'a.en': en, 'a.zh': zh });
  const loads = (stage) => {
    try {
      return Boolean(load(stage));
    } catch (error) {
      expect(error.file).toMatch(/a\.(?:en|zh)$/);
      return false;
    }
  };
  expect(['written', 'copied', 'empty', 'typing'].filter(loads)).toEqual(stages);
});

test('a damaged glossary stops a script, but is one problem among others to a translator', () => {
  const { load } = workspaceOf({ ...WITH_GLOSSARY, 'g.csv': '"cat,猫\n', 'a.zh': `${ZH}\ufffd` });
  expect(() => load('copied')).toThrow(/g\.csv/);
  expect(load('typing').problems.map(String)).toEqual([
    expect.stringMatching(/g\.csv: .*not closed/),
    expect.stringMatching(/a\.zh: line 2 has U\+FFFD/),
  ]);
});

test('a missing glossary is told once, and not for a sample', () => {
  expect(workspaceOf(WITH_GLOSSARY).load().problems).toHaveLength(1);
  expect(workspaceOf(WITH_GLOSSARY, { sampleFolder: '/job' }).load().problems).toEqual([]);
});

test('what has not changed is the same object, until the loader is released', () => {
  const { disk, loader, load, makeEngine } = workspaceOf({
    ...WITH_GLOSSARY,
    'a.en': '',
    'g.csv': 'cat,猫\n',
  });
  const first = load().input;
  const changed = () => ['settings', 'glossary', 'notes'].filter((key) => load().input[key] !== first[key]);
  expect(changed()).toEqual([]);
  disk.save('g.csv', 'door,门\n');
  expect(changed()).toEqual(['glossary']);
  expect(makeEngine).toHaveBeenCalledTimes(1);
  loader.release();
  load();
  expect(makeEngine).toHaveBeenCalledTimes(2);
});

test('only a pair that is open takes over the corrections of its former name', () => {
  const notes = JSON.stringify({ version: 1, source: 'zh', opening: ZH });
  const { disk, load, open } = workspaceOf({ ...PAIR, 'old.zh.duizhao.json': notes });
  expect([sourceOf(load().input), disk.text('a.zh.duizhao.json')]).toEqual(['zh', undefined]);
  expect([sourceOf(open().load().input), disk.text('a.zh.duizhao.json')]).toEqual(['zh', notes]);
});

describe('an English draft', () => {
  test('makes the Chinese the original, which its first edit stores', () => {
    const { disk, open } = workspaceOf({ 'a.en': '', 'a.zh': ZH });
    const pair = open();
    expect([sourceOf(pair.load().input), disk.text('a.zh.duizhao.json')]).toEqual(['zh', undefined]);
    disk.save('a.en', EN);
    expect([pair, open()].map((each) => sourceOf(each.load().input))).toEqual(['zh', 'zh']);
  });

  test('leaves a stored direction alone', () => {
    const notes = '{"version": 1, "source": "en"}';
    const { disk, open } = workspaceOf({ 'a.en': '', 'a.zh': ZH, 'a.zh.duizhao.json': notes });
    const pair = open();
    pair.load();
    disk.save('a.en', EN);
    expect([sourceOf(pair.load().input), disk.text('a.zh.duizhao.json')]).toEqual(['en', notes]);
  });
});

describe('the flaws of a text', () => {
  const textOf = (text) => new FileText('/a.md', TextDocument.create('', '', 0, text));
  const replace = (text, start, end, typed) => {
    const [from, to] = [start, end].map((offset) => text.document.positionAt(offset));
    text.edit([{ range: { start: from, end: to }, text: typed }], text.document.version + 1);
  };
  function flawsOf(text) {
    try {
      text.verifyLimits();
      return text.damagedLine;
    } catch (error) {
      return error.message;
    }
  }

  test('are after any edits those that a fresh look finds', () => {
    const piece = fc.constantFrom(
      '',
      'a',
      '\n',
      '\ufffd',
      '['.repeat(600),
      '> '.repeat(60),
      'word '.repeat(500),
    );
    const edit = fc.tuple(fc.nat(6000), fc.constantFrom(0, 1, 2500), piece);
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
        const text = textOf('');
        for (const [start, length, typed] of edits) {
          replace(text, start, start + length, typed);
          expect(flawsOf(text)).toBe(flawsOf(textOf(text.document.getText())));
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('are looked for only near a keystroke', () => {
    const book = textOf(EN.repeat(10_000));
    flawsOf(book);
    const look = vi.spyOn(FileText.prototype, 'flawsIn');
    onTestFinished(() => look.mockRestore());
    replace(book, 100_000, 100_000, 'a');
    flawsOf(book);
    expect(look.mock.calls.map(([text]) => text.length)).toEqual([2001]);
  });
});

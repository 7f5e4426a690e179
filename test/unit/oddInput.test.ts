// Settings, patterns, URIs and reference texts at their edges.
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { pathOf, uriKey, uriOf } from '../../server/src/lsp/uris';
import { fileKey, LINUX, MACOS, WINDOWS } from '../../server/src/project/pathRules';
import { matchPatterns } from '../../server/src/project/patterns';
import { ProjectSettings } from '../../server/src/project/projectSettings';
import { parseSettings } from '../../server/src/project/settings';
import { decodeChunks } from '../../server/src/project/textStream';
import { memoryDisk, SYSTEMS } from '../memoryDisk';

describe('a settings file', () => {
  const read = (text) =>
    new ProjectSettings(memoryDisk(LINUX, '/job', { '.vscode/settings.json': text })).in('/job');

  test.each([
    [
      'a list for a path',
      '{"duizhao.glossary": ["g.tsv"]}',
      'duizhao.glossary is ["g.tsv"], but must be the path',
    ],
    ['endless brackets', '['.repeat(100_000), 'settings.json: its JSON is nested too deeply'],
    ['old line ends', '{\r"a": 1\r"b": 2}', 'line 3 is not valid JSON'],
  ])('with %s is refused in plain words', (_, text, words) => {
    expect(() => read(text)).toThrow(words);
  });

  test('sets nothing through __proto__', () => {
    expect(read('{"duizhao.__proto__": {"source": "zh"}}').source).toBe('en');
  });
});

describe('a pattern', () => {
  const partnerOf = (root, en, zh, file) =>
    matchPatterns(file, parseSettings({ pairs: [{ en, zh }] }, root, LINUX).pairs, LINUX)?.partners[0];

  test.each([
    ['/a*b', '/in/*.md', 'out/*.md', '/in/x.md', '/a*b/out/x.md'],
    ['/a\\b', 'in\\*.md', 'out\\*.md', '/a\\b/in/x.md', '/a\\b/out/x.md'],
    ['/job', 'in/***.md', 'out/***.md', '/job/in/a/x.md', '/job/out/a/x.md'],
    ['/job', 'in/**.md', 'out/**/index.md', '/job/in/a/x.md', '/job/out/a/x/index.md'],
    ['/job', 'in/**/index.md', 'out/**.md', '/job/in/a/x/index.md', '/job/out/a/x.md'],
    ['/job', 'in/**', 'out/**', '/job/in/two\nlines.md', '/job/out/two\nlines.md'],
    ['/job', 'in/*', 'out/*', '/job/in/$&.md', '/job/out/$&.md'],
    ['/job', 'in/*.md', 'out/*.md', '/job/in/a/x.md', undefined],
  ])('in %j, from %j to %j, takes %j to %j', (root, en, zh, file, partner) => {
    expect(partnerOf(root, en, zh, file)).toBe(partner);
  });

  test('with many wildcards gives up on a name that nearly matches', () => {
    const [en, zh] = ['en', 'zh'].map((end) => `${'*a'.repeat(20)}.${end}`);
    expect(partnerOf('/job', en, zh, `/job/${'a'.repeat(100)}.md`)).toBeUndefined();
  });
});

describe('a URI', () => {
  test.each(SYSTEMS)('on %s leads back to its file', (_, rules, root) => {
    const file = rules.path.join(root, 'job #12', '100%20 译😀?.md');
    expect(uriKey(uriOf(file, rules), rules)).toBe(fileKey(file, rules));
  });

  test.each([
    [WINDOWS, 'file:///C:', 'C:\\'],
    [LINUX, 'file:///c:/a', '/c:/a'],
    [LINUX, 'FILE:///a', '/a'],
    [LINUX, 'file:/%2F', undefined],
    [LINUX, 'untitled:a.en', undefined],
  ])('has its path: %#', (rules, uri, file) => {
    expect(pathOf(uri, rules)).toBe(file);
  });

  test.each([
    [WINDOWS, 'file:///C:/Job/A.en', 'file:///c%3A/job/a.en', true],
    [WINDOWS, 'file:///c:/ΟΔΟΣ.en', 'file:///c:/οδος.en', true],
    [WINDOWS, 'file:///c:/caf\u00e9', 'file:///c:/cafe\u0301', false],
    [MACOS, 'file:///CAF%C3%89', 'file:///cafe\u0301', true],
    [LINUX, 'file:///a%20(1)', 'file:///a%20%281%29', true],
    [LINUX, 'file:///A', 'file:///a', false],
    [LINUX, 'file:///a', 'git:///a', false],
  ])('names the same file as another, or does not: %#', (rules, one, other, isSame) => {
    expect(uriKey(one, rules) === uriKey(other, rules)).toBe(isSame);
  });
});

describe.each([
  ['gbk', '我们在河岸喝茶，'],
  ['big5', '我們在河岸喝茶，'],
  ['gb18030', '我们在𠮷家喝茶，'],
  ['utf8', '我们在𠮷家喝茶，'],
])('a reference text in %s with no line end', (encoding, clause) => {
  const CHUNK = 1 << 18;
  async function* chunksOf(bytes) {
    for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
  }

  test.each([
    ['whose chunks end inside a character', `茶a${clause.repeat(20_000)}`],
    ['whose first Chinese ends a chunk', 'a'.repeat(CHUNK - 1) + clause.repeat(20)],
  ])('%s is read whole', async (_, text) => {
    let read = '';
    for await (const piece of decodeChunks(chunksOf(iconv.encode(text, encoding)))) read += piece;
    expect(read === text).toBe(true);
  });
});

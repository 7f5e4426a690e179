import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import yauzl from 'yauzl';
import { LARGEST_PACKAGE } from '../../scripts/build/vsix';
import { DIST, ROOT } from '../../scripts/paths';
import { capture } from '../../scripts/processes';
import { VERSION } from '../../server/src/project/version';
import { folderWith } from '../helpers';

const entriesOf = (file) =>
  new Promise((resolve, reject) =>
    yauzl.open(file, (error, zip) => {
      const names = [];
      if (error) reject(error);
      else zip.on('entry', ({ fileName }) => names.push(fileName)).on('end', () => resolve(names));
    }),
  );

/** All that a package may hold, by what it is for. */
const PARTS = {
  manifest: /^(extension\.vsixmanifest|\[Content_Types\]\.xml|package(\.nls(\.zh-cn)?)?\.json)$/,
  editor: /^(syntaxes\/[\w.-]+\.json|l10n\/bundle\.l10n\.zh-cn\.json|media\/icon\.png)$/,
  code: /^dist\/(package\.json|extension\.cjs|(engine|server|worker|indexer|cli)\.js|(view|matches)\.(js|css))$/,
  data: /^dist\/data\/(\w+\.bin|kernel\.wasm)$/,
  segmenters: /^dist\/(jieba-wasm\/jieba_rs_wasm(\.js|_bg\.wasm)|nodejieba\/(nodejieba\.node|[\w.]+\.utf8))$/,
  samples: /^media\/samples\/[\w-]+\.(en|zh|zh-TW)$/,
  manual: /^(readme|README\.zh-CN|docs\/\w+|server\/models\/README|media\/walkthrough\/\w+)\.md$/,
  pictures: /^media\/screenshots\/[\w-]+\.png$/,
  licences: /^(LICENSE\.txt|NOTICE\.md|dist\/THIRD-PARTY-LICENSES\.txt)$/,
};

/** The files that a page links to or shows. */
function targetsOf(page) {
  const text = fs.readFileSync(path.join(ROOT, page === 'readme.md' ? 'README.md' : page), 'utf8');
  return Array.from(text.matchAll(/\]\(([\w./-]+)[#)]/g), ([, target]) =>
    path.posix.join(path.posix.dirname(page), target),
  );
}

test('each .vsix is small, and holds the product and nothing else', async () => {
  const packages = fs.readdirSync(ROOT).filter((name) => name.endsWith(`${VERSION}.vsix`));
  expect(packages).toHaveLength(fs.existsSync(path.join(DIST, 'nodejieba')) ? 2 : 1);
  for (const name of packages) {
    const entries = await entriesOf(path.join(ROOT, name));
    expect(fs.statSync(path.join(ROOT, name)).size).toBeLessThan(LARGEST_PACKAGE);
    expect(entries).toEqual(
      expect.arrayContaining(
        [
          'dist/server.js',
          'dist/worker.js',
          'dist/indexer.js',
          'dist/data/words.bin',
          'docs/checks.md',
          'NOTICE.md',
          'dist/THIRD-PARTY-LICENSES.txt',
        ].map((file) => `extension/${file}`),
      ),
    );
    expect(
      entries.filter((entry) => /node_modules|\.ts$|^extension\/(test|scripts|build|client)\//.test(entry)),
    ).toEqual([]);
    expect(entries.some((entry) => entry.endsWith('.node'))).toBe(name !== `duizhao-${VERSION}.vsix`);

    const files = entries.map((entry) => entry.replace(/^extension\//, ''));
    expect(files.filter((file) => !Object.values(PARTS).some((part) => part.test(file)))).toEqual([]);
    const ofManifest = fs
      .readFileSync(path.join(ROOT, 'package.json'), 'utf8')
      .match(/(?<=")media\/[\w./-]+\.\w+(?=")/g);
    const targets = files
      .filter((file) => file.endsWith('.md'))
      .flatMap(targetsOf)
      .concat(ofManifest);
    expect(files.filter((file) => PARTS.pictures.test(file) && !targets.includes(file))).toEqual([]);
    // vsce renames the README.
    expect(targets.filter((target) => target !== 'README.md' && !files.includes(target))).toEqual([]);
  }
});

test.each([
  [
    "npm pack's tarball",
    (folder) => path.join(folder, capture('npm', ['pack', '--silent', '--pack-destination', folder]).trim()),
  ],
  // A source archive has no repository to install from.
  ...(fs.existsSync(path.join(ROOT, '.git'))
    ? [['a git URL, at the last commit', () => `git+${pathToFileURL(ROOT)}`]]
    : []),
])('the command runs when installed from %s', { timeout: 600_000 }, (_, specOf) => {
  const folder = folderWith({ 'package.json': '{}', 'a.en': 'The cat sleeps.', 'a.zh': '猫在睡觉。' });
  // As a user's npm would run: without this project's own settings.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(ignore_scripts|local_prefix)$/i.test(name)),
  );
  capture('npm', ['install', '--no-audit', '--no-fund', specOf(folder)], { cwd: folder, env });
  expect(
    capture(
      path.join(folder, 'node_modules', '.bin', 'duizhao'),
      ['align', 'a.en', 'a.zh', '--format', 'tsv'],
      { cwd: folder },
    ),
  ).toBe('The cat sleeps.\t猫在睡觉。\n');
});

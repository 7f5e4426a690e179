import fs from 'node:fs';
import path from 'node:path';
import { DIST, ROOT } from '../paths';

/** Shipped as files or compiled into nodejieba, so no bundle names them. */
const UNBUNDLED = [
  'jieba-wasm',
  'nodejieba',
  'nodejieba/submodules/cppjieba',
  'nodejieba/submodules/cppjieba/deps/limonp',
  'node-addon-api',
];

/** Files of `licences/`, for packages that are published without their text. */
const MISSING_FROM_PACKAGE: Partial<Record<string, string>> = {
  '@vscode/l10n': 'vscode-l10n.txt',
  saxes: 'saxes.txt',
};

/** Files of `licences/`, for the data and code that reach Duizhao inside something else. */
const OTHER_WORKS = {
  'CC-CEDICT CC-BY-SA-4.0': 'cc-cedict.txt',
  'ECDICT MIT': 'ecdict.txt',
  'jieba MIT': 'jieba.txt',
  'jieba-rs and its crates': 'jieba-rs.txt',
  'paraphrase-multilingual-MiniLM-L12-v2 Apache-2.0': 'minilm.txt',
  'Universal Dependencies CC-BY-SA-4.0': 'universal-dependencies.txt',
  'WordNet 3.1': 'wordnet.txt',
};

/** In characters. A file with less names a licence at most, and does not hold it. */
const SHORTEST_TEXT = 200;

const keptText = (name: string): string => fs.readFileSync(path.join(ROOT, 'licences', name), 'utf8');

function textsIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => /^(?:licen[cs]e|copying|notice|third_party)/i.test(name))
    .flatMap((entry) => {
      const place = path.join(folder, entry.name);
      return entry.isDirectory() ? fs.readdirSync(place).map((name) => path.join(place, name)) : [place];
    })
    .map((file) => fs.readFileSync(file, 'utf8'));
}

function section(title: string, texts: readonly string[]): string {
  const body = texts.map((text) => text.trim()).join('\n\n');
  if (body.length < SHORTEST_TEXT)
    throw new Error(
      `${title} ships without its licence text. Add it to licences/, and name it in licences.ts.`,
    );
  return `${'='.repeat(78)}\n${title}\n\n${body}`;
}

/** The entry for a package, given its folder. Throws if there is no text for it. */
export function packageSection(folder: string): string {
  const name = folder.replaceAll('\\', '/').replace(/^.*node_modules\//, '');
  const manifest = path.join(folder, 'package.json');
  const { license = '' } = (fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')) : {}) as {
    license?: string;
  };
  const kept = MISSING_FROM_PACKAGE[name];
  return section(`${name} ${license}`.trim(), kept ? [keptText(kept)] : textsIn(folder));
}

/** Gathers the licence of everything that ships, given the bundles' input files. */
export function writeLicences(inputs: readonly string[]): void {
  const bundled = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const packages = [...new Set([...bundled, ...UNBUNDLED.map((name) => `node_modules/${name}`)])].sort();
  const sections = new Set([
    ...Object.entries(OTHER_WORKS).map(([title, file]) => section(title, [keptText(file)])),
    ...packages.map((relative) => packageSection(path.resolve(ROOT, relative))),
  ]);
  fs.writeFileSync(path.join(DIST, 'THIRD-PARTY-LICENSES.txt'), [...sections].join('\n\n') + '\n');
}

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import loadWabt from 'wabt';
import { compileDictionary, glossesByHeadword } from '../../server/src/lexicon/compileDictionary';
import { pack } from '../../server/src/lexicon/packed';
import { compileThesaurus } from '../../server/src/lexicon/thesaurus';
import { copyInto } from '../copy';
import { BUILD, DIST, MODELS, packagePath, ROOT } from '../paths';
import { GRAMMAR_WORDS, readCedict, readFrequencies, readGrammarWords } from './cedict';
import { chineseClasses, englishClasses } from './classes';
import { antonyms, derivations, readWordNet, synonyms } from './wordnet';

const DATA = path.join(DIST, 'data');

const LEXICON_SOURCES = [
  ...['cedict', 'classes', 'resources', 'wordnet'].map((name) => `scripts/build/${name}`),
  ...['compileDictionary', 'definitions', 'glosses', 'packed', 'stringTable', 'tables', 'thesaurus'].map(
    (name) => `server/src/lexicon/${name}`,
  ),
  ...['fold', 'functionWords'].map((name) => `server/src/text/${name}`),
];

/** Changes whenever the compiled lexicon could. */
function lexiconFingerprint(): string {
  const hash = createHash('sha256').update(fs.readFileSync(path.join(ROOT, 'package-lock.json')));
  for (const file of LEXICON_SOURCES) hash.update(fs.readFileSync(path.join(ROOT, `${file}.ts`)));
  hash.update(fs.readFileSync(GRAMMAR_WORDS));
  return hash.digest('hex');
}

function compileLexicon(): void {
  const stamp = path.join(BUILD, 'lexicon.sha256');
  const [dictionaryFile, thesaurusFile] = ['dictionary.bin', 'thesaurus.bin'].map((name) =>
    path.join(DATA, name),
  );
  const fingerprint = lexiconFingerprint();
  const exists = [stamp, dictionaryFile, thesaurusFile].every((file) => fs.existsSync(file));
  if (exists && fs.readFileSync(stamp, 'utf8') === fingerprint) return;
  console.log('Compiling CC-CEDICT and WordNet…');
  const entries = readCedict();
  const wordnet = readWordNet();
  const sources = {
    entries,
    grammarWords: readGrammarWords(),
    frequencies: readFrequencies(),
    derivations: derivations(wordnet),
    synonyms: synonyms(wordnet),
    antonyms: antonyms(wordnet),
  };
  fs.writeFileSync(dictionaryFile, pack(compileDictionary(sources)));
  const english = englishClasses(wordnet);
  const chinese = chineseClasses(glossesByHeadword(entries), english);
  // Phrases serve only to class their Chinese translations.
  const singleWords = new Map([...english].filter(([word]) => !word.includes(' ')));
  fs.writeFileSync(thesaurusFile, pack({ en: compileThesaurus(singleWords), zh: compileThesaurus(chinese) }));
  fs.writeFileSync(stamp, fingerprint);
}

async function compileKernel(): Promise<void> {
  const source = fs.readFileSync(path.join(ROOT, 'server/src/models/kernel.wat'), 'utf8');
  const module = (await loadWabt()).parseWat('kernel.wat', source, { simd: true });
  module.validate();
  fs.writeFileSync(path.join(DATA, 'kernel.wasm'), module.toBinary({}).buffer);
}

export const NATIVE_BINARY = packagePath('nodejieba', 'build', 'Release', 'nodejieba.node');

function copySegmenters(): void {
  const wasm = ['jieba_rs_wasm.js', 'jieba_rs_wasm_bg.wasm'];
  copyInto(path.join(DIST, 'jieba-wasm'), packagePath('jieba-wasm', 'pkg', 'nodejs'), wasm);
  const native = path.join(DIST, 'nodejieba');
  fs.rmSync(native, { recursive: true, force: true });
  if (!fs.existsSync(NATIVE_BINARY)) return;
  copyInto(native, path.dirname(NATIVE_BINARY), ['nodejieba.node']);
  const dictionaries = ['jieba.dict.utf8', 'hmm_model.utf8', 'user.dict.utf8', 'stop_words.utf8'];
  copyInto(native, packagePath('nodejieba', 'submodules', 'cppjieba', 'dict'), dictionaries);
  // The loader insists on a keyword table, which cutting never reads; the real one takes 6 MB.
  fs.writeFileSync(path.join(native, 'idf.utf8'), '词 1.0\n');
}

/** Inflated: the package is compressed as a whole, and inflating them at each start would take a tenth of it. */
export function copyModels(): void {
  for (const file of fs.readdirSync(MODELS).filter((each) => each.endsWith('.bin')))
    fs.writeFileSync(path.join(DATA, file), zlib.gunzipSync(fs.readFileSync(path.join(MODELS, file))));
}

/** Writes everything under `dist/` that is not bundled code. */
export async function buildResources(): Promise<void> {
  for (const folder of [DATA, BUILD]) fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(DIST, 'package.json'), '{ "type": "commonjs" }\n');
  compileLexicon();
  await compileKernel();
  copySegmenters();
  copyModels();
}

// Changes to how nodejieba loads its dictionary, made before it is compiled. None touches how text is cut or tagged.
import fs from 'node:fs';
import { packagePath } from '../paths';

const NOTICE = '// Changed for Duizhao: only `load` and `tag` may be called.\n';

type Changes = readonly [RegExp, string][];

const TO_BINDING: Changes = [
  [
    /^(?=NodeJieba::NodeJieba\()/m,
    '#include <future>\n\nstatic thread_local std::future<cppjieba::Jieba*> loading;\n\n',
  ],
  // As it comes, it holds the thread while it reads the dictionary twice, the second time for keywords. Now it reads it
  // once, which halves its time and memory, and in the background.
  [
    / {2}delete _jieba_handle;[^]*?::TextRankExtractor\([^;]*;/,
    `  loading = std::async(std::launch::async, [=] {
    return new cppjieba::Jieba(dictPath, modelPath, userDictPath, idfPath, stopWordsPath);
  });`,
  ],
  [/^Napi::Value NodeJieba::tag\(.*$/m, '$&\n  if (loading.valid()) _jieba_handle = loading.get();'],
];

/** As it comes, it copies all its entries four times over, which takes half of the load. */
const TO_DICTIONARY: Changes = [
  [/^ {4}DictUnit node_info;\n(?= {4}while \(getline\(ifs)/m, '$&    static_node_infos_.reserve(360000);\n'],
  [
    / {4}vector<DictUnit> x = static_node_infos_;[^]*?median_weight_ = .*;/,
    `    vector<double> x;
    for (const DictUnit& unit : static_node_infos_) x.push_back(unit.weight);
    sort(x.begin(), x.end());
    min_weight_ = x.front();
    max_weight_ = x.back();
    median_weight_ = x[x.size() / 2];`,
  ],
  [/^ {4}Shrink\(static_node_infos_\);\n/m, ''],
  [
    / {4}vector<Unicode> words;[^]*?new Trie\(words, valuePointers\);/,
    `    trie_ = new Trie({}, {});
    for (const DictUnit& unit : dictUnits) trie_->InsertNode(unit.word, &unit);`,
  ],
];

function adapt(changes: Changes, ...parts: string[]): boolean {
  const file = packagePath('nodejieba', ...parts);
  let source = fs.readFileSync(file, 'utf8');
  if (source.startsWith(NOTICE)) return false;
  for (const [place, replacement] of changes) {
    if (!place.test(source)) throw new Error(`${file} has changed: nothing in it matches ${place.source}`);
    source = source.replace(place, replacement);
  }
  fs.writeFileSync(file, NOTICE + source);
  return true;
}

/** Tells whether there was anything to do; if so, a binary that was compiled before is out of date. */
export function adaptNodejieba(): boolean {
  return [
    adapt(TO_BINDING, 'lib', 'nodejieba.cpp'),
    adapt(TO_DICTIONARY, 'submodules', 'cppjieba', 'include', 'cppjieba', 'DictTrie.hpp'),
  ].includes(true);
}

// Changes to nodejieba's binding, made before it is compiled. None touches how text is cut or tagged.
import fs from 'node:fs';
import { packagePath } from '../paths';

const BINDING = packagePath('nodejieba', 'lib', 'nodejieba.cpp');
const NOTICE = '// Changed for Duizhao: only `load` and `tag` may be called.\n';

const CHANGES: readonly [RegExp, string][] = [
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

/** Tells whether there was anything to do; if so, a binary that was compiled before is out of date. */
export function adaptBinding(): boolean {
  let source = fs.readFileSync(BINDING, 'utf8');
  if (source.startsWith(NOTICE)) return false;
  for (const [place, replacement] of CHANGES) {
    if (!place.test(source)) throw new Error(`${BINDING} has changed: nothing in it matches ${place.source}`);
    source = source.replace(place, replacement);
  }
  fs.writeFileSync(BINDING, NOTICE + source);
  return true;
}

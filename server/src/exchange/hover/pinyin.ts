import type * as PinyinPro from 'pinyin-pro';

let library: typeof PinyinPro | undefined;

/** One syllable for each character. The library builds its tables when it loads, so that waits for the first use. */
export function pinyinOf(chinese: string): string[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` would let an edit in between
  library ??= require('pinyin-pro') as typeof PinyinPro;
  return library.pinyin(chinese, { type: 'array', toneSandhi: false });
}

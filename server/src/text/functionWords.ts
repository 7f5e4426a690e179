// Closed-class words in small groups that translate alike. Both taggers are unreliable on them, and the
// word scorer learns a weight for each group.
import type { Language, Sides, Tag, Token } from './types';

type Groups = Partial<Record<Tag, string>>;

/** Groups are separated by `|`, and the words of a group by spaces. */
const GROUPS: Sides<Groups> = {
  en: {
    determiner: 'the|a an|this these that those|all both each every|some any another such|no',
    preposition:
      'of|to|in|on at|for|with|by|from|as|into onto upon within|about over under through between among ' +
      'against during across toward towards via per|after before since until while|than',
    particle: "'s|not n't|up out off down",
    conjunction: 'and|or nor|but yet however|if because although though whether unless so',
    auxiliary:
      "is are am was were 're 'm|be been being|has have had having 've|do does did|" +
      "will would shall 'll 'd wo|can could may might must should ca cannot",
    pronoun:
      'it|i we you he she they me us him them|its their his her our my your|' +
      'which who whom whose|what when where how why|there',
    adverb: 'also too|very more most|just then still already even only',
  },
  zh: {
    particle: '的|了|着 过|地 得|之|所|等|吗 呢 吧 啊 呀 嘛 啦 么 哦|们|以|来 去',
    preposition: '在|于|对 对于|把|被|为 为了|从 自|向 给 往|由|据 根据 按 按照|到 至|当',
    conjunction:
      '和 及 以及|与 同 跟|或 或者|并 并且 且|而|但 但是 却 不过 然而|如果 因为 虽然 由于 所以 因此',
    auxiliary: '是|有|将|会|要|能 可以 可 能够|已 已经 曾 正 正在|进行 予以 加以 作出',
    pronoun: '我 你 您 他 她 我们 你们 他们 她们|它 它们|其 自己',
    determiner: '这 那 该 此 本|这个 那个 这种 这些 那些 这样 这项 这次|一个 一种 一些 一位 一名 一项|各 每',
    number: '一',
    measure: '个|位 名 种 项 条 次 件 张 份 场 座',
    locative: '中|上|下 里 内|时|后 前 之后 之前 以来',
    adverb: '不 没 没有 未|也 还 又|都 均|就 便 则 才|很 更 最',
  },
};

export interface FunctionWord {
  readonly tag: Tag;
  /** Counts from 1. */
  readonly group: number;
}

function indexGroups(groups: Groups): Map<string, FunctionWord> {
  const words = new Map<string, FunctionWord>();
  let group = 0;
  for (const [tag, lists] of Object.entries(groups) as [Tag, string][]) {
    for (const list of lists.split('|')) {
      group++;
      for (const word of list.split(' ')) words.set(word, { tag, group });
    }
  }
  return words;
}

const WORDS: Sides<Map<string, FunctionWord>> = { en: indexGroups(GROUPS.en), zh: indexGroups(GROUPS.zh) };

const OF_BOTH = new Map([...WORDS.en, ...WORDS.zh]);

export function functionWord(norm: string): FunctionWord | undefined {
  return OF_BOTH.get(norm);
}

export function functionGroupCount(language: Language): number {
  return Math.max(...Array.from(WORDS[language].values(), (word) => word.group));
}

const CONTENT_TAGS = new Set<Tag>(['noun', 'name', 'verb', 'adjective', 'adverb', 'number', 'time', 'idiom']);

/** Whether a token carries meaning that a translation is expected to keep. */
export function isContentWord(token: Token): boolean {
  return CONTENT_TAGS.has(token.tag) && (token.tag === 'name' || !functionWord(token.norm));
}

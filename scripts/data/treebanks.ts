import type { DataFolder } from './sets';

export interface GoldTree {
  readonly id: string;
  readonly words: readonly string[];
  /** From 0; -1 for the root. */
  readonly heads: readonly number[];
}

export function readTreebank(data: DataFolder, name: string): GoldTree[] {
  return data
    .text(`trees/${name}.conllu`)
    .split('\n\n')
    .map((block) => {
      const rows = block
        .split('\n')
        .filter((line) => /^\d+\t/.test(line))
        .map((line) => line.split('\t'));
      return {
        id: /# sent_id = (\S+)/.exec(block)?.[1] ?? '',
        words: rows.map((row) => row[1].replace(/\s/g, '_')),
        heads: rows.map((row) => Number(row[6]) - 1),
      };
    })
    .filter(({ words }) => words.length > 0);
}

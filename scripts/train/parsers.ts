import { ArcFeatures, ROOT, TABLE_SIZE } from '../../server/src/align/phrases/arcFeatures';
import type { ParserModel } from '../../server/src/align/phrases/parser';
import { clamp } from '../../server/src/text/collections';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import type { Sides, Token } from '../../server/src/text/types';
import { Random } from '../data/random';
import type { DataFolder } from '../data/sets';
import { readTreebank } from '../data/treebanks';

interface Example {
  readonly tokens: readonly Token[];
  readonly heads: readonly number[];
}

const EPOCHS = 5;
const RATE = 0.12;
const SCALE = 1 / 48;

/** Each word chooses its head by a softmax, fitted with AdaGrad. */
function fit(examples: readonly Example[]): ParserModel {
  const weights = new Float32Array(TABLE_SIZE);
  const squares = new Float32Array(TABLE_SIZE).fill(1);
  const random = new Random(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const { tokens, heads } of random.shuffled(examples)) {
      const features = new ArcFeatures(tokens);
      features.tokens.forEach((token, dependent) => {
        const head = heads[token];
        const right = features.tokens.indexOf(head);
        if (right === ROOT && head !== ROOT) return;
        const odds = Float64Array.from({ length: features.tokens.length + 1 }, (_, slot) => {
          let total = 0;
          for (const at of features.of(slot - 1, dependent)) total += weights[at];
          return slot - 1 === dependent ? 0 : Math.exp(total);
        });
        const all = odds.reduce((total, each) => total + each);
        odds.forEach((each, slot) => {
          const slope = each / all - Number(slot - 1 === right);
          if (Math.abs(slope) < 0.005) return;
          for (const at of features.of(slot - 1, dependent))
            weights[at] -= (RATE * slope) / Math.sqrt((squares[at] += slope * slope));
        });
      });
    }
  return {
    weights: Int8Array.from(weights, (weight) => clamp(Math.round(weight / SCALE), -127, 127)),
    scale: SCALE,
  };
}

/** Trees projected from English through confident links would lower the Chinese score, so only treebanks are used. */
export function trainParsers(data: DataFolder, tokenizer: Tokenizer): Sides<ParserModel> {
  const treebank = (name: string): Example[] =>
    readTreebank(data, name).map(({ words, heads }) => ({
      tokens: tokenizer.tokenizeSpaced(words.join(' ')),
      heads,
    }));
  return { en: fit(treebank('en-ewt')), zh: fit([...treebank('zh-gsd'), ...treebank('zh-hk')]) };
}

import type { Aligner } from '../../server/src/align/aligner';
import { ArcFeatures, parse, ROOT, TABLE_SIZE, type ParserModel } from '../../server/src/align/phrases/parser';
import { clamp } from '../../server/src/text/collections';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import type { Sides, Token } from '../../server/src/text/types';
import { Random } from '../data/random';
import type { DataFolder } from '../data/sets';
import { asBead, sentencePairs } from '../data/text';
import { readTreebank } from '../data/treebanks';

interface Example {
  readonly tokens: readonly Token[];
  /** By token; undefined where it is not known. */
  readonly heads: readonly (number | undefined)[];
  readonly weight: number;
}

const EPOCHS = 5;
const RATE = 0.12;
const SCALE = 1 / 48;
const PROJECTED_WEIGHT = 0.4;
const CONFIDENT = 0.85;

/** Each word chooses its head by a softmax, fitted with AdaGrad. */
function fit(examples: readonly Example[]): ParserModel {
  const weights = new Float32Array(TABLE_SIZE);
  const squares = new Float32Array(TABLE_SIZE).fill(1);
  const random = new Random(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++)
    for (const { tokens, heads, weight } of random.shuffled(examples)) {
      const features = new ArcFeatures(tokens);
      features.tokens.forEach((token, dependent) => {
        const head = heads[token];
        const right = head === undefined || head === ROOT ? head : features.tokens.indexOf(head);
        if (right === undefined || (right === ROOT && head !== ROOT)) return;
        const odds = Float64Array.from({ length: features.tokens.length + 1 }, (_, slot) => {
          let total = 0;
          for (const at of features.of(slot - 1, dependent)) total += weights[at];
          return slot - 1 === dependent ? 0 : Math.exp(total);
        });
        const all = odds.reduce((total, each) => total + each);
        odds.forEach((each, slot) => {
          const slope = weight * (each / all - Number(slot - 1 === right));
          if (Math.abs(slope) < 0.005) return;
          for (const at of features.of(slot - 1, dependent)) weights[at] -= (RATE * slope) / Math.sqrt((squares[at] += slope * slope));
        });
      });
    }
  return { weights: Int8Array.from(weights, (weight) => clamp(Math.round(weight / SCALE), -127, 127)), scale: SCALE };
}

/** Chinese attachments carried over from English parses, where both ends have one confident link. */
function project(data: DataFolder, tokenizer: Tokenizer, aligner: Aligner, english: ParserModel): Example[] {
  const pairs = [...data.pairs('train', 'wikipedia'), ...data.pairs('train', 'medical'), ...data.pairs('train', 'tatoeba').slice(-8000)];
  return sentencePairs(pairs, tokenizer).map((pair) => {
    const { links } = aligner.words.align(asBead(pair), 'combined', new Map());
    const sole = links.filter((link) => link.confidence > CONFIDENT && links.every((other) => other === link || (other.en !== link.en && other.zh !== link.zh)));
    const { heads, rivals } = parse(pair.en.tokens, english);
    const projected = pair.zh.tokens.map((_, zh) => {
      const en = sole.find((link) => link.zh === zh)?.en;
      if (en === undefined || rivals[en].length > 0) return undefined;
      return heads[en] === ROOT ? ROOT : sole.find((link) => link.en === heads[en])?.zh;
    });
    return { tokens: pair.zh.tokens, heads: projected, weight: PROJECTED_WEIGHT };
  });
}

export function trainParsers(data: DataFolder, tokenizer: Tokenizer, aligner: Aligner, withProjection = true): Sides<ParserModel> {
  const treebank = (name: string): Example[] =>
    readTreebank(data, name).map(({ words, heads }) => ({ tokens: tokenizer.tokenizeSpaced(words.join(' ')), heads, weight: 1 }));
  const en = fit(treebank('en-ewt'));
  const projected = withProjection ? project(data, tokenizer, aligner, en) : [];
  return { en, zh: fit([...treebank('zh-gsd'), ...treebank('zh-hk'), ...projected]) };
}

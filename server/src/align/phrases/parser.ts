// A compact dependency parser for either language: each arc is scored from hashed features of its two words
// and what lies between, and Eisner's algorithm (1996) finds the best projective tree.
import { whileSame } from '../../text/recent';
import type { Sentence, Token } from '../../text/types';
import { ArcFeatures, ROOT } from './arcFeatures';
import { bestTree } from './eisner';

/** A longer sentence is left unparsed: time grows with the cube. */
const MOST_WORDS = 150;
/** A rival head is kept when it is at least this likely, against the best. */
const CLOSE = 0.15;

export interface ParserModel {
  readonly weights: Int8Array;
  readonly scale: number;
}

/** By token. Marks, and the words of a sentence that is too long, hang from the root. */
export interface Parse {
  readonly heads: readonly number[];
  /** Other heads that the parser finds nearly as likely, with the log odds against each. */
  readonly rivals: readonly (readonly { readonly head: number; readonly cost: number }[])[];
}

export function parse(sentence: readonly Token[], { weights, scale }: ParserModel): Parse {
  const features = new ArcFeatures(sentence);
  const tokens = features.tokens.length > MOST_WORDS ? [] : features.tokens;
  const scores = tokens.map((_, dependent) => {
    const byHead = new Float64Array(tokens.length + 1);
    for (let head = ROOT; head < tokens.length; head++)
      byHead[head + 1] = head === dependent ? -Infinity : features.weigh(head, dependent, weights) * scale;
    return byHead;
  });
  const heads = sentence.map(() => ROOT);
  const rivals: { head: number; cost: number }[][] = sentence.map(() => []);
  bestTree(tokens.length, (head, dependent) => scores[dependent][head + 1]).forEach((head, word) => {
    heads[tokens[word]] = head === ROOT ? ROOT : tokens[head];
    rivals[tokens[word]] = tokens
      .map((token, rival) => ({
        head: token,
        cost: rival === head ? Infinity : Math.max(0.1, scores[word][head + 1] - scores[word][rival + 1]),
      }))
      .filter(({ cost }) => cost < -Math.log(CLOSE))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, 2);
  });
  return { heads, rivals };
}

export type Parser = (sentence: Sentence) => Parse;

/** It keeps its last parse, since a keystroke leaves the other side as it was. */
export const parserOf = (model: ParserModel): Parser => whileSame(({ tokens }) => parse(tokens, model));

// The punctuation of a run of sentences: one side of a bead that might be.
import { obtain } from '../../text/collections';
import { endsClause } from '../../text/marks';
import { Passage } from '../../text/passage';
import type { Token } from '../../text/types';
import { marksOf, type Marks } from '../punctuation/softMatch';
import { LONGEST } from './shapes';
import type { WindowText } from './windowText';

export interface Stretch {
  readonly text: WindowText;
  /** Its sentences, in `text`. */
  readonly first: number;
  readonly count: number;
  readonly length: number;
  readonly tokens: readonly Token[];
  readonly marks: Marks;
  readonly quotes: { readonly opening: number; readonly closing: number };
  /** The token after each clause. */
  readonly clauseEnds: readonly number[];
  /** The clause mark after its last word, if there is one. */
  readonly ending: string;
}

function describe(text: WindowText, first: number, count: number): Stretch {
  const { tokens } = new Passage(text.sentences.slice(first, first + count));
  const quotes = { opening: 0, closing: 0 };
  const clauseEnds: number[] = [];
  let ending = '';
  tokens.forEach((token, at) => {
    if (token.tag !== 'mark') ending = '';
    else if (token.norm === '“') quotes.opening++;
    else if (token.norm === '”') quotes.closing++;
    else if (endsClause(token)) {
      ending = token.norm;
      if (at > 1) clauseEnds.push(at + 1);
    }
  });
  const length = text.length(first, count);
  return { text, first, count, length, tokens, marks: marksOf(tokens), quotes, clauseEnds, ending };
}

/** The stretches of one side of a window. Each is in many beads, and is described once. */
export class Stretches {
  private readonly known = new Map<number, Stretch>();

  constructor(private readonly text: WindowText) {}

  at(first: number, count: number): Stretch {
    return obtain(this.known, first * (LONGEST.en + 1) + count, () => describe(this.text, first, count));
  }
}

// Counts how English words and phrases are rendered in parallel text, by the product's own word links.
import type { Bead } from '../../server/src/align/bead';
import { isAlignable } from '../../server/src/align/words/wordAligner';
import type { Aligner } from '../../server/src/analysis/aligner';
import { linkedTo } from '../../server/src/checks/places';
import {
  LONGEST_PHRASE,
  partOfSpeech,
  phraseHeadwords,
  type PartOfSpeech,
} from '../../server/src/lexicon/senses';
import { increment, obtain } from '../../server/src/text/collections';
import { indexesOf } from '../../server/src/text/spans';
import type { Tokenizer } from '../../server/src/text/tokenizer';
import { Random } from '../data/random';
import { TRAINING_SETS, type DataFolder, type TextPair } from '../data/sets';
import { alignPairs } from '../data/text';

export interface Use {
  readonly part: PartOfSpeech;
  /** Empty where the word had no counterpart. */
  readonly chinese: string;
  readonly set: string;
}

/** Every use of each headword. */
export type Uses = Map<string, Use[]>;

/** Of one set, so that no field drowns the others. Tatoeba's pairs are short, and it is taken whole. */
const MOST_LETTERS = 1_200_000;
const SURE_LINK = 0.7;

function sample(pairs: readonly TextPair[]): TextPair[] {
  let letters = 0;
  return new Random(0).shuffled(pairs).filter(({ en }) => (letters += en.length) < MOST_LETTERS);
}

/** The Chinese of a run of English words, where it is in one piece and answers to those words alone. */
function rendering(bead: Bead, first: number, last: number): string {
  const linked = linkedTo(bead, 'en', first, last);
  const { links } = bead.words;
  const isSure = links.some(({ en, confidence }) => en >= first && en <= last && confidence >= SURE_LINK);
  const isShared = links.some(
    ({ en, zh }) =>
      linked.includes(zh) && (en < first || en > last) && /noun|name|verb|adj/.test(bead.en.tokens[en].tag),
  );
  return isSure && !isShared && linked[linked.length - 1] - linked[0] === linked.length - 1
    ? linked.map((at) => bead.zh.tokens[at].norm).join('')
    : '';
}

export function countUses(
  data: DataFolder,
  aligner: Aligner,
  tokenizer: Tokenizer,
  isPhrase: (headword: string) => boolean,
): Uses {
  const uses: Uses = new Map();
  const add = (headword: string, use: Use): void => void obtain(uses, headword, () => []).push(use);
  for (const set of TRAINING_SETS)
    for (const bead of alignPairs(sample(data.pairs('train', set)), aligner, tokenizer).beads.filter(
      isAlignable,
    )) {
      const { tokens } = bead.en;
      tokens.forEach((token, at) => {
        if (token.tag === 'mark') return;
        // 最新 renders "latest", and is no sense of "late".
        const headword = /adjective|adverb/.test(token.tag) ? token.norm : token.lemma;
        add(headword, { set, part: partOfSpeech(token), chinese: rendering(bead, at, at) });
        for (const end of indexesOf({
          start: at + 2,
          end: Math.min(at + LONGEST_PHRASE, tokens.length) + 1,
        })) {
          const phrase = phraseHeadwords(tokens.slice(at, end)).find(isPhrase);
          if (phrase) add(phrase, { set, part: '', chinese: rendering(bead, at, end - 1) });
        }
      });
    }
  return uses;
}

/** The weight of each of a word’s uses: a set counts by the root of its uses, not their number. */
export function weighUses(uses: readonly Use[]): (use: Use) => number {
  const sizes = new Map<string, number>();
  for (const { set } of uses) increment(sizes, set);
  return ({ set }) => 1 / Math.sqrt(sizes.get(set) ?? 1);
}

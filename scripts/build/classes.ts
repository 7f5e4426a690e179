// Thesaurus classes in place of the Longman Lexicon and Cilin, which cannot be shipped.
import type { Gloss } from '../../server/src/lexicon/glosses';
import type { Category } from '../../server/src/lexicon/thesaurus';
import { increment, obtain, ranked } from '../../server/src/text/collections';
import { functionWord } from '../../server/src/text/functionWords';
import type { Synset, WordNet } from './wordnet';

/** A branch of the hierarchy becomes a category once it has this many words: about a Longman topical set. */
const CATEGORY_SIZE = 20;
const MOST_CATEGORIES = 4;

function categoriser({ synsets }: WordNet): (synset: Synset) => Category {
  const parentOf = (synset: Synset): Synset | undefined => {
    const upward = synset.id.startsWith('r') ? ['\\'] : synset.isSatellite ? ['&'] : ['@', '@i'];
    return synsets.get(synset.pointers.find(({ symbol }) => upward.includes(symbol))?.target ?? '');
  };
  const lineage = (synset: Synset): Synset[] => {
    const line = [synset];
    for (let above = parentOf(synset); above && !line.includes(above); above = parentOf(above))
      line.push(above);
    return line;
  };
  const sizes = new Map<Synset, number>();
  for (const synset of synsets.values())
    for (const above of lineage(synset)) increment(sizes, above, synset.words.length);
  const categories = new Map<Synset, Category>();
  return (synset) => {
    const line = lineage(synset);
    const top = line.find((above) => (sizes.get(above) ?? 0) >= CATEGORY_SIZE) ?? line[line.length - 1];
    return obtain(categories, top, () => ({ name: top.id, topic: top.topic, wordClass: top.wordClass }));
  };
}

export function englishClasses(wordnet: WordNet): Map<string, Category[]> {
  const categoryOf = categoriser(wordnet);
  const words = [...wordnet.senses].filter(
    ([word]) => /^[a-z]+(?: [a-z]+)?$/.test(word) && !functionWord(word),
  );
  return new Map(
    words.map(([word, senses]) => [word, [...new Set(senses.map(categoryOf))].slice(0, MOST_CATEGORIES)]),
  );
}

/** A Chinese word takes the categories that its glosses agree on, helped by words with its head morpheme. */
export function chineseClasses(
  glosses: ReadonlyMap<string, readonly Gloss[]>,
  english: ReadonlyMap<string, readonly Category[]>,
): Map<string, Category[]> {
  const votes = new Map<string, Map<Category, number>>();
  const byHead = new Map<string, Map<Category, number>>();
  for (const [headword, list] of glosses) {
    const own = obtain(votes, headword, () => new Map());
    for (const { words, weight, translates } of list) {
      if (!translates || words.length > 3) continue;
      const whole = english.get(words.join(' '));
      (whole ?? english.get(words[words.length - 1]) ?? []).forEach((category, rank) => {
        increment(own, category, (weight * (whole ? 1 : 0.4)) / (rank + 1));
      });
    }
    for (const category of own.keys())
      increment(
        obtain(byHead, headword.slice(-1), () => new Map()),
        category,
      );
  }
  const classes = new Map<string, Category[]>();
  for (const [headword, own] of votes) {
    const siblings = byHead.get(headword.slice(-1)) ?? new Map<Category, number>();
    for (const [category, vote] of own)
      own.set(category, vote * Math.log2(1 + (siblings.get(category) ?? 1)));
    const order = own.size
      ? ranked(own).slice(0, MOST_CATEGORIES)
      : ranked(siblings)
          .slice(0, 1)
          .filter(([, count]) => count >= 5);
    const chosen = order.filter(([, vote]) => vote >= order[0][1] / 3).map(([category]) => category);
    if (chosen.length && !functionWord(headword)) classes.set(headword, chosen);
  }
  return classes;
}

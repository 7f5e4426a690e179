// The greedy rule learner of SenseAlign: Ker and Chang 1997, "Aligning More Words with High Precision for
// Small Bilingual Corpora". It runs once over categories, and again over topics on the words left over.
// Departure: a rule must hold in more sentences than chance would give, or the commonest classes of the
// two languages pair up whatever they mean.
import { increment, obtain } from '../text/collections';
import { bySide, type Sides, type Tag } from '../text/types';
import type { NamedRule } from './classRules';
import { WORD_CLASSES, type Thesaurus, type WordClass } from './thesaurus';

const WORD_CLASS_OF: Partial<Record<Tag, WordClass>> = {
  noun: 'noun',
  name: 'noun',
  time: 'noun',
  verb: 'verb',
  adjective: 'modifier',
  adverb: 'modifier',
};

/** A word's categories that suit its part of speech, or all of them where none does. */
export function categoriesFor(thesaurus: Thesaurus, word: string, tag: Tag): number[] {
  const all = [...thesaurus.categoriesOf(word)];
  const suited = all.filter((id) =>
    ['any', WORD_CLASS_OF[tag]].includes(WORD_CLASSES[thesaurus.data.wordClasses[id]]),
  );
  return suited.length ? suited : all;
}

/** A sentence pair as the categories of each of its words. */
export interface Example extends Sides<number[][]> {
  readonly weight: number;
}

export interface LearnerLimits {
  readonly leastInstances: number;
  /** How many times likelier than chance the two classes must meet. */
  readonly leastLift: number;
}

/** The conservative estimate: one instance for each pair of words that could both be used up. */
function instances(example: Example, x: number, y: number): number {
  const count = (words: number[][], id: number): number =>
    words.filter((classes) => classes.includes(id)).length;
  return Math.min(count(example.en, x), count(example.zh, y));
}

function learnLevel(
  examples: readonly Example[],
  width: number,
  limits: LearnerLimits,
): [number, number, number][] {
  const places = new Map<number, Example[]>();
  const frequency = bySide(() => new Map<number, number>());
  let total = 0;
  for (const example of examples) {
    const present = bySide((language) => [...new Set(example[language].flat())]);
    total += example.weight;
    for (const x of present.en) increment(frequency.en, x, example.weight);
    for (const y of present.zh) increment(frequency.zh, y, example.weight);
    for (const x of present.en)
      for (const y of present.zh) obtain(places, x * width + y, () => []).push(example);
  }
  const applicability = (pair: number): number =>
    (places.get(pair) ?? []).reduce(
      (count, example) => count + example.weight * instances(example, Math.floor(pair / width), pair % width),
      0,
    );
  const needed = (pair: number): number => {
    const chance =
      ((frequency.en.get(Math.floor(pair / width)) ?? 0) * (frequency.zh.get(pair % width) ?? 0)) / total;
    return Math.max(limits.leastInstances, limits.leastLift * chance);
  };
  // Applicability only falls, so a rule is counted again only when it comes to the top.
  const byCount: (number[] | undefined)[] = [];
  const enqueue = (pair: number, count: number): void => {
    if (count >= needed(pair)) (byCount[count] ??= []).push(pair);
  };
  for (const [pair, list] of places)
    if (list.length > 1 || list[0].weight >= limits.leastInstances) enqueue(pair, applicability(pair));

  const rules: [number, number, number][] = [];
  for (let count = byCount.length - 1; count > 0; count--)
    for (const pair of byCount[count] ?? []) {
      const now = applicability(pair);
      if (now < count) {
        enqueue(pair, now);
        continue;
      }
      const [x, y] = [Math.floor(pair / width), pair % width];
      rules.push([x, y, count / total]);
      for (const example of places.get(pair) ?? [])
        for (let left = instances(example, x, y); left > 0; left--) {
          example.en.splice(
            example.en.findIndex((classes) => classes.includes(x)),
            1,
          );
          example.zh.splice(
            example.zh.findIndex((classes) => classes.includes(y)),
            1,
          );
        }
    }
  return rules;
}

/** Rules with their applicability: instances for each sentence pair. */
export function learnSenseRules(
  examples: readonly Example[],
  thesauri: Sides<Thesaurus>,
  limits: LearnerLimits,
): NamedRule[] {
  const width = thesauri.zh.classes.size;
  const left = examples.map((example) => ({ ...example, en: [...example.en], zh: [...example.zh] }));
  const fine = learnLevel(left, width, limits);
  const byTopic = left.map((example) => ({
    ...example,
    ...bySide((language) =>
      example[language].map((classes) => classes.map((id) => thesauri[language].data.topics[id])),
    ),
  }));
  return [...fine, ...learnLevel(byTopic, width, limits)].map(([x, y, applicability]) => [
    thesauri.en.classes.at(x),
    thesauri.zh.classes.at(y),
    applicability,
  ]);
}

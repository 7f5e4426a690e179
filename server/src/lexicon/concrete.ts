// Words for things that can be pointed at. A translator may reword an idea, but a cat is a cat.
import type { Language, Token } from '../text/types';
import type { Lexicon } from './lexicon';

/** WordNet's files of animals, artefacts, the body, food, natural objects, plants and substances. */
const CONCRETE = new Set(['t05', 't06', 't08', 't13', 't17', 't20', 't27']);

/** The topic of a noun's commonest sense, if that is a concrete one. */
export function concreteTopicOf(
  { classes }: Lexicon,
  { lemma, tag }: Token,
  language: Language,
): string | undefined {
  const thesaurus = classes.thesauri[language];
  const word = tag === 'noun' ? thesaurus.words.find(lemma) : -1;
  const { starts, columns } = thesaurus.data.categories;
  if (word < 0 || starts[word] === starts[word + 1]) return undefined;
  const topic = thesaurus.classes.at(thesaurus.data.topics[columns[starts[word]]]);
  return CONCRETE.has(topic) ? topic : undefined;
}

import { CandidateBead, dictAlign } from '../../server/src/align/words/dictAlign';
import { acquireClassRules, type Connection } from '../../server/src/lexicon/classRules';
import type { Dictionary } from '../../server/src/lexicon/dictionary';
import { categoriesFor, learnSenseRules } from '../../server/src/lexicon/senseRules';
import type { Thesaurus } from '../../server/src/lexicon/thesaurus';
import { packClassData, weighByFrequency, type ClassData } from '../../server/src/lexicon/wordClasses';
import { increment } from '../../server/src/text/collections';
import { bySide, type Sentence, type Sides } from '../../server/src/text/types';
import { asBead } from '../data/text';

/** Ker and Chang advise a high threshold for the connections that rules are drawn from. */
const THRESHOLD = 0.7;
/** Longer sentences pair too many classes by chance; the paper's examples are short too. */
const LONGEST_EXAMPLE = 14;

export function trainClasses(
  corpus: readonly Sides<Sentence>[],
  dictionary: Dictionary,
  thesauri: Sides<Thesaurus>,
): ClassData {
  const counts = new Map<string, number>();
  for (const pair of corpus) {
    const bead = new CandidateBead(asBead(pair), dictionary);
    for (const { en, candidate } of dictAlign(bead, THRESHOLD))
      increment(counts, `${bead.english[en].lemma}\t${candidate.text}`);
  }
  const connections = Array.from(counts, ([words, count]): Connection => {
    const [en, zh] = words.split('\t');
    return { en, zh, count };
  }).filter(({ en, zh }) => en !== zh && thesauri.en.categoriesOf(en).length > 0);

  const examples = corpus
    .map((pair) => ({
      ...bySide((language) =>
        pair[language].tokens
          .map(({ lemma, tag }) => categoriesFor(thesauri[language], lemma, tag))
          .filter((classes) => classes.length),
      ),
      weight: 1,
    }))
    .filter(({ en, zh }) => Math.max(en.length, zh.length) <= LONGEST_EXAMPLE);
  const classRules = acquireClassRules(connections, thesauri, weighByFrequency(connections));
  return packClassData(
    classRules,
    learnSenseRules(examples, thesauri, { leastInstances: 5, leastLift: 4 }),
    connections,
  );
}

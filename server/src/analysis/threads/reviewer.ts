// The far side of the review thread: it links the words of the beads that it is sent, and checks them.
import { Bead } from '../../align/bead';
import { packWords } from '../../align/words/packedWords';
import { Checker } from '../../checks/checker';
import { Scorers } from '../../checks/scorers';
import { Glossary } from '../../lexicon/glossary';
import { Thesaurus } from '../../lexicon/thesaurus';
import { unpackTokens } from '../../text/packedTokens';
import { Passage } from '../../text/passage';
import { sentenceWith } from '../../text/sentences';
import { bySide } from '../../text/types';
import { finish } from '../../text/work';
import { Aligner } from '../aligner';
import type { WordLinker } from '../alignmentCache';
import { withClassesOf, type LoadedParts } from '../engine';
import type { Batch, Brief, Reviewed, UserWords } from './messages';

interface Briefed {
  readonly linkWords: WordLinker;
  readonly checker: Checker;
}

/** Making the scorers takes longer than reviewing a short pair, so that is done once for all briefs. */
function briefingWith(
  { lexicon: shipped, models, kernel }: LoadedParts,
  { terms, thesaurus }: UserWords,
): (brief: Brief) => Briefed {
  const lexicon = thesaurus ? withClassesOf(new Thesaurus(thesaurus), shipped) : shipped;
  const [aligner, scorers] = [new Aligner(lexicon, models, kernel), new Scorers(models, lexicon, kernel)];
  const glossary = new Glossary(terms);
  return ({ statistics, source, sensitivity, rules, method, corrections, displaced }) => ({
    linkWords: aligner.wordsOf(statistics, { method, glossary, corrections, displaced }),
    checker: new Checker({ source, sensitivity, rules, glossary }, { lexicon, scorers, statistics }),
  });
}

export function reviewerOn(parts: LoadedParts): (batch: Batch) => Reviewed[] {
  let briefed: (brief: Brief) => Briefed;
  let current: Briefed;
  return ({ brief, words, beads }) => {
    if (words) briefed = briefingWith(parts, words);
    if (brief) current = briefed(brief);
    const batch = beads.map((sides) => {
      const { en, zh } = bySide(
        (language) =>
          new Passage(sides[language].map((each) => sentenceWith(each, unpackTokens(each.packedTokens)))),
      );
      return new Bead(en, zh, current.linkWords);
    });
    const { checker } = current;
    finish(checker.prepare(batch));
    return batch.map((bead) => ({ review: checker.review(bead), words: packWords(bead.words) }));
  };
}

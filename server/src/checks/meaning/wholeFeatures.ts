// What the model sees of a whole bead, from its source's side, to judge its drift and its risk.
import { DIMENSIONS } from '../../lexicon/vectors';
import { features, Features, ofPart } from '../../models/features';
import { LANGUAGES } from '../../text/types';
import { CHANCES, type Weighed } from './chances';
import type { Side, Word } from './evidence';
import { excessOf, logCount } from './scene';
import { SIDES } from './wordFeatures';

const LEAST_SUPPORT = 0.3;

const ofChances = (pick: (scene: Weighed) => readonly number[]): Features<Weighed> => ofPart(pick, CHANCES);

const count =
  (test: (word: Word) => boolean) =>
  ({ words }: Side): number =>
    logCount(words.filter(test).length);

const KINDS = {
  words: ({ words }: Side): number => logCount(words.length) / 2,
  clauses: ({ clauses }: Side): number => logCount(clauses.length),
  smallShare: ({ words }: Side): number =>
    (3 * words.filter(({ isContent }) => !isContent).length) / (words.length + 1),
  names: count(({ token }) => token.tag === 'name'),
  looseNames: count(({ token, looseness }) => token.tag === 'name' && looseness > 0.5),
  looseNumbers: count(({ token, looseness }) => token.tag === 'number' && looseness > 0.5),
  rare: count(({ known }) => known.count < 3),
  unknown: count(({ known, token }) => !known.vector && token.tag !== 'number'),
  idioms: count(({ token }) => token.tag === 'idiom'),
  repeats: count(({ elsewhere, isContent, looseness }) => isContent && elsewhere > 0 && looseness > 0.5),
};

/** What the source is about: slang and abuse are mistranslated more often than figures are. */
const SUBJECT = new Features<Weighed>(
  Array.from({ length: DIMENSIONS }, (_, at) => `${at}`),
  ({ own: { whole } }, out, start) => {
    for (let at = 0; at < DIMENSIONS; at++)
      out[start + at] = whole.gist.values[at] / Math.sqrt(whole.weight + 1);
  },
);

export const DRIFT_FEATURES = features<Weighed>({
  fromEnglish: ({ own }) => own.language === 'en',
  source: {
    missing: ofChances(({ missing }) => missing),
    wrong: ofChances(({ wrong }) => wrong),
    kinds: ofPart<Weighed, Side>(({ own }) => own, KINDS),
  },
  translation: {
    missing: ofChances(({ opposite }) => opposite.missing),
    wrong: ofChances(({ opposite }) => opposite.wrong),
    kinds: ofPart<Weighed, Side>(({ other }) => other, KINDS),
  },
  // Labels and menu items are put in other words far more often than sentences are.
  isSentence: ({ profile }) =>
    LANGUAGES.every((language) => /[.?!”]/.test(profile[language].tokens.at(-1)?.norm ?? '')),
  nothingRendered: ({ own }) => own.words.every(({ support }) => support < LEAST_SUPPORT),
  bestSupport: ({ own }) =>
    2 * Math.max(0, ...own.words.map(({ support, isContent }) => support * Number(isContent))) - 1,
  lengthMismatch: (scene) => Math.abs(excessOf(scene)) / 2,
  compatibility: ({ profile }) => profile.compatibility,
  bead: SIDES,
});

export const RISK_FEATURES = features<Weighed>({ whole: DRIFT_FEATURES, subject: SUBJECT });

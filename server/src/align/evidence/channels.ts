import { namesIn } from '../../models/features';

/** The kinds of evidence on one pair of words, each from 0 to 1. They are features of the word scorer. */
export enum Channel {
  // The English word, or a relative of it, is in the dictionary's entry for the Chinese word.
  gloss,
  derivedGloss,
  synonymGloss,
  phraseGloss,
  // It is in the entry for a word inside the Chinese one, for one of its characters, or for a word that holds it.
  partGloss,
  characterGloss,
  spanningGloss,
  // The translation table, by word and then by character. A relative is a derived word or a synonym.
  englishGivenWord,
  wordGivenEnglish,
  relativeProbability,
  partProbability,
  englishGivenCharacters,
  charactersGivenEnglish,
  bestCharacter,
  relativeCharacter,
  // The two texts themselves.
  identity,
  number,
  recurrence,
  // From here on they cost too much for sentence alignment, and are read only within a bead.
  dictionarySimilarity,
  phraseSimilarity,
  listedSense,
  listedSimilarity,
  listedPhrase,
  listedPhraseSimilarity,
  /** The cosine of the two words' vectors. */
  nearness,
  classSimilarity,
  senseRule,
  sound,
  soundShare,
  markLink,
  sameMark,
}

export const CHANNEL_NAMES = namesIn(Channel);

/** How many channels an `EvidenceReader` fills. */
export const READER_CHANNELS: number = Channel.dictionarySimilarity;

/** One figure for the reader's channels from `start` on, set by eye: enough to prune pairs and to compare sentences. */
export function strengthOf(channels: Float32Array, start: number): number {
  const byWord = channels[start + Channel.englishGivenWord] * channels[start + Channel.wordGivenEnglish];
  const byCharacters =
    channels[start + Channel.englishGivenCharacters] * channels[start + Channel.charactersGivenEnglish];
  const glossed = Math.max(
    channels[start + Channel.gloss],
    channels[start + Channel.phraseGloss],
    0.8 * channels[start + Channel.derivedGloss],
    0.7 * channels[start + Channel.partGloss],
    0.6 * channels[start + Channel.spanningGloss],
    0.3 * channels[start + Channel.synonymGloss],
    0.3 * channels[start + Channel.characterGloss],
  );
  const learned = Math.max(
    2 * Math.sqrt(byWord),
    1.5 * channels[start + Channel.partProbability],
    1.5 * Math.sqrt(byCharacters),
    0.5 * channels[start + Channel.relativeProbability],
  );
  const exact = Math.max(
    channels[start + Channel.identity],
    channels[start + Channel.number],
    channels[start + Channel.recurrence],
  );
  return Math.max(exact, 1 - (1 - 0.8 * glossed) * (1 - Math.min(0.9, learned)));
}

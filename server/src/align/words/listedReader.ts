// The evidence of ECDICT's senses: those of single words, of phrases such as idioms, and of abbreviations.
import type { Listed } from '../../lexicon/listed';
import { Channel } from '../evidence/channels';
import type { Grid } from './grid';

/** The strength of a sense that stands in the text, set by eye as the others are. */
const WORTH = { word: 0.6, phrase: 0.6 };
/** A lone character inside a longer word counts for this much. */
const PIECE = 0.4;

/** Raises a channel for each Chinese token, by its likeness to a translation. */
export type Compare = (translation: string, i: number, channel: Channel) => void;

export function readListed(grid: Grid, listed: Listed, compare: Compare): void {
  const { en, zh } = grid.tokens;
  const text = zh.map(({ norm }) => norm).join('');
  const owners = new Uint16Array(text.length);
  for (let j = 0, from = 0; j < zh.length; j++) owners.fill(j, from, (from += zh[j].norm.length));

  const find = (sense: string, i: number, channel: Channel, worth: number): void => {
    for (let at = text.indexOf(sense); at >= 0; at = text.indexOf(sense, at + 1))
      for (let j = owners[at]; j <= owners[at + sense.length - 1]; j++) {
        const value = sense.length > 1 || zh[j].norm.length === 1 ? 1 : PIECE;
        grid.raise(i, j, channel, value, worth * value * value);
      }
  };
  en.forEach((token, i) => {
    if (token.tag === 'mark') return;
    const profile = grid.profiles.en[i];
    const spelledOut = token.inCapitals ? listed.ofAbbreviation(token.norm) : [];
    for (const senses of [profile.group ? [] : (profile.listed ??= listed.ofWord(token)), spelledOut])
      for (const sense of senses) {
        find(sense, i, Channel.listedSense, WORTH.word);
        compare(sense, i, Channel.listedSimilarity);
      }
    for (const { last, senses } of listed.phrasesFrom(en, i))
      for (let member = i; member <= last; member++)
        for (const sense of senses) {
          find(sense, member, Channel.listedPhrase, sense.length > 1 ? WORTH.phrase : WORTH.phrase * PIECE);
          compare(sense, member, Channel.listedPhraseSimilarity);
        }
  });
}

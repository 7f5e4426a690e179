// What parallel text says of each word's part in a negation. It needs no links: only which sentences negate.
import type { NegationRates } from '../../server/src/checks/facts/negations';
import { cueKeys, cuesOf, isStrong, needsAnswer } from '../../server/src/checks/facts/polarity';
import { increment } from '../../server/src/text/collections';
import { bySide, LANGUAGES, otherLanguage, type Sentence, type Sides } from '../../server/src/text/types';

/** In English tokens. A long sentence mostly has a negation somewhere. */
const LONGEST = 40;
const LEAST_USES = 6;
/** How many uses the usual rate counts for. */
const PRIOR_USES = 4;
/** A word that stands for a negation less often than this is not kept. */
const LEAST_IMPLIED = 0.05;

class Rates {
  private readonly uses = new Map<string, number>();
  private readonly hits = new Map<string, number>();

  count(key: string, isHit: boolean): void {
    increment(this.uses, key);
    increment(this.hits, key, Number(isHit));
  }

  table(usual: number, least: number): Record<string, number> {
    const rates = [...this.uses]
      .filter(([, uses]) => uses >= LEAST_USES)
      .map(
        ([key, uses]) =>
          [key, ((this.hits.get(key) ?? 0) + usual * PRIOR_USES) / (uses + PRIOR_USES)] as const,
      );
    return Object.fromEntries(
      rates.filter(([, rate]) => rate >= least).map(([key, rate]) => [key, Math.round(100 * rate)]),
    );
  }
}

export function negationRates(pairs: Iterable<Sides<Sentence>>): NegationRates {
  const [answered, implied] = [new Rates(), new Rates()];
  for (const pair of pairs) {
    if (pair.en.tokens.length > LONGEST) continue;
    const cues = bySide((language) => cuesOf(pair[language]).filter((cue) => isStrong(cue, language)));
    for (const language of LANGUAGES) {
      const { tokens } = pair[language];
      const isNegative = cues[otherLanguage(language)].length > 0;
      const own = cuesOf(pair[language]).filter(({ kind }) => needsAnswer(kind));
      for (const cue of own)
        if (cues[language].every((other) => other === cue))
          for (const key of cueKeys(tokens, cue)) answered.count(key, isNegative);
      if (cues[language].length === 0)
        for (const word of new Set(tokens.map(({ norm }) => norm))) implied.count(word, isNegative);
    }
  }
  return { answered: answered.table(0.6, 0), implied: implied.table(0.02, LEAST_IMPLIED) };
}

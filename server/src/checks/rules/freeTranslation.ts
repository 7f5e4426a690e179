import type { Bead } from '../../align/bead';
import { renderingsOf } from '../../lexicon/renderings';
import { sigmoid } from '../../models/network';
import { functionWord } from '../../text/functionWords';
import { message, type Message } from '../../text/message';
import { LANGUAGES } from '../../text/types';
import { LEVELS, standingOf } from '../meaning/scale';
import { restsOnUnsurePairing } from '../neighbourhood';
import { wholeSide } from '../places';
import type { BeadProfile, SideProfile } from '../profile';
import { restatesLeadIn } from '../repeats';
import type { BeadContext, BeadCheck, Rule } from '../types';
import { isSlightInLabel } from '../unitStates';
import { number } from './number';

/** An idiom excuses a bead when it is this much of the Chinese that lacks a counterpart. */
const IDIOM_SHARE = 0.4;
const TELLING_DEVIATION = 2.5;
/** In content words. In a sentence this short, one wrong number is enough to look like drift. */
const SHORT = 4;
/** Drift with a higher chance than this is a fault though one side repeats the bead before. */
const BEYOND_RESTATEMENT = 0.8;

/** Ker and Chang 1997, section 5.2: four-character idioms are the commonest cause of free translation. */
function excusingIdiom({ bead, lexicon }: BeadContext, { zh }: BeadProfile): string | undefined {
  const loose = zh.tokens.filter((_, at) => zh.weights[at] > 0.15 && zh.support[at] < 0.3);
  const idioms = loose.filter((token) => lexicon.dictionary.isIdiom(token.norm));
  const size = (tokens: typeof loose): number =>
    tokens.reduce((total, token) => total + token.norm.length, 0);
  if (idioms.length === 0 || size(idioms) < IDIOM_SHARE * size(loose)) return undefined;
  return bead.zh.quote(bead.zh.spanOf(zh.tokens.indexOf(idioms[0])));
}

/** How many content words are rendered, and how many there are. */
function renderedIn({ weights, support }: SideProfile): [rendered: number, all: number] {
  const content = weights.flatMap((weight, at) => (weight > 0.3 ? [support[at]] : []));
  return [content.filter((value) => value >= 0.3).length, content.length];
}

/** Headings are turned freely, and a short one with a word rendered says too little to be judged. */
function isShortHeading({ bead, source }: BeadContext, profile: BeadProfile): boolean {
  const [rendered, all] = renderedIn(profile[source]);
  return bead[source].sentences[0].block === 'heading' && rendered > 0 && all <= SHORT;
}

/** A few words of which one is rendered, or of which half are abbreviations or in no dictionary. */
function isSlight({ bead, source, lexicon }: BeadContext, profile: BeadProfile): boolean {
  const [rendered, all] = renderedIn(profile[source]);
  const words = bead.en.tokens.filter(({ norm }) => /^[a-z]/.test(norm) && !functionWord(norm));
  const unknown = words.filter(
    (token) => token.inCapitals || token.norm.length < 3 || renderingsOf(lexicon, token).length === 0,
  );
  return all <= SHORT && (rendered > 0 || 2 * unknown.length >= Math.max(1, words.length));
}

function reason({ source, target }: BeadContext, profile: BeadProfile): Message {
  const counts = renderedIn(profile[source]);
  const excess = target === 'zh' ? profile.deviation : -profile.deviation;
  // "0 of 0", "0 of 1" and "4 of 4" give the reader no reason.
  if (counts[1] < 2 || counts[0] === counts[1])
    return excess > TELLING_DEVIATION
      ? message('The meaning may have drifted: the translation is much longer.')
      : excess < -TELLING_DEVIATION
        ? message('The meaning may have drifted: the translation is much shorter.')
        : message('The meaning may have drifted: the two sides do not seem to say the same.');
  if (excess > TELLING_DEVIATION)
    return message(
      'The meaning may have drifted: the translation is much longer, and renders {0} of {1} content words.',
      ...counts,
    );
  if (excess < -TELLING_DEVIATION)
    return message(
      'The meaning may have drifted: the translation is much shorter, and renders {0} of {1} content words.',
      ...counts,
    );
  return message(
    'The meaning may have drifted: the translation renders {0} of {1} content words.',
    ...counts,
  );
}

/** A line that only names someone. No dictionary has the English names or the Cantonese spellings of people. */
function isAllNames({ en: { tokens } }: Bead): boolean {
  const words = tokens.filter(({ tag }) => tag !== 'mark');
  return (
    words.length > 1 &&
    words.every(({ capitalized }) => capitalized) &&
    words.some(({ inCapitals }) => inCapitals)
  );
}

/** A paraphrase may render no word, but then it is not several times as long as well, nor all small words. */
function isPlainlyOther(profile: BeadProfile): boolean {
  const counts = LANGUAGES.map((language) => renderedIn(profile[language]));
  const sizes = counts.map(([, all]) => all);
  return (
    counts.every(([rendered]) => rendered === 0) &&
    (Math.abs(profile.deviation) > TELLING_DEVIATION || (sizes.includes(0) && Math.max(...sizes) > 1))
  );
}

const drifted: BeadCheck = (context) => {
  const { bead, source, target, scorers, sensitivity } = context;
  const { drift, profile } = scorers.assess(context);
  const weight = sigmoid(drift);
  const whole = {
    place: wholeSide(bead, target),
    covers: [wholeSide(bead, source), wholeSide(bead, target)],
    weight,
    needsWhole: true,
  };
  const isFree = weight >= LEVELS[sensitivity].hint || renderedIn(profile[source])[0] === 0;
  const idiom = isFree && excusingIdiom(context, profile);
  if (idiom)
    return [{ ...whole, isMild: true, message: message('A free translation, with the idiom {0}.', idiom) }];
  const standing = standingOf(context, (meaning) => meaning.drift);
  if (!standing) return [];
  if (profile[source].weight <= SHORT && number.inBead?.(context).some(({ covers }) => covers)) return [];
  const isParaphrase = standing.isMild === true && !isPlainlyOther(profile);
  return [
    {
      ...whole,
      ...standing,
      isSlight: isSlight(context, profile) || undefined,
      isMild: isParaphrase || isAllNames(bead) || isShortHeading(context, profile) || undefined,
      message: isParaphrase
        ? message('A paraphrase: few words have a direct counterpart.')
        : reason(context, profile),
    },
  ];
};

export const freeTranslation: Rule = {
  severity: 'warning',
  summary: message('The meaning seems to have drifted'),
  kind: 'drift',
  inBead: drifted,
  isSoftened: (remark, context, bead) =>
    isSlightInLabel(remark, context, bead) ||
    restsOnUnsurePairing(remark, context, bead) ||
    (remark.weight < BEYOND_RESTATEMENT && restatesLeadIn(remark, context, bead)),
};

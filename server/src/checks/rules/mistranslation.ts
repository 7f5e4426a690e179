import { renderingsOf } from '../../lexicon/renderings';
import { sigmoid } from '../../models/network';
import { abridge } from '../../text/characters';
import { best } from '../../text/collections';
import { message } from '../../text/message';
import { bySide, type Token } from '../../text/types';
import { comesAgain } from '../doubt';
import { isOrdinary } from '../facts/properNames';
import { standingOf } from '../meaning/scale';
import type { Substitute } from '../meaning/substitutes';
import { placeOf } from '../places';
import { readableSenses } from '../senses';
import type { BeadCheck, BeadContext, Rule } from '../types';

const LONGEST_SENSE = 30;
const FIRST_SENSES = 3;

const isName = ({ lexicon }: BeadContext, { en: { word } }: Substitute): boolean =>
  word.token.tag === 'name' && (word.at > 0 || !isOrdinary(lexicon, word.token));

/** The Chinese is built like a translation of the English: 电机 like 电动机. Two things may share a head, as 鸡肉 and 牛肉 do. */
function isKindred({ lexicon }: BeadContext, { en, zh }: Substitute): boolean {
  const characters = Array.from(zh.word.token.norm);
  const least = en.word.topic && zh.word.topic ? 2 : 1;
  return [...renderingsOf(lexicon, en.word.token), ...lexicon.listed.ofWord(en.word.token)].some(
    (rendering) => characters.filter((each) => rendering.includes(each)).length >= least,
  );
}

/** Each language gives a compound its own head: a solar farm is 太阳能电站. */
function endsCompound({ bead }: BeadContext, { en, zh }: Substitute): boolean {
  return (
    bead.zh.tokens[zh.word.at - 1]?.tag === 'noun' &&
    bead.words.links.some((link) => link.en === en.word.at - 1 && link.zh === zh.word.at - 1) &&
    en.word.token.tag === 'noun'
  );
}

/** A verb or an adjective has more fair renderings than any dictionary lists. */
const canBeSure = ({ en, zh, isOpposite }: Substitute): boolean =>
  isOpposite || [en, zh].some(({ word }) => word.topic !== undefined);

/** CC-CEDICT gives "hog" before "pig". */
function plainestSense(context: BeadContext, token: Token): string | undefined {
  const senses = readableSenses(context, token, context.target).slice(0, FIRST_SENSES);
  if (context.target === 'en') return senses.at(0);
  return best(senses, (sense) => context.lexicon.profiles.english({ norm: sense, lemma: sense }).count);
}

const wrongWord: BeadCheck = (context) => {
  const { bead, source, target, scorers } = context;
  const { substitute } = scorers.assess(context);
  const standing = substitute && standingOf(context, (meaning) => meaning.substitute?.logit);
  if (!standing) return [];
  const places = bySide((language) => placeOf(language, bead[language].spanOf(substitute[language].word.at)));
  const words = bySide((language) => bead[language].quote(places[language]));
  const sense = plainestSense(context, substitute[target].word.token);
  return [
    {
      ...standing,
      // The rest of a draft may show the two to be a term of the document.
      isInDoubt: standing.isInDoubt === true || comesAgain(context, source, substitute[source].word.at),
      // The rule on names knows which may stand for each other.
      isMild:
        standing.isMild ??
        (!canBeSure(substitute) ||
          isName(context, substitute) ||
          isKindred(context, substitute) ||
          endsCompound(context, substitute) ||
          undefined),
      message: sense
        ? message(
            '{0} ({1}) stands where the source has {2}.',
            words[target],
            abridge(sense, LONGEST_SENSE),
            words[source],
          )
        : message('{0} stands where the source has {1}.', words[target], words[source]),
      place: places[target],
      counterpart: places[source],
      covers: [places.en, places.zh],
      weight: sigmoid(substitute.logit),
      needsWhole: true,
      yields: true,
    },
  ];
};

export const mistranslation: Rule = {
  severity: 'warning',
  summary: message('A word stands in the place of one that means something else'),
  inBead: wrongWord,
};

import { sigmoid } from '../../models/network';
import { abridge } from '../../text/characters';
import { message } from '../../text/message';
import { bySide } from '../../text/types';
import { standingOf } from '../meaning/scale';
import { placeOf } from '../places';
import { readableSenses } from '../senses';
import type { BeadCheck, Rule } from '../types';

const LONGEST_SENSE = 30;

const wrongWord: BeadCheck = (context) => {
  const { bead, source, target, scorers } = context;
  const { substitute } = scorers.assess(context);
  const standing = substitute && standingOf(context, (meaning) => meaning.substitute?.logit);
  if (!standing) return [];
  const places = bySide((language) => placeOf(language, bead[language].spanOf(substitute[language].word.at)));
  const words = bySide((language) => bead[language].quote(places[language]));
  const sense = readableSenses(context, substitute[target].word.token, target).at(0);
  return [
    {
      ...standing,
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

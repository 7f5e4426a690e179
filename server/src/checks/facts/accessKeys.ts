// A translated label must keep its access key.
import { message } from '../../text/message';
import type { BeadCheck, Observation } from '../types';
import { markupOf, type Marked } from './unitMarkup';

const keyOf = ({ written, around }: Marked): string =>
  (/[A-Za-z\d]/.exec(written)?.[0] ?? around[1].charAt(0)).toUpperCase();

/** `file_name` may be a name, and `Sa_ve` cannot. */
const mayBeName = ({ written, around }: Marked): boolean =>
  written === '_' && /(?:^|[^A-Za-z])[a-z]+$/.test(around[0]);

export const changedAccelerator: BeadCheck = ({ bead, source, target }) => {
  const [original, own] = [source, target].map((language) => markupOf(bead, language, 'accelerator'));
  const [first, found] = [original.at(0), own.at(0)];
  const remark = (words: Observation['message'], { place }: Marked, isMild?: boolean): Observation[] => [
    { message: words, place, weight: 0.8, needsWhole: true, covers: [], isMild: isMild ? true : undefined },
  ];
  if (!found)
    return first && original.length === 1
      ? remark(
          message('The access key {0} is missing from the translation.', keyOf(first)),
          first,
          mayBeName(first),
        )
      : [];
  if (!first) return mayBeName(found) ? [] : remark(message('The source has no access key.'), found, true);
  if (own.length > original.length)
    return remark(message('The translation has more than one access key.'), own[1]);
  const signOf = ({ written }: Marked): string => /&+|_/.exec(written)?.[0] ?? '';
  if (signOf(first) !== signOf(found))
    return remark(
      message('The source marks its access key with {0}, not {1}.', signOf(first), signOf(found)),
      found,
    );
  // English takes the letter from its own words.
  return target === 'zh' && keyOf(first) !== keyOf(found)
    ? remark(
        message('The access key is {0} in the source, and {1} here.', keyOf(first), keyOf(found)),
        found,
        true,
      )
    : [];
};

import { message } from '../../text/message';
import type { Sides, Span } from '../../text/types';
import { excerpt, placeOf } from '../places';
import type { BeadContext, Observation } from '../types';

/** The translation says one thing where the source says another. */
export function difference({ bead, source, target }: BeadContext, spans: Sides<Span>): Observation {
  const [original, place] = [source, target].map((language) => placeOf(language, spans[language]));
  const texts = [excerpt(bead, original), excerpt(bead, place)];
  return {
    message: /\d/.test(texts.join())
      ? message('The source says {0}; the translation says {1}.', texts[0], texts[1].replace(/\.$/, ''))
      : message('The source says “{0}”; the translation says “{1}”.', ...texts),
    place,
    counterpart: original,
    weight: 1,
    covers: [place, original],
  };
}

/** Two things that the translation has in each other's place. It is shown at the first of them. */
export function swap({ bead, source, target }: BeadContext, pairs: readonly Sides<Span>[]): Observation {
  const [first, second] = pairs.toSorted((a, b) => a[target].start - b[target].start);
  const [place, other] = [first, second].map((pair) => placeOf(target, pair[target]));
  const original = placeOf(source, second[source]);
  return {
    message: message(
      '“{0}” and “{1}” seem to have changed places: here the source says “{2}”.',
      ...[place, other, original].map((each) => excerpt(bead, each)),
    ),
    place,
    counterpart: original,
    weight: 0.9,
    needsWhole: true,
    covers: [place, other, original],
  };
}

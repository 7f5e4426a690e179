import type { Bead } from '../../align/bead';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { placeOf } from '../places';
import type { BeadCheck, Place, Observation, Rule } from '../types';

interface Item {
  readonly place: Place;
  readonly text: string;
}

function itemsOf(bead: Bead, language: Language): Item[] {
  return bead[language].tokens.flatMap(({ tag }, at) => {
    if (tag !== 'verbatim') return [];
    const place = placeOf(language, bead[language].spanOf(at));
    return [{ place, text: bead[language].quote(place) }];
  });
}

function kindOf({ text }: Item): string {
  return /^[<`%]/.exec(text)?.[0] ?? (/^\$?[{｛]/.test(text) ? '{' : 'address');
}

const changedItems: BeadCheck = ({ bead, source, target }) => {
  const spare = itemsOf(bead, target);
  const missing = itemsOf(bead, source).filter(({ text }) => {
    const match = spare.findIndex((item) => item.text === text);
    if (match >= 0) spare.splice(match, 1);
    return match < 0;
  });
  const base = { weight: 1 } as const;
  const remarks = missing.flatMap((item): Observation[] => {
    const alike = spare.filter((other) => kindOf(other) === kindOf(item));
    const changed = alike.at(0);
    // The translation may have it unbroken, where the source has it beside a letter or a digit.
    if (!changed && bead[target].text.split(item.text).length >= bead[source].text.split(item.text).length)
      return [];
    // A bare www address often stands for the site's name, which is translated.
    if (!changed && /^www\.[^/]+$/.test(item.text)) return [];
    if (!changed)
      return [
        {
          ...base,
          message: message('{0} is missing from the translation.', item.text),
          place: item.place,
          needsWhole: true,
        },
      ];
    const isCertain =
      alike.length === 1 && missing.filter((other) => kindOf(other) === kindOf(item)).length === 1;
    spare.splice(spare.indexOf(changed), 1);
    return [
      {
        ...base,
        message: message('{0} should stay as in the source: {1}', changed.text, item.text),
        place: changed.place,
        counterpart: item.place,
        covers: [changed.place, item.place],
        fix: isCertain ? { ...changed.place, text: item.text } : undefined,
      },
    ];
  });
  const added = spare.filter(
    (item) => !bead[source].text.includes(item.text) && !/^www\.[^/]+$/.test(item.text),
  );
  return [
    ...remarks,
    ...added.map(({ text, place }) => ({
      ...base,
      message: message('{0} is not in the source.', text),
      place,
    })),
  ];
};

export const verbatim: Rule = {
  severity: 'warning',
  summary: message('An address, placeholder or tag has changed'),
  kind: 'exact',
  inBead: changedItems,
};

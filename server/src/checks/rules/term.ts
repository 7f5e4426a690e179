import type { Bead } from '../../align/bead';
import type { Mention } from '../../lexicon/glossary';
import { fold } from '../../text/fold';
import { isContentWord } from '../../text/functionWords';
import { message } from '../../text/message';
import type { Language } from '../../text/types';
import { linkedTo, placeOf } from '../places';
import type { BeadCheck, Place, Observation, Rule } from '../types';

function placeOfMention(bead: Bead, language: Language, { start, end }: Mention): Place {
  return placeOf(language, bead[language].spanOf(start, end - 1));
}

/** The term with the capital of the words that it replaces. */
function casedLike(term: string, written: string): string {
  return /^[A-Z][a-z]/.test(written) ? term[0].toUpperCase() + term.slice(1) : term;
}

const departures: BeadCheck = ({ bead, source, target, glossary }) => {
  if (glossary.entries.length === 0) return [];
  const used = glossary.mentions(bead[target].tokens, target);
  const wanted = glossary.mentions(bead[source].tokens, source);
  const remarks: Observation[] = [];
  const base = { weight: 0.95 } as const;
  const entries = wanted.flatMap((mention) => mention.approvedIn);

  for (const mention of used) {
    // A word that is forbidden for one concept may be right for another, so the source must have that concept.
    const entry = mention.forbiddenIn.find((each) => entries.includes(each) || each[source].length === 0);
    if (!entry || mention.approvedIn.some((each) => entries.includes(each))) continue;
    const place = placeOfMention(bead, target, mention);
    const written = bead[target].quote(place);
    const original = wanted.find((each) => each.approvedIn.includes(entry));
    const counterpart = original && placeOfMention(bead, source, original);
    const preferred = entry[target].at(0);
    const words = preferred
      ? message('The glossary forbids “{0}”: use “{1}”.', written, preferred)
      : message('The glossary forbids “{0}”.', written);
    const fix = preferred ? { ...place, text: casedLike(preferred, written) } : undefined;
    remarks.push({
      ...base,
      message: words,
      place,
      counterpart,
      fix,
      covers: counterpart ? [place, counterpart] : [place],
    });
  }

  const reported = new Set(used.flatMap((mention) => [...mention.approvedIn, ...mention.forbiddenIn]));
  for (const mention of wanted) {
    const terms = mention.approvedIn.flatMap((entry) => entry[target]);
    const isInsideWord = target === 'zh' && terms.some((each) => fold(bead.zh.text).includes(fold(each)));
    if (terms.length === 0 || isInsideWord || mention.approvedIn.some((entry) => reported.has(entry)))
      continue;
    for (const entry of mention.approvedIn) reported.add(entry);
    const original = placeOfMention(bead, source, mention);
    const name = bead[source].quote(original);
    const rendering = linkedTo(bead, source, mention.start, mention.end - 1).filter((at) =>
      isContentWord(bead[target].tokens[at]),
    );
    const [first, last] = [rendering[0], rendering[rendering.length - 1]];
    if (rendering.length === 0 || last - first > rendering.length) {
      remarks.push({
        ...base,
        message: message(
          'The glossary has “{0}” for “{1}”, but the translation does not use it.',
          terms[0],
          name,
        ),
        place: original,
        needsWhole: true,
      });
      continue;
    }
    const place = placeOf(target, bead[target].spanOf(first, last));
    const written = bead[target].quote(place);
    remarks.push({
      ...base,
      message: message('The glossary has “{0}” for “{1}”, not “{2}”.', terms[0], name, written),
      place,
      counterpart: original,
      covers: [place, original],
      needsWhole: true,
      fix: mention.approvedIn.length === 1 ? { ...place, text: casedLike(terms[0], written) } : undefined,
    });
  }
  return remarks;
};

export const term: Rule = {
  severity: 'warning',
  summary: message('A term departs from the glossary'),
  kind: 'exact',
  inBead: departures,
};

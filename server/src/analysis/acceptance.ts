// Which findings the translator has accepted.
import type { Alignment } from '../align/alignment';
import type { PlacedRemark } from '../checks/types';
import { formerSentence } from '../documents/formerText';
import { groupBy } from '../text/collections';
import { Passage } from '../text/passage';
import { overlaps } from '../text/spans';
import { LANGUAGES, otherLanguage, type Sentence } from '../text/types';
import type { Acceptance } from './corrections';
import { likeness, placesOf, REVISED } from './revisions';

/** What an acceptance of this finding is known by. */
export function acceptanceOf(
  { beads }: Alignment,
  { remark, first, last }: PlacedRemark,
  readingOf = (sentence: Sentence): Sentence => sentence,
): Acceptance {
  const read = ({ sentences }: Passage): Passage => new Passage(sentences.map(readingOf));
  const flagged = read(beads[last][remark.place.language]);
  const text = first === last ? flagged.quote(remark.core ?? remark.place) : flagged.text;
  return { code: remark.code, text, en: read(beads[first].en).text, zh: read(beads[first].zh).text };
}

function sharesWords({ text }: Acceptance, { beads }: Alignment, { remark, first }: PlacedRemark): boolean {
  const { place, hasSoftEdges } = remark;
  const passage = beads[first][place.language];
  const start = hasSoftEdges ? passage.text.indexOf(text) : -1;
  const shown = passage.quote(place);
  const from = passage.text.indexOf(shown);
  return (
    start >= 0 && overlaps({ start, end: start + text.length }, { start: from, end: from + shown.length })
  );
}

/** An acceptance outlasts an edit to the rest of one side, but not to the flagged words or what they answer to. */
function covers(stored: Acceptance, now: Acceptance, alignment: Alignment, placed: PlacedRemark): boolean {
  if (stored.text !== now.text && !sharesWords(stored, alignment, placed)) return false;
  const edited = LANGUAGES.filter((language) => stored[language] !== now[language]);
  if (edited.length !== 1) return edited.length === 0;
  const [side] = edited;
  if (likeness(stored[side], now[side]) < REVISED) return false;
  const { place, counterpart } = placed.remark;
  if (side !== otherLanguage(place.language) || !counterpart) return true;
  const answer = alignment.beads[placed.first][side].quote(counterpart);
  return answer === '' || placesOf(answer, stored[side]).length > 0;
}

/** Gives a finding's acceptance, if it has one. */
export function acceptedIn(
  alignment: Alignment,
  acceptances: readonly Acceptance[],
): (placed: PlacedRemark) => Acceptance | undefined {
  // Quoting every finding would cost more than the rest of a keystroke.
  const keyOf = (code: string, text = ''): string => code + (/[\p{L}\p{N}]/u.exec(text)?.[0] ?? '');
  const byBeginning = LANGUAGES.map((language) =>
    groupBy(acceptances, (each) => keyOf(each.code, each[language])),
  );
  return (placed) => {
    if (acceptances.length === 0) return undefined;
    const bead = alignment.beads[placed.first];
    const candidates = LANGUAGES.flatMap(
      (language, at) =>
        byBeginning[at].get(keyOf(placed.remark.code, bead[language].sentences.at(0)?.text)) ?? [],
    );
    if (candidates.length === 0) return undefined;
    const names = [acceptanceOf(alignment, placed), acceptanceOf(alignment, placed, formerSentence)];
    return candidates.find((stored) => names.some((now) => covers(stored, now, alignment, placed)));
  };
}

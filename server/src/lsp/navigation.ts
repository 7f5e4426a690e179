import type { Location, Position, SelectionRange } from 'vscode-languageserver';
import { phrasesAround } from '../align/phrases/phrases';
import { joinedSpans } from '../align/words/joinedSpans';
import { placeOfBead } from '../analysis/typing/placeToType';
import { clauseAround } from '../text/marks';
import { contains, hull } from '../text/spans';
import { otherLanguage, type Language, type Span } from '../text/types';
import type { Parallel } from './protocol';
import type { Snapshot } from './snapshot';

/** The counterpart; for a word that has none, the parallel sentence. One place only, so that the editor jumps. */
export function definition(snapshot: Snapshot, language: Language, position: Position): Location[] {
  const spot = snapshot.spotAt(language, position);
  if (!spot?.bead.isMatch) return [];
  const spans = joinedSpans(spot.bead, spot.links, spot.other);
  return [snapshot.locationOf(spot.index, spot.other, spans.length ? hull(spans) : undefined)];
}

export function parallel(
  snapshot: Snapshot,
  language: Language,
  position: Position,
  step = 0,
): Parallel | null {
  const { beads } = snapshot.alignment;
  let index = snapshot.beadToWorkOn(language, position) ?? 0;
  // Stepping passes over what only the other side has, since the cursor could not go there.
  for (
    let left = Math.abs(step), at = index + Math.sign(step);
    left > 0 && at >= 0 && at < beads.length;
    at += Math.sign(step)
  ) {
    if (beads[at][language].isEmpty) continue;
    index = at;
    left--;
  }
  if (index >= beads.length) return null;
  const placeIn = (side: Language): Location => ({
    uri: snapshot.documents[side].uri,
    range: snapshot.rangeOf(side, placeOfBead(snapshot.alignment, index, side)),
  });
  return { own: placeIn(language).range, other: placeIn(otherLanguage(language)) };
}

/** Word, phrases, clause, sentence, bead. */
export function selectionRange(snapshot: Snapshot, language: Language, position: Position): SelectionRange {
  const spot = snapshot.spotAt(language, position);
  if (spot?.token === undefined || !spot.word) return { range: { start: position, end: position } };
  const { bead, token, index } = spot;
  const passage = bead[language];
  const sentence = passage.sentenceOf(token);
  const phrases = bead.isMatch
    ? phrasesAround(snapshot.engine.structureOf(bead).phrases, language, token).map(
        (phrase) => phrase[language],
      )
    : [];
  const clause = clauseAround(passage.tokens, token);
  const runs = [...phrases, ...(clause.end > token ? [clause] : [])].sort(
    (a, b) => a.end - a.start - (b.end - b.start),
  );
  const steps: Span[] = [spot.word];
  for (const span of [
    passage.spanOf(token),
    ...runs.map(({ start, end }) => passage.spanOf(start, end - 1)),
    { start: passage.startOf(sentence), end: passage.startOf(sentence + 1) },
    { start: 0, end: passage.length },
  ]) {
    const inner = steps[steps.length - 1];
    if (contains(span, inner) && !contains(inner, span)) steps.push(span);
  }
  const [outermost, ...inner] = steps
    .reverse()
    .map((span) => snapshot.locationOf(index, language, span).range);
  return inner.reduce<SelectionRange>((parent, range) => ({ range, parent }), { range: outermost });
}

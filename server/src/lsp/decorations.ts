import type { Range } from 'vscode-languageserver';
import { beadToWorkOn } from '../align/alignment';
import { joinedSpans } from '../align/words/joinedSpans';
import type { SpanLink } from '../align/words/spans';
import { placePins } from '../analysis/pins';
import { sentencesIn, sentenceSpan } from '../documents/document';
import { ON_DISK } from '../project/fileText';
import { hull } from '../text/spans';
import { bySide, LANGUAGES, type Language, type Span } from '../text/types';
import type { Decorations } from './protocol';
import type { Snapshot, Spot } from './snapshot';

/** Links that share a word belong together, and get one colour. */
function groupLinks(links: readonly SpanLink[]): SpanLink[][] {
  let groups: SpanLink[][] = [];
  for (const link of links) {
    const touches = (group: SpanLink[]): boolean =>
      group.some((other) => LANGUAGES.some((language) => other[language].start === link[language].start));
    groups = [...groups.filter((group) => !touches(group)), [...groups.filter(touches).flat(), link]];
  }
  return groups;
}

/** What answers to the selected tokens: their phrase's counterpart if they are a phrase, else their words'. */
function counterpartOf(snapshot: Snapshot, spot: Spot, tokens: readonly number[]): Span[] {
  const { bead, language, other } = spot;
  if (tokens.length < 2) return joinedSpans(bead, spot.links, other);
  if (!bead.isMatch) return [];
  if (tokens.length === bead[language].tokens.length) return [{ start: 0, end: bead[other].length }];
  const phrases = snapshot.engine
    .structureOf(bead)
    .phrases.filter(
      (phrase) =>
        phrase[language].start === tokens[0] && phrase[language].end === tokens[tokens.length - 1] + 1,
    );
  if (phrases.length)
    return [hull(phrases.map((phrase) => bead[other].spanOf(phrase[other].start, phrase[other].end - 1)))];
  return joinedSpans(
    bead,
    snapshot.linksOf(bead).filter((link) => tokens.includes(link.tokens[language])),
    other,
  );
}

function pinsOf(snapshot: Snapshot): Decorations['pins'] {
  const { documents } = snapshot.alignment;
  const pins = placePins(sentencesIn(documents), snapshot.input.notes);
  return bySide((side) =>
    pins.map((pin) => snapshot.rangeOf(side, sentenceSpan(documents[side], pin[side]))),
  );
}

export function decorationsAt(
  snapshot: Snapshot,
  language: Language,
  selection: Range,
  inHand?: number,
): Decorations {
  const { alignment, documents, engine } = snapshot;
  const current = inHand ?? beadToWorkOn(alignment, language, documents[language].offsetAt(selection.start));
  const base = {
    uris: bySide((side) => documents[side].uri),
    versions: bySide((side) => (documents[side].version === ON_DISK ? null : documents[side].version)),
    language,
    sentences: bySide((side) =>
      current === undefined || alignment.beads[current][side].isEmpty
        ? null
        : snapshot.locationOf(current, side).range,
    ),
    pins: pinsOf(snapshot),
  };
  const selected = snapshot.tokensIn(language, selection);
  if (!selected || selected.spot.index !== current) return { ...base, links: [], counterpart: [] };
  const { spot, tokens } = selected;
  const { bead, index, other } = spot;
  const ranges = (side: Language, spans: readonly Span[]): Range[] =>
    spans.map((span) => snapshot.locationOf(index, side, span).range);
  const groups = (links: readonly SpanLink[], kind: 'word' | 'punctuation'): Decorations['links'] =>
    groupLinks(links).map((group) => ({
      kind,
      ...bySide((side) => ranges(side, joinedSpans(bead, group, side))),
    }));
  return {
    ...base,
    links: [...groups(engine.wordsOf(bead), 'word'), ...groups(engine.marksOf(bead), 'punctuation')],
    counterpart: ranges(other, counterpartOf(snapshot, spot, tokens)),
  };
}

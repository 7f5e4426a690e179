import { sentenceAt, sentenceSpan, type ProseDocument } from '../documents/document';
import type { UnitFacts } from '../documents/format';
import type { FreeLine } from '../documents/freeLines';
import { groupAt, unitAt } from '../documents/grouping';
import { endInFile, lengthInFile, offsetInProse, startInFile } from '../documents/mappedText';
import type { Passage } from '../text/passage';
import { partitionPoint } from '../text/spans';
import { otherLanguage, type Language, type Sides, type Span } from '../text/types';
import type { Bead } from './bead';

/** Two documents and their beads. Every sentence is in exactly one bead. */
export interface Alignment {
  readonly documents: Sides<ProseDocument>;
  readonly beads: readonly Bead[];
  readonly confidences: Float32Array;
  /** The first sentence of each bead, and last the number of sentences. */
  readonly firsts: Sides<Int32Array>;
  readonly freeLines?: readonly FreeLine[];
}

/** Undefined unless the files tell which units belong together. */
export function groupOfBead({ documents, firsts, beads }: Alignment, bead: number): number | undefined {
  const language = beads[bead].en.isEmpty ? 'zh' : 'en';
  const ends = documents[language].groups?.firsts;
  return ends && partitionPoint(ends.length - 1, (group) => ends[group + 1] <= firsts[language][bead]);
}

/** The same for every bead, in one pass. */
export function groupsOfBeads({ documents: { en, zh }, firsts, beads }: Alignment): number[] | undefined {
  if (!en.groups || !zh.groups) return undefined;
  const [english, chinese] = [en.groups.firsts, zh.groups.firsts];
  let [ofEnglish, ofChinese] = [0, 0];
  return beads.map((_, bead) => {
    while (english[ofEnglish + 1] <= firsts.en[bead]) ofEnglish++;
    while (chinese[ofChinese + 1] <= firsts.zh[bead]) ofChinese++;
    return firsts.en[bead] === firsts.en[bead + 1] ? ofChinese : ofEnglish;
  });
}

export function beadsOfGroup({ documents: { en, zh }, firsts, beads }: Alignment, group: number): Span {
  const [start, end] = [group, group + 1].map((at) => {
    const before = (en.groups?.firsts[at] ?? 0) + (zh.groups?.firsts[at] ?? 0);
    return partitionPoint(beads.length, (bead) => firsts.en[bead] + firsts.zh[bead] < before);
  });
  return { start, end };
}

/** For a side of a bead that has no sentence: where its unit starts, if the bead opens that. */
export function startOfOwnUnit(alignment: Alignment, bead: number, language: Language): number | undefined {
  const { units, groups } = alignment.documents[language];
  const group = groupOfBead(alignment, bead) ?? -1;
  return groups?.firsts[group] === alignment.firsts[language][bead]
    ? units?.starts[groups.leads[group]]
    : undefined;
}

/** What the file says of the unit in which a span of a bead's side starts. */
export function unitOfBead(
  alignment: Alignment,
  bead: number,
  language: Language,
  span?: Span,
): UnitFacts | undefined {
  const { units } = alignment.documents[language];
  return units?.facts[unitAt(units, locate(alignment, bead, language, span).start)];
}

/** Turns a span of a bead's passage into one of its document. An empty passage gives the place where it would be. */
export function locate(alignment: Alignment, bead: number, language: Language, span?: Span): Span {
  const { documents, firsts, beads } = alignment;
  const document = documents[language];
  const passage = beads[bead][language];
  const first = firsts[language][bead];
  if (passage.isEmpty) {
    const place =
      startOfOwnUnit(alignment, bead, language) ??
      (first > 0 ? sentenceSpan(document, first - 1).end : (document.starts.at(0) ?? 0));
    return { start: place, end: place };
  }
  const [start, end] = span ? [span.start, span.end] : [0, passage.length];
  return {
    start: offsetInFile(document, first, passage, start, start === end),
    end: offsetInFile(document, first, passage, end, true),
  };
}

/** An offset between two sentences of a passage is the end of one or the start of the next. */
function offsetInFile(
  { starts }: ProseDocument,
  first: number,
  { sentences }: Passage,
  offset: number,
  isEnd: boolean,
): number {
  let index = 0;
  let rest = offset;
  while (index + 1 < sentences.length && rest >= sentences[index].text.length + Number(isEnd))
    rest -= sentences[index++].text.length;
  return starts[first + index] + (isEnd ? endInFile : startInFile)(sentences[index], rest);
}

export function beadOfSentence({ firsts, beads }: Alignment, language: Language, sentence: number): number {
  return partitionPoint(beads.length, (bead) => firsts[language][bead + 1] <= sentence);
}

export interface Location {
  readonly bead: number;
  /** In the bead's passage. */
  readonly offset: number;
  /** False on markup, and in the white space between sentences. */
  readonly isInside: boolean;
}

/** The bead at an offset of a document, or else the nearest one before it. */
export function beadAt(alignment: Alignment, language: Language, offset: number): Location | undefined {
  const document = alignment.documents[language];
  if (document.sentences.length === 0) return undefined;
  const sentence = Math.max(0, sentenceAt(document, offset));
  const bead = beadOfSentence(alignment, language, sentence);
  const within = offset - document.starts[sentence];
  const start = alignment.beads[bead][language].startOf(sentence - alignment.firsts[language][bead]);
  const mapped = document.sentences[sentence];
  const inProse = offsetInProse(mapped, within);
  const isOnProse = inProse < mapped.text.length && startInFile(mapped, inProse) <= within;
  return { bead, offset: start + inProse, isInside: isOnProse || within === lengthInFile(mapped) };
}

/** The bead at a cursor. On a fresh line before sentences that have no counterpart yet, it is the first of those. */
export function beadToWorkOn(alignment: Alignment, language: Language, offset: number): number | undefined {
  const { beads, documents } = alignment;
  const place = beadAt(alignment, language, offset);
  const group = groupAt(documents[language], offset);
  if (group !== undefined && beads.length > 0) {
    const { start, end } = beadsOfGroup(alignment, group);
    return place && place.bead >= start && place.bead < end ? place.bead : Math.min(start, beads.length - 1);
  }
  const next = sentenceAt(documents[language], offset) + 1;
  const free = alignment.freeLines?.findLast(
    (each) => each.language === language && each.next === next && each.offset <= offset,
  );
  if (free) return beadOfSentence(alignment, otherLanguage(language), free.sentences.start);
  if (!place || offset < documents[language].starts[0]) return beads.length ? 0 : undefined;
  const passed = documents[language].text.slice(locate(alignment, place.bead, language).end, offset);
  return /[\r\n]/.test(passed) && beads.at(place.bead + 1)?.[language].isEmpty ? place.bead + 1 : place.bead;
}

// Where two documents are cut into stretches that are aligned apart: between units if the files pair them, else at
// anchors and free lines, and failing those at fences.
import type { Point } from '../align/sentences/chain';
import type { SentenceAligner } from '../align/sentences/sentenceAligner';
import { sentencesIn, type ProseDocument } from '../documents/document';
import { freeLinesOf, type FreeLine } from '../documents/freeLines';
import { bySide, type Sides } from '../text/types';
import { stage, type Work } from '../text/work';
import { isClearOfPins, placeAnchors, type Anchors } from './anchors';
import { NO_CORRECTIONS } from './corrections';
import { chooseFences, fencesBetween, isShort, movedFences, needsFences, rangeBetween } from './fences';
import type { AlignOptions } from './input';
import { placePins } from './pins';
import type { Survey } from './survey';
import { areTimed, groupEnds } from './unitSteps';

export interface Cuts {
  readonly documents: Sides<ProseDocument>;
  /** Where each stretch ends. */
  readonly ends: readonly Point[];
  readonly pins: readonly Point[];
  readonly freeLines: readonly FreeLine[];
  /** With the fences that stand now. */
  readonly survey: Survey;
  /** The survey's anchors that are still in the text. */
  liveAnchors(): Anchors;
}

/** A paragraph whose line is free has no translation, however like it a neighbour's may be. */
function withEdgesOf(
  freeLines: readonly FreeLine[],
  anchors: readonly Point[],
  isClear: (point: Point) => boolean,
): readonly Point[] {
  if (freeLines.length === 0) return anchors;
  const edges = freeLines
    .flatMap(({ language, next, sentences: { start, end } }) =>
      [start, end].map((at) => bySide((side) => (side === language ? next : at))),
    )
    .filter(isClear);
  const fits = (anchor: Point): boolean =>
    edges.every((edge) => (edge.en - anchor.en) * (edge.zh - anchor.zh) >= 0);
  return [...edges, ...anchors.filter(fits)]
    .sort((a, b) => a.en + a.zh - b.en - b.zh)
    .filter(({ en, zh }, at, all) => en + zh > (at ? all[at - 1].en + all[at - 1].zh : 0));
}

export function* cutDocuments(
  documents: Sides<ProseDocument>,
  survey: Survey,
  { paired, corrections = NO_CORRECTIONS }: AlignOptions,
  aligner: SentenceAligner,
): Work<Cuts> {
  const texts = sentencesIn(documents);
  const hashes = bySide((language) => documents[language].hashes);
  const pins = paired ? [] : placePins(texts, corrections);
  const anchored = placeAnchors(hashes, survey.anchors, pins);
  const isClear = (point: Point): boolean => isClearOfPins(point, pins);
  const standing = movedFences(survey.fences, hashes).filter(isClear);
  const ends: Point[] = [];
  const fences: Point[] = [];
  let from: Point = { en: 0, zh: 0 };
  // Times may mislead, so there a pin has the last word.
  const hard = groupEnds(documents)?.filter(
    (end) => !areTimed(documents) || pins.every((pin) => pin.en < end.en === pin.zh < end.zh),
  );
  const freeLines = paired ? [] : freeLinesOf(documents);
  const soft = withEdgesOf(freeLines, anchored.cuts, isClear);
  for (const anchor of hard ?? soft.concat(bySide((language) => texts[language].length))) {
    if (isShort(from, anchor)) ends.push((from = anchor));
    else
      for (const to of [...fencesBetween(from, anchor, standing), anchor]) {
        if (!paired && needsFences(from, to)) {
          const inside = pins.filter((pin) => pin.en >= from.en && pin.en < to.en);
          const guide = yield* stage(
            aligner.guideThrough({ texts, range: rangeBetween(from, to), pins: inside }),
            0,
            0,
          );
          const chosen = fencesBetween(from, to, chooseFences(from, to, guide).filter(isClear));
          ends.push(...chosen);
          fences.push(...chosen);
        }
        if (to !== anchor) fences.push(to);
        ends.push((from = to));
      }
  }
  return {
    documents,
    ends,
    pins,
    freeLines,
    survey: { ...survey, fences: { hashes, points: fences } },
    liveAnchors: () => survey.anchors.filter((_, at) => anchored.isAlive(at)),
  };
}

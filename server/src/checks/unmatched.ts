// What omission and addition share: they are one finding seen from the two sides.
import { sigmoid } from '../models/network';
import { collapse } from '../text/characters';
import { message, type Message } from '../text/message';
import { oncePerSentence } from '../text/sentences';
import { bySide, otherLanguage, type Language } from '../text/types';
import { LACKS } from './flags';
import { FIRM } from './meaning/evidence';
import { shownTokens } from './meaning/gapEdges';
import type { Gap } from './meaning/gaps';
import { standingOf } from './meaning/scale';
import { facesGapNextDoor, isNextDoor } from './moved';
import { restsOnUnsurePairing } from './neighbourhood';
import { excerpt, hasWords, nearCounterpart, placeOf, shortened, wholeSide } from './places';
import { facesPronoun, hasAntecedent, isRestatement } from './repeats';
import type { BeadContext, DocumentContext, PlacedObservation, Observation } from './types';
import { isSlightInLabel, runsOfBeads } from './unitStates';

function noCounterpart(text: string, language: Language): Message {
  return language === 'en'
    ? message('“{0}” has no counterpart in the Chinese.', text)
    : message('“{0}” has no counterpart in the English.', text);
}

/** In loose content words, numbers aside. A rule of facts may say better what became of so few. */
const FEW = 2;

/** The "b." or "1." of an item, which the other side may leave to its layout. */
const isListMark = ({ words }: Gap): boolean =>
  words.length === 1 && words[0].at <= 1 && /^(?:\d\d?|[a-z])$/.test(words[0].token.norm);

/** Whether its loose words are an English idiom, and the Chinese has loose words that may render that. */
function isIdiom({ lexicon }: BeadContext, { scene, words }: Gap): boolean {
  const loose = words.filter(({ isContent, support }) => isContent && support < FIRM);
  const { tokens } = scene.profile.en;
  return (
    scene.own.language === 'en' &&
    loose.length > 1 &&
    scene.other.words.some(({ isContent, support }) => isContent && support < FIRM / 2) &&
    lexicon.listed
      .phrasesFrom(tokens, loose[0].at)
      .some(({ last }) => last >= loose[loose.length - 1].at && last - loose[0].at > 1)
  );
}

export function unmatchedClause(context: BeadContext, language: Language): Observation[] {
  const { bead, scorers } = context;
  const gap = scorers.assess(context).gaps[language];
  const standing = gap && standingOf(context, ({ gaps }) => gaps[language]?.logit);
  if (!standing || isListMark(gap)) return [];
  const { first, last } = shownTokens(gap);
  const place = placeOf(language, bead[language].spanOf(first, last));
  const core = placeOf(language, bead[language].spanOf(gap.words[0].at, gap.words[gap.words.length - 1].at));
  const loose = gap.words.filter(
    ({ isContent, support, token }) => isContent && support < FIRM && token.tag !== 'number',
  ).length;
  return [
    {
      ...standing,
      isMild: standing.isMild ?? (isIdiom(context, gap) || undefined),
      message: noCounterpart(excerpt(bead, place), language),
      place,
      hasSoftEdges: true,
      facesPronoun: facesPronoun(bead, place),
      counterpart: nearCounterpart(bead, language, first),
      weight: sigmoid(gap.logit),
      needsWhole: true,
      covers: [core, place],
      yields: loose <= FEW,
      isSlight: loose <= 1 || undefined,
    },
  ];
}

/** Whether the words of a finding are neither translated in the next bead, nor pointed to by a pronoun. */
export function isStillUnmatched(remark: Observation, context: DocumentContext, bead: number): boolean {
  if (remark.facesPronoun && hasAntecedent(remark, context, bead)) return false;
  return !remark.hasSoftEdges || !isNextDoor(context, bead, remark.place);
}

/** A gap with a higher chance than this is a fault though it repeats other words. */
const BEYOND_RESTATEMENT = 0.95;

/** Whether the text round a gap gives reason to think that nothing is lost. */
export function isExcused(remark: Observation, context: DocumentContext, bead: number): boolean {
  if (!remark.hasSoftEdges) return false;
  return (
    isSlightInLabel(remark, context, bead) ||
    restsOnUnsurePairing(remark, context, bead) ||
    facesGapNextDoor(context, bead, remark.place) ||
    (remark.weight < BEYOND_RESTATEMENT && isRestatement(remark, context, bead))
  );
}

/** Unrelated texts have thousands of runs, and each is quoted at every keystroke. */
const quoted = bySide((language) => oncePerSentence(({ text }) => shortened(collapse(text), language)));

/** A sentence that has moved is one finding, on the source. */
export function movedSentenceRemarks({
  alignment,
  source,
  target,
  moves,
}: DocumentContext): PlacedObservation[] {
  return Array.from(moves, ([from, to]) => {
    const texts = [
      quoted[source](alignment.beads[from][source].sentences[0]),
      quoted[target](alignment.beads[to][target].sentences[0]),
    ];
    const words =
      to > from
        ? message('“{0}” has moved: its translation, “{1}”, comes later.', ...texts)
        : message('“{0}” has moved: its translation, “{1}”, comes earlier.', ...texts);
    return {
      remark: { message: words, place: wholeSide(alignment.beads[from], source), weight: 0.5, isMild: true },
      first: from,
      last: from,
    };
  });
}

/** Sentences of one language that stand alone, a run of them as one finding. */
export function unmatchedSentences(context: DocumentContext, language: Language): PlacedObservation[] {
  const {
    alignment: { beads },
    unitStates,
  } = context;
  const lack = LACKS[otherLanguage(language)];
  const moved = new Set([...context.moves].flat());
  const isAlone = (bead: number): boolean =>
    !moved.has(bead) && /paired|muted/.test(unitStates?.[bead] ?? 'paired');
  return runsOfBeads(context, lack, isAlone).flatMap(({ first, last }) => {
    // Rules, page numbers and the like are nothing to translate.
    if (!beads.slice(first, last + 1).some((bead) => hasWords(bead, language))) return [];
    const text = quoted[language](beads[first][language].sentences[0]);
    const count = last - first + 1;
    const several =
      language === 'en'
        ? message('{0} sentences, from “{1}” on, have no counterpart in the Chinese.', count, text)
        : message('{0} sentences, from “{1}” on, have no counterpart in the English.', count, text);
    const remark = {
      message: count > 1 ? several : noCounterpart(text, language),
      place: wholeSide(beads[last], language),
      weight: 1,
    };
    return [{ remark, first, last }];
  });
}

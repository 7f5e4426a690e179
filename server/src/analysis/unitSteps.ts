// The beads of texts whose files tell which units belong together. A unit's edge is a hard anchor.
import type { Point } from '../align/sentences/chain';
import type { Step } from '../align/sentences/sentenceAligner';
import { MOST_CUES, runningOn } from '../documents/cuePairing';
import type { ProseDocument } from '../documents/document';
import { LANGUAGES, type Sides } from '../text/types';

/** In sentences on each side. A short unit is one bead, as it is one segment in the client's tool. */
const SHORT_UNIT = 3;

export const areTimed = (documents: Sides<ProseDocument>): boolean =>
  LANGUAGES.every((language) => documents[language].units?.pairing === 'time');

/** Where each group that has any sentence ends. */
export function groupEnds({ en, zh }: Sides<ProseDocument>): Point[] | undefined {
  if (!en.groups || !zh.groups) return undefined;
  const [english, chinese] = [en.groups.firsts, zh.groups.firsts];
  const ends: Point[] = [];
  for (let at = 1; at < english.length; at++)
    if (english[at] > english[at - 1] || chinese[at] > chinese[at - 1])
      ends.push({ en: english[at], zh: chinese[at] });
  return ends;
}

export function stepBetween(from: Point, to: Point): Step {
  return { en: to.en - from.en, zh: to.zh - from.zh, confidence: 1, startConfidence: 0 };
}

/** Undefined for a group that is long enough for its sentences to be aligned. */
export function wholeGroup(documents: Sides<ProseDocument>, from: Point, to: Point): Step[] | undefined {
  if (!documents.en.groups) return undefined;
  const step = stepBetween(from, to);
  const most = areTimed(documents) ? MOST_CUES : SHORT_UNIT;
  return Math.min(step.en, step.zh) <= 1 || Math.max(step.en, step.zh) <= most ? [step] : undefined;
}

/** Joins the beads of subtitles in which one sentence runs on, since a translator moves its words from cue to cue. */
export function joinCues({ en }: Sides<ProseDocument>, from: Point, steps: readonly Step[]): Step[] {
  const runsOn = runningOn(en.sentences.slice(Math.max(0, from.en - 50), from.en + 50));
  const joined: Step[] = [];
  let next = from.en;
  for (const step of steps) {
    const last = joined.at(-1);
    const joins =
      last?.en &&
      last.zh &&
      next < en.sentences.length &&
      LANGUAGES.every((language) => last[language] + step[language] <= MOST_CUES) &&
      runsOn(en.sentences[next - 1].text, en.sentences[next].text);
    if (joins)
      joined[joined.length - 1] = {
        ...last,
        en: last.en + step.en,
        zh: last.zh + step.zh,
        confidence: Math.max(last.confidence, step.confidence),
      };
    else joined.push(step);
    next += step.en;
  }
  return joined;
}

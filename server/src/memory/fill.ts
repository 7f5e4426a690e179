import type { Replacement } from '../documents/replacements';
import type { Script } from '../text/script';
import type { Work } from '../text/work';
import { Filler } from './insertion';
import { lineOf } from './finished';
import { matchesAt, translationOf } from './matches';
import type { Recall } from './recall';
import { otherLanguage } from '../text/types';

export interface Filled {
  /** In order. */
  readonly edits: readonly Replacement[];
  /** Exact matches for which the file has no safe place. */
  readonly unplaced: number;
}

/** Two are asked for, so that the one in the job's own script can be preferred. */
const EXACT = { least: 100, most: 2 };

/** Puts its exact match in the place of each bead that `isOpen`. */
export function* fillExactMatches(
  recall: Recall,
  isOpen: (bead: number) => boolean,
  script?: Script,
): Work<Filled> {
  const { job } = recall;
  const { alignment, source } = job;
  const filler = new Filler(job);
  const edits: Replacement[] = [];
  let unplaced = 0;
  for (let at = 0; at < alignment.beads.length; at++) {
    if (!isOpen(at)) continue;
    yield at / alignment.beads.length;
    const match = matchesAt(recall, at, EXACT, script).find(
      ({ beads, isPart }) => !isPart && isOpen(beads.end - 1),
    );
    if (!match) continue;
    const text = translationOf(job, match, script);
    at = match.beads.end - 1;
    if (text === lineOf(alignment, match.beads, otherLanguage(source))) continue;
    const edit = filler.editFor({ beads: match.beads, text });
    if (edit) edits.push(edit);
    else unplaced++;
  }
  return { edits: filler.withRoomForTheRest(edits), unplaced };
}

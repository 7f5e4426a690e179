// Goes through the workspace's pairs, open or closed, for references and the concordance.
import type { CancellationToken } from 'vscode-languageserver';
import { LivePair } from '../analysis/livePair';
import { pairKey, pairsUnder } from '../project/closedPair';
import { InputError } from '../project/errors';
import type { PairFiles } from '../project/pairing';
import type { Project } from '../project/project';
import { obtain } from '../text/collections';
import { possibleLemmas } from '../text/englishTagger';
import { fold } from '../text/fold';
import { functionWord } from '../text/functionWords';
import { LANGUAGES, type Language } from '../text/types';
import type { Work } from '../text/work';
import { KeptPairs } from './keptPairs';
import type { Pairs } from './pairs';
import { inSlices } from './scheduler';
import { Snapshot } from './snapshot';

export interface Search<Found> {
  readonly language: Language;
  /** Lemmas, or folded Chinese. A closed pair that lacks one of them is not aligned. */
  readonly words: readonly string[];
  /** No further pair is read once this many are found. */
  readonly most: number;
  /** `room` is how many more are wanted. */
  find(snapshot: Snapshot, room: number): Work<Found[]>;
}

/** The server drops its project when the last pair is closed, and what is kept goes with it. */
const keptByProject = new WeakMap<Project, KeptPairs>();

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '');

/** A quick test that errs towards yes. */
function mayHold(text: string, { language, words }: Search<unknown>): boolean {
  const folded = fold(text);
  // Without what stands between letters, since a line break or markup may fall inside a word.
  const letters = lettersOf(folded);
  const isInflected = (lemma: string): boolean =>
    functionWord(lemma) !== undefined ||
    [...new Set(folded.match(/[a-z]+/g))].some((form) =>
      possibleLemmas(form, (candidate) => candidate === lemma).includes(lemma),
    );
  return words.every((word) => letters.includes(lettersOf(word)) || (language === 'en' && isInflected(word)));
}

async function searchPair<Found>(
  pairs: Pairs,
  files: PairFiles,
  search: Search<Found>,
  { kept, room, token }: { kept: KeptPairs; room: number; token: CancellationToken },
): Promise<Found[]> {
  const { documents, versions, engine, input } = pairs.source.read(files);
  const isOvertaken = (): boolean =>
    token.isCancellationRequested ||
    LANGUAGES.some((language) => documents[language].version !== versions[language]);
  const session = pairs.ownerOf(files.zh);
  let snapshot = session && pairKey(session.files) === pairKey(files) ? await session.snapshot() : undefined;
  if (snapshot) kept.drop(files);
  else {
    let alignment = kept.get(files, engine, input);
    if (!alignment) {
      if (!mayHold(input.texts[search.language], search)) return [];
      alignment = await inSlices(new LivePair(engine, input).align(), { isOvertaken });
      kept.keep(files, engine, input, alignment);
    }
    snapshot = new Snapshot(alignment, documents, engine, input);
  }
  return inSlices(search.find(snapshot, room), { isOvertaken });
}

/** Searches `first`, then the other pairs. Rejects with `Overtaken` when cancelled, or when the pair in hand is edited. */
export async function searchWorkspace<Found>(
  pairs: Pairs,
  first: PairFiles,
  search: Search<Found>,
  token: CancellationToken,
): Promise<Found[]> {
  const others = pairs.roots.flatMap(
    (root) =>
      pairsUnder(
        root,
        (folder) => pairs.source.settingsIn(folder),
        () => undefined,
      ).pairs,
  );
  const all = [...new Map([first, ...others].map((files) => [pairKey(files), files])).values()];
  const kept = obtain(keptByProject, pairs.source.project, () => new KeptPairs());
  kept.dropAllBut(all);
  const found: Found[] = [];
  for (const files of all) {
    const room = search.most - found.length;
    if (room <= 0) break;
    try {
      found.push(...(await searchPair(pairs, files, search, { kept, room, token })));
    } catch (error) {
      // A pair that cannot be read says so when it is opened.
      if (!(error instanceof InputError)) throw error;
      kept.drop(files);
    }
  }
  return found;
}

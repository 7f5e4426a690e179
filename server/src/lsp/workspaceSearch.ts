// Goes through the workspace's pairs, open or closed, for references and the concordance.
import type { CancellationToken } from 'vscode-languageserver';
import { LivePair } from '../analysis/livePair';
import { mayHold } from '../memory/mayHold';
import { InputError } from '../project/errors';
import { PairFinder } from '../project/pairFinder';
import { distinctPairs, type PairFiles } from '../project/pairing';
import { LANGUAGES, type Language } from '../text/types';
import type { Work } from '../text/work';
import type { Pairs } from './pairs';
import { runForRequest, Overtaken } from './scheduler';
import { Snapshot } from './snapshot';

export interface Search<Found> {
  readonly language: Language;
  /** Lemmas, or folded Chinese. A closed pair that lacks one of them is not aligned. */
  readonly words: readonly string[];
  /** No further pair is read once this many are found. */
  readonly most: number;
  skips?(files: PairFiles): boolean;
  /** `room` is how many more are wanted. */
  find(snapshot: Snapshot, room: number): Work<Found[]>;
}

async function searchPair<Found>(
  pairs: Pairs,
  files: PairFiles,
  search: Search<Found>,
  { room, token }: { room: number; token: CancellationToken },
): Promise<Found[]> {
  const { kept, loader } = pairs;
  const [key, session] = [pairs.keyOf(files), pairs.sessionOf(files)];
  const { documents, versions, engine, input } = session?.state ?? loader.load(files, { stage: 'typing' });
  const isOvertaken = (): boolean =>
    token.isCancellationRequested ||
    LANGUAGES.some((language) => documents[language].version !== versions[language]);
  let snapshot = await session?.snapshot();
  if (snapshot) kept.drop(key);
  else {
    let alignment = kept.get(key, engine, input);
    if (!alignment) {
      if (!mayHold(input.texts[search.language], search.language, search.words)) return [];
      alignment = await runForRequest(new LivePair(engine, input).align(), isOvertaken);
      kept.keep(key, engine, input, alignment);
    }
    snapshot = new Snapshot(alignment, documents, engine, input);
  }
  return runForRequest(search.find(snapshot, room), isOvertaken);
}

/** The folders are not gone through until `first` has been searched. */
function* pairsToSearch(pairs: Pairs, first: PairFiles): Generator<PairFiles> {
  yield first;
  const finder = new PairFinder(pairs.source);
  const others = pairs.roots.flatMap((root) => finder.under(root).pairs);
  const all = distinctPairs([first, ...others], pairs.source.disk.rules);
  pairs.kept.dropAllBut(all.map((files) => pairs.keyOf(files)));
  yield* all.slice(1);
}

/** Searches `first`, then the other pairs. Null when cancelled, or when the pair in hand is edited. */
export async function searchWorkspace<Found>(
  pairs: Pairs,
  first: PairFiles,
  search: Search<Found>,
  token: CancellationToken,
): Promise<Found[] | null> {
  const found: Found[] = [];
  for (const files of pairsToSearch(pairs, first)) {
    if (search.skips?.(files)) continue;
    if (token.isCancellationRequested) return null;
    const room = search.most - found.length;
    if (room <= 0) break;
    try {
      found.push(...(await searchPair(pairs, files, search, { room, token })));
    } catch (error) {
      if (error instanceof Overtaken) return null;
      // A pair that cannot be read says so when it is opened.
      if (!(error instanceof InputError)) throw error;
      pairs.kept.drop(pairs.keyOf(files));
    }
  }
  return found;
}

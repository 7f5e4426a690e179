// The concordance: every use of a word in the workspace's pairs, each followed by its counterpart.
import type { CancellationToken, Location, Position } from 'vscode-languageserver';
import type { Work } from '../align/work';
import { stem } from '../text/englishTagger';
import { fold } from '../text/fold';
import { otherLanguage, type Language, type Token } from '../text/types';
import { pairKey, pairsUnder } from '../workspace/closedPair';
import { InputError } from '../workspace/errors';
import { LivePair } from '../workspace/livePair';
import type { PairFiles } from '../workspace/pairing';
import type { Pairs } from './pairs';
import { inSlices, Overtaken } from './scheduler';
import { joinedSpans, Snapshot } from './snapshot';

/** More would not be read. */
const MOST_LOCATIONS = 4000;

interface Query {
  readonly language: Language;
  /** The lemma, or the folded Chinese. */
  readonly word: string;
}

function* usesIn(snapshot: Snapshot, { language, word }: Query): Work<Location[]> {
  const { beads } = snapshot.alignment;
  const found: Location[] = [];
  // A Chinese word is also used inside compounds; a single character would be found in too many.
  const isUse = ({ lemma, norm }: Token): boolean =>
    lemma === word || norm === word || (language === 'zh' && word.length > 1 && norm.includes(word));
  for (let index = 0; index < beads.length && found.length < MOST_LOCATIONS; index++) {
    const bead = beads[index];
    const tokens = bead[language].tokens.flatMap((token, at) => (isUse(token) ? [at] : []));
    const links = tokens.length ? snapshot.linksOf(bead) : [];
    for (const token of tokens) {
      const counterpart = joinedSpans(
        bead,
        links.filter((link) => link.tokens[language] === token),
        otherLanguage(language),
      );
      found.push(
        snapshot.locationOf(index, language, bead[language].spanOf(token)),
        ...counterpart.map((span) => snapshot.locationOf(index, otherLanguage(language), span)),
      );
    }
    if (tokens.length || index % 64 === 0) yield index / beads.length;
  }
  return found;
}

async function searchPair(
  pairs: Pairs,
  files: PairFiles,
  query: Query,
  token: CancellationToken,
): Promise<Location[]> {
  const { documents, versions, engine, input } = pairs.source.read(files);
  const isOvertaken = (): boolean =>
    token.isCancellationRequested ||
    documents.en.version !== versions.en ||
    documents.zh.version !== versions.zh;
  const session = pairs.ownerOf(files.zh);
  let snapshot = session && pairKey(session.files) === pairKey(files) ? await session.snapshot() : undefined;
  if (!snapshot) {
    // Aligning is the costly part, so a pair that plainly lacks the word is passed over. Irregular forms share too few letters to tell.
    const text = fold(input.texts[query.language]);
    const isAbsent =
      query.language === 'zh'
        ? !text.includes(query.word)
        : query.word.length > 6 && !text.includes(stem(query.word).slice(0, 4));
    if (isAbsent) return [];
    snapshot = new Snapshot(
      await inSlices(new LivePair(engine, input).align(), { isOvertaken }),
      documents,
      engine,
      input,
    );
  }
  return inSlices(usesIn(snapshot, query), { isOvertaken });
}

export async function references(
  pairs: Pairs,
  roots: readonly string[],
  uri: string,
  position: Position,
  token: CancellationToken,
): Promise<Location[] | null> {
  const start = await pairs.answer(uri, position, (snapshot, language, { files }) => {
    const spot = snapshot.spotAt(language, position);
    const own = spot?.token === undefined ? undefined : spot.bead[language].tokens[spot.token];
    if (!spot?.word || !own || own.tag === 'mark') return null;
    return {
      files,
      query: { language, word: language === 'en' ? own.lemma : fold(spot.bead.zh.quote(spot.word)) },
    };
  });
  if (!start) return null;
  const others = roots.flatMap(
    (root) =>
      pairsUnder(
        root,
        (folder) => pairs.source.settingsIn(folder),
        () => undefined,
      ).pairs,
  );
  const found = new Map<string, Location>();
  for (const files of new Map([start.files, ...others].map((each) => [pairKey(each), each])).values()) {
    try {
      for (const location of await searchPair(pairs, files, start.query, token))
        found.set(JSON.stringify(location), location);
    } catch (error) {
      if (error instanceof Overtaken) return null;
      // A pair that cannot be read says so when it is opened.
      if (!(error instanceof InputError)) throw error;
    }
    if (found.size >= MOST_LOCATIONS) break;
  }
  return [...found.values()];
}

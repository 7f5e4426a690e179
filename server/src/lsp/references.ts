// References: every use of a word in the workspace's pairs, each followed by its counterpart.
import type { CancellationToken, Location, Position } from 'vscode-languageserver';
import { joinedSpans } from '../align/words/joinedSpans';
import { fold } from '../text/fold';
import { otherLanguage, type Language, type Token } from '../text/types';
import type { Work } from '../text/work';
import type { Pairs } from './pairs';
import type { Snapshot } from './snapshot';
import { searchWorkspace } from './workspaceSearch';

/** More would not be read. */
const MOST_LOCATIONS = 4000;

interface Query {
  readonly language: Language;
  /** The lemma, or the folded Chinese. */
  readonly word: string;
}

function* usesIn(snapshot: Snapshot, { language, word }: Query, room: number): Work<Location[]> {
  const { beads } = snapshot.alignment;
  const found: Location[] = [];
  // A Chinese word is also used inside compounds; a single character would be found in too many.
  const isUse = ({ lemma, norm }: Token): boolean =>
    lemma === word || norm === word || (language === 'zh' && word.length > 1 && norm.includes(word));
  for (let index = 0; index < beads.length && found.length < room; index++) {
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

export async function references(
  pairs: Pairs,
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
  const { files, query } = start;
  const search = {
    language: query.language,
    words: [query.word],
    most: MOST_LOCATIONS,
    find: (snapshot: Snapshot, room: number) => usesIn(snapshot, query, room),
  };
  const found = await searchWorkspace(pairs, files, search, token);
  return found && [...new Map(found.map((location) => [JSON.stringify(location), location])).values()];
}

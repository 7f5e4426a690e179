// An acronym of the English that is one slip away from the acronym of a name in the Chinese: OPEU for 石油输出国组织.
import type { Bead } from '../../align/bead';
import type { Lexicon } from '../../lexicon/lexicon';
import { sensesOf } from '../../lexicon/renderings';
import { mean } from '../../text/collections';
import { functionWord } from '../../text/functionWords';
import { indexesOf } from '../../text/spans';
import type { Language, Span } from '../../text/types';
import { isMisspelling } from './codes';
import { inOneSlot } from './contrasts';
import { isHintedName, KNOWN_NAMES, NAMES } from './lists';
import { isRendered, type TokenPair } from './slots';

/** The span is of tokens. */
interface Abbreviation extends Span {
  readonly letters: string;
}

const MOST_TOKENS = 4;
/** In characters. A shorter word is no name of several parts. */
const SHORTEST_NAME = 3;
/** A name with more evidence is spelt out in the English. */
const MOST_SUPPORT = 0.5;
/** Any two letters are one slip from many others, so their place must speak for them too. */
const FEWEST_TELLING = 3;

function writtenIn(bead: Bead, language: Language): Abbreviation[] {
  const passage = bead[language];
  return passage.tokens.flatMap(({ inCapitals, tag }, at) => {
    if (!inCapitals || tag === 'verbatim') return [];
    const letters = /^([A-Z]{2,8})s?$/.exec(passage.quote(passage.spanOf(at)).replaceAll('.', ''))?.[1];
    return letters ? [{ letters, start: at, end: at + 1 }] : [];
  });
}

/** Those that a sense gives, or else its initials if it reads as a name. */
function acronymsOfSense(sense: string): string[] {
  const given = sense.match(/\b[A-Z]{2,8}\b/g);
  if (given) return given;
  const words = sense
    .split(/ ?[,(]/)[0]
    .split(/[ -]/)
    .filter((word) => word !== '' && !functionWord(word.toLowerCase()));
  const isName = words.length > 1 && words.every((word) => /^[A-Z]/.test(word));
  return isName ? [words.map((word) => word[0]).join('')] : [];
}

function inDictionary({ zh: { tokens } }: Bead, lexicon: Lexicon): Abbreviation[] {
  return tokens.flatMap((_, start) =>
    indexesOf({ start: start + 1, end: Math.min(tokens.length, start + MOST_TOKENS) + 1 }).flatMap((end) => {
      const name = tokens
        .slice(start, end)
        .map(({ norm }) => norm)
        .join('');
      const senses = name.length < SHORTEST_NAME ? [] : sensesOf(lexicon, name);
      return senses.flatMap(acronymsOfSense).map((letters) => ({ letters, start, end }));
    }),
  );
}

const unansweredInLists = (bead: Bead): Abbreviation[] =>
  [NAMES, KNOWN_NAMES].flatMap((list) =>
    list
      .mentionsIn(bead, 'zh')
      .filter((mention) => !list.isHinted(mention, bead, 'en'))
      .flatMap(({ start, end, ...entry }) =>
        list.acronymsOf(entry).map((letters) => ({ letters, start, end })),
      ),
  );

/** Two letters may be a short form of three, as NT is of NTD. */
const isSlip = (written: string, right: string): boolean =>
  written.length >= Math.min(right.length, FEWEST_TELLING) && isMisspelling(written, right);

export function misspeltAcronymsIn(bead: Bead, lexicon: Lexicon): TokenPair[] {
  const english = writtenIn(bead, 'en');
  const loose = english.filter(
    (each) => bead.words.support.en[each.start] < MOST_SUPPORT && !isHintedName(bead, 'en', each),
  );
  if (loose.length === 0) return [];
  const unlisted = [...writtenIn(bead, 'zh'), ...inDictionary(bead, lexicon)];
  const isAmong = (others: readonly Abbreviation[], { letters }: Abbreviation): boolean =>
    others.some((other) => other.letters === letters);
  // One name may have several acronyms, as US and USA.
  const isAnswered = (name: Abbreviation): boolean =>
    unlisted.some((each) => each.start === name.start && isAmong(english, each)) ||
    mean(indexesOf(name).map((at) => bead.words.support.zh[at])) >= MOST_SUPPORT;
  const unanswered = [...unansweredInLists(bead), ...unlisted.filter((name) => !isAnswered(name))];
  return loose
    .filter((en) => !isAmong(unlisted, en))
    .flatMap((en) => {
      const pairs = unanswered
        .filter((zh) => isSlip(en.letters, zh.letters) && !isRendered(bead, 'en', en, zh))
        .map((zh) => ({ en, zh }));
      const telling = pairs.filter(
        ({ zh }) => Math.min(en.letters.length, zh.letters.length) >= FEWEST_TELLING,
      );
      return (telling.length ? telling : inOneSlot(bead, pairs)).slice(0, 1);
    });
}

// When two stray names are surely one, or surely two, by knowledge that their scorer lacks.
import surnames from '../../../lists/surnames.json';
import { likenessOfLetters, likenessOfSound, pinyinOf } from '../../lexicon/consonants';
import { renderingsOf } from '../../lexicon/renderings';
import { listed } from '../../text/lists';
import { indexesOf } from '../../text/spans';
import { LANGUAGES, type Token } from '../../text/types';
import { isHintedName } from './lists';
import { CHINESE_TITLE, isOrdinary } from './properNames';
import type { StrayPair } from './strayNames';

const SPELLINGS = new Map(Object.entries(surnames.spellings).map(([surname, all]) => [surname, listed(all)]));
/** In characters. */
const FULL_NAME = 3;
const NO_SUPPORT = 0.15;
/** In shared neighbours. */
const LEAST_CLOSENESS = 0.9;
/** From here on, two spellings or sounds may be of one name. */
const ALIKE = 0.7;

const chineseOf = ({ all, zh }: StrayPair): string =>
  all.bead.zh.tokens
    .slice(zh.start, zh.end)
    .map(({ norm }) => norm)
    .join('');

/** One who spells a surname as Hong Kong or Taiwan does often has an English given name: Paul Chan is 陈茂波. */
export function sharesSurname(pair: StrayPair): boolean {
  const spellings = SPELLINGS.get(chineseOf(pair)[0]) ?? [];
  const { start, end } = pair.en.whole;
  return (
    pair.zh.name?.kind !== 'foreign' &&
    pair.all.bead.en.tokens.slice(start, end).some(({ norm }) => spellings.includes(norm))
  );
}

/** The dictionary has both, each as its own pinyin. The scorer takes the syllable that Nanjing and 南昌 share for a match. */
function isAnotherInPinyin(pair: StrayPair): boolean {
  const { en, zh, all } = pair;
  const { bead, lexicon, slots } = all;
  const word = bead.en.tokens[en.start];
  const own = pinyinOf(lexicon.dictionary, bead.zh.tokens[zh.start].norm);
  return (
    en.whole.end - en.whole.start === 1 &&
    zh.name?.english.at(0) === own &&
    !own.includes(word.norm) &&
    renderingsOf(lexicon, word).some(
      (each) => each.length > 1 && pinyinOf(lexicon.dictionary, each) === word.norm,
    ) &&
    slots.areLinked(pair)
  );
}

/** Not a piece of a foreign name, nor a religion, nor a firm's name that starts as a surname does. */
function isWholeChineseName(pair: StrayPair): boolean {
  const { zh, all } = pair;
  const chinese = chineseOf(pair);
  const [before = '', after = ''] = [zh.start - 1, zh.end].map(
    (at) => (all.bead.zh.tokens[at] as Token | undefined)?.norm,
  );
  const isPiece =
    /[·•・‧]/.test(before + chinese + after) ||
    (after.length === 1 && all.lexicon.sounds.isTransliteration(after));
  if (isPiece || zh.end - zh.start > 1) return false;
  return zh.name?.kind === 'native'
    ? chinese.length === FULL_NAME || CHINESE_TITLE.test(after)
    : zh.name?.kind === 'known' && !chinese.endsWith('教');
}

/** The English of the Chinese name is known, from the dictionary or as pinyin, and another name has its very place. */
function isKnownToDiffer(pair: StrayPair): boolean {
  const { en, zh, all } = pair;
  const { bead, lexicon, slots } = all;
  if (!zh.name || !isWholeChineseName(pair)) return false;
  const words = bead.en.tokens.slice(en.start, en.end);
  const chinese = chineseOf(pair);
  const pinyin = pinyinOf(lexicon.dictionary, chinese);
  const expected = [...zh.name.english, pinyin, pinyinOf(lexicon.dictionary, chinese[0])];
  const isUnrendered =
    indexesOf(en).every((at) => bead.words.support.en[at] < NO_SUPPORT) &&
    indexesOf(zh).every((at) => bead.words.support.zh[at] < NO_SUPPORT);
  return (
    isUnrendered &&
    slots.closeness(pair) >= LEAST_CLOSENESS &&
    !words.every((word) => !word.inCapitals && isOrdinary(lexicon, word)) &&
    !words.some(({ norm }) => likenessOfSound(norm, pinyin) >= ALIKE) &&
    !bead.en.tokens.some(
      ({ norm, capitalized }) =>
        capitalized && expected.some((each) => likenessOfLetters(each, norm) >= ALIKE),
    ) &&
    !LANGUAGES.some((language) => isHintedName(bead, language, pair[language]))
  );
}

export const isSurelyAnother = (pair: StrayPair): boolean => isAnotherInPinyin(pair) || isKnownToDiffer(pair);

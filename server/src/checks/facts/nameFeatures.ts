// The inputs of the scorer that says whether one name stands in the place of another.
import { likenessOfLetters, likenessOfSound, pinyinOf } from '../../lexicon/consonants';
import { renderingsOf, sensesOf } from '../../lexicon/renderings';
import { features, ofPart, oneOf, type Features } from '../../models/features';
import { hasHan } from '../../text/characters';
import { mean } from '../../text/collections';
import { fold } from '../../text/fold';
import { isContentWord } from '../../text/functionWords';
import { indexesOf, overlaps } from '../../text/spans';
import { LANGUAGES, otherLanguage, type Language, type Span, type Token } from '../../text/types';
import type { Mention } from './contrastList';
import { NAMES } from './lists';
import { isOrdinary, isPinyin, isTitle } from './properNames';
import { holds, isRendered } from './slots';
import type { StrayPair } from './strayNames';

/** In log odds against chance. */
const SURE_SOUND = 8;
const KINDS = ['known', 'foreign', 'native', 'latin'] as const;

const most = (values: readonly number[]): number => Math.max(0, ...values);
const share = <Item>(items: readonly Item[], test: (item: Item) => boolean): number =>
  mean(items.map((item) => Number(test(item))));

const tokensIn = ({ all }: StrayPair, language: Language, { start, end }: Span): Token[] =>
  all.bead[language].tokens.slice(start, end);
const wordsOf = (pair: StrayPair): Token[] =>
  tokensIn(pair, 'en', pair.en).filter(({ capitalized }) => capitalized);
const charactersOf = ({ all, zh }: StrayPair): Span => all.bead.zh.spanOf(zh.start, zh.end - 1);
const chineseOf = (pair: StrayPair): string =>
  tokensIn(pair, 'zh', pair.zh)
    .map(({ norm, tag }) => (tag === 'mark' ? '' : norm))
    .join('');

/** The segmenter may cut a foreign name in pieces, so the characters on each hand are tried with it. */
function readingsOf(pair: StrayPair): string[] {
  const { text, lexicon } = pair.all;
  const { start, end } = charactersOf(pair);
  const isPart = (at: number): boolean =>
    at >= 0 && at < text.length && lexicon.sounds.isTransliteration(text[at]);
  const starts = isPart(start - 1) ? [start, start - 1, Math.max(0, start - 2)] : [start];
  const ends = isPart(end) ? [end, end + 1] : [end];
  return starts
    .flatMap((from) => ends.map((to) => text.slice(from, to)))
    .flatMap((whole) => [...new Set([whole, ...whole.split(/[·•・‧]/)])])
    .map((each) => pinyinOf(lexicon.dictionary, each));
}

/** The name run together, in both orders, and each of its words. */
function spellingsOf(pair: StrayPair): string[] {
  const words = wordsOf(pair).map(({ norm }) => norm);
  return [...new Set([words.join(''), words.toReversed().join(''), ...words])];
}

function likeness(pair: StrayPair, measure: (english: string, pinyin: string) => number): number {
  const readings = readingsOf(pair);
  return most(spellingsOf(pair).flatMap((spelling) => readings.map((reading) => measure(spelling, reading))));
}

const soundOf = (pair: StrayPair): number => likeness(pair, likenessOfSound);

/** The best likeness of any run of characters that names are spelt with, whatever the segmenter made of it. */
function soundAnywhere(pair: StrayPair): number {
  const { text, lexicon } = pair.all;
  const runs = Array.from(text, (each) => (lexicon.sounds.isTransliteration(each) ? each : ' '))
    .join('')
    .match(/\S{2,}/g);
  const readings = (runs ?? []).map((run) => pinyinOf(lexicon.dictionary, run));
  return most(
    spellingsOf(pair).flatMap((spelling) =>
      readings.map((reading) => likenessOfSound(spelling, reading) * likenessOfLetters(spelling, reading)),
    ),
  );
}

/** The most of a word's characters that a stretch of about its length has. */
function shareFound(word: string, text: string): number {
  const characters = Array.from(word);
  return most(
    Array.from(text, (first, at) =>
      word.includes(first)
        ? share(characters, (each) => text.slice(at, at + word.length + 1).includes(each))
        : 0,
    ),
  );
}

const loudness = (scores: readonly number[]): number => Math.min(1, most(scores) / SURE_SOUND);

/** The words with capitals in the dictionary's senses of the Chinese, or of its characters: 粤 is Guangdong. */
function glossesOf(pair: StrayPair, ofCharacters: boolean): string[] {
  const chinese = chineseOf(pair);
  const words = ofCharacters
    ? Array.from(chinese)
    : [chinese, ...tokensIn(pair, 'zh', pair.zh).map(({ norm }) => norm)];
  return words
    .flatMap(
      (word) =>
        sensesOf(pair.all.lexicon, word)
          .join(' ')
          .match(/\p{Lu}\p{L}+/gu) ?? [],
    )
    .map(fold);
}

const glossLikeness = (glosses: readonly string[], words: readonly Token[]): number =>
  most(glosses.flatMap((gloss) => words.map(({ norm }) => likenessOfLetters(gloss, norm)))) ** 2;

const ofSide = (language: Language): Features<StrayPair> => {
  const other = otherLanguage(language);
  const listed = (pair: StrayPair): Mention[] =>
    NAMES.mentionsIn(pair.all.bead, language).filter((each) => overlaps(each, pair[language]));
  const supports = (pair: StrayPair): number[] =>
    indexesOf(pair[language]).map((at) => pair.all.bead.words.support[language][at]);
  const tagAt = ({ all }: StrayPair, at: number): string => all.bead[language].tokens[at]?.tag ?? '';
  const supportAt = ({ all }: StrayPair, at: number): number => all.bead.words.support[language][at] ?? 1;
  return features<StrayPair>({
    length: (pair) => Math.log(pair[language].end - pair[language].start),
    isTagged: (pair) => share(tokensIn(pair, language, pair[language]), ({ tag }) => tag === 'name'),
    support: (pair) => most(supports(pair)),
    meanSupport: (pair) => mean(supports(pair)),
    coverage: (pair) =>
      mean(indexesOf(pair[language]).map((at) => pair.all.bead.words.coverage[language][at])),
    isRendered: (pair) => isRendered(pair.all.bead, language, pair[language], pair[other]),
    isListed: (pair) => listed(pair).length > 0,
    // A country may be there as its capital or its people.
    isHinted: (pair) => listed(pair).some((each) => NAMES.isHinted(each, pair.all.bead, other)),
    beforeNoun: (pair) => /^(?:noun|name)$/.test(tagAt(pair, pair[language].end)),
    afterName: (pair) => tagAt(pair, pair[language].start - 1) === 'name',
    supportBefore: (pair) => supportAt(pair, pair[language].start - 1),
    supportAfter: (pair) => supportAt(pair, pair[language].end),
    inBrackets: (pair) =>
      tokensIn(pair, language, { start: 0, end: pair[language].start }).findLast(({ norm }) =>
        /^[()]$/.test(norm),
      )?.norm === '(',
    beforeBracket: (pair) => pair.all.bead[language].tokens.at(pair[language].end)?.norm === '(',
    strays: ({ all }) => Math.log(all[language].length),
    // Another stray of this side may be the one that is meant.
    rivalSound: (pair) => most(rivalsOf(pair, language).map(soundOf)),
    rivalCloseness: (pair) =>
      Math.sqrt(most(rivalsOf(pair, language).map((each) => pair.all.slots.closeness(each)))),
  });
};

/** The pairs that have another stray of one side. */
function rivalsOf(pair: StrayPair, language: Language): StrayPair[] {
  const { all } = pair;
  return language === 'en'
    ? all.en.filter((en) => en !== pair.en).map((en) => ({ ...pair, en }))
    : all.zh.filter((zh) => zh !== pair.zh).map((zh) => ({ ...pair, zh }));
}

const shareOfWords = (test: (word: Token, pair: StrayPair) => boolean) => (pair: StrayPair) =>
  share(wordsOf(pair), (word) => test(word, pair));

export const NAME_FEATURES = features<StrayPair>({
  bias: () => 1,
  en: ofSide('en'),
  zh: ofSide('zh'),
  english: {
    ordinary: shareOfWords((word, { all }) => isOrdinary(all.lexicon, word)),
    acronym: shareOfWords(({ inCapitals }) => inCapitals),
    pinyin: shareOfWords(({ norm }, { all }) => isPinyin(all.lexicon, norm)),
    inDictionary: shareOfWords((word, { all }) => renderingsOf(all.lexicon, word).length > 0),
    uses: (pair) =>
      mean(wordsOf(pair).map((word) => Math.log(1 + pair.all.lexicon.profiles.english(word).count) / 5)),
    letters: (pair) => Math.log(spellingsOf(pair)[0].length) / 2,
    isWhole: ({ en }) => en.start === en.whole.start && en.end === en.whole.end,
    restOfName: ({ en }) => Math.log(1 + en.whole.end - en.whole.start - (en.end - en.start)),
    afterThe: ({ all, en }) => all.bead.en.tokens[en.whole.start - 1]?.norm === 'the',
    afterTitle: ({ all, en }) => isTitle(all.bead.en.tokens[en.start - 1]),
    isFirst: ({ en }) => en.start === 0,
    // A name may be shortened, or spelt with other characters here and there.
    renderedInPart: (pair) =>
      most(
        wordsOf(pair).flatMap((word) =>
          renderingsOf(pair.all.lexicon, word).map((each) =>
            each.length > 1 ? shareFound(each, pair.all.text) : 0,
          ),
        ),
      ),
    soundAnywhere,
    heard: ({ en }) => loudness(en.heard.flat().map(({ score }) => score)),
    leastHeard: ({ en }) =>
      Math.min(...en.heard.map((matches) => loudness(matches.map(({ score }) => score)))),
  },
  chinese: {
    kind: oneOf(KINDS, ({ zh }) => KINDS.findIndex((kind) => kind === zh.name?.kind)),
    characters: (pair) => Math.log(chineseOf(pair).length),
    isLatin: (pair) => !hasHan(chineseOf(pair)),
    bySound: (pair) =>
      share(Array.from(chineseOf(pair)), (each) => pair.all.lexicon.sounds.isTransliteration(each)),
    inDictionary: (pair) => pair.all.lexicon.dictionary.has(chineseOf(pair)),
    uses: (pair) => Math.log(1 + pair.all.lexicon.profiles.chinese(chineseOf(pair)).count) / 5,
    hasDot: (pair) =>
      tokensIn(pair, 'zh', { start: Math.max(0, pair.zh.start - 1), end: pair.zh.end + 1 }).some(({ norm }) =>
        /^[·•・‧]$/.test(norm),
      ),
    isGlossedInEnglish: (pair) => glossLikeness(glossesOf(pair, false), pair.all.bead.en.tokens),
    // The name in its own spelling often follows in brackets.
    isSpeltOut: (pair) => {
      const { text, bead } = pair.all;
      const spelt = /^ ?\( ?([a-z]+)/.exec(text.slice(charactersOf(pair).end))?.[1];
      return spelt !== undefined && bead.en.tokens.some(({ norm }) => norm === spelt);
    },
  },
  together: {
    closeness: (pair) => Math.sqrt(pair.all.slots.closeness(pair)),
    link: ({ all, en, zh }) =>
      most(
        all.bead.words.links
          .filter((link) => holds(en, link.en) && holds(zh, link.zh))
          .map(({ confidence }) => confidence),
      ),
    heard: (pair) =>
      loudness(
        pair.en.heard
          .flat()
          .filter((match) => overlaps(match, charactersOf(pair)))
          .map(({ score }) => score),
      ),
    sound: soundOf,
    letters: (pair) => likeness(pair, likenessOfLetters),
    initial: (pair) =>
      likeness(
        pair,
        (english, pinyin) =>
          likenessOfSound(english[0], pinyin.charAt(0)) || Number(english.startsWith(pinyin.charAt(0))),
      ),
    // Where one word is the Chinese in pinyin, the other is not in Cantonese.
    halfInPinyin: (pair) => {
      const pinyin = pinyinOf(pair.all.lexicon.dictionary, chineseOf(pair));
      const words = tokensIn(pair, 'en', pair.en.whole).map(({ norm }) => norm);
      const found = words.filter((word) => pinyin.startsWith(word) || pinyin.endsWith(word));
      return (
        words.length === 2 && found.length === 1 && words.every((word) => isPinyin(pair.all.lexicon, word))
      );
    },
    gloss: (pair) => glossLikeness(glossesOf(pair, false), wordsOf(pair)),
    shortForm: (pair) => glossLikeness(glossesOf(pair, true), wordsOf(pair)),
    sharedCharacters: (pair) => {
      const translations = wordsOf(pair)
        .flatMap((word) => renderingsOf(pair.all.lexicon, word))
        .join('');
      return share(Array.from(chineseOf(pair)), (each) => translations.includes(each));
    },
  },
  bead: ofPart(({ all }: StrayPair) => all.bead, {
    length: ({ en }) => Math.log(en.tokens.length) / 4,
    capitals: ({ en }) => share(en.tokens.filter(isContentWord), ({ capitalized }) => capitalized),
    support: (bead) =>
      mean(
        LANGUAGES.flatMap((language) =>
          bead[language].tokens.flatMap((token, at) =>
            isContentWord(token) ? bead.words.support[language][at] : [],
          ),
        ),
      ),
  }),
});

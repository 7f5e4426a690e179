// Fills the grid of a bead, one kind of evidence after another.
import { RULE_UNIT } from '../../lexicon/classRules';
import { MOST_TRANSLATIONS, translationsOf, type Lexicon, type WordPairs } from '../../lexicon/lexicon';
import type { ChineseProfile, EnglishProfile } from '../../lexicon/profiles';
import { weightOf } from '../../lexicon/similarity';
import type { Rows } from '../../lexicon/tables';
import { isHanUnit } from '../../text/characters';
import type { Passage } from '../../text/passage';
import type { Sides, Token } from '../../text/types';
import { Channel, READER_CHANNELS } from '../evidence/channels';
import type { EvidenceReader } from '../evidence/evidence';
import { Postings } from '../evidence/postings';
import { alignPunctuation, linkedClauses } from '../punctuation/links';
import type { PunctuationModel } from '../punctuation/softMatch';
import { Grid } from './grid';
import { readListed, type Compare } from './listedReader';

/** The strength that a channel gives a pair at its highest value. Set by eye, as `strengthOf` is. */
const WORTH = {
  similarity: 0.4,
  nearness: 0.3,
  class: 0.15,
  sound: 0.9,
  markLink: 0.6,
  sameMark: 0.3,
  otherMark: 0.05,
};
/** A sound's log odds and a sense rule's log count are divided by these, to lie from 0 to 1. */
const SCALE = { sound: 12, senseRule: 6 };
/** Words taken at random seldom have a higher cosine. */
const UNRELATED = 0.3;
/** A word with evidence this strong is not tried as a name. */
const EXPLAINED = 0.8;
const LONGEST_SPANNING_WORD = { tokens: 4, characters: 6 };
const UTF16_UNITS = 0x10000;

/** A dictionary word that was cut into several tokens. */
interface SpanningWord {
  readonly first: number;
  readonly last: number;
  readonly headword: number;
}

/** A name is capitalized, or else rare in the training text; the shorter it is, the less rare it need be. */
function mayBeName(token: Token, { group, count }: EnglishProfile, isFirst: boolean): boolean {
  if (group || token.tag === 'mark' || token.tag === 'number' || token.norm.length > 20) return false;
  if (token.capitalized && (!isFirst || token.tag === 'name')) return true;
  return count < (token.norm.length < 5 ? 30 : 5);
}

export class GridReader {
  readonly grid = new Grid();
  private readonly lexicon: Lexicon;
  /** The bead's Chinese tokens. */
  private readonly byCharacter = new Postings(UTF16_UNITS);
  private readonly byClass: Postings;

  constructor(
    private readonly reader: EvidenceReader,
    private readonly punctuation: PunctuationModel,
  ) {
    this.lexicon = reader.lexicon;
    this.byClass = new Postings(this.lexicon.classes.thesauri.zh.classes.size);
  }

  /** The next call overwrites the grid. */
  read(bead: Sides<Passage>, recurring: WordPairs): Grid {
    this.reader.index(bead.en);
    const chinese = this.lexicon.profiles.of(bead.zh.sentences, 'zh') as readonly ChineseProfile[];
    this.grid.begin({ en: bead.en.tokens, zh: bead.zh.tokens }, { en: this.reader.profiles, zh: chinese });
    this.readResources(bead.zh, recurring);
    const compare = this.similarityReader();
    this.readSimilarity(compare);
    readListed(this.grid, this.lexicon.listed, compare);
    this.readNearness();
    this.readClasses();
    this.readSounds();
    this.readMarks();
    return this.grid;
  }

  private readResources(chinese: Passage, recurring: WordPairs): void {
    const { reader, grid } = this;
    const spanning = this.spanningWords();
    let j = 0;
    for (const sentence of chinese.sentences)
      for (let position = 0; position < sentence.tokens.length; position++, j++) {
        if (sentence.tokens[position].tag === 'mark') continue;
        reader.read(sentence, position, grid.profiles.zh[j], recurring);
        for (const { first, last, headword } of spanning)
          if (first <= j && j <= last) reader.readSpanning(headword);
        for (let at = 0; at < reader.touchedCount; at++) this.copyEvidence(reader.touched[at], j);
      }
  }

  private copyEvidence(i: number, j: number): void {
    const { reader, grid } = this;
    const start = grid.startOf(i, j);
    // Roots spread out the small values, where most of the doubt lies.
    for (let channel = 0; channel < READER_CHANNELS; channel++)
      grid.channels[start + channel] = Math.sqrt(reader.channels[i * READER_CHANNELS + channel]);
    grid.strengths[i * grid.columns + j] = reader.strength(i);
  }

  private spanningWords(): SpanningWord[] {
    const tokens = this.grid.tokens.zh;
    const found: SpanningWord[] = [];
    for (let first = 0; first < tokens.length; first++) {
      const end = Math.min(tokens.length, first + LONGEST_SPANNING_WORD.tokens);
      let word = '';
      for (let last = first; last < end && tokens[last].tag !== 'mark'; last++) {
        word += tokens[last].norm;
        if (word.length > LONGEST_SPANNING_WORD.characters) break;
        const headword = last > first ? this.lexicon.dictionary.headwords.find(word) : -1;
        if (headword >= 0) found.push({ first, last, headword });
      }
    }
    return found;
  }

  /** Ker and Chang's DTSim, of single words and of two that make an entry. */
  private readSimilarity(compare: Compare): void {
    const { grid } = this;
    grid.joinsNext = grid.tokens.en.map((token, i) => {
      const profile = grid.profiles.en[i];
      if (profile.group || token.tag === 'mark') return false;
      for (const translation of profile.translations ?? translationsOf(this.lexicon, token))
        compare(translation, i, Channel.dictionarySimilarity);
      const together = this.phraseTranslations(i);
      for (const translation of together ?? []) {
        compare(translation, i, Channel.phraseSimilarity);
        compare(translation, i + 1, Channel.phraseSimilarity);
      }
      return together !== undefined;
    });
  }

  /** Takes the weighted Dice of a translation with every Chinese token at once, through an index of their characters. */
  private similarityReader(): Compare {
    const { morphemeWeights } = this.lexicon.dictionary.data;
    const { grid, byCharacter } = this;
    byCharacter.clear();
    grid.tokens.zh.forEach(({ norm }, j) => {
      for (let at = 0; at < norm.length; at++)
        if (isHanUnit(norm.charCodeAt(at))) byCharacter.addOnce(norm.charCodeAt(at), j);
    });
    const weights = grid.tokens.zh.map(({ norm }) => weightOf(norm, morphemeWeights));
    const shared = weights.map(() => 0);
    const touched: number[] = [];
    return (translation, i, channel) => {
      for (let at = 0; at < translation.length; at++) {
        const character = translation.charCodeAt(at);
        for (let entry = byCharacter.first(character); entry; entry = byCharacter.next(entry)) {
          const j = byCharacter.value(entry);
          if (shared[j] === 0) touched.push(j);
          shared[j] += morphemeWeights[character];
        }
      }
      const weight = touched.length ? weightOf(translation, morphemeWeights) : 0;
      for (let j = touched.pop(); j !== undefined; j = touched.pop()) {
        const dice = Math.min(1, (2 * shared[j]) / (weights[j] + weight));
        grid.raise(i, j, channel, dice, WORTH.similarity * dice * dice);
        shared[j] = 0;
      }
    };
  }

  /** The translations of an English token and the next, if the two make an entry. */
  private phraseTranslations(i: number): readonly string[] | undefined {
    const { dictionary } = this.lexicon;
    const { profiles, tokens } = this.grid;
    const first = profiles.en[i];
    const second = profiles.en.at(i + 1);
    // The trie of stems rules out nearly every pair without building a string.
    if (
      !second ||
      !first.stems.some((key) => second.stems.some((stem) => dictionary.extendPhrase(key, stem) >= 0))
    )
      return undefined;
    const phrase = [`${first.lemma} ${second.lemma}`, `${tokens.en[i].norm} ${second.lemma}`].find(
      (each) => dictionary.lemmas.find(each) >= 0,
    );
    return phrase === undefined ? undefined : dictionary.translate(phrase, phrase, MOST_TRANSLATIONS);
  }

  private readNearness(): void {
    const { grid } = this;
    const { profiles, nearest } = grid;
    const { cosines } = this.lexicon;
    cosines.compare(profiles.en, profiles.zh);
    for (let i = 0; i < grid.rows; i++) {
      for (let j = 0; profiles.en[i].vector && j < grid.columns; j++) {
        const value = cosines.between(i, j);
        grid.raise(i, j, Channel.nearness, value, WORTH.nearness * (value - UNRELATED));
        if (value > nearest.en[i]) nearest.en[i] = value;
        if (value > nearest.zh[j]) nearest.zh[j] = value;
      }
    }
  }

  private readClasses(): void {
    const { thesauri, classRules, senseRules } = this.lexicon.classes;
    const { profiles } = this.grid;
    this.byClass.clear();
    profiles.zh.forEach((profile, j) => {
      profile.categories ??= thesauri.zh.categoriesOf(profile.key);
      for (const category of profile.categories) this.byClass.addOnce(category, j);
    });
    profiles.en.forEach((profile, i) => {
      profile.categories ??= thesauri.en.categoriesOf(profile.lemma);
      for (const category of profile.categories) {
        this.applyRules(classRules, category, i, Channel.classSimilarity);
        this.applyRules(senseRules, category, i, Channel.senseRule);
      }
    });
  }

  private applyRules({ starts, columns, values }: Rows, category: number, i: number, channel: Channel): void {
    const { byClass } = this;
    for (let rule = starts[category]; rule < starts[category + 1]; rule++)
      for (let entry = byClass.first(columns[rule]); entry; entry = byClass.next(entry)) {
        const value =
          channel === Channel.classSimilarity
            ? Math.sqrt(values[rule] / RULE_UNIT)
            : Math.log(1 + values[rule]) / SCALE.senseRule;
        this.grid.raise(i, byClass.value(entry), channel, value, WORTH.class * value);
      }
  }

  private readSounds(): void {
    const { sounds } = this.lexicon;
    const { grid } = this;
    let chinese: string | undefined;
    grid.tokens.en.forEach((token, i) => {
      const profile = grid.profiles.en[i];
      if (!mayBeName(token, profile, i === 0) || grid.strongestIn(i) > EXPLAINED) return;
      chinese ??= grid.tokens.zh.map(({ norm }) => norm).join('');
      profile.spelled ??= sounds.spell(token.norm.replace(/[^a-z]/g, ''));
      for (const { start, end, score } of sounds.find(profile.spelled, chinese))
        this.raiseSound(i, start, end, Math.min(1, score / SCALE.sound));
    });
  }

  /** Gives a sound to each Chinese token that holds any of the characters from `start` to `end`. */
  private raiseSound(i: number, start: number, end: number, value: number): void {
    const { grid } = this;
    for (let j = 0, from = 0; from < end; j++) {
      const { length } = grid.tokens.zh[j].norm;
      const covered = Math.min(end, from + length) - Math.max(start, from);
      from += length;
      if (covered <= 0 || value <= grid.channels[grid.startOf(i, j) + Channel.sound]) continue;
      grid.raise(i, j, Channel.sound, value, WORTH.sound * value);
      grid.channels[grid.startOf(i, j) + Channel.soundShare] = covered / length;
    }
  }

  private readMarks(): void {
    const { grid } = this;
    const { links, compatibility } = alignPunctuation(grid.tokens, this.punctuation);
    grid.compatibility = compatibility;
    grid.clauses = linkedClauses(grid.tokens, links);
    for (const { en, zh } of links) grid.raise(en, zh, Channel.markLink, 1, WORTH.markLink);
    grid.tokens.en.forEach((english, i) => {
      if (english.tag !== 'mark') return;
      grid.tokens.zh.forEach((chinese, j) => {
        if (chinese.tag !== 'mark') return;
        const isSame = english.norm === chinese.norm;
        grid.raise(i, j, Channel.sameMark, Number(isSame), isSame ? WORTH.sameMark : WORTH.otherMark);
      });
    });
  }
}

// All the lexical evidence of one bead, for every pair of an English and a Chinese token.
import { RULE_UNIT } from '../../lexicon/classRules';
import { MOST_TRANSLATIONS, translationsOf, type Lexicon, type WordPairs } from '../../lexicon/lexicon';
import type { ChineseProfile, EnglishProfile } from '../../lexicon/profiles';
import { weightOf } from '../../lexicon/similarity';
import type { Rows } from '../../lexicon/tables';
import { isHanUnit } from '../../text/characters';
import type { Passage } from '../../text/passage';
import type { Sides, Token } from '../../text/types';
import { CHANNELS, strengthOf, WIDTH, type EvidenceReader } from '../evidence/evidence';
import { alignPunctuation, linkedClauses } from '../punctuation/links';
import type { PunctuationModel } from '../punctuation/softMatch';

export const GRID_CHANNELS = [
  ...CHANNELS,
  'dictionarySimilarity',
  'phraseSimilarity',
  'classSimilarity',
  'senseRule',
  'sound',
  'soundShare',
  'markLink',
  'sameMark',
] as const;

export const CELL = GRID_CHANNELS.length;

const [
  DICTIONARY_SIMILARITY,
  PHRASE_SIMILARITY,
  CLASS_SIMILARITY,
  SENSE_RULE,
  SOUND,
  SOUND_SHARE,
  MARK_LINK,
  SAME_MARK,
] = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => WIDTH + at);

const LONGEST_SPANNING_WORD = 6;

/** Lists of tokens under small whole numbers, emptied in time linear in their size. */
class Postings {
  readonly heads: Int32Array;
  readonly tokens: number[] = [0];
  readonly nexts: number[] = [0];
  private readonly keys: number[] = [];

  constructor(size: number) {
    this.heads = new Int32Array(size);
  }

  clear(): void {
    for (const key of this.keys) this.heads[key] = 0;
    this.keys.length = 0;
    this.tokens.length = this.nexts.length = 1;
  }

  add(key: number, token: number): void {
    if (this.heads[key] !== 0 && this.tokens[this.heads[key]] === token) return;
    this.keys.push(key);
    this.nexts.push(this.heads[key]);
    this.heads[key] = this.tokens.push(token) - 1;
  }
}

export class Grid {
  rows = 0;
  columns = 0;
  tokens: Sides<readonly Token[]> = { en: [], zh: [] };
  readonly profiles: { en: readonly EnglishProfile[]; zh: readonly ChineseProfile[] } = { en: [], zh: [] };
  /** `CELL` channels for each pair, and one figure for them all. */
  cells = new Float32Array(0);
  strengths = new Float32Array(0);
  /** Tokens with the same number lie between the same matched marks. */
  clauses: Sides<Int32Array> = { en: new Int32Array(0), zh: new Int32Array(0) };
  compatibility = 1;
  /** For each English token, whether it and the next make a dictionary entry, as "look after" does. */
  joinsNext: boolean[] = [];

  private readonly lexicon: Lexicon;
  private readonly byCharacter = new Postings(0x10000);
  private readonly byClass: Postings;

  constructor(
    private readonly reader: EvidenceReader,
    private readonly punctuation: PunctuationModel,
  ) {
    this.lexicon = reader.lexicon;
    this.byClass = new Postings(this.lexicon.classes.thesauri.zh.classes.size);
  }

  read(bead: Sides<Passage>, recurring: WordPairs): this {
    this.tokens = { en: bead.en.tokens, zh: bead.zh.tokens };
    this.rows = this.tokens.en.length;
    this.columns = this.tokens.zh.length;
    const size = this.rows * this.columns;
    if (this.strengths.length < size) {
      this.strengths = new Float32Array(size);
      this.cells = new Float32Array(size * CELL);
    }
    this.strengths.fill(0, 0, size);
    this.cells.fill(0, 0, size * CELL);
    this.reader.index(bead.en);
    this.profiles.en = this.reader.profiles;
    this.profiles.zh = this.lexicon.profiles.of(bead.zh.sentences, 'zh') as readonly ChineseProfile[];
    this.readResources(bead.zh, recurring);
    this.readSimilarity();
    this.readClasses();
    this.readSounds();
    this.readMarks();
    return this;
  }

  private raise(i: number, j: number, channel: number, value: number, worth: number): void {
    const cell = i * this.columns + j;
    if (value > this.cells[cell * CELL + channel]) this.cells[cell * CELL + channel] = value;
    if (worth > this.strengths[cell]) this.strengths[cell] = worth;
  }

  private readResources(chinese: Passage, recurring: WordPairs): void {
    const { reader, cells, columns } = this;
    const spanning = this.spanningWords();
    let j = 0;
    for (const sentence of chinese.sentences)
      for (let position = 0; position < sentence.tokens.length; position++, j++) {
        if (sentence.tokens[position].tag === 'mark') continue;
        reader.read(sentence, position, this.profiles.zh[j], recurring);
        for (let at = 0; at < spanning.length; at += 3)
          if (spanning[at] <= j && j <= spanning[at + 1]) reader.readSpanning(spanning[at + 2]);
        const { channels } = reader;
        for (let at = 0; at < reader.touchedCount; at++) {
          const i = reader.touched[at];
          const to = (i * columns + j) * CELL;
          // Roots spread out the small values, where most of the doubt lies.
          for (let channel = 0; channel < WIDTH; channel++)
            cells[to + channel] = Math.sqrt(channels[i * WIDTH + channel]);
          this.strengths[i * columns + j] = strengthOf(channels, i * WIDTH);
        }
      }
  }

  /** Dictionary words that were cut into several tokens: the first token, the last, and the headword. */
  private spanningWords(): number[] {
    const tokens = this.tokens.zh;
    const found: number[] = [];
    for (let first = 0; first < tokens.length; first++) {
      let word = tokens[first].norm;
      for (
        let last = first + 1;
        last < Math.min(tokens.length, first + 4) && tokens[first].tag !== 'mark';
        last++
      ) {
        if (tokens[last].tag === 'mark' || word.length + tokens[last].norm.length > LONGEST_SPANNING_WORD)
          break;
        const headword = this.lexicon.dictionary.headwords.find((word += tokens[last].norm));
        if (headword >= 0) found.push(first, last, headword);
      }
    }
    return found;
  }

  /** DTSim, through an index of the bead's characters. */
  private readSimilarity(): void {
    const { morphemeWeights } = this.lexicon.dictionary.data;
    const { heads, nexts, tokens: owners } = this.byCharacter;
    this.byCharacter.clear();
    const weights = this.tokens.zh.map(({ norm }, j) => {
      for (let at = 0; at < norm.length; at++)
        if (isHanUnit(norm.charCodeAt(at))) this.byCharacter.add(norm.charCodeAt(at), j);
      return weightOf(norm, morphemeWeights);
    });
    const shared = weights.map(() => 0);
    const touched: number[] = [];
    const compare = (translations: readonly string[], i: number, channel: number): void => {
      for (let rank = 0; rank < translations.length; rank++) {
        const translation = translations[rank];
        for (let at = 0; at < translation.length; at++) {
          const code = translation.charCodeAt(at);
          for (let entry = heads[code]; entry !== 0; entry = nexts[entry]) {
            if (shared[owners[entry]] === 0) touched.push(owners[entry]);
            shared[owners[entry]] += morphemeWeights[code];
          }
        }
        for (let j = touched.pop(); j !== undefined; j = touched.pop()) {
          const score = Math.min(1, (2 * shared[j]) / (weights[j] + weightOf(translation, morphemeWeights)));
          this.raise(i, j, channel, score, 0.4 * score * score);
          shared[j] = 0;
        }
      }
    };
    this.joinsNext = this.tokens.en.map((token, i) => {
      const profile = this.profiles.en[i];
      if (profile.group || token.tag === 'mark') return false;
      compare(profile.translations ?? translationsOf(this.lexicon, token), i, DICTIONARY_SIMILARITY);
      const together = this.phraseTranslations(i);
      if (together) for (const word of [i, i + 1]) compare(together, word, PHRASE_SIMILARITY);
      return together !== undefined;
    });
  }

  private phraseTranslations(i: number): readonly string[] | undefined {
    const { dictionary } = this.lexicon;
    const [first, second] = [this.profiles.en[i], this.profiles.en.at(i + 1)];
    // The trie of stems rules out nearly every pair without building a string.
    if (
      !second ||
      !first.stems.some((key) => second.stems.some((stem) => dictionary.extendPhrase(key, stem) >= 0))
    )
      return undefined;
    const phrase = [`${first.lemma} ${second.lemma}`, `${this.tokens.en[i].norm} ${second.lemma}`].find(
      (each) => dictionary.lemmas.find(each) >= 0,
    );
    return phrase === undefined ? undefined : dictionary.translate(phrase, phrase, MOST_TRANSLATIONS);
  }

  private readClasses(): void {
    const { thesauri, classRules, senseRules } = this.lexicon.classes;
    this.byClass.clear();
    this.profiles.zh.forEach((profile, j) => {
      for (const category of (profile.categories ??= thesauri.zh.categoriesOf(profile.key)))
        this.byClass.add(category, j);
    });
    const { heads, nexts, tokens: owners } = this.byClass;
    const apply = ({ starts, columns, values }: Rows, category: number, i: number, channel: number): void => {
      for (let rule = starts[category]; rule < starts[category + 1]; rule++)
        for (let entry = heads[columns[rule]]; entry !== 0; entry = nexts[entry]) {
          const value =
            channel === CLASS_SIMILARITY
              ? Math.sqrt(values[rule] / RULE_UNIT)
              : Math.log(1 + values[rule]) / 6;
          this.raise(i, owners[entry], channel, value, 0.15 * value);
        }
    };
    this.profiles.en.forEach((profile, i) => {
      for (const category of (profile.categories ??= thesauri.en.categoriesOf(profile.lemma))) {
        apply(classRules, category, i, CLASS_SIMILARITY);
        apply(senseRules, category, i, SENSE_RULE);
      }
    });
  }

  private readSounds(): void {
    const { sounds } = this.lexicon;
    let text: string | undefined;
    for (let i = 0; i < this.rows; i++) {
      const [token, profile] = [this.tokens.en[i], this.profiles.en[i]];
      const mayBeName =
        (token.capitalized && (i > 0 || token.tag === 'name')) ||
        profile.count < 5 ||
        (token.norm.length < 5 && profile.count < 30);
      if (
        profile.group ||
        token.tag === 'mark' ||
        token.tag === 'number' ||
        !mayBeName ||
        token.norm.length > 20
      )
        continue;
      let explained = 0;
      for (let j = 0; j < this.columns; j++)
        explained = Math.max(explained, this.strengths[i * this.columns + j]);
      if (explained > 0.8) continue;
      text ??= this.tokens.zh.map(({ norm }) => norm).join('');
      for (const { start, end, score } of sounds.find(
        (profile.spelled ??= sounds.spell(token.norm.replace(/[^a-z]/g, ''))),
        text,
      )) {
        const value = Math.min(1, score / 12);
        for (let j = 0, from = 0; from < end; from += this.tokens.zh[j++].norm.length) {
          const { length } = this.tokens.zh[j].norm;
          const covered = Math.min(end, from + length) - Math.max(start, from);
          if (covered <= 0 || value <= this.cells[(i * this.columns + j) * CELL + SOUND]) continue;
          this.raise(i, j, SOUND, value, 0.9 * value);
          this.cells[(i * this.columns + j) * CELL + SOUND_SHARE] = covered / length;
        }
      }
    }
  }

  private readMarks(): void {
    const { links, compatibility } = alignPunctuation(this.tokens, this.punctuation);
    this.compatibility = compatibility;
    this.clauses = linkedClauses(this.tokens, links);
    for (const { en, zh } of links) this.raise(en, zh, MARK_LINK, 1, 0.6);
    this.tokens.en.forEach((english, i) => {
      if (english.tag !== 'mark') return;
      this.tokens.zh.forEach((chinese, j) => {
        const isSame = english.norm === chinese.norm;
        if (chinese.tag === 'mark') this.raise(i, j, SAME_MARK, Number(isSame), isSame ? 0.3 : 0.05);
      });
    });
  }
}

// Builds the English–Chinese dictionary of the hover: ECDICT's senses, put in order and filled out by how
// translators render each word, for as many headwords as the package has room for.
import fs from 'node:fs';
import { Converter } from 'opencc-js/cn2t';
import type { Dictionary } from '../../server/src/lexicon/dictionary';
import {
  bareSense,
  LONGEST_PHRASE,
  writeEntry,
  type PartOfSpeech,
  type SenseData,
} from '../../server/src/lexicon/senses';
import { encodeStrings } from '../../server/src/lexicon/tables';
import { TraditionalScript, type TraditionalData } from '../../server/src/lexicon/traditional';
import { hasHan } from '../../server/src/text/characters';
import { best, groupBy, increment, obtain, ranked, sum } from '../../server/src/text/collections';
import { possibleLemmas } from '../../server/src/text/englishTagger';
import { functionWord } from '../../server/src/text/functionWords';
import type { WordNet } from '../build/wordnet';
import type { ListedSense } from './ecdict';
import { weighUses, type Use, type Uses } from './senseUses';

export interface SenseSources {
  readonly listed: ReadonlyMap<string, readonly ListedSense[]>;
  readonly uses: Uses;
  readonly dictionary: Dictionary;
  readonly frequencies: ReadonlyMap<string, number>;
  readonly wordnet: WordNet;
}

const MOST_SENSES = { common: 6, rare: 3 };
/** A sense that no text and no second dictionary confirms is kept only to fill a list up to this. */
const MOST_UNCONFIRMED = 3;
/** What a rendering needs to become a sense, with CC-CEDICT's word for it and without. */
const CONFIRMED = { uses: 2, sets: 1, share: 0.02 };
const UNCONFIRMED = { uses: 5, sets: 2, share: 0.06 };
/** The tagger errs, so a use as another part of speech counts a little. */
const OTHER_PART = 0.1;
const WORDNET_PARTS: Record<string, PartOfSpeech> = { n: 'n.', v: 'v.', a: 'adj.', r: 'adv.' };

/** One headword's evidence. */
class Headword {
  private readonly uses: readonly Use[];
  private readonly renderings: Map<string, Use[]>;
  private readonly weightOf: (use: Use) => number;
  private readonly total: number;
  private readonly inCedict: ReadonlySet<string>;
  private readonly listed: readonly ListedSense[];

  constructor(
    private readonly word: string,
    private readonly sources: SenseSources,
  ) {
    this.uses = sources.uses.get(word) ?? [];
    const rendered = this.uses.filter(({ chinese }) => hasHan(chinese));
    this.renderings = groupBy(rendered, ({ chinese }) => bareSense(chinese));
    this.weightOf = weighUses(this.uses);
    this.total = sum(rendered.map(this.weightOf)) + 1;
    const isLemma = sources.dictionary.lemmas.find(word) >= 0;
    this.inCedict = new Set(isLemma ? sources.dictionary.translate(word) : []);
    this.listed = sources.listed.get(word) ?? [];
  }

  /** The parts of speech with their senses, each the commonest first. */
  groups(): { part: PartOfSpeech; senses: string[] }[] {
    const most = this.uses.length > 1 ? MOST_SENSES.common : MOST_SENSES.rare;
    return Array.from(
      groupBy(this.candidates(), ({ part }) => part),
      ([part, candidates]) => {
        const sorted = candidates.toSorted((a, b) => this.score(b) - this.score(a));
        const senses = [...groupBy(sorted, ({ sense }) => bareSense(sense)).values()]
          .map(([first]) => first.sense)
          .filter((sense, at) => at < MOST_UNCONFIRMED || this.isConfirmed(sense));
        return { part, senses: senses.slice(0, most) };
      },
    ).sort((a, b) => this.usesAs(b.part) - this.usesAs(a.part));
  }

  private candidates(): ListedSense[] {
    const general = this.listed.filter(({ isTechnical }) => !isTechnical);
    const isGeneral = (sense: string): boolean => general.some((each) => bareSense(each.sense) === sense);
    const technical = this.listed.filter(
      ({ sense, isTechnical }) =>
        isTechnical && !isGeneral(bareSense(sense)) && (general.length === 0 || this.isConfirmed(sense)),
    );
    const learned = [...this.renderings.keys()]
      .filter((sense) => this.isEstablished(sense))
      .map((sense) => ({ sense, part: this.usualPart(sense), position: 4, isTechnical: false }))
      // A listed sense joins a second part of speech only where that is the word's usual one.
      .filter(({ sense, part }) => !isGeneral(sense) || this.usesAs(part) > 0.5 * this.uses.length);
    return [...general, ...technical, ...learned].map((each) => ({
      ...each,
      part: this.word.includes(' ') ? '' : each.part || this.usualPart(bareSense(each.sense)),
    }));
  }

  private isConfirmed(sense: string): boolean {
    return this.inCedict.has(bareSense(sense)) || this.renderings.has(bareSense(sense));
  }

  private isEstablished(sense: string): boolean {
    const uses = this.renderings.get(sense) ?? [];
    const isInCedict = this.inCedict.has(sense);
    // A lone character is most often a piece that the segmenter cut from a word.
    if (!isInCedict && (sense.length === 1 || functionWord(sense) || !this.sources.dictionary.has(sense)))
      return false;
    const least = isInCedict ? CONFIRMED : UNCONFIRMED;
    return (
      uses.length >= least.uses &&
      new Set(uses.map(({ set }) => set)).size >= least.sets &&
      sum(uses.map(this.weightOf)) >= least.share * this.total
    );
  }

  private usesAs(part: PartOfSpeech): number {
    return this.uses.filter((use) => use.part === part).length;
  }

  /** Of the parts of speech that the dictionaries allow the word, the one most used with a sense. */
  private usualPart(sense: string): PartOfSpeech {
    const parts = [
      ...this.listed.map(({ part }) => part).filter(Boolean),
      ...(this.sources.wordnet.senses.get(this.word) ?? []).map(({ id }) => WORDNET_PARTS[id[0]]),
    ];
    const uses = this.renderings.get(sense) ?? [];
    return best(parts, (part) => uses.filter((use) => use.part === part).length) ?? '';
  }

  /** Its share of the word's renderings. The rest, set by eye, orders the senses that are seldom seen. */
  private score({ sense, part, position, isTechnical }: ListedSense): number {
    const bare = bareSense(sense);
    const uses = this.renderings.get(bare) ?? [];
    const seen = sum(uses.map((use) => this.weightOf(use) * (use.part === part || !part ? 1 : OTHER_PART)));
    const everyday = Math.log(1 + (this.sources.frequencies.get(bare) ?? 0)) / 10;
    const prior = 1 / (1 + position) + Number(this.inCedict.has(bare)) + everyday - Number(isTechnical);
    return seen / this.total + 0.02 * prior;
  }
}

/** Whether a headword earns its room. CC-CEDICT, read backwards, answers for those left out. */
function isWanted(word: string, { uses, dictionary, wordnet }: SenseSources): boolean {
  const count = uses.get(word)?.filter(({ chinese }) => chinese).length ?? 0;
  const inWordNet = wordnet.senses.get(word);
  const inCedict = dictionary.lemmas.find(word) >= 0;
  const words = word.split(/[ -]/);
  if (words.length > 1) {
    const isIdiomatic = inWordNet?.some(({ id }) => !id.startsWith('n')) ?? false;
    return words.length <= LONGEST_PHRASE && (count > 1 || isIdiomatic || (inCedict && count > 0));
  }
  if (inWordNet) return true;
  const isInflected = possibleLemmas(word, (lemma) => wordnet.senses.has(lemma)).some(
    (each) => each !== word,
  );
  return !isInflected && (count > 0 || inCedict);
}

function traditionalForms(words: readonly string[]): TraditionalData {
  const convert = Converter({ from: 'cn', to: 'tw' });
  const pairs = words.map((word) => [word, convert(word)]).filter(([a, b]) => a.length === b.length);
  const forms = new Map<string, Map<string, number>>();
  for (const [simplified, traditional] of pairs)
    for (let at = 0; at < simplified.length; at++)
      increment(
        obtain(forms, simplified[at], () => new Map()),
        traditional[at],
      );
  const characters = Object.fromEntries(
    Array.from(forms, ([character, counts]) => [character, ranked(counts)[0][0]]).filter(([a, b]) => a !== b),
  ) as Record<string, string>;
  const byCharacter = new TraditionalScript({ characters, words: {} });
  const exceptions = pairs.filter(([word, traditional]) => byCharacter.write(word) !== traditional);
  return { characters, words: Object.fromEntries(exceptions) as Record<string, string> };
}

function readGrammarWords(): Map<string, string> {
  const lines = fs.readFileSync(new URL('grammarWords.tsv', import.meta.url), 'utf8').split(/\r?\n/);
  return new Map(
    lines.filter((line) => line.includes('\t')).map((line) => line.split('\t') as [string, string]),
  );
}

export function trainSenses(sources: SenseSources): SenseData {
  const entries = readGrammarWords();
  for (const word of new Set([...sources.listed.keys(), ...sources.uses.keys()])) {
    if (entries.has(word) || !/^[a-z]./.test(word) || !isWanted(word, sources)) continue;
    const groups = new Headword(word, sources).groups();
    if (groups.length) entries.set(word, writeEntry(groups));
  }
  const headwords = [...entries.keys()].sort();
  const cedict = sources.dictionary.headwords;
  const chinese = [...entries.values(), ...Array.from({ length: cedict.size }, (_, id) => cedict.at(id))];
  return {
    headwords: encodeStrings(headwords),
    entries: encodeStrings(headwords.map((word) => entries.get(word) ?? '')),
    traditional: traditionalForms([...new Set(chinese.join().match(/\p{Script=Han}+/gu))]),
  };
}

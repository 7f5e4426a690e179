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
  type SenseGroup,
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

const MOST_SENSES = { common: 6, rare: 3, rarePart: 2 };
/** A sense that no text and no second dictionary confirms is kept only to fill a list up to this. */
const MOST_UNCONFIRMED = 3;
/** What a rendering needs to become a sense, with CC-CEDICT's word for it and without. */
const CONFIRMED = { uses: 2, sets: 1, share: 0.02 };
const UNCONFIRMED = { uses: 5, sets: 2, share: 0.06 };
/** A part of speech is rare below this share of a word's renderings, once the word has been seen often enough. */
const RARE = { share: 0.015, uses: 20 };
/** The tagger errs, so a use as another part of speech counts a little. */
const OTHER_PART = 0.1;
/** The share of a word's uses at which a part of speech that ECDICT lacks is added. */
const USUAL_PART = 0.2;
/** In letters. */
const LONGEST_UNSEEN = 15;
const WORDNET_PARTS: Record<string, PartOfSpeech> = { n: 'n.', v: 'v.', a: 'adj.', r: 'adv.' };

/** The parts of speech that each Chinese sense is listed under, in any entry. */
type ListedParts = ReadonlyMap<string, ReadonlySet<PartOfSpeech>>;

function listedPartsOf(listed: SenseSources['listed']): ListedParts {
  const parts = new Map<string, Set<PartOfSpeech>>();
  for (const senses of listed.values())
    for (const { sense, part } of senses) obtain(parts, bareSense(sense), () => new Set()).add(part);
  return parts;
}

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
    private readonly listedParts: ListedParts,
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
  groups(): Omit<SenseGroup, 'headword'>[] {
    const most = this.uses.length > 1 ? MOST_SENSES.common : MOST_SENSES.rare;
    const groups = Array.from(
      groupBy(this.candidates(), ({ part }) => part),
      ([part, candidates]) => {
        const sorted = candidates.toSorted((a, b) => this.score(b) - this.score(a));
        const senses = [...groupBy(sorted, ({ sense }) => bareSense(sense)).values()]
          .map(([first]) => first.sense)
          .filter(
            (sense, at) =>
              at === 0 || this.isConfirmed(sense) || (at < MOST_UNCONFIRMED && this.isPlausible(sense)),
          )
          .slice(0, most);
        return { part, senses, seen: sum(senses.map((sense) => this.seen(sense, part, 0))) };
      },
    ).sort((a, b) => b.seen - a.seen || this.usesAs(b.part) - this.usesAs(a.part));
    return groups
      .filter(({ part, seen }, at) => at === 0 || seen >= RARE.share || this.isInWordNetAs(part))
      .map(({ part, senses, seen }, at) => {
        const isSeldom =
          this.uses.length >= RARE.uses
            ? seen < RARE.share
            : !senses.some((sense) => this.isConfirmed(sense));
        const isRare = at > 0 && isSeldom;
        return { part, senses: isRare ? senses.slice(0, MOST_SENSES.rarePart) : senses, isRare };
      });
  }

  /** WordNet has no say on the closed classes, nor on words that it lacks. */
  private isInWordNetAs(part: PartOfSpeech): boolean {
    const synsets = this.sources.wordnet.senses.get(this.word);
    return (
      !synsets ||
      !Object.values(WORDNET_PARTS).includes(part) ||
      synsets.some(({ id }) => WORDNET_PARTS[id[0]] === part)
    );
  }

  /** A rare word may need explaining; a common one that is explained, as "home" by 打中目标的, is in a stale sense. */
  private isPlausible(sense: string): boolean {
    return this.uses.length < RARE.uses || this.sources.dictionary.has(bareSense(sense));
  }

  private candidates(): ListedSense[] {
    const general = this.listed.filter(({ isTechnical }) => !isTechnical);
    const isGeneral = (sense: string): boolean => general.some((each) => bareSense(each.sense) === sense);
    const technical = this.listed.filter(
      ({ sense, isTechnical }) =>
        isTechnical &&
        !isGeneral(bareSense(sense)) &&
        (general.length === 0 || this.inCedict.has(bareSense(sense)) || this.isEstablished(bareSense(sense))),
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

  /** Of the parts of speech that the dictionaries allow both the word and a sense, the one most used with it. */
  private usualPart(sense: string): PartOfSpeech {
    const listed = this.listed.map(({ part }) => part).filter(Boolean);
    const inWordNet = (this.sources.wordnet.senses.get(this.word) ?? []).map(
      ({ id }) => WORDNET_PARTS[id[0]],
    );
    const parts = [
      ...listed,
      ...inWordNet.filter((part) => listed.length === 0 || this.usesAs(part) > USUAL_PART * this.uses.length),
    ];
    const fitting = parts.filter((part) => this.canBe(sense, part));
    // The tagger's commonest slip is to call a word an adjective.
    const choices =
      [fitting, parts.filter((part) => part !== 'adj.')].find(({ length }) => length > 0) ?? parts;
    const uses = this.renderings.get(sense) ?? [];
    return best(choices, (part) => uses.filter((use) => use.part === part).length) ?? '';
  }

  /** The tagger often takes "address" for a verb, but 地址 is none. CC-CEDICT writes its verbs with "to". */
  private canBe(sense: string, part: PartOfSpeech): boolean {
    const definitions = this.sources.dictionary.define(sense).flatMap(({ senses }) => senses);
    const verbs = definitions.filter((definition) => /^(?:\([^)]*\) )?to /.test(definition)).length;
    if (part === 'v.' && definitions.length > 0) return verbs > 0;
    if (part === 'adj.' && verbs > 0 && verbs === definitions.length) return false;
    return (part === 'n.' && verbs < definitions.length) || (this.listedParts.get(sense)?.has(part) ?? false);
  }

  /** A sense's share of the word's renderings. A use counts for the tagger's part of speech, and for the usual one. */
  private seen(sense: string, part: PartOfSpeech, otherwise: number): number {
    const uses = this.renderings.get(bareSense(sense)) ?? [];
    const isUsual = !part || (uses.length > 0 && this.usualPart(bareSense(sense)) === part);
    return (
      sum(uses.map((use) => this.weightOf(use) * (isUsual || use.part === part ? 1 : otherwise))) / this.total
    );
  }

  /** Its share of the word's renderings. The rest, set by eye, orders the senses that are seldom seen. */
  private score({ sense, part, position, isTechnical }: ListedSense): number {
    const bare = bareSense(sense);
    const everyday = Math.log(1 + (this.sources.frequencies.get(bare) ?? 0)) / 10;
    const prior = 1 / (1 + position) + Number(this.inCedict.has(bare)) + everyday - Number(isTechnical);
    return this.seen(sense, part, OTHER_PART) + 0.02 * prior;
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
  // Long words that no text and no second dictionary has are mostly taxonomy and chemistry.
  if (inWordNet) return count > 0 || inCedict || word.length <= LONGEST_UNSEEN;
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
  const listedParts = listedPartsOf(sources.listed);
  for (const word of new Set([...sources.listed.keys(), ...sources.uses.keys()])) {
    if (entries.has(word) || !/^[a-z]./.test(word) || !isWanted(word, sources)) continue;
    const groups = new Headword(word, sources, listedParts).groups();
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

// Chooses and orders one headword's senses, from ECDICT's list and how translators render the word.
import type { Dictionary } from '../../server/src/lexicon/dictionary';
import { bareSense, type PartOfSpeech, type SenseGroup } from '../../server/src/lexicon/senses';
import { hasHan } from '../../server/src/text/characters';
import { best, groupBy, increment, obtain, sum } from '../../server/src/text/collections';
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
/** Added to each share, so that neither the tagger nor ECDICT can rule a part of speech out alone. */
const DOUBT = 0.04;
/** With this many uses, a word that has two confirmed senses needs no unconfirmed one. */
const WELL_SEEN = 5;
const NEGATION = /[不没无未非]/;
const WORDNET_PARTS: Record<string, PartOfSpeech> = { n: 'n.', v: 'v.', a: 'adj.', r: 'adv.' };

/** How often each Chinese sense is listed under each part of speech, in any entry. */
type ListedParts = ReadonlyMap<string, ReadonlyMap<PartOfSpeech, number>>;

export function listedPartsOf(listed: SenseSources['listed']): ListedParts {
  const parts = new Map<string, Map<PartOfSpeech, number>>();
  for (const senses of listed.values())
    for (const { sense, part } of senses)
      if (part)
        increment(
          obtain(parts, bareSense(sense), () => new Map()),
          part,
        );
  return parts;
}

/** One headword's evidence. */
export class Headword {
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
        const all = [...groupBy(sorted, ({ sense }) => bareSense(sense)).values()].map(
          ([first]) => first.sense,
        );
        const isEnough =
          this.uses.length >= WELL_SEEN && all.filter((sense) => this.isConfirmed(sense)).length > 1;
        const senses = all
          .filter(
            (sense, at) =>
              at === 0 ||
              this.isConfirmed(sense) ||
              (!isEnough && at < MOST_UNCONFIRMED && this.isPlausible(sense)),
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
        const shown = isRare ? senses.slice(0, MOST_SENSES.rarePart) : senses;
        return { part, senses: shown, isRare, reserve: this.reserve(part, shown) };
      });
  }

  /** What a grammar word means as a noun, such as the down of a bird. */
  nounGroups(): Omit<SenseGroup, 'headword'>[] {
    const senses = this.listed
      .filter(({ part, isTechnical }) => part === 'n.' && !isTechnical)
      .map(({ sense }) => sense);
    const isNoun =
      this.word.length > 2 && this.sources.wordnet.senses.has(this.word) && this.isInWordNetAs('n.');
    return isNoun && senses.length
      ? [{ part: 'n.', senses: senses.slice(0, MOST_SENSES.rare), isRare: true }]
      : [];
  }

  /** ECDICT's other senses that are words, and so could be a counterpart. */
  private reserve(part: PartOfSpeech, shown: readonly string[]): string[] {
    if (this.uses.length === 0 && this.inCedict.size === 0) return [];
    const isSpare = (bare: string): boolean =>
      this.sources.dictionary.has(bare) && !shown.some((sense) => bareSense(sense) === bare);
    const spare = this.listed
      .filter(({ sense }) => isSpare(bareSense(sense)))
      .filter((each) => this.partOf(each) === part);
    return [...groupBy(spare, ({ sense }) => bareSense(sense)).values()].map(([first]) => first.sense);
  }

  private partOf({ sense, part }: ListedSense): PartOfSpeech {
    return this.word.includes(' ') ? '' : part || this.usualPart(bareSense(sense));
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
    return (
      this.uses.length < RARE.uses || sense.includes('…') || this.sources.dictionary.has(bareSense(sense))
    );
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
      .flatMap((sense) => {
        const usual = this.usualPart(sense);
        // A listed sense joins a second part of speech only where that is the word's usual one.
        const joins = !isGeneral(sense) || this.usesAs(usual) > 0.5 * this.uses.length;
        const parts = new Set([...(joins ? [usual] : []), ...this.sharedParts(sense)]);
        return Array.from(parts, (part) => ({ sense, part, position: 4, isTechnical: false }));
      });
    return [...general, ...technical, ...learned].map((each) => ({
      ...each,
      part: this.partOf(each),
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
    if (!isInCedict && this.sources.dictionary.isIdiom(sense)) return false;
    // 不够 renders "not enough".
    if (!isInCedict && NEGATION.test(sense[0]) && !this.listed.some((each) => NEGATION.test(each.sense)))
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

  /** Of the word's parts of speech, the one that the tagger and ECDICT's other entries agree on best for a sense. */
  private usualPart(sense: string): PartOfSpeech {
    const listed = this.listed.map(({ part }) => part).filter(Boolean);
    const inWordNet = (this.sources.wordnet.senses.get(this.word) ?? []).map(
      ({ id }) => WORDNET_PARTS[id[0]],
    );
    const parts = [
      ...listed,
      ...inWordNet.filter((part) => listed.length === 0 || this.usesAs(part) > USUAL_PART * this.uses.length),
    ];
    const isListedHere = (part: PartOfSpeech): boolean =>
      this.listed.some((each) => each.part === part && bareSense(each.sense) === sense);
    return (
      best(
        parts,
        (part) =>
          (this.taggedShare(sense, part) + DOUBT) *
          (this.listedShare(sense, part) + Number(isListedHere(part)) + DOUBT) *
          (this.canBe(sense, part) ? 1 : DOUBT),
      ) ?? ''
    );
  }

  /** 梦想 is both the noun "dream" and the verb: the tagger and ECDICT's other entries each say so. */
  private sharedParts(sense: string): PartOfSpeech[] {
    return (['n.', 'v.'] as const).filter(
      (part) =>
        this.listed.some((each) => each.part === part) &&
        this.canBe(sense, part) &&
        Math.min(this.taggedShare(sense, part), this.listedShare(sense, part)) >= USUAL_PART,
    );
  }

  private taggedShare(sense: string, part: PartOfSpeech): number {
    const uses = this.renderings.get(sense) ?? [];
    return uses.filter((use) => use.part === part).length / (uses.length || 1);
  }

  private listedShare(sense: string, part: PartOfSpeech): number {
    const listings = this.listedParts.get(sense);
    return listings ? (listings.get(part) ?? 0) / sum([...listings.values()]) : 0;
  }

  /** The tagger often takes "address" for a verb, but 地址 is none. CC-CEDICT writes its verbs with "to". */
  private canBe(sense: string, part: PartOfSpeech): boolean {
    const definitions = this.sources.dictionary.define(sense).flatMap(({ senses }) => senses);
    const verbs = definitions.filter((definition) => /^(?:\([^)]*\) )?to /.test(definition)).length;
    if (definitions.length === 0) return true;
    if (part === 'v.') return verbs > 0;
    return verbs < definitions.length || (part === 'n.' && this.listedShare(sense, part) >= USUAL_PART);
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

// The English–Chinese dictionary that people read. It plays no part in linking words.
import { possibleLemmas } from '../text/englishTagger';
import { isContentWord } from '../text/functionWords';
import { remembering } from '../text/recent';
import { indexesOf } from '../text/spans';
import type { Span, Tag, Token } from '../text/types';
import { StringTable } from './stringTable';
import { TraditionalScript, type TraditionalData } from './traditional';

/** As a dictionary abbreviates them; the empty one is for phrases and names. */
export type PartOfSpeech =
  'n.' | 'v.' | 'adj.' | 'adv.' | 'pron.' | 'det.' | 'prep.' | 'conj.' | 'aux.' | 'num.' | 'int.' | '';

export interface SenseGroup {
  readonly headword: string;
  readonly part: PartOfSpeech;
  /** In Simplified script, the commonest first. */
  readonly senses: readonly string[];
  /** Seldom met, as "law" is as a verb: shown only where it is the one in use. */
  readonly isRare?: boolean;
  /** Further senses, each shown only where it is the one in use. */
  readonly reserve?: readonly string[];
}

export interface SenseData {
  /** In lower case, and sorted. */
  readonly headwords: Uint8Array;
  /** For each headword, as `writeEntry` gives it. */
  readonly entries: Uint8Array;
  readonly traditional: TraditionalData;
}

const PART_OF_TAG: Partial<Record<Tag, PartOfSpeech>> = {
  noun: 'n.',
  name: 'n.',
  verb: 'v.',
  adjective: 'adj.',
  adverb: 'adv.',
  pronoun: 'pron.',
  determiner: 'det.',
  preposition: 'prep.',
  conjunction: 'conj.',
  auxiliary: 'aux.',
  number: 'num.',
};

export function partOfSpeech({ tag }: Token): PartOfSpeech {
  return PART_OF_TAG[tag] ?? '';
}

/** With those in reserve. */
export function sensesIn(groups: readonly SenseGroup[]): string[] {
  const all: string[] = [];
  for (const { senses, reserve = [] } of groups) all.push(...senses, ...reserve);
  return all;
}

const RARE = '?';

/** `n.银行,河岸;堆|?v.存钱`, with the reserve after the semicolon. */
export function writeEntry(groups: readonly Omit<SenseGroup, 'headword'>[]): string {
  return groups
    .map(
      ({ part, senses, isRare, reserve = [] }) =>
        (isRare ? RARE : '') + part + senses.join(',') + (reserve.length ? `;${reserve.join(',')}` : ''),
    )
    .join('|');
}

function readEntry(headword: string, entry: string): SenseGroup[] {
  return entry.split('|').map((written) => {
    const group = written.replace(RARE, '');
    const part = group.slice(0, group.indexOf('.') + 1) as PartOfSpeech;
    const [senses, reserve = []] = group
      .slice(part.length)
      .split(';')
      .map((list) => list.split(','));
    return { headword, part, senses, reserve, isRare: group !== written };
  });
}

/** A sense without the ending that only shows its part of speech: 红的 is 红 in a text. */
export function bareSense(sense: string): string {
  return /^(?:目的|的|地|.*[土基场陆当各墓圣营产耕草阵领高盆湿内外本实此异腹胜属林山田园荒绿空]地)$/.test(
    sense,
  )
    ? sense
    : sense.replace(/[的地]$/, '');
}

/** The parts of speech that can take the ending of a form: "running" is no form of the noun "run". */
function partsInflectedAs(form: string): readonly PartOfSpeech[] {
  if (/(?:er|est)$|^(?:worse|worst)$/.test(form)) return ['adj.', 'adv.'];
  return /(?:s|men|children|feet|teeth|[^e]a|i)$|^(?:mice|geese|oxen)$/.test(form) ? ['n.', 'v.'] : ['v.'];
}

/** Too few senses to stand for a word on their own. */
function isThin(groups: readonly SenseGroup[]): boolean {
  return groups.flatMap(({ senses }) => senses).length < 3;
}

export const LONGEST_PHRASE = 5;
const POSSESSIVE = /^(?:my|your|his|her|its|our|their)$/;
const REFLEXIVE = /.sel(?:f|ves)$/;

const generalForm = ({ norm }: Token): string =>
  POSSESSIVE.test(norm) ? "one's" : REFLEXIVE.test(norm) ? 'oneself' : norm;

/** The headwords that a run of words could be listed under: "made up her mind" as "make up one's mind". */
export function phraseHeadwords(words: readonly Token[]): string[] {
  const spell = (formOf: (word: Token, at: number) => string): string =>
    words.map(formOf).join(' ').replaceAll(' - ', '-').replaceAll(" 's", "'s");
  return [
    ...new Set([
      spell((word, at) => (at === 0 ? word.lemma : generalForm(word))),
      spell((word) => word.norm),
      spell((word, at) => (at === words.length - 1 ? word.lemma : word.norm)),
    ]),
  ];
}

/** A phrasal verb or fixed phrase in a text. */
export interface FoundPhrase {
  /** The numbers of its tokens. */
  readonly tokens: readonly number[];
  readonly groups: readonly SenseGroup[];
}

const PARTICLE = /^(?:up|down|out|off|away|back|on|over|apart|aside)$/;
/** In words: the object of "turn the old lamp off". */
const LONGEST_OBJECT = 3;

/** A verb and its particle with an object between them, where `at` is one of the two. */
function splitVerbs(tokens: readonly Token[], at: number): number[][] {
  const isSplit = ({ start: verb, end: particle }: Span): boolean =>
    tokens[verb]?.tag === 'verb' &&
    PARTICLE.test(tokens[particle]?.norm ?? '') &&
    tokens.slice(verb + 1, particle).every(({ tag }) => /noun|name|determiner|adjective/.test(tag)) &&
    // With an object of its own it is a preposition: "put the cup on the table".
    !/noun|name|determiner|adjective|number/.test(tokens.at(particle + 1)?.tag ?? '');
  return Array.from({ length: LONGEST_OBJECT }, (_, between) => between + 2)
    .flatMap((reach) => [
      { start: at, end: at + reach },
      { start: at - reach, end: at },
    ])
    .filter(isSplit)
    .map(({ start, end }) => [start, end]);
}

export class Senses {
  readonly traditional: TraditionalScript;
  private readonly headwords: StringTable;
  private readonly entries: StringTable;

  constructor(data: SenseData) {
    this.headwords = new StringTable(data.headwords);
    this.entries = new StringTable(data.entries);
    this.traditional = new TraditionalScript(data.traditional);
  }

  /** The senses of a word as it stands, and of the headwords that it can be a form of; its lemma's first. */
  ofWord({ norm, lemma, tag }: Pick<Token, 'norm' | 'lemma' | 'tag'>): readonly SenseGroup[] {
    const own = this.lookUp(norm);
    const parts = partsInflectedAs(norm);
    const inflected = (headword: string): SenseGroup[] =>
      this.lookUp(headword).filter(({ part }) => parts.includes(part));
    if (lemma !== norm) {
      const groups = inflected(lemma);
      const rest = this.lookUp(lemma).filter(({ part }) => !parts.includes(part));
      const ofLemma = isThin(groups) ? [...groups, ...rest] : groups;
      // "men" adds nothing to "man", but "means" does to "mean".
      const isNew = ({ senses: [first] }: SenseGroup): boolean =>
        !ofLemma.some(({ senses }) => senses.includes(first));
      if (ofLemma.length) return [...ofLemma, ...own.filter(isNew)];
    }
    // A headword that only looks inflected, as "news" and "number" do, is taken as it stands.
    const canInflect = norm.endsWith('s') || /adjective|adverb/.test(tag);
    if (own.length && /[sr]$/.test(norm) && !(canInflect && isThin(own))) return own;
    const others = possibleLemmas(norm, (word) => this.headwords.find(word) >= 0);
    return [...own, ...others.filter((other) => other !== norm).flatMap(inflected)];
  }

  /** The phrases that take in one token, the longest first. */
  phrasesAt(tokens: readonly Token[], at: number): FoundPhrase[] {
    const runs: number[][] = [];
    for (let length = LONGEST_PHRASE; length > 1; length--)
      for (let start = Math.max(0, at - length + 1); start <= Math.min(at, tokens.length - length); start++)
        runs.push(Array.from({ length }, (_, offset) => start + offset));
    return this.phrasesAmong(tokens, [...runs, ...splitVerbs(tokens, at)]);
  }

  /** The phrases that take in any content word. */
  phrasesIn(tokens: readonly Token[]): FoundPhrase[] {
    const runs: number[][] = [];
    tokens.forEach((token, start) => {
      if (token.tag === 'verb') runs.push(...splitVerbs(tokens, start));
      if (!this.mayBegin(tokens, start)) return;
      for (let end = start + 2; end <= Math.min(tokens.length, start + LONGEST_PHRASE); end++)
        runs.push(indexesOf({ start, end }));
    });
    return this.phrasesAmong(
      tokens,
      runs.filter((run) => run.some((at) => isContentWord(tokens[at]))),
    );
  }

  /** Rules out nearly every place without spelling out its runs. */
  private mayBegin(tokens: readonly Token[], start: number): boolean {
    const [first, second] = [tokens[start], tokens.at(start + 1)];
    if (!second) return false;
    if (second.norm === '-' || second.norm === "'s" || second.lemma === "'s") return true;
    return [first.lemma, first.norm].some((form) =>
      [second.norm, second.lemma, generalForm(second)].some((next) =>
        this.headwords.hasPrefix(`${form} ${next}`),
      ),
    );
  }

  private phrasesAmong(tokens: readonly Token[], runs: readonly number[][]): FoundPhrase[] {
    return runs.flatMap((run) => {
      const groups = phraseHeadwords(run.map((token) => tokens[token]))
        .map((headword) => this.lookUp(headword))
        .find((found) => found.length > 0);
      return groups ? [{ tokens: run, groups }] : [];
    });
  }

  private lookUp(headword: string): readonly SenseGroup[] {
    return this.headwords.find(headword) < 0 ? [] : this.entryOf(headword);
  }

  private readonly entryOf = remembering((headword): readonly SenseGroup[] =>
    readEntry(headword, this.entries.at(this.headwords.find(headword))),
  );
}

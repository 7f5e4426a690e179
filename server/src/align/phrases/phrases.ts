// From a bead to its phrase pairs: parse both sides, cut them at linked clauses, match the pieces, and read
// off each minimal pair and the contiguous phrases that it heads.
import { isContentWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import type { Passage } from '../../text/passage';
import { contains, hull } from '../../text/spans';
import {
  bySide,
  LANGUAGES,
  otherLanguage,
  type Language,
  type Sides,
  type Span,
  type Token,
} from '../../text/types';
import type { Bead } from '../bead';
import type { WordLink } from '../words/types';
import { ROOT } from './arcFeatures';
import { MOST_NODES, nodesOf, type Ambiguous } from './forest';
import type { Parse, Parser } from './parser';
import { matchStructures, type Correspondence } from './structuralMatch';

/** Runs of tokens. */
export type PhrasePair = Readonly<Sides<Span>>;

export interface BeadStructure {
  readonly phrases: readonly PhrasePair[];
  /** The head of each token as parsed, and as the match resolved it. */
  readonly parsed: Sides<readonly number[]>;
  readonly resolved: Sides<readonly number[]>;
}

const BUDGET = 1500;
/** In content words: past this a bead is cut at its linked clauses. */
const LONG = 10;
/** The match's score for one unit of the parser's log odds. */
const PARSER_WEIGHT = 0.08;

const isNode = (token: Token): boolean =>
  isContentWord(token) || token.tag === 'pronoun' || token.tag === 'verbatim';

function parsePassage({ sentences }: Passage, parser: Parser): Parse {
  const whole = { heads: [] as number[], rivals: [] as Parse['rivals'][number][] };
  for (const sentence of sentences) {
    const first = whole.heads.length;
    const { heads, rivals } = parser(sentence);
    whole.heads.push(...heads.map((head) => (head === ROOT ? ROOT : first + head)));
    whole.rivals.push(...rivals.map((list) => list.map(({ head, cost }) => ({ head: first + head, cost }))));
  }
  return whole;
}

/** The nodes of each piece, as tokens. A cut is at linked marks that no word link crosses. */
function pieces(bead: Bead, links: readonly WordLink[]): Sides<number[]>[] {
  const nodes = bySide((language) =>
    bead[language].tokens.flatMap((token, at) => (isNode(token) ? [at] : [])),
  );
  const isCut = (cut: WordLink): boolean =>
    LANGUAGES.every((language) => endsClause(bead[language].tokens[cut[language]])) &&
    links.every(({ en, zh }) => en < cut.en === zh < cut.zh);
  const cuts = nodes.en.length > LONG ? bead.words.links.filter(isCut) : [];
  const pieceOf = (language: Language, token: number): number =>
    cuts.filter((cut) => cut[language] < token).length;
  return [...cuts, undefined].flatMap((_, index) => {
    const piece = bySide((language) => nodes[language].filter((token) => pieceOf(language, token) === index));
    if (Math.max(piece.en.length, piece.zh.length) <= MOST_NODES) return [piece];
    const step = MOST_NODES / 2;
    return Array.from({ length: Math.ceil(piece.en.length / step) }, (__, part) => {
      const en = piece.en.slice(part * step, (part + 1) * step);
      return {
        en,
        zh: piece.zh
          .filter((zh) => links.some((link) => link.zh === zh && en.includes(link.en)))
          .slice(0, MOST_NODES),
      };
    });
  });
}

/** The structure over `nodes`: a head that is not among them gives way to the nearest one above it that is. */
function structureOver(nodes: readonly number[], { heads, rivals }: Parse): Ambiguous {
  const lift = (token: number): number =>
    token === ROOT || nodes.includes(token) ? nodes.indexOf(token) : lift(heads[token]);
  return nodes.map((token) => {
    const head = lift(heads[token]);
    const others = rivals[token].map((rival) => ({
      head: nodes.indexOf(rival.head),
      cost: rival.cost * PARSER_WEIGHT,
    }));
    return [{ head, cost: 0 }, ...others.filter((other) => other.head >= 0 && other.head !== head)];
  });
}

/** Widens a pair over the function words that its own words are linked to; undefined if a content word's link leaves it. */
function closed(pair: Sides<Span>, bead: Bead): Sides<Span> | undefined {
  const holds = (language: Language, link: WordLink): boolean =>
    contains(pair[language], { start: link[language], end: link[language] + 1 });
  const leaving = bead.words.links.find(
    (link) => holds('en', link) !== holds('zh', link) && bead.en.tokens[link.en].tag !== 'mark',
  );
  if (!leaving) return pair;
  const outside = holds('en', leaving) ? 'zh' : 'en';
  const token = leaving[outside];
  const isAdjacent = token >= pair[outside].start - 2 && token <= pair[outside].end + 1;
  if (!isAdjacent || isNode(bead[outside].tokens[token])) return undefined;
  return closed({ ...pair, [outside]: hull([pair[outside], { start: token, end: token + 1 }]) }, bead);
}

/** Adds the phrases of a pair and of all under it, and gives the tokens that they cover. */
function collect(pair: Correspondence, nodes: Sides<number[]>, found: PhrasePair[]): Sides<Span[]> {
  const own = bySide((language) =>
    nodesOf(pair[language]).map((node) => ({ start: nodes[language][node], end: nodes[language][node] + 1 })),
  );
  const below = pair.children
    .map((child) => collect(child, nodes, found))
    .filter(({ en, zh }) => en.length && zh.length);
  const grown = bySide((language) => [...own[language]]);
  const add = (): void => {
    if (grown.en.length && grown.zh.length) found.push({ en: hull(grown.en), zh: hull(grown.zh) });
  };
  add();
  // Outward from the head as English brackets it: a noun takes its modifiers first, a verb its objects.
  const centre = own.en.at(0)?.start ?? 0;
  const distance = ({ en }: Sides<Span[]>): number =>
    Math.min(...en.map(({ start }) => Math.abs(start - centre + 0.25)));
  for (const child of below.sort((a, b) => distance(a) - distance(b))) {
    for (const language of LANGUAGES) grown[language].push(...child[language]);
    add();
  }
  return grown;
}

/** Takes in the other half of a pair of quotes or brackets; undefined where it is not just outside. */
function balanced(span: Span, tokens: readonly Token[]): Span | undefined {
  const depthOf = (token: Token | undefined): number =>
    Number(/^[“(《]$/.test(token?.norm ?? '')) - Number(/^[”)》]$/.test(token?.norm ?? ''));
  const depth = tokens.slice(span.start, span.end).reduce((total, token) => total + depthOf(token), 0);
  if (depth === 0) return span;
  if (depth === 1 && depthOf(tokens[span.end]) === -1) return { ...span, end: span.end + 1 };
  return depth === -1 && depthOf(tokens[span.start - 1]) === 1
    ? { ...span, start: span.start - 1 }
    : undefined;
}

export function analyseStructure(bead: Bead, parsers: Sides<Parser>): BeadStructure {
  const links = bead.words.links.filter((link) =>
    LANGUAGES.every((language) => isNode(bead[language].tokens[link[language]])),
  );
  const parses = bySide((language) => parsePassage(bead[language], parsers[language]));
  const resolved = bySide((language) => [...parses[language].heads]);
  const found: PhrasePair[] = [];
  for (const nodes of links.length ? pieces(bead, links) : []) {
    const structures = bySide((language) => structureOver(nodes[language], parses[language]));
    const similarities = links
      .map(({ en, zh, confidence }) => ({
        en: nodes.en.indexOf(en),
        zh: nodes.zh.indexOf(zh),
        value: confidence,
      }))
      .filter(({ en, zh }) => en >= 0 && zh >= 0);
    const match = matchStructures(structures, similarities, BUDGET);
    for (const pair of match.pairs) collect(pair, nodes, found);
    for (const language of LANGUAGES)
      match.forests[language].heads.forEach((head, node) => {
        if (head !== structures[language][node][0].head)
          resolved[language][nodes[language][node]] = nodes[language][head];
      });
  }
  const phrases = new Map<string, PhrasePair>();
  for (const phrase of found) {
    const pair = closed(phrase, bead);
    const [en, zh] = LANGUAGES.map((language) => pair && balanced(pair[language], bead[language].tokens));
    if (!en || !zh || !links.some((link) => link.en >= en.start && link.en < en.end)) continue;
    const key = [en.start, en.end, zh.start, zh.end].join();
    if (!phrases.has(key)) phrases.set(key, { en, zh });
  }
  const ordered = [...phrases.values()].sort((a, b) => a.en.start - b.en.start || a.en.end - b.en.end);
  return { phrases: ordered, parsed: bySide((language) => parses[language].heads), resolved };
}

/** The phrases that hold a token and more, each inside the next. */
export function phrasesAround(
  phrases: readonly PhrasePair[],
  language: Language,
  token: number,
): PhrasePair[] {
  const size = (phrase: PhrasePair, side: Language): number => phrase[side].end - phrase[side].start;
  const chain: PhrasePair[] = [];
  for (const phrase of phrases.toSorted((a, b) => size(a, language) - size(b, language))) {
    const inner = chain.at(-1)?.[language] ?? { start: token, end: token + 1 };
    if (
      contains(phrase[language], inner) &&
      Math.max(size(phrase, language), size(phrase, otherLanguage(language))) > 1
    )
      chain.push(phrase);
  }
  return chain;
}

// What the parser sees of an arc. Each feature joins up to three facts, and is hashed to a place in the weights.
import { namesIn } from '../../models/features';
import { hashText, mixHashes } from '../../text/characters';
import { functionWord } from '../../text/functionWords';
import { endsClause } from '../../text/marks';
import type { Token } from '../../text/types';

export const TABLE_SIZE = 1 << 20;
export const ROOT = -1;

/** The hashes that describe a word. */
interface Word {
  readonly form: number;
  readonly tag: number;
  /** Between the form and the tag: see `kindOf`. */
  readonly kind: number;
  readonly ending: number;
  /** The kinds of its neighbours. */
  readonly before: number;
  readonly after: number;
  readonly counts: Counts;
}

/** How many clause ends, verbs, linking words and nouns the sentence has up to a word. */
type Counts = Readonly<Record<'breaks' | 'verbs' | 'links' | 'nouns', number>>;

const NO_COUNTS: Counts = { breaks: 0, verbs: 0, links: 0, nouns: 0 };
const ROOT_WORD: Word = { form: 1, tag: 1, kind: 1, ending: 1, before: 1, after: 1, counts: NO_COUNTS };

/** A fact of one word is the dependent's, unless it names the head. */
enum Fact {
  none,
  direction,
  distance,
  headForm,
  headTag,
  headKind,
  headEnding,
  beforeHead,
  afterHead,
  form,
  tag,
  kind,
  ending,
  before,
  after,
  bothTags,
  bothKinds,
  afterHeadAndBefore,
  beforeHeadAndAfter,
  beforeBoth,
  afterBoth,
  // What lies between the two words.
  breaks,
  verbs,
  links,
  nouns,
  breaksAndVerbs,
  nounsAndVerbs,
  nounsAndLinks,
}

const FACT_COUNT = namesIn(Fact).length;

const TEMPLATES: readonly (readonly [Fact, Fact, Fact])[] = [
  [Fact.bothTags, Fact.distance, Fact.none],
  [Fact.bothKinds, Fact.distance, Fact.none],
  [Fact.headTag, Fact.distance, Fact.none],
  [Fact.kind, Fact.distance, Fact.none],
  [Fact.headForm, Fact.direction, Fact.none],
  [Fact.headForm, Fact.kind, Fact.direction],
  [Fact.form, Fact.headTag, Fact.direction],
  [Fact.form, Fact.distance, Fact.none],
  [Fact.headForm, Fact.form, Fact.direction],
  [Fact.headForm, Fact.tag, Fact.distance],
  [Fact.headEnding, Fact.tag, Fact.direction],
  [Fact.ending, Fact.headTag, Fact.distance],
  [Fact.bothTags, Fact.beforeHead, Fact.direction],
  [Fact.bothTags, Fact.afterHead, Fact.direction],
  [Fact.bothTags, Fact.before, Fact.distance],
  [Fact.bothTags, Fact.after, Fact.distance],
  [Fact.bothTags, Fact.afterHeadAndBefore, Fact.direction],
  [Fact.bothTags, Fact.beforeHeadAndAfter, Fact.direction],
  [Fact.bothTags, Fact.beforeBoth, Fact.direction],
  [Fact.bothTags, Fact.afterBoth, Fact.direction],
  [Fact.headKind, Fact.beforeHead, Fact.afterHead],
  [Fact.headForm, Fact.before, Fact.direction],
  [Fact.kind, Fact.afterHead, Fact.distance],
  [Fact.kind, Fact.beforeHead, Fact.direction],
  [Fact.bothKinds, Fact.breaks, Fact.none],
  [Fact.bothKinds, Fact.verbs, Fact.none],
  [Fact.bothKinds, Fact.links, Fact.none],
  [Fact.bothKinds, Fact.nouns, Fact.none],
  [Fact.bothTags, Fact.breaksAndVerbs, Fact.links],
  [Fact.bothTags, Fact.nounsAndVerbs, Fact.before],
  [Fact.bothTags, Fact.nounsAndLinks, Fact.afterHead],
  [Fact.bothTags, Fact.breaksAndVerbs, Fact.after],
];

const FACTS_IN_TURN = Uint8Array.from(TEMPLATES.flat());

export const ARC_FEATURE_NAMES = TEMPLATES.map((facts) =>
  facts.flatMap((fact) => (fact === Fact.none ? [] : Fact[fact])).join('+'),
);

/** A mark or a function word is a kind of its own. Any other word is its tag, with -ing or -ed. */
function kindOf(token: Token | undefined): number {
  if (!token) return hashText('');
  if (token.tag === 'mark' || functionWord(token.norm)) return hashText(token.norm);
  return hashText(token.tag + (/(?:ing|ed)$/.exec(token.norm)?.[0] ?? ''));
}

function wordsOf(sentence: readonly Token[]): Word[] {
  let counts = NO_COUNTS;
  return sentence.flatMap((token, at) => {
    counts = {
      breaks: counts.breaks + Number(endsClause(token)),
      verbs: counts.verbs + Number(token.tag === 'verb'),
      links: counts.links + Number(token.tag === 'preposition' || token.norm === '的'),
      nouns: counts.nouns + Number(token.tag === 'noun' || token.tag === 'name'),
    };
    if (token.tag === 'mark') return [];
    return {
      form: hashText(token.lemma),
      tag: hashText(token.tag),
      kind: kindOf(token),
      ending: hashText(token.norm.slice(/^[a-z]/.test(token.norm) ? -3 : -1)),
      before: kindOf(sentence[at - 1]),
      after: kindOf(sentence[at + 1]),
      counts,
    };
  });
}

/** The words of a sentence, which are its tokens less the marks, as the parser sees them. */
export class ArcFeatures {
  /** The token of each word. */
  readonly tokens: number[];
  private readonly words: readonly Word[];
  private readonly facts = new Int32Array(FACT_COUNT);
  private readonly places = new Int32Array(TEMPLATES.length);

  constructor(sentence: readonly Token[]) {
    this.tokens = sentence.flatMap((token, at) => (token.tag === 'mark' ? [] : [at]));
    this.words = wordsOf(sentence);
  }

  /** The places in the weights of one arc's features. The next call overwrites them. */
  of(head: number, dependent: number): Int32Array {
    const { facts, places } = this;
    this.readDistance(head, dependent);
    this.readWords(head === ROOT ? ROOT_WORD : this.words[head], this.words[dependent]);
    for (let number = 0, at = 0; number < places.length; number++) {
      const first = mixHashes(number + 1, facts[FACTS_IN_TURN[at++]]);
      const second = mixHashes(first, facts[FACTS_IN_TURN[at++]]);
      places[number] = mixHashes(second, facts[FACTS_IN_TURN[at++]]) & (TABLE_SIZE - 1);
    }
    return places;
  }

  /** The sum of the weights of one arc's features. */
  weigh(head: number, dependent: number, weights: Int8Array): number {
    const places = this.of(head, dependent);
    let total = 0;
    for (let at = places.length - 1; at >= 0; at--) total += weights[places[at]];
    return total;
  }

  private readDistance(head: number, dependent: number): void {
    const gap = Math.abs(head - dependent);
    const roughGap = gap < 6 ? gap : gap < 10 ? 6 : gap < 20 ? 7 : 8;
    const direction = head < dependent ? 1 : 2;
    this.facts[Fact.direction] = direction;
    this.facts[Fact.distance] = head === ROOT ? 3 : direction * 16 + roughGap;
  }

  private readWords(head: Word, dependent: Word): void {
    const { facts } = this;
    facts[Fact.headForm] = head.form;
    facts[Fact.headTag] = head.tag;
    facts[Fact.headKind] = head.kind;
    facts[Fact.headEnding] = head.ending;
    facts[Fact.beforeHead] = head.before;
    facts[Fact.afterHead] = head.after;
    facts[Fact.form] = dependent.form;
    facts[Fact.tag] = dependent.tag;
    facts[Fact.kind] = dependent.kind;
    facts[Fact.ending] = dependent.ending;
    facts[Fact.before] = dependent.before;
    facts[Fact.after] = dependent.after;
    facts[Fact.bothTags] = mixHashes(head.tag, dependent.tag);
    facts[Fact.bothKinds] = mixHashes(head.kind, dependent.kind);
    facts[Fact.afterHeadAndBefore] = mixHashes(head.after, dependent.before);
    facts[Fact.beforeHeadAndAfter] = mixHashes(head.before, dependent.after);
    facts[Fact.beforeBoth] = mixHashes(head.before, dependent.before);
    facts[Fact.afterBoth] = mixHashes(head.after, dependent.after);

    const between = (from: number, to: number): number =>
      facts[Fact.direction] * 8 + Math.min(3, Math.abs(from - to));
    facts[Fact.breaks] = between(head.counts.breaks, dependent.counts.breaks);
    facts[Fact.verbs] = between(head.counts.verbs, dependent.counts.verbs);
    facts[Fact.links] = between(head.counts.links, dependent.counts.links);
    facts[Fact.nouns] = between(head.counts.nouns, dependent.counts.nouns);
    facts[Fact.breaksAndVerbs] = mixHashes(facts[Fact.breaks], facts[Fact.verbs]);
    facts[Fact.nounsAndVerbs] = mixHashes(facts[Fact.nouns], facts[Fact.verbs]);
    facts[Fact.nounsAndLinks] = mixHashes(facts[Fact.nouns], facts[Fact.links]);
  }
}

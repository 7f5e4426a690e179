// Faults of meaning, planted in a good pair whose words are linked, so that it is known which words each one harms.
import type { Bead } from '../../server/src/align/bead';
import { concreteTopicOf } from '../../server/src/lexicon/concrete';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import { groupBy } from '../../server/src/text/collections';
import { isContentWord } from '../../server/src/text/functionWords';
import { clauseAround } from '../../server/src/text/marks';
import { indexesOf } from '../../server/src/text/spans';
import {
  bySide,
  LANGUAGES,
  otherLanguage,
  type Language,
  type Sides,
  type Span,
  type Token,
} from '../../server/src/text/types';
import { isReplaceable, OtherWords } from './otherWords';
import type { Random } from './random';
import type { TextPair } from './sets';

export type FaultKind = 'clause' | 'phrase' | 'word' | 'wrong' | 'sentence' | 'none';

interface Edit extends Span {
  readonly language: Language;
  readonly text: string;
}

export interface MeaningFault {
  readonly kind: FaultKind;
  readonly pair: TextPair;
  /** The side that was changed. */
  readonly language: Language;
  /** The pair whose words were put in. */
  readonly donor?: Bead;
  /** Spans of the spoilt pair: the words that are surely harmed, and those that may be. */
  readonly harmed: Sides<readonly Span[]>;
  readonly doubtful: Sides<readonly Span[]>;
}

const COMMA = { en: ', ', zh: '，' };
const LEAST_SUPPORT = 0.3;
/** Of a repeated clause: its most tokens, and the share of its words that change. */
const LONGEST_REPEAT = 12;
const REWORDED = 0.25;
/** The share of a free translator's changes that are cuts. */
const CUT = { even: 0.35, terser: 0.7, wordier: 0.1 };
const NO_SPANS = bySide((): Span[] => []);

const only = (language: Language, spans: readonly Span[]): Sides<readonly Span[]> => ({
  ...NO_SPANS,
  [language]: spans,
});
const contentIn = (tokens: readonly Token[], span: Span): number[] =>
  indexesOf(span).filter((at) => isContentWord(tokens[at]));

function edited(bead: Bead, edits: readonly Edit[]): TextPair {
  return bySide((language) => {
    let [text, limit] = [bead[language].unbroken, Infinity];
    for (const edit of edits.filter((each) => each.language === language).sort((a, b) => b.start - a.start)) {
      if (edit.end > limit) continue;
      text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      limit = edit.start;
    }
    return text;
  });
}

function clausesOf(tokens: readonly Token[], least: number): Span[] {
  const spans = tokens.map((_, at) => clauseAround(tokens, at)).filter(({ start }, at) => start === at);
  return spans.filter((span) => contentIn(tokens, span).length >= least);
}

/** Takes out some tokens, and the comma that would be left over. */
function cut(bead: Bead, language: Language, { start, end }: Span): Edit {
  const { tokens } = bead[language];
  const isWhole = clauseAround(tokens, start).start === start && clauseAround(tokens, start).end === end;
  const [first, last] =
    isWhole && tokens.at(end)?.norm === ','
      ? [start, end]
      : isWhole && start > 0 && tokens[start - 1].norm === ','
        ? [start - 1, end - 1]
        : [start, end - 1];
  return { language, ...bead[language].spanOf(first, last), text: '' };
}

/** The other side's tokens that are linked to these alone. */
function orphansOf(bead: Bead, language: Language, { start, end }: Span): number[] {
  const other = otherLanguage(language);
  const byToken = groupBy(bead.words.links, (link) => link[other]);
  return [...byToken]
    .filter(
      ([at, links]) =>
        bead[other].tokens[at].tag !== 'mark' &&
        links.every((link) => link[language] >= start && link[language] < end),
    )
    .map(([at]) => at)
    .sort((a, b) => a - b);
}

export class MeaningFaults {
  private readonly others: OtherWords;

  /** `stock` gives the words that are put in the place of others. */
  constructor(
    private readonly lexicon: Lexicon,
    stock: Sides<readonly Token[]>,
    private readonly random: Random,
  ) {
    this.others = new OtherWords(lexicon, stock, random);
  }

  /** A fault of any kind on either side; undefined where the chosen one cannot apply. */
  plant(beads: readonly Bead[], at: number): MeaningFault | undefined {
    const { random } = this;
    const [bead, language] = [beads[at], random.pick(LANGUAGES)];
    const donor = beads[(at + 1 + random.below(Math.min(12, beads.length - 1))) % beads.length];
    const { tokens } = bead[language];
    const dice = random.next();
    if (dice < 0.2) return this.dropped('clause', bead, language, random.pick(clausesOf(tokens, 3)));
    if (dice < 0.3) return this.addedClause(bead, language, donor);
    if (dice < 0.47) return this.dropped('phrase', bead, language, this.run(tokens, 2, 3 + random.below(4)));
    if (dice < 0.63) return this.dropped('word', bead, language, this.run(tokens, 1, 1));
    if (dice < 0.83) return this.wrongWord(bead, language);
    if (dice < 0.85) return this.droppedFromBoth(bead, language);
    if (dice < 0.91) return this.repeated(bead, language);
    if (donor.en.text === bead.en.text || donor.zh.text === bead.zh.text) return undefined;
    const pair = { ...edited(bead, []), [language]: donor[language].unbroken };
    return {
      kind: 'sentence',
      donor,
      language,
      pair,
      harmed: NO_SPANS,
      doubtful: bySide((side) => [{ start: 0, end: pair[side].length }]),
    };
  }

  /**
   * The pair as a free translator might give it: a `share` of its words are reworded or left to be understood. Where one
   * side is the `terser`, it is that which leaves them out.
   */
  loosened(bead: Bead, share: number, terser?: Language): TextPair {
    const { random } = this;
    const edits = LANGUAGES.flatMap((language) =>
      bead[language].tokens.flatMap((token, at): Edit[] => {
        if (!isReplaceable(token, language) || random.next() > share / 2) return [];
        const end = Math.min(clauseAround(bead[language].tokens, at).end, at + random.pick([1, 1, 1, 2, 3]));
        return random.next() < (terser ? CUT[language === terser ? 'terser' : 'wordier'] : CUT.even)
          ? [cut(bead, language, { start: at, end })]
          : [{ language, ...bead[language].spanOf(at), text: this.others.kindred(token, language) }];
      }),
    );
    return edited(bead, edits);
  }

  /** A run of `length` tokens inside a clause, with at least `least` content words. */
  private run(tokens: readonly Token[], least: number, length: number): Span | undefined {
    return this.random.pick(
      tokens
        .map((_, start) => ({ start, end: start + length }))
        .filter(
          (span) =>
            span.end <= clauseAround(tokens, span.start).end && contentIn(tokens, span).length >= least,
        ),
    );
  }

  private dropped(
    kind: FaultKind,
    bead: Bead,
    language: Language,
    span: Span | undefined,
  ): MeaningFault | undefined {
    const { tokens } = bead[language];
    if (
      !span ||
      contentIn(tokens, { start: 0, end: tokens.length }).length - contentIn(tokens, span).length < 2
    )
      return undefined;
    const other = otherLanguage(language);
    const orphans = orphansOf(bead, language, span);
    const sure = orphans.filter(
      (at) => isContentWord(bead[other].tokens[at]) && bead.words.support[other][at] >= LEAST_SUPPORT,
    );
    if (sure.length === 0) return undefined;
    // The unlinked words amid the orphans went with them, and those beside them may have.
    const linked = new Set(bead.words.links.map((link) => link[other]));
    const reaches = (from: number, step: number): boolean => {
      let at = from + step;
      while (at >= 0 && at < bead[other].tokens.length && !linked.has(at)) at += step;
      return orphans.includes(at);
    };
    const loose = bead[other].tokens.flatMap((_, at) => (linked.has(at) ? [] : [at]));
    const spans = (list: readonly number[]): Sides<readonly Span[]> =>
      only(
        other,
        list.map((at) => bead[other].spanOf(at)),
      );
    return {
      kind,
      language,
      pair: edited(bead, [cut(bead, language, span)]),
      harmed: spans([...orphans, ...loose.filter((at) => reaches(at, -1) && reaches(at, 1))]),
      doubtful: spans(loose.filter((at) => reaches(at, -1) || reaches(at, 1))),
    };
  }

  private addedClause(bead: Bead, language: Language, donor: Bead): MeaningFault | undefined {
    const clause = this.random.pick<Span | undefined>(clausesOf(donor[language].tokens, 3));
    const host = this.random.pick<Span | undefined>(clausesOf(bead[language].tokens, 1));
    if (!clause || !host) return undefined;
    const text =
      COMMA[language] + donor[language].quote(donor[language].spanOf(clause.start, clause.end - 1));
    if (bead[language].text.includes(text.slice(2))) return undefined;
    const { end: start } = bead[language].spanOf(host.end - 1);
    return {
      kind: 'clause',
      donor,
      language,
      pair: edited(bead, [{ language, start, end: start, text }]),
      harmed: only(language, [{ start, end: start + text.length }]),
      doubtful: NO_SPANS,
    };
  }

  private wrongWord(bead: Bead, language: Language): MeaningFault | undefined {
    const other = otherLanguage(language);
    const { tokens } = bead[language];
    const linked = tokens.flatMap((token, index) =>
      isReplaceable(token, language) && bead.words.support[language][index] >= LEAST_SUPPORT ? [index] : [],
    );
    // News is short of things, and a wrong thing is the fault that can best be told from a paraphrase.
    const things = linked.filter((index) => concreteTopicOf(this.lexicon, tokens[index], language));
    const at = this.random.pick<number | undefined>(
      things.length && this.random.next() < 0.4 ? things : linked,
    );
    if (at === undefined) return undefined;
    const [text, orphans] = [
      this.others.another(tokens[at], language),
      orphansOf(bead, language, { start: at, end: at + 1 }),
    ];
    if (!text || orphans.length === 0) return undefined;
    const span = bead[language].spanOf(at);
    return {
      kind: 'wrong',
      language,
      pair: edited(bead, [{ language, ...span, text }]),
      harmed: {
        ...only(
          other,
          orphans.map((orphan) => bead[other].spanOf(orphan)),
        ),
        [language]: [{ start: span.start, end: span.start + text.length }],
      },
      doubtful: NO_SPANS,
    };
  }

  /** No fault: one side says again, in nearly the same words, what the other says once. */
  private repeated(bead: Bead, language: Language): MeaningFault | undefined {
    const { tokens } = bead[language];
    const clause = this.random.pick<Span | undefined>(clausesOf(tokens, 3));
    if (!clause) return undefined;
    const words = tokens
      .slice(clause.start, Math.min(clause.end, clause.start + LONGEST_REPEAT))
      .map((token) =>
        this.random.next() < REWORDED && isReplaceable(token, language)
          ? this.others.kindred(token, language)
          : token.norm,
      );
    const { end: start } = bead[language].spanOf(clause.end - 1);
    const text = COMMA[language] + words.join(language === 'en' ? ' ' : '');
    return {
      kind: 'none',
      language,
      pair: edited(bead, [{ language, start, end: start, text }]),
      harmed: NO_SPANS,
      doubtful: NO_SPANS,
    };
  }

  /** No fault, but the wording is as awkward as if there were one. */
  private droppedFromBoth(bead: Bead, language: Language): MeaningFault | undefined {
    const span = this.run(bead[language].tokens, 2, 3 + this.random.below(5));
    if (!span) return undefined;
    const edits = orphansOf(bead, language, span).map((at) =>
      cut(bead, otherLanguage(language), { start: at, end: at + 1 }),
    );
    return {
      kind: 'none',
      language,
      pair: edited(bead, [cut(bead, language, span), ...edits]),
      harmed: NO_SPANS,
      doubtful: NO_SPANS,
    };
  }
}

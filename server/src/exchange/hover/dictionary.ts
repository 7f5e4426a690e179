// The dictionary part of a hover.
import type { Bead } from '../../align/bead';
import { joinedSpans } from '../../align/words/joinedSpans';
import type { SpanLink } from '../../align/words/spans';
import { chineseEntry, type MatchedDefinition } from '../../lexicon/chineseEntry';
import { englishEntry, NEAR, type EnglishEntry } from '../../lexicon/englishEntry';
import { bareSense, type SenseGroup } from '../../lexicon/senses';
import { weightedDice, type Similarity } from '../../lexicon/similarity';
import { isTraditional } from '../../lexicon/traditional';
import { hasHan } from '../../text/characters';
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { functionWord, isContentWord } from '../../text/functionWords';
import { message } from '../../text/message';
import { contains, overlaps, shift } from '../../text/spans';
import type { Span, Token } from '../../text/types';
import { pinyinOf } from './pinyin';
import type { HoverContext, Line, Run } from './types';

/** In UTF-16 units: enough of a document to tell its script. */
const SCRIPT_SAMPLE = 2000;
/** In characters on each hand of a word. */
const READING_CONTEXT = 4;
const COUNTS = /^[\d一二两三四五六七八九十百千万几这那每各该哪此]$/;
/** In characters. A shorter stretch can sound like a name by chance. */
const SURE_TRANSLITERATION = 3;
/** These keep their meaning, though they may sound like the end of the name before them. */
const AFTER_NAMES = /^[市省州县国岛河山湖人的是说在和]$/;

/** Senses in a row, with the one used here in 【】, or marked ≈ if it is only akin. */
function senseRuns(senses: readonly string[], match: Similarity, separator: string): Run[] {
  return senses.flatMap((text, at): Run[] => {
    const before = at ? [separator] : [];
    if (text !== match.translation || match.score < NEAR) return [...before, text];
    const strong = { text, style: 'strong' } as const;
    return match.score === 1 ? [...before, '【', strong, '】'] : [...before, '≈', strong];
  });
}

/** Looks up the words of one bead. */
export class BeadDictionary {
  private readonly links: readonly SpanLink[];
  private readonly isTraditional: boolean;

  constructor(
    private readonly context: HoverContext,
    private readonly bead: Bead,
  ) {
    this.links = context.engine.wordsOf(bead);
    const text = context.input.texts.zh;
    const own = bead.zh.text;
    // A short sentence may read the same in both scripts.
    const isEither = context.engine.lexicon.senses().traditional.write(own) === own;
    this.isTraditional = isTraditional(own) || (isEither && isTraditional(text.slice(0, SCRIPT_SAMPLE)));
  }

  /** The dictionary's Chinese in the script of the document. */
  inScript(chinese: string): string {
    return this.isTraditional ? this.context.engine.lexicon.senses().traditional.write(chinese) : chinese;
  }

  /** With `near`, only the counterpart that takes in that span of the Chinese is compared. */
  english(at: number, near?: Span): EnglishEntry {
    const { bead, links } = this;
    const linksOf = (tokens: readonly number[]): SpanLink[] =>
      links.filter((link) => tokens.includes(link.tokens.en));
    const chinese = linksOf([at]).map(({ tokens }) => tokens.zh);
    return englishEntry(this.context.engine.lexicon, {
      tokens: bead.en.tokens,
      at,
      companions: [
        ...new Set(links.filter(({ tokens }) => chinese.includes(tokens.zh)).map(({ tokens }) => tokens.en)),
      ],
      counterpartsOf: (tokens) => {
        const stretches = joinedSpans(bead, linksOf(tokens), 'zh');
        const quote = (span: Span): string => fold(bead.zh.quote(span));
        const pieces = [...stretches, ...linksOf(tokens).map(({ zh }) => zh)]
          .filter((span) => !near || overlaps(span, near))
          .map(quote);
        // 在 and 期间 together are the sense 在…期间.
        return stretches.length > 1 ? [...pieces, stretches.map(quote).join('…')] : pieces;
      },
    });
  }

  chinese(span: Span): MatchedDefinition | undefined {
    const { dictionary } = this.context.engine.lexicon;
    const word = fold(this.bead.zh.quote(span));
    const before = fold(this.bead.zh.quote({ start: Math.max(0, span.start - 2), end: span.start }));
    return chineseEntry(dictionary, word, this.englishFor(span), {
      guess: () => this.guessReading(span),
      isCounting: COUNTS.test(before.slice(-1)),
    });
  }

  /** The pinyin of a span, word by word: 行 is háng in 银行, and where it translates "row". */
  readingOf(span: Span): string {
    const { zh } = this.bead;
    return zh
      .tokensIn(span)
      .map((token) => zh.spanOf(token))
      .map(({ start, end }) => ({ start: Math.max(start, span.start), end: Math.min(end, span.end) }))
      .map((word) => this.chinese(word)?.reading || this.readingByCharacter(word))
      .filter(Boolean)
      .join(' ');
  }

  /** How close a link's Chinese comes to a sense of its English, by either dictionary. */
  similarityOf(link: SpanLink): Similarity {
    const { similarity } = this.english(link.tokens.en, link.zh);
    const token = this.bead.en.tokens[link.tokens.en];
    const { dictionary } = this.context.engine.lexicon;
    const defines = (chinese: string): boolean =>
      chineseEntry(dictionary, chinese, [token])?.match.score === 1;
    // 屋子里 is no headword, but 屋子 is.
    const scores = dictionary
      .wordsIn(link.chinese)
      .map(({ start, end }) => link.chinese.slice(start, end))
      .concat(link.chinese)
      .filter(defines)
      .map((part): Similarity => ({
        score: weightedDice(part, link.chinese, dictionary.data.morphemeWeights),
      }));
    return best([similarity, ...scores], ({ score }) => score) ?? similarity;
  }

  /** One line for each part of speech, under its headword. */
  englishLines(at: number): Line[] {
    const { groups, similarity } = this.english(at);
    // A man called Bob is no haircut.
    const counterparts = this.links.filter(({ tokens }) => tokens.en === at);
    const token = this.bead.en.tokens[at];
    const isSpelled = counterparts.some(({ zh }) =>
      this.transliterationsOf(token).some((name) => overlaps(name, zh)),
    );
    if (isSpelled && token.tag === 'name' && !similarity.translation) return [];
    return groups.map(({ headword, part, senses, match }) => [
      `${this.asWritten({ headword, part, senses }, at)} `,
      ...(part ? [{ text: part, style: 'emphasis' } as const, ' '] : []),
      ...senseRuns(
        senses.map((sense) => this.inScript(sense)),
        { ...match, translation: match.translation && this.inScript(match.translation) },
        '，',
      ),
    ]);
  }

  /** The word's definition; for a compound that the dictionary lacks, those of its parts. */
  chineseLines(span: Span, links: readonly SpanLink[]): Line[] {
    const label = this.context.localize(message('Dictionary: {0}', ''));
    const entry = this.chinese(span);
    const isExplained =
      (entry?.match.score ?? 0) >= NEAR || links.some((link) => this.givesExactly(link, span));
    if (!isExplained && this.isPieceOfName(span)) return [];
    const miscut = entry && entry.match.score < NEAR ? this.afterPreposition(span) : [];
    if (entry && miscut.length === 0) {
      // What only the English–Chinese dictionary gives: 妇人 for "lady".
      const content = links.filter(({ tokens }) => isContentWord(this.bead.en.tokens[tokens.en]));
      const confirmed = (links.length > 1 ? content : links).find((link) => this.givesExactly(link, span));
      const added = entry.match.score < NEAR && confirmed && this.headwordOf(confirmed);
      // 基于 is "based on", and not "base".
      const isWhole =
        added &&
        (added.includes(' ') ||
          !this.englishFor(span).some(({ tag }) => tag === 'preposition') ||
          links.length === 1);
      const runs = isWhole
        ? senseRuns([...entry.senses, added], { score: 1, translation: added }, '; ')
        : senseRuns(entry.senses, entry.match, '; ');
      return [[label, ...runs]];
    }
    return (entry ? miscut : this.partsOf(span)).flatMap((part) => {
      const { senses = [], match = { score: 0 } } = this.chinese(part) ?? {};
      const shown = senses.filter((sense, at) => at < 3 || sense === match.translation);
      return [[`${this.bead.zh.quote(part)} `, ...senseRuns(shown, match, '; ')]];
    });
  }

  /** The stretches of the Chinese that spell out the sound of an English name. */
  private transliterationsOf({ norm, capitalized, tag }: Token): Span[] {
    if (!capitalized || functionWord(norm) || tag === 'verbatim') return [];
    const { sounds } = this.context.engine.lexicon;
    const { zh } = this.bead;
    const spelled = sounds.spell(norm.normalize('NFD').replace(/[^a-z]/g, ''));
    return zh.sentences.flatMap(({ text }, at) =>
      sounds.find(spelled, fold(text)).map((name) => shift(name, zh.startOf(at))),
    );
  }

  /** The 西 of 西米诺夫 is not the west. */
  private isPieceOfName(span: Span): boolean {
    if (AFTER_NAMES.test(fold(this.bead.zh.quote(span)))) return false;
    const linked = this.englishFor(span);
    return this.bead.en.tokens.some((token) =>
      this.transliterationsOf(token).some(
        (name) =>
          contains(name, span) &&
          name.end - name.start > span.end - span.start &&
          (linked.includes(token) || (linked.length === 0 && name.end - name.start >= SURE_TRANSLITERATION)),
      ),
    );
  }

  private givesExactly(link: SpanLink, span: Span): boolean {
    const { score, translation = '' } = this.english(link.tokens.en, link.zh).similarity;
    return score === 1 && bareSense(translation) === fold(this.bead.zh.quote(span));
  }

  private headwordOf({ tokens, zh }: SpanLink): string {
    return this.asWritten(this.english(tokens.en, zh).groups[0], tokens.en);
  }

  /** A headword has capitals where CC-CEDICT gives it them: English and Cold War, but not Safety in a title. */
  private asWritten({ headword, part, senses }: SenseGroup, at: number): string {
    const { norm, tag, capitalized } = this.bead.en.tokens[at];
    if (part === 'v.' || (!capitalized && !headword.includes(' '))) return headword;
    const { dictionary } = this.context.engine.lexicon;
    const spelling = senses
      .flatMap((sense) => dictionary.define(bareSense(sense)))
      .flatMap((definition) => definition.senses)
      .map((sense) => sense.replace(/^\([^)]*\) | \(.*|,.*/g, ''))
      .find((sense) => sense.toLowerCase() === headword);
    return (
      spelling ??
      (headword === norm && tag === 'name' && part !== 'adj.'
        ? this.bead.en.quote(this.bead.en.spanOf(at))
        : headword)
    );
  }

  /** The two words of 把门 where it translates "the door", and has nothing to do with keeping goal. */
  private afterPreposition({ start, end }: Span): Span[] {
    const [first, rest] = [
      { start, end: start + 1 },
      { start: start + 1, end },
    ];
    const isPreposition = functionWord(fold(this.bead.zh.quote(first)))?.tag === 'preposition';
    return isPreposition && this.chinese(rest)?.match.score === 1 ? [first, rest] : [];
  }

  /** A compound cut into dictionary words, the longest and then the best fitting first. Names and numbers have no parts that mean anything. */
  private partsOf(span: Span): Span[] {
    const { zh } = this.bead;
    const word = fold(zh.quote(span));
    const isOpaque = /name|number/.test(zh.tokens[zh.tokensIn(span)[0]].tag);
    if (word.length !== span.end - span.start || !hasHan(word)) return [];
    const known = this.context.engine.lexicon.dictionary.wordsIn(word).map((part) => shift(part, span.start));
    const fitOf = (part: Span): number => this.chinese(part)?.match.score ?? 0;
    const rank = (part: Span): number => part.end - part.start + fitOf(part) / 2;
    const placed: Span[] = [];
    for (const part of known.toSorted((a, b) => rank(b) - rank(a) || b.start - a.start))
      if (!placed.some((taken) => overlaps(taken, part))) placed.push(part);
    placed.sort((a, b) => a.start - b.start);
    const isName = this.englishFor(span).some(({ tag }) => tag === 'name');
    // 汪 and 淼 say nothing of a man called 汪淼, nor 奥 and 委 of a committee. 该病 is two words.
    if (placed.every(({ start, end }) => end - start === 1)) {
      const isTwoWords = word.length === 2 && (COUNTS.test(word[0]) || Array.from(word).some(functionWord));
      if ((isName && isOpaque) || !(isTwoWords || placed.some((part) => fitOf(part) === 1))) return [];
    }
    const isMeant = placed.some((part) => fitOf(part) > 0);
    return placed.length <= (isOpaque ? 2 : 3) && (isMeant || !(isOpaque || isName)) ? placed : [];
  }

  private englishFor(span: Span): Token[] {
    return this.links
      .filter(({ zh }) => overlaps(zh, span))
      .map(({ tokens }) => this.bead.en.tokens[tokens.en]);
  }

  /** For a word that the dictionary lacks, as 该行. */
  private readingByCharacter(word: Span): string {
    const guess = this.guessReading(word);
    const syllables = guess.split(' ');
    if (syllables.length !== word.end - word.start) return guess;
    return syllables
      .map((syllable, at) => {
        const entry = this.chinese({ start: word.start + at, end: word.start + at + 1 });
        return entry?.reading.toLowerCase() || syllable;
      })
      .join(' ');
  }

  private guessReading(span: Span): string {
    const [before, word, after] = [
      { start: span.start - READING_CONTEXT, end: span.start },
      span,
      { start: span.end, end: span.end + READING_CONTEXT },
    ].map((each) => Array.from(fold(this.bead.zh.quote(each))));
    if (!hasHan(word.join(''))) return '';
    return pinyinOf([...before, ...word, ...after].join(''))
      .slice(before.length, before.length + word.length)
      .filter((_, at) => hasHan(word[at]))
      .join(' ');
  }
}

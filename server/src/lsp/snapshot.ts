import type { Location, Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { beadAt, beadToWorkOn, locate, type Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { SpanLink } from '../align/words/spans';
import type { Engine } from '../analysis/engine';
import type { PairInput } from '../analysis/input';
import { indexesOf, overlaps } from '../text/spans';
import { otherLanguage, type Language, type Sides, type Span } from '../text/types';

/** A place in a bead, with the word or mark there and its links. */
export interface Spot {
  readonly index: number;
  readonly bead: Bead;
  readonly language: Language;
  readonly other: Language;
  /** In the passage. */
  readonly offset: number;
  readonly token?: number;
  /** The token, or the linked piece of it. */
  readonly word?: Span;
  readonly links: readonly SpanLink[];
}

/** An alignment with the documents that it is of. It holds until the next edit, so it is never kept across an `await`. */
export class Snapshot {
  constructor(
    readonly alignment: Alignment,
    readonly documents: Sides<TextDocument>,
    readonly engine: Engine,
    readonly input: PairInput,
  ) {}

  isReadOnly(language: Language): boolean {
    return this.input.views?.[language]?.isWritable === false;
  }

  rangeOf(language: Language, { start, end }: Span): Range {
    return {
      start: this.documents[language].positionAt(start),
      end: this.documents[language].positionAt(end),
    };
  }

  /** A span of a bead's passage; without one, the whole passage. */
  locationOf(bead: number, language: Language, span?: Span): Location {
    return {
      uri: this.documents[language].uri,
      range: this.rangeOf(language, locate(this.alignment, bead, language, span)),
    };
  }

  beadToWorkOn(language: Language, position: Position): number | undefined {
    return beadToWorkOn(this.alignment, language, this.documents[language].offsetAt(position));
  }

  /** A cursor just after a word is on that word; the mouse is not. */
  spotAt(language: Language, position: Position, isCursor = true): Spot | undefined {
    const place = beadAt(this.alignment, language, this.documents[language].offsetAt(position));
    if (!place) return undefined;
    const bead = this.alignment.beads[place.bead];
    const passage = bead[language];
    const tokenAt = (offset: number): number | undefined =>
      place.isInside ? passage.tokensIn({ start: offset, end: offset + 1 }).at(0) : undefined;
    const next = this.alignment.documents[language].text.charAt(this.documents[language].offsetAt(position));
    const isAfterWord = place.offset === passage.length || (place.offset > 0 && next.trim() === '');
    const offset = isAfterWord && isCursor ? place.offset - 1 : place.offset;
    const spot = { index: place.bead, bead, language, other: otherLanguage(language), offset };
    const token = tokenAt(offset);
    // A word may run across a line break, and the mouse is then still on it.
    if (token === undefined || (isAfterWord && !isCursor && tokenAt(offset - 1) !== token))
      return { ...spot, links: [] };
    const own = this.linksOf(bead).filter((link) => link.tokens[language] === token);
    const here = own.filter((link) => overlaps(link[language], { start: offset, end: offset + 1 }));
    const lengths = new Set(here.map((link) => link[language].end - link[language].start));
    const word = lengths.size === 1 ? here[0][language] : passage.spanOf(token);
    return { ...spot, token, word, links: here.length ? here : own };
  }

  /** The tokens that a range touches in the bead where it starts; for an empty range, the one at the cursor. */
  tokensIn(language: Language, range: Range): { spot: Spot; tokens: number[] } | undefined {
    const spot = this.spotAt(language, range.start);
    if (!spot) return undefined;
    const [start, end] = [range.start, range.end].map((position) =>
      this.documents[language].offsetAt(position),
    );
    if (start === end) return { spot, tokens: spot.token === undefined ? [] : [spot.token] };
    const passage = spot.bead[language];
    const tokens = indexesOf({ start: 0, end: passage.tokens.length }).filter((token) =>
      overlaps(locate(this.alignment, spot.index, language, passage.spanOf(token)), { start, end }),
    );
    return { spot, tokens };
  }

  linksOf(bead: Bead): SpanLink[] {
    return [...this.engine.wordsOf(bead), ...this.engine.marksOf(bead)];
  }
}

// A pair as it is being typed. While a sentence is in hand the pair under it stays settled at the text before, and
// findings on that sentence wait. Once it is put down, the result is that of a fresh analysis again.
import { beadAt, locate, type Alignment } from '../../align/alignment';
import type { Bead } from '../../align/bead';
import { GENERAL_STATISTICS } from '../../align/evidence/statistics';
import { profileOf, type BeadProfile } from '../../checks/profile';
import type { ProseDocument } from '../../documents/document';
import { languageAt } from '../../documents/grouping';
import { obtain } from '../../text/collections';
import { contains, difference, hull, type Edit } from '../../text/spans';
import { LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import { finish, type Work } from '../../text/work';
import { hasSameResources, sourceOf, type PairInput } from '../input';
import type { LivePair } from '../livePair';
import type { Entry } from '../entries';
import type { Report } from '../report';
import { heldBy, makesWay, seemsFinished, toDoAt, type Laid } from './finished';
import {
  hasFullStop,
  isCaretAtEnd,
  keepInHand,
  nextSentenceIn,
  takeInHand,
  writtenIn,
  type Hand,
} from './hand';
import { documentWith, overlay, sentencesOf } from './overlay';
import { place, type Judge } from './placement';
import { TypedUnit } from './typedUnit';

export interface Cursor extends Span {
  readonly language: Language;
}

/** In UTF-16 units. A longer insertion is a paste. */
const LONGEST_KEYSTROKE = 16;

function onlyAddsSpace(before: PairInput, after: PairInput, language: Language): boolean {
  const { start, oldEnd, newEnd } = difference(before.texts[language], after.texts[language]);
  return oldEnd === start && !/\S/.test(after.texts[language].slice(start, newEnd));
}

export class TypedPair {
  input: PairInput;
  documents: Sides<ProseDocument>;
  cursor: Cursor | undefined;
  /** Whether the client says where the cursor goes. Without that, only edits and pauses tell. */
  private isCursorKnown = false;
  private hand: Hand | undefined;
  /** Takes the place of the hand where the files pair their units. */
  private unit: TypedUnit | undefined;
  private laid: Laid | undefined;
  /** The last state of the sentence that was in hand before this one. */
  private laidBefore: Laid | undefined;
  /** The translator paused or began a new line after a finished sentence, and has not moved since. */
  private isResting = false;
  /** It has been a draft since it was last surveyed. */
  private wasDraft = false;
  /** The beads as they were when this run of typing began, or as soon afterwards as the text was aligned. */
  private beadsBefore: readonly Bead[] | undefined;
  private settled: Alignment | undefined;
  /** The bead that the cursor was in at the latest check. */
  private checkedFrom: number | undefined;

  constructor(readonly live: LivePair) {
    ({ input: this.input, documents: this.documents } = live);
  }

  get hasHand(): boolean {
    return (this.hand ?? this.unit) !== undefined;
  }

  /** The bead in hand, in the latest alignment. */
  get beadInHand(): number | undefined {
    const beads = this.settled && this.unit?.beadsIn(this.settled);
    if (beads) return beads.end === beads.start + 1 ? beads.start : undefined;
    return this.laid?.hand === this.hand ? this.laid?.bead : undefined;
  }

  /** `isEdited` is false for a change that was not made in the editor. Work begun before must be dropped. */
  update(input: PairInput, isEdited: boolean): void {
    const before = this.input;
    const former = this.hand && { hand: this.hand, document: this.documents[this.hand.language] };
    this.input = input;
    const changed = LANGUAGES.filter((language) => before.texts[language] !== input.texts[language]);
    const isOnlyText = hasSameResources(before, input);
    if (changed.length === 0 && isOnlyText) return;
    this.unit = undefined;
    if (this.live.documents.en.groups) {
      this.hand = undefined;
      this.settle(input);
      if (isOnlyText && isEdited) this.followUnit(changed, before);
      return;
    }
    const isTyped = changed.length === 1 && isOnlyText && isEdited;
    const wasWriting = this.isCursorKnown && (this.hasHand || this.isResting);
    this.hand = isTyped ? this.follow(changed[0], before) : undefined;
    const { hand, live } = this;
    this.isResting = isTyped && wasWriting && !hand && onlyAddsSpace(before, input, changed[0]);
    if (hand) {
      const typed = documentWith(hand, live.readOptions(hand.language), former);
      this.documents = { ...live.documents, [hand.language]: typed };
    } else {
      this.beadsBefore = undefined;
      this.settle(input);
    }
  }

  /** True if the findings must be worked out again. */
  moveCursor(cursor: Cursor): boolean {
    const { hand, isResting } = this;
    const isMoved = JSON.stringify(cursor) !== JSON.stringify(this.cursor);
    [this.cursor, this.isCursorKnown] = [cursor, true];
    if (!isMoved || (hand && this.isInHand(hand, cursor))) return false;
    if (this.unit?.holds(this.documents, cursor.language, cursor.start)) return false;
    this.isResting = false;
    return this.putDown() || isResting;
  }

  /** The translator has stopped for a moment. True if the findings must be worked out again. */
  pause(): boolean {
    const { hand, laid, unit } = this;
    if (unit) return (!this.isCursorKnown || unit.seemsFinished(this.documents)) && this.putDown();
    if (!hand || !(seemsFinished(hand, this.isCursorKnown) || (laid?.hand === hand && makesWay(laid))))
      return false;
    this.isResting = this.isCursorKnown && isCaretAtEnd(hand);
    return this.putDown();
  }

  /** True if there was a sentence in hand. */
  putDown(): boolean {
    if (!this.hasHand) return false;
    this.hand = this.unit = undefined;
    this.settle(this.input);
    return true;
  }

  *align(): Work<Alignment> {
    const { hand, live, documents } = this;
    if (!hand || !this.settled) this.settled = yield* live.align();
    if (!hand?.isRunOn || !this.beadsBefore) this.beadsBefore = this.settled.beads;
    if (!hand) return this.settled;
    if (this.laid?.hand.settled !== hand.settled) this.laidBefore = this.laid;
    const made = new Map<string, Bead>();
    const judge: Judge = {
      expected: this.expected(hand),
      profileOf: (bead) => this.profileOf(bead),
      beadFor: ({ own, other }) =>
        obtain(made, JSON.stringify([own, other]), () =>
          live.beadOf(sentencesOf(hand, documents, { own, other })),
        ),
    };
    const choice = place(this.settled, hand, judge);
    const laid = overlay(
      this.settled,
      documents,
      hand,
      choice.placement,
      (each) => live.beadOf(each),
      this.laid,
    );
    this.laid = { ...laid, ...choice, hand };
    return laid.alignment;
  }

  /** `alignment` must be the latest. */
  *check(alignment: Alignment, within?: Span): Work<Report> {
    const at = this.beadAtCursor(alignment);
    this.checkedFrom = this.isCursorKnown ? at : undefined;
    this.wasDraft &&= this.live.hasDrifted;
    const report = yield* this.live.check(alignment, {
      within,
      rewritten: alignment === this.laid?.alignment ? this.laid.changed : undefined,
      cursorIn: this.checkedFrom,
      inHand: this.beadInHand,
      held: this.unit?.beadsIn(alignment) ?? this.held(alignment, at),
      // Nobody types in a translation that cannot be written, so it is judged as the command judges it.
      isEdited: this.input.views?.[otherLanguage(sourceOf(this.input))]?.isWritable !== false,
      isResting: this.isResting,
      isSurveyOfDraft: this.wasDraft,
    });
    this.wasDraft ||= report.isDraft;
    return report;
  }

  /** The latest report with what only the gate for delivery finds, so that the translator can accept that too. */
  withGate(report: Report): Report {
    if (this.hasHand) return report;
    const final = finish(this.live.check(report.alignment, { isFinal: true }));
    const keyOf = ({ remark, first }: Entry): string => [remark.code, first, remark.place.start].join();
    const shown = new Set(report.entries.map(keyOf));
    const more = final.entries.filter((entry) => !shown.has(keyOf(entry)));
    return { ...report, entries: [...report.entries, ...more], accepted: final.accepted };
  }

  /** Whether the cursor has entered or left the half-typed end of a draft since the latest report was made. */
  outdates({ alignment, halfTyped }: Report): boolean {
    if (halfTyped === undefined || !this.isCursorKnown) return false;
    return ((this.checkedFrom ?? halfTyped) === halfTyped) !== (this.beadAtCursor(alignment) === halfTyped);
  }

  *renew(): Work<void> {
    yield* this.live.renew();
    this.settled = undefined;
  }

  private expected({ language, settled, touched }: Hand): number | undefined {
    const before = this.laidBefore;
    if (before?.hand.language !== language || before.mayWiden) return undefined;
    const other = otherLanguage(language);
    const follows = settled.sentences[touched.start - 1]?.text === writtenIn(before.hand).text;
    return follows && before.alignment.documents[other] === this.documents[other]
      ? before.placement.other.end
      : undefined;
  }

  private beadAtCursor(alignment: Alignment): number | undefined {
    const { cursor } = this;
    return cursor && (this.beadInHand ?? beadAt(alignment, cursor.language, cursor.start)?.bead);
  }

  /** The beads whose findings wait. */
  private held({ beads }: Alignment, at: number | undefined): Span | undefined {
    const { hand, laid, cursor } = this;
    if (hand && laid?.hand === hand)
      return heldBy(laid, this.beadsBefore ?? beads, (bead) => this.profileOf(bead));
    return this.isResting && cursor && at !== undefined ? toDoAt(beads, at + 1, cursor.language) : undefined;
  }

  private profileOf(bead: Bead): BeadProfile {
    return profileOf(bead, this.live.engine.lexicon, this.live.survey?.statistics ?? GENERAL_STATISTICS);
  }

  /** Whether a place is in the bead in hand. Looking something up in its source is not leaving it. */
  private isInHand(hand: Hand, place: Cursor): boolean {
    const { laid } = this;
    const bead = laid?.hand === hand ? laid.bead : undefined;
    const spans = [
      ...(place.language === hand.language ? [hand.span] : []),
      ...(laid && bead !== undefined && !laid.alignment.beads[bead][place.language].isEmpty
        ? [locate(laid.alignment, bead, place.language)]
        : []),
    ];
    return spans.length > 0 && contains(hull(spans), place);
  }

  /** The hand after an edit; undefined if that was no keystroke, or has left the sentence. */
  private follow(language: Language, before: PairInput): Hand | undefined {
    const [old, text] = [before.texts[language], this.input.texts[language]];
    const selected = this.cursor?.language === language ? this.cursor : undefined;
    const atCursor = selected && difference(old, text, selected);
    const edit =
      atCursor && atCursor.newEnd - atCursor.start <= LONGEST_KEYSTROKE ? atCursor : difference(old, text);
    this.cursor = { language, start: edit.newEnd, end: edit.newEnd };
    const inserted = text.slice(edit.start, edit.newEnd);
    const { hand } = this;
    if (hand?.language === language && this.goesOn(hand, edit, inserted))
      return this.turnToNext(keepInHand(hand, text, edit), before);
    if (inserted.length > LONGEST_KEYSTROKE || /[\r\n]/.test(inserted)) return undefined;
    this.settle(before);
    const taken = takeInHand(
      { language, settled: this.live.documents[language], isRunOn: false },
      text,
      edit,
    );
    if (taken.touched.start === taken.touched.end && inserted.trim() === '') return undefined;
    // A program that replaces or deletes words expects them to be checked at once.
    const isProgram =
      !this.isCursorKnown && edit.oldEnd > edit.start && (inserted === '' || hasFullStop(taken));
    return isProgram ? undefined : taken;
  }

  /** A file that has both languages changes on both sides at once. */
  private followUnit(changed: readonly Language[], before: PairInput): void {
    const { start, oldEnd, newEnd } = difference(before.texts[changed[0]], this.input.texts[changed[0]]);
    const language = changed.length === 1 ? changed[0] : languageAt(this.documents, newEnd);
    this.cursor = { language, start: newEnd, end: newEnd };
    const isProgram = !this.isCursorKnown && oldEnd > start;
    if (newEnd - start <= LONGEST_KEYSTROKE && !isProgram && this.documents.en.groups)
      this.unit = new TypedUnit(this.documents, language, newEnd);
  }

  /** If the translator has gone on to another sentence, the one before it is put down and that one taken. */
  private turnToNext(hand: Hand, input: PairInput): Hand {
    const { language, text } = hand;
    const next = nextSentenceIn(hand);
    if (!next) return hand;
    const withoutNext = text.slice(0, next.start) + text.slice(next.end);
    this.settle({ ...input, texts: { ...input.texts, [language]: withoutNext } });
    const begun = { start: next.start, oldEnd: next.start, newEnd: next.end };
    return takeInHand({ language, settled: this.live.documents[language], isRunOn: true }, text, begun);
  }

  private goesOn(hand: Hand, { start, oldEnd }: Edit, inserted: string): boolean {
    const { language, span } = hand;
    const isAtEnd = start >= span.end && oldEnd > start && hasFullStop(hand);
    const isWithin = this.isInHand(hand, { language, start, end: oldEnd });
    if (!isWithin && (isAtEnd || start > span.end || oldEnd < span.start)) return false;
    if (!/[\r\n]/.test(inserted)) return true;
    // Where the source is wrapped by hand, so is the translation, and a new line ends no sentence.
    const source = this.laid?.alignment.beads[this.beadInHand ?? -1]?.[otherLanguage(language)].sentences;
    return (
      inserted.trim() === '' &&
      !hasFullStop(hand) &&
      !/[\r\n]\s*$/.test(hand.text.slice(span.start, start)) &&
      (source ?? []).some(({ text }) => /[\r\n]/.test(text))
    );
  }

  private settle(input: PairInput): void {
    const { live } = this;
    if (live.input !== input) {
      live.update(input);
      this.settled = undefined;
    }
    this.documents = live.documents;
  }
}

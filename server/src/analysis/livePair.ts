// One pair through its edits. Each step takes over from the last whatever an edit has not touched.
import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import { Checker } from '../checks/checker';
import type { CheckOptions } from '../checks/types';
import {
  readDocument,
  recut,
  sentencesIn,
  type ProseDocument,
  type ReadOptions,
} from '../documents/document';
import { grouped } from '../documents/grouping';
import { affectedByChange } from '../lexicon/glossary';
import { SentenceStore, type Cutting } from '../text/sentences';
import { bySide, LANGUAGES, type Language, type Sentence, type Sides } from '../text/types';
import { resumable, type Work } from '../text/work';
import type { Texts } from './alignmentCache';
import { affectedByLinks, displacedLinks, type LinkCorrection } from './corrections';
import type { Engine } from './engine';
import { Epoch } from './epoch';
import { sourceOf, type AlignOptions, type PairInput } from './input';
import type { Report, ReportOptions } from './report';
import { Reviews, type LedgerRequest } from './reviews';
import { countingCuts, splitOffCopies } from './standingCopies';
import type { Survey } from './survey';
import type { Backlog } from './threads/reviewThread';

export type CheckRequest = Omit<ReportOptions, 'accepted' | 'hasSlip'> & LedgerRequest;

/** What the reviews depend on, besides the glossary: the beads that a change to that affects are new ones. */
function checkSettings(input: PairInput): Omit<CheckOptions, 'glossary'> {
  return { source: sourceOf(input), sensitivity: input.settings.sensitivity, rules: input.settings.rules };
}

function needsNewSurvey(before: PairInput, after: PairInput): boolean {
  return (
    before.settings.method !== after.settings.method ||
    before.settings.sentenceMethod !== after.settings.sentenceMethod ||
    before.field !== after.field
  );
}

export class LivePair {
  documents: Sides<ProseDocument>;
  /** As each file reads on its own. */
  private read: Sides<ProseDocument>;
  private readonly stores: Sides<SentenceStore>;
  /** By the source's language. */
  private readonly cutCounts = bySide(countingCuts);
  private displaced: ReadonlySet<LinkCorrection>;
  private epoch: Epoch;
  /** It takes over once all its results are ready. */
  private successor: Epoch | undefined;
  /** The alignment of the present input. Keystrokes in the sentence in hand interrupt it, but do not undo it. */
  private aligning: (() => Work<Alignment>) | undefined;

  /** Given a survey, the pair uses that and makes none of its own. */
  constructor(
    readonly engine: Engine,
    public input: PairInput,
    survey?: Survey,
  ) {
    this.stores = bySide(() => new SentenceStore(this.cutting));
    this.read = bySide((language) => readDocument(input.texts[language], this.readOptions(language)));
    this.documents = this.asPair();
    this.displaced = this.findDisplaced();
    this.epoch = this.newEpoch(survey);
  }

  get survey(): Survey | undefined {
    return this.epoch.survey;
  }

  get alignOptions(): AlignOptions {
    const { settings, glossary, notes, field, layouts } = this.input;
    const { method, sentenceMethod } = settings;
    return {
      method,
      sentenceMethod,
      glossary,
      corrections: notes,
      displaced: this.displaced,
      reference: field?.pairs,
      paired: layouts.en === 'paired',
    };
  }

  /** Whether the text has moved so far from what was surveyed that a renewal is due. */
  get hasDrifted(): boolean {
    return this.epoch.hasDrifted(this.documents);
  }

  /** Whether the text is just what was surveyed. */
  get isAsSurveyed(): boolean {
    return this.epoch.isOf(this.documents);
  }

  readOptions(language: Language): ReadOptions {
    return {
      store: this.stores[language],
      layout: this.input.layouts[language],
      view: this.input.views?.[language],
    };
  }

  /** Takes new texts, settings or resources. Work that was begun before must be dropped. */
  update(input: PairInput): void {
    const before = this.input;
    [this.input, this.aligning] = [input, undefined];
    this.read = bySide((language) =>
      readDocument(input.texts[language], this.readOptions(language), this.read[language]),
    );
    this.documents = this.asPair();
    this.renewAffectedSentences(before);
    for (const language of LANGUAGES) this.stores[language].sweep(this.documents[language].sentences);
    if (needsNewSurvey(before, input)) [this.epoch, this.successor] = [this.newEpoch(), undefined];
    if (JSON.stringify(checkSettings(before)) !== JSON.stringify(checkSettings(input)))
      for (const epoch of [this.epoch, this.successor]) if (epoch) epoch.reviews = new Reviews();
  }

  align(): Work<Alignment> {
    this.aligning ??= resumable(this.epoch.align(this.documents, this.alignOptions));
    return this.aligning();
  }

  /** A bead of the caller's choosing. */
  beadOf(sentences: Texts): Bead {
    return this.epoch.beadOf(sentences, this.alignOptions);
  }

  /** `alignment` must be the latest. */
  *check(alignment: Alignment, request: CheckRequest = {}): Work<Report> {
    const checker = this.checkerFor(this.epoch);
    const ledger = yield* this.epoch.reviews.ledgerOf(alignment.beads, checker, request);
    return this.epoch.reviews.reporter.report(alignment, ledger, checker, {
      ...request,
      accepted: this.input.notes.accepted,
      hasSlip: this.input.hasSlip,
    });
  }

  /** Makes the reviews of some beads ahead of `check`. */
  review(beads: readonly Bead[]): Work<void> {
    return this.epoch.reviews.make(beads, this.checkerFor(this.epoch));
  }

  /** The beads that `check` has still to review, with all that another thread needs to do that. */
  backlogOf({ beads }: Alignment, epoch = this.epoch): Backlog {
    const { reviews, statistics } = epoch;
    return {
      beads: reviews.missing(beads),
      reviews,
      brief: {
        statistics,
        ...checkSettings(this.input),
        method: this.input.settings.method,
        corrections: this.input.notes,
        displaced: this.displaced,
      },
      words: { terms: this.input.glossary.entries, thesaurus: this.engine.thesaurus?.data },
    };
  }

  /** Surveys and aligns the text again, out of sight. Gives the beads that are to be reviewed under the new survey. */
  *prepareRenewal(): Work<Backlog> {
    const successor = (this.successor ??= this.newEpoch());
    return this.backlogOf(yield* successor.align(this.documents, this.alignOptions), successor);
  }

  /** Makes whatever results the new survey still lacks; only then does it take over. */
  *renew(): Work<void> {
    const successor = (this.successor ??= this.newEpoch());
    const { beads } = yield* successor.align(this.documents, this.alignOptions);
    yield* successor.reviews.ledgerOf(beads, this.checkerFor(successor));
    [this.epoch, this.successor, this.aligning] = [successor, undefined, undefined];
  }

  private get cutting(): Cutting {
    const { tokenized, glossary } = this.input;
    const findTerms = glossary.entries.length ? glossary.findTerms : undefined;
    return { tokenizer: this.engine.tokenizer, tokenized, findTerms };
  }

  private checkerFor({ statistics }: Epoch): Checker {
    const { lexicon, scorers } = this.engine;
    const options = { ...checkSettings(this.input), glossary: this.input.glossary };
    return new Checker(options, { lexicon, scorers, statistics });
  }

  /** A sentence that a change of glossary or corrections can affect gets a new id, so no cache finds it. */
  private renewAffectedSentences(before: PairInput): void {
    const { glossary, notes } = this.input;
    const wasDisplaced = this.displaced;
    this.displaced = this.findDisplaced();
    const tests = [
      before.glossary === glossary ? undefined : affectedByChange(before.glossary, glossary),
      before.notes === notes
        ? undefined
        : affectedByLinks([before.notes.links, before.notes.unlinks], [notes.links, notes.unlinks]),
      affectedByLinks([[...wasDisplaced]], [[...this.displaced]]),
    ].filter((test) => test !== undefined);
    if (tests.length === 0) return;
    const isStale = (sentence: Sentence): boolean => tests.some((test) => test(sentence));
    for (const language of LANGUAGES) this.stores[language].renew(this.cutting, isStale);
    this.read = bySide((language) => recut(this.read[language], this.stores[language]));
    this.documents = this.asPair();
  }

  private asPair(): Sides<ProseDocument> {
    const { read } = this;
    const source = sourceOf(this.input);
    const withCopiesApart = (language: Language): ProseDocument => {
      const document = read[language];
      if (language === source || document.units?.pairing) return document;
      return {
        ...splitOffCopies(document, read[source], source, this.readOptions(language), this.cutCounts[source]),
        units: document.units,
      };
    };
    return grouped(read, source) ?? bySide(withCopiesApart);
  }

  private findDisplaced(): Set<LinkCorrection> {
    return displacedLinks(sentencesIn(this.documents), this.input.notes);
  }

  private newEpoch(survey?: Survey): Epoch {
    return new Epoch(this.engine.aligner, this.documents, this.alignOptions, survey);
  }
}

// One pair through its edits. Each step takes over from the last whatever an edit has not touched.
import type { Alignment } from '../align/alignment';
import { Bead } from '../align/bead';
import { GENERAL_STATISTICS } from '../align/evidence/statistics';
import { Checker } from '../checks/checker';
import { countUnreviewed } from '../checks/ledger';
import { readDocument, recut, type ProseDocument, type ReadOptions } from '../documents/document';
import { affectedByChange } from '../lexicon/glossary';
import { Passage } from '../text/passage';
import { SentenceStore, type Cutting } from '../text/sentences';
import { bySide, LANGUAGES, type Language, type Sentence, type Sides } from '../text/types';
import { stage, type Work } from '../text/work';
import type { AlignOptions } from './aligner';
import { AlignmentCache } from './alignmentCache';
import { affectedByLinks, displacedLinks, type LinkCorrection } from './corrections';
import type { Engine } from './engine';
import { sourceOf, type PairInput } from './input';
import { report, type Report, type ReportOptions } from './report';
import { splitOffCopies } from './standingCopies';
import type { Survey } from './survey';

/** Everything that rests on one survey of the documents. */
interface Epoch {
  /** The hashes of the sentences that were surveyed. */
  readonly surveyed: Sides<Int32Array>;
  /** It goes on through edits: a survey of slightly older text serves as well. */
  readonly surveying: Work<Survey>;
  survey?: Survey;
  readonly cache: AlignmentCache;
  checker?: Checker;
  checkerKey?: string;
}

/** The documents are surveyed anew once this share of their sentences has changed. */
const MOST_DRIFT = 0.15;

export class LivePair {
  documents: Sides<ProseDocument>;
  /** As each file reads on its own. */
  private read: Sides<ProseDocument>;
  private readonly stores: Sides<SentenceStore>;
  private displaced: ReadonlySet<LinkCorrection>;
  private epoch: Epoch;
  private successor: Epoch | undefined;

  /** Given a survey, the pair uses that and makes none of its own. */
  constructor(
    readonly engine: Engine,
    public input: PairInput,
    survey?: Survey,
  ) {
    this.stores = bySide(() => new SentenceStore(this.cutting));
    this.read = bySide((language) => readDocument(input.texts[language], this.readOptions(language)));
    this.documents = this.withCopiesApart();
    this.displaced = this.findDisplaced();
    this.epoch = { ...this.newEpoch(), survey };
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

  /** Takes new texts, settings or resources. Work that was begun before must be dropped. */
  update(input: PairInput): void {
    const before = this.input;
    this.input = input;
    this.read = bySide((language) =>
      readDocument(input.texts[language], this.readOptions(language), this.read[language]),
    );
    this.documents = this.withCopiesApart();
    const wasDisplaced = this.displaced;
    this.displaced = this.findDisplaced();
    const tests = [
      before.glossary === input.glossary ? undefined : affectedByChange(before.glossary, input.glossary),
      before.notes === input.notes
        ? undefined
        : affectedByLinks(
            [before.notes.links, before.notes.unlinks],
            [input.notes.links, input.notes.unlinks],
          ),
      affectedByLinks([[...wasDisplaced]], [[...this.displaced]]),
    ].filter((test) => test !== undefined);
    if (tests.length) {
      const isStale = (sentence: Sentence): boolean => tests.some((test) => test(sentence));
      for (const language of LANGUAGES) this.stores[language].renew(this.cutting, isStale);
      this.read = bySide((language) => recut(this.read[language], this.stores[language]));
      this.documents = this.withCopiesApart();
    }
    for (const language of LANGUAGES) this.stores[language].sweep(this.documents[language].sentences);
    const { method, sentenceMethod } = before.settings;
    if (
      method !== input.settings.method ||
      sentenceMethod !== input.settings.sentenceMethod ||
      before.field !== input.field
    ) {
      this.epoch = this.newEpoch();
      this.successor = undefined;
    }
  }

  *align(epoch = this.epoch): Work<Alignment> {
    while (!epoch.survey) {
      // Not `yield*`: dropping this work must not end the survey.
      const step = epoch.surveying.next();
      if (step.done) epoch.survey = step.value;
      else yield 0.7 * step.value;
    }
    const result = yield* stage(
      this.engine.aligner.align(this.documents, epoch.survey, this.alignOptions, epoch.cache),
      0.7,
      1,
    );
    epoch.survey = result.survey;
    return result;
  }

  /** A bead of the caller's choosing. */
  beadOf({ en, zh }: Sides<readonly Sentence[]>): Bead {
    const statistics = this.survey?.statistics ?? GENERAL_STATISTICS;
    return new Bead(
      new Passage(en),
      new Passage(zh),
      this.engine.aligner.wordsOf(statistics, this.alignOptions),
    );
  }

  /** `alignment` must be the latest. */
  check(
    alignment: Alignment,
    options: Omit<ReportOptions, 'accepted'> = {},
    epoch = this.epoch,
  ): Work<Report> {
    const { settings, glossary, notes } = this.input;
    const own = { source: sourceOf(this.input), sensitivity: settings.sensitivity, rules: settings.rules };
    if (!epoch.survey) throw new Error('A pair must be aligned before it is checked.');
    if (
      !epoch.checker ||
      epoch.checkerKey !== JSON.stringify(own) ||
      epoch.checker.options.glossary !== glossary
    ) {
      const { lexicon, scorers } = this.engine;
      // The beads that a changed glossary affects are new ones, so the reviews of the others still hold.
      const kept = epoch.checkerKey === JSON.stringify(own) ? epoch.checker : undefined;
      epoch.checker = new Checker(
        { ...own, glossary },
        { lexicon, scorers, statistics: epoch.survey.statistics },
        kept,
      );
      epoch.checkerKey = JSON.stringify(own);
    }
    return report(alignment, epoch.checker, { ...options, accepted: notes.accepted });
  }

  /** How many beads `check` has still to review. */
  unreviewed({ beads }: Alignment): number {
    const { checker } = this.epoch;
    return checker ? countUnreviewed(beads, checker) : beads.length;
  }

  /** Whether the text has moved so far from what was surveyed that `renew` is due. */
  get hasDrifted(): boolean {
    return LANGUAGES.some((language) => {
      const [then, now] = [this.epoch.surveyed[language], this.documents[language].hashes];
      if (then === now) return false;
      const known = new Set(then);
      const kept = now.reduce((count, hash) => count + Number(known.has(hash)), 0);
      return Math.max(then.length, now.length) - Math.min(kept, then.length) > MOST_DRIFT * then.length;
    });
  }

  /** Surveys the text again and prepares all results under the new survey; only then does that take over. */
  *renew(): Work<void> {
    const successor = (this.successor ??= this.newEpoch());
    const alignment = yield* stage(this.align(successor), 0, 0.5);
    yield* stage(this.check(alignment, {}, successor), 0.5, 1);
    this.epoch = successor;
    this.successor = undefined;
  }

  private withCopiesApart(): Sides<ProseDocument> {
    const { read } = this;
    const source = sourceOf(this.input);
    return bySide((language) =>
      language === source
        ? read[source]
        : splitOffCopies(read[language], read[source], source, this.readOptions(language)),
    );
  }

  private findDisplaced(): Set<LinkCorrection> {
    return displacedLinks(
      bySide((language) => this.documents[language].sentences),
      this.input.notes,
    );
  }

  private newEpoch(): Epoch {
    return {
      surveyed: bySide((language) => this.documents[language].hashes),
      surveying: this.engine.aligner.survey(this.documents, this.alignOptions),
      cache: new AlignmentCache(),
    };
  }

  readOptions(language: Language): ReadOptions {
    return { store: this.stores[language], layout: this.input.layouts[language] };
  }

  private get cutting(): Cutting {
    const { tokenized, glossary } = this.input;
    const findTerms = glossary.entries.length ? glossary.findTerms : undefined;
    return { tokenizer: this.engine.tokenizer, tokenized, findTerms };
  }
}

// Everything that the server says unasked: diagnostics, decorations, risks, status and progress.
import path from 'node:path';
import type { Connection, Diagnostic, Range, WorkDoneProgressServerReporter } from 'vscode-languageserver';
import { sourceOf } from '../analysis/input';
import type { Report } from '../analysis/report';
import { riskiestBeads } from '../analysis/risks';
import { InputError, SlipError } from '../project/errors';
import { FileMap } from '../project/fileMap';
import type { Loader } from '../project/loader';
import { localize } from '../project/locale';
import { isOneText } from '../project/pairing';
import { isSamePath } from '../project/pathRules';
import { realFile } from '../project/sides';
import { obtain } from '../text/collections';
import { message } from '../text/message';
import { LANGUAGES, otherLanguage, type Language } from '../text/types';
import { decorationsAt } from './decorations';
import type { Diagnostics } from './diagnostics';
import { describeError } from './messages';
import type { Membership, PairEvents } from './pairs';
import type { PairSource } from './pairSource';
import { DecorationsNotification, RisksNotification, StatusNotification, type Status } from './protocol';
import type { Session } from './session';
import { ShownFindings } from './shownFindings';
import type { Snapshot } from './snapshot';

/** In milliseconds: shorter work shows no progress. */
const PROGRESS_INTERVAL = 250;

const START = { line: 0, character: 0 };

type Figures = Pick<Status, 'translated' | 'flagged'>;

interface Activity {
  reportedAt: number;
  reporter?: Promise<WorkDoneProgressServerReporter>;
}

export class Publisher implements PairEvents {
  private readonly activities = new Map<Session, Activity>();
  /** The last figures, which the status keeps while the next are being worked out. */
  private readonly figures = new Map<Session, Figures>();
  private readonly findings = new WeakMap<Session, ShownFindings>();
  /** The URI under which each file has diagnostics. */
  private readonly shownUnder: FileMap<string>;
  private readonly withRisks = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly source: PairSource,
    private readonly loader: Loader,
    private readonly diagnostics: Diagnostics,
    private readonly ownerOf: (file: string) => Session | undefined,
  ) {
    this.shownUnder = new FileMap(source.disk.rules);
  }

  statusOf({ file, language, session, partners }: Membership): Status {
    if (!session)
      return {
        uri: this.source.uriOf(file),
        language,
        partner: null,
        expectedPartner: this.source.uriOf(partners[0]),
      };
    return this.sessionStatus(session, language);
  }

  readonly onMembership: PairEvents['onMembership'] = (file, membership, former) => {
    const session = membership?.session;
    if (membership) void this.connection.sendNotification(StatusNotification, this.statusOf(membership));
    else if (former) this.sendUnpaired(file, former.language);
    // A file that has changed partners shows the findings of its new pair.
    if (session) this.publishAgain(session);
    else this.show(file, []);
  };

  readonly onReport: PairEvents['onReport'] = (session, snapshot, report) => {
    const near = session.focusIn(report.alignment);
    const target = otherLanguage(sourceOf(snapshot.input));
    const sideOf = (problem: InputError): Language =>
      problem instanceof SlipError ? (problem.file === session.files.en ? 'en' : 'zh') : target;
    const risky = riskiestBeads(report, session.beadInHand).map(
      (bead) => snapshot.locationOf(bead, target).range,
    );
    const findings = obtain(this.findings, session, () => new ShownFindings(this.diagnostics));
    const foundIn = (language: Language): Diagnostic[] => [
      ...(session.state?.problems ?? [])
        .filter((problem) => sideOf(problem) === language)
        .map((problem) => this.diagnostics.ofProblem(problem)),
      ...findings.of(snapshot, report, language, near),
    ];
    if (this.isOneText(session)) this.publish(session, target, LANGUAGES.flatMap(foundIn), risky);
    // The side that is being typed in comes first.
    else
      for (const language of session.cursor?.language === 'zh' ? LANGUAGES.toReversed() : LANGUAGES)
        this.publish(session, language, foundIn(language), language === target ? risky : []);
    this.figures.set(session, figuresOf(report));
    if (session.busy === undefined) this.endProgress(session);
    this.sendStatus(session);
    this.decorate(session, snapshot);
  };

  readonly onProgress: PairEvents['onProgress'] = (session) => {
    const now = performance.now();
    const activity = this.activities.get(session);
    if (!activity) this.activities.set(session, { reportedAt: now });
    if (!activity || now - activity.reportedAt < PROGRESS_INTERVAL) return;
    activity.reportedAt = now;
    activity.reporter ??= this.connection.window.createWorkDoneProgress().then((reporter) => {
      reporter.begin(localize(message('Aligning {0}', path.basename(realFile(session.files.zh)))), 0);
      return reporter;
    });
    const percent = Math.round(100 * (session.busy ?? 1));
    activity.reporter.then(
      (reporter) => {
        reporter.report(percent);
      },
      () => undefined,
    );
    this.sendStatus(session);
  };

  readonly onFailure: PairEvents['onFailure'] = (session, error) => {
    if (!(error instanceof InputError))
      this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
    const problem =
      error instanceof InputError
        ? error
        : new InputError(session.files.zh, message('Duizhao failed on this pair; its log has the details'));
    // One message, in the file at fault if that is open.
    const open = LANGUAGES.filter((language) => this.source.open.has(session.files[language]));
    const shownIn =
      open.find((language) => isSamePath(session.files[language], problem.file, this.source.disk.rules)) ??
      open.at(-1);
    for (const language of LANGUAGES)
      this.publish(
        session,
        language,
        language === shownIn || this.isOneText(session) ? [this.diagnostics.ofProblem(problem)] : [],
      );
    this.figures.delete(session);
    this.endProgress(session);
    this.sendStatus(session);
  };

  readonly onClose: PairEvents['onClose'] = (session) => {
    this.figures.delete(session);
    this.endProgress(session);
    for (const language of LANGUAGES) {
      const file = session.files[language];
      const heir = this.ownerOf(file);
      if (heir) this.publishAgain(heir);
      else {
        this.show(file, []);
        if (!this.source.open.has(file)) this.sendUnpaired(file, language);
      }
    }
  };

  /** The message about a pair that cannot be read moves to the file that is still open. */
  readonly onFileClosed: PairEvents['onFileClosed'] = (session) => {
    if (session.failure) this.onFailure(session, session.failure);
  };

  decorate(session: Session, snapshot: Snapshot): void {
    const { language, range } = session.cursor ?? { language: 'en', range: { start: START, end: START } };
    void this.connection.sendNotification(
      DecorationsNotification,
      decorationsAt(snapshot, language, range, session.beadInHand),
    );
  }

  private isOneText({ files }: Session): boolean {
    return isOneText(files, this.source.disk.rules);
  }

  private publishAgain(session: Session): void {
    if (session.current) this.onReport(session, session.current.snapshot, session.current.report);
    else if (session.failure) this.onFailure(session, session.failure);
  }

  private sendUnpaired(file: string, language: Language): void {
    const uri = this.source.uriOf(file);
    void this.connection.sendNotification(StatusNotification, { uri, language, partner: null });
  }

  private publish(
    session: Session,
    language: Language,
    diagnostics: Diagnostic[],
    risky: readonly Range[] = [],
  ): void {
    const file = session.files[language];
    if (this.ownerOf(file) === session)
      this.show(file, diagnostics, risky, this.source.open.get(file)?.document.version);
  }

  /** A client may take two URIs of one file for two files, so what was shown under the other is taken back. */
  private show(
    file: string,
    diagnostics: Diagnostic[],
    risky: readonly Range[] = [],
    version?: number,
  ): void {
    const [uri, former] = [this.source.uriOf(file), this.shownUnder.get(file)];
    if (former !== undefined && former !== uri)
      void this.connection.sendDiagnostics({ uri: former, diagnostics: [] });
    if (diagnostics.length > 0) this.shownUnder.set(file, uri);
    else this.shownUnder.delete(file);
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
    if (risky.length > 0 || this.withRisks.has(uri))
      void this.connection.sendNotification(RisksNotification, { uri, ranges: risky });
    if (risky.length > 0) this.withRisks.add(uri);
    else this.withRisks.delete(uri);
  }

  private sessionStatus(session: Session, language: Language): Status {
    return {
      uri: this.source.uriOf(session.files[language]),
      language,
      partner: this.source.uriOf(session.files[otherLanguage(language)]),
      source: session.state ? sourceOf(session.state.input) : this.loader.storedSourceOf(session.files),
      busy: session.state && !session.report ? (session.busy ?? 0) : undefined,
      problem: session.failure && describeError(session.failure),
      ...this.figures.get(session),
    };
  }

  private sendStatus(session: Session): void {
    for (const language of LANGUAGES)
      if (this.ownerOf(session.files[language]) === session)
        void this.connection.sendNotification(StatusNotification, this.sessionStatus(session, language));
  }

  private endProgress(session: Session): void {
    this.activities.get(session)?.reporter?.then(
      (reporter) => {
        reporter.done();
      },
      () => undefined,
    );
    this.activities.delete(session);
  }
}

function figuresOf({ faults, progress }: Report): Figures {
  return {
    translated: progress,
    flagged: faults.reduce(
      (count, { severity }) => count + Number(severity === 'warning' || severity === 'error'),
      0,
    ),
  };
}

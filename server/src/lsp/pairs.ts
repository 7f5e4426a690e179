// Which open documents belong to which pair, and a session for each pair.
import { setTimeout as pause } from 'node:timers/promises';
import {
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type Connection,
  type Position,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { KeptPairs } from '../memory/keptPairs';
import type { Memories as Shelves } from '../memory/recall';
import { FileMap } from '../project/fileMap';
import { FileText } from '../project/fileText';
import type { LoadedPair, Loader } from '../project/loader';
import type { Memories, Memory } from '../project/memory/memories';
import { filesOfPair } from '../project/memory/reading';
import { OpenPair } from '../project/openPair';
import { OpenPartners } from '../project/openPartners';
import { pairKey, pairOf, type Member, type PairFiles } from '../project/pairing';
import { isSamePath, type PathRules } from '../project/pathRules';
import { best, obtain } from '../text/collections';
import { LANGUAGES, otherLanguage, type Language } from '../text/types';
import { ViewFeed } from './bitextView';
import type { Configuration } from './configuration';
import { collectGarbage } from './memory';
import type { PairSource } from './pairSource';
import { Session, type SessionHost } from './session';
import type { Snapshot } from './snapshot';

export interface Membership extends Member {
  readonly file: string;
  /** Undefined while it has no partner. */
  readonly session?: Session;
}

export interface PairEvents extends Omit<SessionHost, 'read'> {
  onMembership(file: string, membership: Membership | undefined, former?: Membership): void;
  onClose(session: Session): void;
  /** One file has been closed, and the other keeps the pair open. */
  onFileClosed(session: Session): void;
}

/** In milliseconds. Looking at the disk works with every client and file system; watchers do not. */
const POLL_INTERVAL = 700;
const RELEASE_DELAY = 1500;
/** In milliseconds: a memory that takes longer to read is done without meanwhile. */
const PATIENCE = 5000;

export class Pairs {
  /** The closed pairs that searches have aligned, until the last open pair is closed. */
  kept = new KeptPairs();
  private readonly rules: PathRules;
  private readonly buffers: TextDocuments<FileText>;
  /** Open documents that are, or could be, half of a pair. */
  private members: FileMap<Membership>;
  /** Both are by `pairKey`. */
  private sessions = new Map<string, Session>();
  private readonly feeds = new Map<string, ViewFeed>();
  /** When the translator was last in each file: an English text shows the latest of its translations. */
  private readonly recency: FileMap<number>;
  private readonly partners: OpenPartners;
  private isStopped = false;
  private poll: NodeJS.Timeout | undefined;
  private releasing: NodeJS.Timeout | undefined;
  /** Set from an edit until the sessions have taken it in. */
  private pending: NodeJS.Immediate | undefined;

  constructor(
    connection: Connection,
    readonly source: PairSource,
    readonly loader: Loader,
    private readonly configuration: Configuration,
    private readonly events: PairEvents,
    private readonly memories: Memories,
  ) {
    this.rules = source.disk.rules;
    this.members = new FileMap(this.rules);
    this.recency = new FileMap(this.rules);
    this.partners = new OpenPartners(source.disk, source.open, (files) =>
      this.sessions.has(this.keyOf(files)),
    );
    this.buffers = new TextDocuments({
      // A buffer that is no file's has no path, and is left alone.
      create: (uri, languageId, version, text) =>
        new FileText(source.pathOf(uri) ?? '', TextDocument.create(uri, languageId, version, text)),
      update: (buffer, changes, version) => {
        buffer.edit(changes, version);
        return buffer;
      },
    });
    this.buffers.onDidChangeContent(({ document }) => {
      if (document.file) this.onEdit(document);
    });
    this.buffers.onDidClose(({ document }) => {
      if (document.file) this.onClose(document);
    });
    this.buffers.listen(connection);
    connection.onDidChangeWatchedFiles(() => {
      this.searchAgain();
    });
  }

  /** The workspace's folders. */
  get roots(): readonly string[] {
    return this.configuration.roots;
  }

  get all(): Iterable<Session> {
    return this.sessions.values();
  }

  keyOf(files: PairFiles): string {
    return pairKey(files, this.rules);
  }

  touch(file: string): void {
    this.recency.set(file, performance.now());
  }

  sessionOf(files: PairFiles): Session | undefined {
    return this.sessions.get(this.keyOf(files));
  }

  /** The session whose findings a file shows. */
  ownerOf(file: string): Session | undefined {
    return this.members.get(file)?.session ?? this.asClosedPartner(file)?.session;
  }

  /** What the bitext view of an open pair shows. */
  feedOf({ files }: Session): ViewFeed {
    return obtain(this.feeds, this.keyOf(files), () => new ViewFeed());
  }

  memoriesOf({ files }: Session): Shelves {
    const [memories, own] = [this.memoriesFor(files), this.keyOf(files)];
    return {
      shelves: memories.flatMap(({ shelf }) => shelf ?? []),
      isLeftOut: (origin) => this.keyOf(origin.files) === own,
      isLoading: memories.some(({ loading }) => loading !== undefined),
    };
  }

  /** Waits for the first reading of a document's memories; with endless patience, for any. */
  async memoriesRead(uri: string, patience = PATIENCE): Promise<void> {
    const files = (await this.membershipOf(uri))?.session?.files;
    this.lookAtMemories();
    for (const { loading, openedAt } of files ? this.memoriesFor(files) : []) {
      const left = openedAt + patience - performance.now();
      if (loading && left > 0)
        await (left === Infinity ? loading : Promise.race([loading, pause(left, undefined, { ref: false })]));
    }
  }

  /** Ends all work, and publishes nothing more. */
  stop(): void {
    this.isStopped = true;
    for (const session of this.sessions.values()) session.close();
    this.memories.keepFor([]);
    clearInterval(this.poll);
    clearTimeout(this.releasing);
  }

  /** Brings everything up to date with the editor and the disk. */
  refresh(): void {
    if (this.isStopped) return;
    clearImmediate(this.pending);
    this.pending = undefined;
    const [formerMembers, formerSessions] = [this.members, this.sessions];
    this.regroup();
    for (const [key, session] of formerSessions) {
      if (this.sessions.has(key)) continue;
      this.feeds.delete(key);
      session.close();
      this.events.onClose(session);
    }
    for (const session of this.sessions.values()) session.refresh();
    for (const [file] of this.source.open) {
      const [now, before] = [this.members.get(file), formerMembers.get(file)];
      if (now?.session !== before?.session || now?.language !== before?.language)
        this.events.onMembership(file, now, before);
    }
    this.keepTimers(formerSessions.size > 0);
  }

  /** Waits until the settings of a file are known. */
  async settled(file: string): Promise<void> {
    await this.configuration.settled(this.rules.path.dirname(file));
  }

  /** A request's document, once the settings are known and everything is up to date. */
  async membershipOf(uri: string): Promise<Membership | undefined> {
    const file = this.source.pathOf(uri);
    if (!file) return undefined;
    await this.settled(file);
    this.partners.forgetIfUnpaired(file);
    this.refresh();
    return this.members.get(file) ?? this.asClosedPartner(file);
  }

  /** Answers a request about a place, and never from text that has changed since it was asked. */
  async answer<Result>(
    uri: string,
    position: Position | undefined,
    respond: (snapshot: Snapshot, language: Language, session: Session) => Result,
    needsReport = false,
  ): Promise<Result | null> {
    // The text in which the position was counted.
    const asked = position && (this.buffers.get(uri) ?? this.source.bufferOf(uri))?.document.getText();
    for (;;) {
      const { session, language: own = 'en' } = (await this.membershipOf(uri)) ?? {};
      const state = session?.state;
      if (!session || !state) return null;
      const language = position ? session.languageAt(position, own) : own;
      const near = position && { language, offset: state.documents[language].offsetAt(position) };
      const snapshot = needsReport ? (await session.reported())?.snapshot : await session.snapshot(near);
      if (asked !== undefined && asked !== state.documents[language].getText())
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      const isCurrent = this.pending === undefined && session.state === state;
      if (isCurrent) return snapshot ? respond(snapshot, language, session) : null;
    }
  }

  /** A burst of keystrokes is analysed once, after the last. */
  private onEdit(buffer: FileText): void {
    if (!this.source.open.has(buffer.file)) this.partners.forget();
    this.source.use(buffer);
    this.touch(buffer.file);
    for (const session of this.sessions.values()) session.interruptIfEdited();
    this.pending ??= setImmediate(() => {
      this.refresh();
    });
  }

  private onClose({ file }: FileText): void {
    const twin = this.buffers.all().findLast((each) => each.file && isSamePath(each.file, file, this.rules));
    if (twin) this.source.use(twin);
    else this.source.open.delete(file);
    this.recency.delete(file);
    this.searchAgain();
    const session = this.ownerOf(file);
    if (session) this.events.onFileClosed(session);
  }

  /** Sorts the open files into pairs. A pair that was open keeps its session. */
  private regroup(): void {
    const [members, sessions] = [new FileMap<Membership>(this.rules), new Map<string, Session>()];
    for (const [file] of this.source.open) {
      const settings = this.configuration.settingsIn(this.rules.path.dirname(file));
      const found = settings && this.partners.of(file, settings);
      if (!found) continue;
      const partner = best(found.isAlone ? [] : found.partners, (each) => this.recency.get(each) ?? 0);
      const files = partner === undefined ? undefined : pairOf(file, found.language, partner);
      const session =
        files && obtain(sessions, this.keyOf(files), () => this.sessionOf(files) ?? this.openSession(files));
      members.set(file, { ...found, file, session });
    }
    [this.members, this.sessions] = [members, sessions];
  }

  private openSession(files: PairFiles): Session {
    const pair = new OpenPair(files, this.loader);
    const read = (): LoadedPair => {
      const ofMemories = this.memoriesFor(files).flatMap(({ problems }) => problems);
      const loaded = pair.load();
      return { ...loaded, problems: [...loaded.problems, ...ofMemories] };
    };
    return new Session(files, { ...this.events, read });
  }

  private memoriesFor(files: PairFiles): Memory[] {
    return this.memories.of(this.loader.settingsOf(files));
  }

  /** A job may lie among its own memories, and each save of it would have them read again for nothing. */
  private lookAtMemories(): void {
    const open = Array.from(this.sessions.values(), ({ files }) => files);
    if (open.length === 0) return;
    const own = open.length === 1 ? filesOfPair(open[0]) : [];
    this.memories.keepFor(open.map((files) => this.loader.settingsOf(files)));
    this.memories.look((file) => own.some((each) => isSamePath(each, file, this.rules)));
  }

  /** A partner that is not open has findings too, and can be asked about. */
  private asClosedPartner(file: string): Membership | undefined {
    for (const session of this.sessions.values()) {
      const language = LANGUAGES.find((side) => isSamePath(session.files[side], file, this.rules));
      if (language) return { file, language, session, partners: [session.files[otherLanguage(language)]] };
    }
    return undefined;
  }

  private searchAgain(): void {
    this.partners.forget();
    this.refresh();
    this.lookAtMemories();
  }

  private keepTimers(hadSessions: boolean): void {
    // A file that is in no pair joins one when its translation appears.
    if (this.source.open.size > 0) this.poll ??= setInterval(() => this.searchAgain(), POLL_INTERVAL).unref();
    else {
      clearInterval(this.poll);
      this.poll = undefined;
    }
    if (this.sessions.size > 0) clearTimeout(this.releasing);
    else if (hadSessions) this.releasing = setTimeout(() => this.release(), RELEASE_DELAY).unref();
  }

  /** Gives back all that was held for pairs, once none is open. */
  private release(): void {
    this.kept = new KeptPairs();
    this.memories.keepFor([]);
    this.source.release();
    this.loader.release();
    collectGarbage();
  }
}

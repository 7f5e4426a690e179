// Which open documents belong to which pair, and a session for each pair.
import path from 'node:path';
import {
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type Connection,
  type Position,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { pairKey } from '../project/closedPair';
import { pairOf, type Member } from '../project/pairing';
import { otherLanguage, type Language } from '../text/types';
import type { Configuration } from './configuration';
import { followingDraft } from './draftDirection';
import { collectIfGrown } from './memory';
import { OpenPartners } from './openPartners';
import type { PairSource } from './pairSource';
import { Session, type SessionHost } from './session';
import type { Snapshot } from './snapshot';

export interface Membership extends Member {
  readonly file: string;
  /** Undefined while it has no partner. */
  readonly session?: Session;
}

export interface PairEvents extends Omit<SessionHost, 'read'> {
  onMembership(uri: string, membership: Membership | undefined, former?: Membership): void;
  onClose(session: Session): void;
  /** One file has been closed, and the other keeps the pair open. */
  onFileClosed(session: Session): void;
}

/** In milliseconds. Looking at the disk works with every client and file system; watchers do not. */
const POLL_INTERVAL = 700;
const RELEASE_DELAY = 1500;
const IDLE = 3000;

export const pathOf = (uri: string): string | undefined =>
  uri.startsWith('file:') ? URI.parse(uri).fsPath : undefined;

export class Pairs {
  /** Open documents that are, or could be, half of a pair, by path. */
  private members = new Map<string, Membership>();
  private sessions = new Map<string, Session>();
  /** Chinese files by when the translator was last in them: an English text shows the latest translation. */
  private readonly recency = new Map<string, number>();
  private readonly partners: OpenPartners;
  private isStopped = false;
  private lastActivity = 0;
  private poll: NodeJS.Timeout | undefined;
  private releasing: NodeJS.Timeout | undefined;
  private pending: NodeJS.Immediate | undefined;

  constructor(
    connection: Connection,
    readonly source: PairSource,
    private readonly configuration: Configuration,
    private readonly events: PairEvents,
  ) {
    this.partners = new OpenPartners(source, (key) => this.sessions.has(key));
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      const file = pathOf(document.uri);
      if (!file) return;
      if (!source.open.has(file)) this.partners.forget();
      source.open.set(file, document);
      this.touch(file);
      this.refreshSoon();
    });
    documents.onDidClose(({ document }) => {
      const file = pathOf(document.uri) ?? '';
      source.open.delete(file);
      this.recency.delete(file);
      this.searchAgain();
      const session = this.ownerOf(file);
      if (session) events.onFileClosed(session);
    });
    documents.listen(connection);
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

  touch(file: string): void {
    this.recency.set(file, (this.lastActivity = performance.now()));
  }

  /** The session whose findings a file shows. */
  ownerOf(file: string): Session | undefined {
    return (
      this.members.get(file)?.session ??
      [...this.sessions.values()].find(({ files }) => files.en === file || files.zh === file)
    );
  }

  /** Ends all work, and publishes nothing more. */
  stop(): void {
    this.isStopped = true;
    for (const session of this.sessions.values()) session.close();
    clearInterval(this.poll);
  }

  /** Brings everything up to date with the editor and the disk. */
  refresh(): void {
    if (this.isStopped) return;
    clearImmediate(this.pending);
    this.pending = undefined;
    const [members, sessions] = [new Map<string, Membership>(), new Map<string, Session>()];
    for (const file of this.source.open.keys()) {
      const settings = this.configuration.settingsIn(path.dirname(file));
      const member = settings && this.partners.of(file, settings);
      if (!member) continue;
      const partner = (member.isAlone ? [] : member.partners)
        .toSorted((a, b) => (this.recency.get(b) ?? 0) - (this.recency.get(a) ?? 0))
        .at(0);
      const files = partner === undefined ? undefined : pairOf(file, member.language, partner);
      const session =
        files &&
        (sessions.get(pairKey(files)) ??
          this.sessions.get(pairKey(files)) ??
          new Session(files, { ...this.events, read: followingDraft((each) => this.source.read(each)) }));
      if (session) sessions.set(pairKey(session.files), session);
      members.set(file, { ...member, file, session });
    }
    const [formerMembers, formerSessions] = [this.members, this.sessions];
    [this.members, this.sessions] = [members, sessions];
    for (const [key, session] of formerSessions) {
      if (sessions.has(key)) continue;
      session.close();
      this.events.onClose(session);
    }
    for (const session of sessions.values()) session.refresh();
    for (const [file, document] of this.source.open) {
      const [now, before] = [members.get(file), formerMembers.get(file)];
      if (now?.session !== before?.session || now?.language !== before?.language)
        this.events.onMembership(document.uri, now, before);
    }
    this.keepTimers(formerSessions.size > 0);
  }

  /** A request's document, once the settings are known and everything is up to date. */
  async membershipOf(uri: string): Promise<Membership | undefined> {
    const file = pathOf(uri);
    if (!file) return undefined;
    this.lastActivity = performance.now();
    await this.configuration.settled(path.dirname(file));
    this.partners.forgetIfUnpaired(file);
    this.refresh();
    const session = this.ownerOf(file);
    // A partner that is not open can be asked about too.
    const language = session?.files.en === file ? 'en' : 'zh';
    return (
      this.members.get(file) ??
      (session && { file, language, session, partners: [session.files[otherLanguage(language)]] })
    );
  }

  /** Answers a request about a place, and never from text that has changed since it was asked. */
  async answer<Result>(
    uri: string,
    position: Position | undefined,
    respond: (snapshot: Snapshot, language: Language, session: Session) => Result,
    needsReport = false,
  ): Promise<Result | null> {
    const document = this.source.open.get(pathOf(uri) ?? '');
    const version = document?.version;
    for (;;) {
      const { session, language = 'en' } = (await this.membershipOf(uri)) ?? {};
      const state = session?.state;
      if (!session || !state) return null;
      const near = position && { language, offset: state.documents[language].offsetAt(position) };
      const snapshot = needsReport ? (await session.reported())?.snapshot : await session.snapshot(near);
      if (position && document?.version !== version)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      if (this.pending === undefined && session.state === state)
        return snapshot ? respond(snapshot, language, session) : null;
    }
  }

  private searchAgain(): void {
    this.partners.forget();
    this.refresh();
  }

  /** A burst of keystrokes is analysed once, after the last. */
  private refreshSoon(): void {
    for (const session of this.sessions.values()) session.interruptIfEdited();
    this.pending ??= setImmediate(() => {
      this.refresh();
    });
  }

  private keepTimers(hadSessions: boolean): void {
    // A file that is in no pair joins one when its translation appears.
    if (this.source.open.size === 0) {
      clearInterval(this.poll);
      this.poll = undefined;
    } else
      this.poll ??= setInterval(() => {
        this.searchAgain();
        const isIdle =
          performance.now() - this.lastActivity > IDLE &&
          [...this.sessions.values()].every(({ busy }) => busy === undefined);
        if (isIdle && this.sessions.size > 0) collectIfGrown();
      }, POLL_INTERVAL).unref();
    if (this.sessions.size > 0) clearTimeout(this.releasing);
    else if (hadSessions)
      this.releasing = setTimeout(() => {
        this.source.release();
      }, RELEASE_DELAY).unref();
  }
}

// Requests that draw on past work, and those for getting through a job.
import {
  InlineCompletionRequest,
  MarkupKind,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type Position,
} from 'vscode-languageserver';
import { notesOf } from '../exchange/hover/match';
import { fillExactMatches } from '../memory/fill';
import { lineOf, only } from '../memory/finished';
import { ON_DISK } from '../project/fileText';
import { localize } from '../project/locale';
import { message } from '../text/message';
import type { Language } from '../text/types';
import { Completer } from './completion';
import { cancellable } from './lifecycle';
import { refusal } from './messages';
import { nextFinding, nextUntranslated } from './nextPlace';
import type { Pairs } from './pairs';
import { originOf, PastWork } from './pastWork';
import { FillRequest, MatchesRequest, NextRequest, type Edits, type Matches } from './protocol';
import { runForRequest } from './scheduler';

const MOST_LISTED = 5;

function editedDocument({ snapshot, target }: PastWork): Omit<Edits, 'edits'> {
  const { uri, version } = snapshot.documents[target];
  return { uri, version: version === ON_DISK ? null : version };
}

function listMatches(work: PastWork, language: Language, position: Position): Matches {
  const { job, memories } = work.recall;
  const bead = work.beadAt(language, position);
  const about = { ...editedDocument(work), language: work.source, isLoading: memories.isLoading ?? false };
  if (bead === undefined) return { ...about, source: '', matches: [] };
  const cursor = language === work.target ? work.snapshot.documents[language].offsetAt(position) : undefined;
  const matches = work.matches(bead, MOST_LISTED).map((match) => {
    const { percent, wanted, original, translation, repaired, text } = match;
    const edit = work.isOpen(bead) ? work.editFor(match, cursor) : undefined;
    const origin = originOf(match.unit);
    const notes = notesOf(match, origin, localize);
    return {
      percent,
      origin,
      notes,
      wanted,
      original,
      translation,
      repaired,
      text,
      edit: edit && work.asTextEdit(edit),
    };
  });
  return { ...about, source: lineOf(job.alignment, only(bead), work.source), matches };
}

async function fill(
  pairs: Pairs,
  uri: string,
  token: CancellationToken,
): Promise<(Edits & { unplaced: number }) | null> {
  await pairs.memoriesRead(uri, Infinity);
  (await pairs.membershipOf(uri))?.session?.putDown();
  const current = await pairs.answer(
    uri,
    undefined,
    (snapshot, _, session) => ({
      work: new PastWork(snapshot, session, pairs.memoriesOf(session)),
      session,
      report: session.report,
    }),
    true,
  );
  if (!current) return null;
  const { work, session, report } = current;
  const { snapshot, source, target } = work;
  if (snapshot.isReadOnly(target)) throw refusal(message('The translation is read-only.'));
  const { beads } = snapshot.alignment;
  const document = editedDocument(work);
  // Nothing is written over but an exact copy: a tool's guess is text too.
  const isOpen = (bead: number): boolean =>
    work.isOpen(bead) &&
    (beads[bead].isMatch
      ? lineOf(snapshot.alignment, only(bead), target) === lineOf(snapshot.alignment, only(bead), source)
      : !!report?.isToDo(bead));
  const isOvertaken = (): boolean =>
    token.isCancellationRequested ||
    session.state?.input !== snapshot.input ||
    editedDocument(work).version !== document.version;
  const { edits, unplaced } = await runForRequest(
    fillExactMatches(work.recall, isOpen, work.script),
    isOvertaken,
  );
  return { ...document, edits: edits.map((edit) => work.asTextEdit(edit)), unplaced };
}

export function serveMemoryRequests(
  connection: Connection,
  pairs: Pairs,
  { textDocument }: ClientCapabilities,
): void {
  const formats = textDocument?.completion?.completionItem?.documentationFormat;
  const completer = new Completer(formats?.includes(MarkupKind.Markdown) ?? false);
  const answer = <Result>(
    uri: string,
    position: Position,
    respond: (work: PastWork, language: Language, position: Position) => Result,
  ): Promise<Result | null> =>
    pairs.answer(uri, position, (snapshot, language, session) =>
      respond(new PastWork(snapshot, session, pairs.memoriesOf(session)), language, position),
    );

  connection.onRequest(
    MatchesRequest,
    cancellable(async ({ uri, position }) => {
      await pairs.memoriesRead(uri);
      return answer(uri, position, listMatches);
    }),
  );
  connection.onCompletion(
    cancellable(async ({ textDocument: { uri }, position }) => {
      await pairs.memoriesRead(uri);
      return answer(uri, position, (...at) => completer.list(...at));
    }),
  );
  connection.onRequest(
    InlineCompletionRequest.type,
    cancellable(({ textDocument: { uri }, position }) =>
      answer(uri, position, (...at) => completer.inline(...at)),
    ),
  );
  connection.onRequest(
    FillRequest,
    cancellable(({ uri }, token) => fill(pairs, uri, token)),
  );
  connection.onRequest(NextRequest, async ({ uri, position, what }) => {
    (await pairs.membershipOf(uri))?.session?.putDown();
    const find = what === 'finding' ? nextFinding : nextUntranslated;
    return pairs.answer(
      uri,
      position,
      (snapshot, language, { report }) => (report ? find(snapshot, report, language, position) : null),
      true,
    );
  });
}

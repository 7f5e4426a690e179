// Requests about a whole pair: terms, the concordance, export and import, and the bitext view.
import type { CancellationToken, Connection } from 'vscode-languageserver';
import { sourceOf } from '../analysis/input';
import { LivePair } from '../analysis/livePair';
import { proposeTerms } from '../memory/terms';
import { drawingOf, exportHtml, exportTmx } from '../project/exports';
import { InputError } from '../project/errors';
import { leadToOneFile, writeFile } from '../project/files';
import { localize } from '../project/locale';
import { importTmx } from '../project/memoryImport';
import type { PairFiles } from '../project/pairing';
import { realFile } from '../project/sides';
import { fold } from '../text/fold';
import { message } from '../text/message';
import { LANGUAGES } from '../text/types';
import { concordance } from './concordance';
import { listCorrections } from './corrections';
import { cancellable } from './lifecycle';
import { explaining } from './messages';
import type { Pairs } from './pairs';
import { runForRequest, Overtaken } from './scheduler';
import type { Session } from './session';
import type { Snapshot } from './snapshot';
import * as protocol from './protocol';

/** Risks rest on the survey, which is kept through small edits. A page for a reviser must not depend on those. */
function* pageReadAfresh({ engine, input }: Snapshot, files: PairFiles): ReturnType<typeof exportHtml> {
  const pair = new LivePair(engine, input);
  return yield* exportHtml(engine, yield* pair.check(yield* pair.align()), files);
}

async function listTerms(
  pairs: Pairs,
  uri: string,
  token: CancellationToken,
): Promise<protocol.ListedTerm[] | null> {
  const current = await pairs.answer(uri, undefined, (snapshot, _, session) => ({
    snapshot,
    session,
    state: session.state,
  }));
  if (!current) return null;
  const { snapshot, session, state } = current;
  const terms = await runForRequest(
    proposeTerms(snapshot.alignment.beads, snapshot.engine.lexicon),
    () => token.isCancellationRequested,
  );
  if (session.state !== state) return listTerms(pairs, uri, token);
  const known = new Set(
    snapshot.input.glossary.entries.flatMap(({ en, zh }) =>
      en.flatMap((english) => zh.map((chinese) => fold(english + chinese))),
    ),
  );
  return terms.flatMap(({ en, renderings }) =>
    renderings.map(({ zh, uses }) => ({
      en,
      zh,
      uses: uses.map((use) => snapshot.locationOf(use.bead, 'zh', use.zh)),
      renderings: renderings.length,
      isInGlossary: known.has(fold(en + zh)),
    })),
  );
}

export function servePairRequests(connection: Connection, pairs: Pairs): void {
  const { disk } = pairs.source;
  const fileAt = (uri: string): string => pairs.source.fileAt(uri);
  const reported = async (
    uri: string,
    { isSettled = false } = {},
  ): Promise<(Awaited<ReturnType<Session['reported']>> & { session: Session }) | undefined> => {
    const { session } = (await pairs.membershipOf(uri)) ?? {};
    if (isSettled) session?.putDown();
    const current = await session?.reported();
    if (session?.failure) throw session.failure;
    return session && current && { ...current, session };
  };

  connection.onRequest(protocol.CorrectionsRequest, ({ uri }) =>
    pairs.answer(uri, undefined, listCorrections),
  );
  connection.onRequest(protocol.TermsRequest, ({ uri }, token) => listTerms(pairs, uri, token));
  connection.onRequest(
    protocol.ConcordanceRequest,
    cancellable(({ partialResultToken: progress, ...location }, token) =>
      concordance(
        pairs,
        location,
        token,
        progress === undefined
          ? undefined
          : (sofar) => void connection.sendProgress(protocol.ConcordanceProgress, progress, sofar),
      ),
    ),
  );
  connection.onRequest(protocol.ExportRequest, ({ uri, format, target }, token) =>
    explaining(async () => {
      const current = await reported(uri, { isSettled: true });
      if (!current) return null;
      const { snapshot, report, session } = current;
      const { content, notices } =
        format === 'tmx'
          ? exportTmx(report.alignment, session.files, sourceOf(snapshot.input))
          : await runForRequest(pageReadAfresh(snapshot, session.files), () => token.isCancellationRequested);
      if (token.isCancellationRequested) throw new Overtaken();
      if (LANGUAGES.some((side) => leadToOneFile(realFile(session.files[side]), fileAt(target), disk)))
        throw new InputError(
          fileAt(target),
          message('it is an input of this command, so it was not replaced'),
        );
      writeFile(fileAt(target), content, disk);
      return notices.map(localize);
    }),
  );
  connection.onRequest(protocol.ImportRequest, ({ uri, stem, overwrite }) =>
    explaining(() => importTmx(fileAt(uri), fileAt(stem), overwrite).notices.map(localize)),
  );
  connection.onRequest(protocol.ViewRequest, ({ uri, revision }) =>
    explaining(async () => {
      const current = await reported(uri);
      if (!current) return null;
      const { session, report, snapshot } = current;
      return pairs.feedOf(session).changesSince(revision, report, snapshot.input.notes);
    }),
  );
  connection.onRequest(protocol.DrawingRequest, ({ uri, bead }) =>
    pairs.answer(uri, undefined, ({ engine, alignment }) =>
      bead in alignment.beads ? drawingOf(engine, alignment.beads[bead]) : null,
    ),
  );
  connection.onRequest(protocol.BeadRequest, ({ uri, position }) =>
    pairs.answer(
      uri,
      undefined,
      (snapshot, language, session) =>
        snapshot.beadToWorkOn(session.languageAt(position, language), position) ?? null,
    ),
  );
  connection.onRequest(protocol.LocateRequest, ({ uri, bead, language, offset }) =>
    pairs.answer(uri, undefined, (snapshot) =>
      bead in snapshot.alignment.beads
        ? snapshot.locationOf(bead, language, { start: offset, end: offset })
        : null,
    ),
  );
}

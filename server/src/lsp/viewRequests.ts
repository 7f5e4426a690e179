// Opening, reading and saving the views of a container, for a client that shows them as documents.
import { ErrorCodes, ResponseError, type Connection } from 'vscode-languageserver';
import { containerOf } from '../documents/formats';
import { NoJob } from '../project/errors';
import { PairFinder } from '../project/pairFinder';
import { isView, readSide } from '../project/sides';
import { textOfView } from '../project/views';
import { otherLanguage } from '../text/types';
import { explaining } from './messages';
import type { Pairs } from './pairs';
import { OpenRequest, ReadRequest, SaveRequest, type Opened, type ViewText } from './protocol';

async function open(pairs: Pairs, file: string): Promise<Opened> {
  const { source, loader } = pairs;
  await pairs.settled(file);
  const files = new PairFinder(source).pairsOf(file).at(0);
  if (!files) return { source: source.uriOf(file), translation: null };
  let stated;
  try {
    stated = readSide(files.en).side && source.views.of(files.en).source;
  } catch (error) {
    // One language alone can be shown, and be given a partner.
    if (!(error instanceof NoJob && containerOf(file)?.pairsWith)) throw error;
    return { source: source.uriOf(file), translation: null };
  }
  const original = stated ?? loader.storedSourceOf(files);
  return { source: source.uriOf(files[original]), translation: source.uriOf(files[otherLanguage(original)]) };
}

function read({ source: { views } }: Pairs, path: string): ViewText {
  const view = views.of(path);
  const linesThat = (test: (facts: (typeof view.facts)[number]) => boolean): number[] =>
    view.isWritable ? view.facts.flatMap((facts, line) => (test(facts) ? [line] : [])) : [];
  return {
    text: textOfView(view),
    version: views.versionOf(path),
    isWritable: view.isWritable,
    units: view.facts.map(({ id }) => id),
    locked: linesThat(({ isLocked }) => isLocked === true),
    drafts: linesThat(({ draft }) => draft !== undefined),
  };
}

export function serveViewRequests(connection: Connection, pairs: Pairs): void {
  const { source } = pairs;
  const viewAt = (uri: string): string => {
    const path = source.pathOf(uri);
    if (path === undefined || !isView(path))
      throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not a view.`);
    return path;
  };
  connection.onRequest(OpenRequest, ({ uri }) => explaining(() => open(pairs, source.fileAt(uri))));
  connection.onRequest(ReadRequest, ({ uri }) => explaining(() => read(pairs, viewAt(uri))));
  connection.onRequest(SaveRequest, ({ uri, text, version }) =>
    explaining(() => {
      source.views.save(viewAt(uri), text, version);
      pairs.refresh();
      return read(pairs, viewAt(uri));
    }),
  );
}

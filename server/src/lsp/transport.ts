// The connection to the client. Over stdio, a diagnostic that is sent again is not written out again: that would take a
// quarter of a keystroke in a book.
import {
  createConnection,
  Message,
  PublishDiagnosticsNotification,
  StreamMessageWriter,
  type Connection,
  type ConnectionOptions,
  type Diagnostic,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { obtain } from '../text/collections';

const written = new WeakMap<Diagnostic, Buffer>();

const asItem = (diagnostic: Diagnostic): Buffer => Buffer.from(`,${JSON.stringify(diagnostic)}`);

/** JSON in UTF-8. A diagnostic must not be changed once it has been sent. */
export function encodeMessage(message: Message): Buffer {
  if (!Message.isNotification(message) || message.method !== PublishDiagnosticsNotification.method)
    return Buffer.from(JSON.stringify(message));
  const { params, ...envelope } = message;
  const { diagnostics, ...rest } = params as PublishDiagnosticsParams;
  const empty = Buffer.from(JSON.stringify({ ...envelope, params: { ...rest, diagnostics: [] } }));
  const place = empty.length - ']}}'.length;
  const items = diagnostics.map((each, at) => {
    const item = obtain(written, each, asItem);
    return at === 0 ? item.subarray(','.length) : item;
  });
  return Buffer.concat([empty.subarray(0, place), ...items, empty.subarray(place)]);
}

export function openConnection(options?: ConnectionOptions): Connection {
  if (!process.argv.includes('--stdio')) return createConnection(options);
  const writer = new StreamMessageWriter(process.stdout, {
    contentTypeEncoder: {
      name: 'application/json',
      encode: (message) => Promise.resolve(encodeMessage(message)),
    },
  });
  // Given the bare stream, the library ends the process when that ends. It takes a writer beside one, but its types do not.
  return createConnection(process.stdin, writer as unknown as NodeJS.WritableStream, options);
}

// What the protocol asks of every request: how it ends when it is cancelled, and after shutdown.
import {
  ErrorCodes,
  ExitNotification,
  Message,
  ResponseError,
  type CancellationToken,
  type Connection,
  type ConnectionOptions,
} from 'vscode-languageserver/node';
import { Overtaken } from './scheduler';

/** The library answers only through a handler, so a request that comes too late is sent to this one. */
const TOO_LATE = '$/duizhao/tooLate';

/** `onShutdown` must stop all work that could still publish. */
export function connect(
  createConnection: (options: ConnectionOptions) => Connection,
  onShutdown: () => void,
): Connection {
  let isShutDown = false;
  const connection = createConnection({
    connectionStrategy: {
      cancelUndispatched: (message) =>
        Message.isRequest(message)
          ? { jsonrpc: '2.0', id: message.id, error: new Overtaken().toJson() }
          : undefined,
    },
    messageStrategy: {
      handleMessage(message, next) {
        if (!isShutDown) return next(message);
        if (Message.isRequest(message)) {
          const refused = { ...message, method: TOO_LATE };
          return next(refused);
        }
        const isDropped = Message.isNotification(message) && message.method !== ExitNotification.method;
        return isDropped ? undefined : next(message);
      },
    },
  });
  connection.onRequest(
    TOO_LATE,
    () => new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.'),
  );
  connection.onShutdown(() => {
    isShutDown = true;
    onShutdown();
  });
  return connection;
}

/** A handler that answers as soon as its request is cancelled, although the analysis that it waits for goes on. */
export function cancellable<Params, Result>(
  handle: (params: Params, token: CancellationToken) => Promise<Result>,
): (params: Params, token: CancellationToken) => Promise<Result> {
  return (params, token) =>
    new Promise((resolve, reject) => {
      token.onCancellationRequested(() => {
        reject(new Overtaken());
      });
      handle(params, token).then(resolve, reject);
    });
}

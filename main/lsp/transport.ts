// JSON-RPC over a pair of streams. The library would only log a message that it cannot understand; here it is answered.
import * as v from 'valibot';
import {
  createMessageConnection,
  ErrorCodes,
  type Message,
  type MessageConnection,
  type NotificationMessage,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';

const Id = v.union([v.string(), v.number()]);
const Envelope = v.union([
  v.object({ method: v.string(), id: v.optional(Id) }),
  v.object({ id: v.nullable(Id), result: v.nonOptional(v.unknown()) }),
  v.object({ id: v.nullable(Id), error: v.object({}) }),
]);
/** Handed to the library in place of a message that has been dealt with. */
const NOTHING: NotificationMessage = { jsonrpc: '2.0', method: '$/nothing' };

class FlushableWriter extends StreamMessageWriter {
  /** Settles once every message so far has been written. */
  flushed: Promise<unknown> = Promise.resolve();

  override write(message: Message): Promise<void> {
    // A client that has stopped reading is noticed through `onError`.
    const written = super.write(message).catch(() => undefined);
    this.flushed = written;
    return written;
  }
}

export interface Transport {
  readonly connection: MessageConnection;
  /** Unlike the connection's own way, it does not throw once the input has ended. */
  readonly notify: (method: string, params: object) => void;
  readonly flush: () => Promise<unknown>;
}

export function openTransport(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Transport {
  const writer = new FlushableWriter(output);

  function refuse(id: ResponseMessage['id'], code: number, message: string): Message {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    void writer.write(response);
    return NOTHING;
  }

  function decode(bytes: Uint8Array): Message {
    let message: unknown;
    try {
      message = JSON.parse(new TextDecoder().decode(bytes));
    } catch {
      return refuse(null, ErrorCodes.ParseError, 'The message is not JSON.');
    }
    if (!v.is(Envelope, message)) {
      const id = v.is(v.object({ id: Id }), message) ? message.id : null;
      return refuse(
        id,
        ErrorCodes.InvalidRequest,
        'The message is not a request, a response or a notification.',
      );
    }
    // The library reads the parameters of `$/` notifications unchecked, and none matters here: answers come in order.
    const isOptional = 'method' in message && message.method.startsWith('$/') && message.id === undefined;
    return isOptional ? NOTHING : { jsonrpc: '2.0', ...message };
  }

  const reader = new StreamMessageReader(input, {
    contentTypeDecoder: { name: 'application/json', decode: (bytes) => Promise.resolve(decode(bytes)) },
  });
  function notify(method: string, params: object): void {
    const notification: NotificationMessage = { jsonrpc: '2.0', method, params };
    void writer.write(notification);
  }

  return { connection: createMessageConnection(reader, writer), notify, flush: () => writer.flushed };
}

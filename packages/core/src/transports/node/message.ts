import { IncomingMessage, STATUS_CODES } from 'node:http';
import { Socket } from 'node:net';
import type { ByteStream } from '../../body/byte-stream';
import { openBody } from '../../body/read';
import type { ShallotResponse } from '../../http/message';

// Registered, so that both copies of this package find it; hidden, so that printing a response
// does not print the request behind it.
const ORIGIN = Symbol.for('shallot.incomingMessage');

class Origin {
  readonly message: IncomingMessage;
  /** The transport's body, if the message was left for its first reader. */
  readonly held: ByteStream | undefined;

  constructor(message: IncomingMessage, held: ByteStream | undefined) {
    this.message = message;
    this.held = held;
  }
}

const originOf = (response: ShallotResponse): Origin | undefined => (response as { [ORIGIN]?: Origin })[ORIGIN];

export function attachMessage(response: ShallotResponse, message: IncomingMessage, hold: boolean): void {
  Object.defineProperty(response, ORIGIN, { value: new Origin(message, hold ? openBody(response.body) : undefined) });
}

function describe(message: IncomingMessage, { status, statusText, headers }: ShallotResponse): IncomingMessage {
  message.statusCode = status;
  message.statusMessage = statusText || message.statusMessage;
  message.headers = headers;
  return message;
}

function blankMessage(response: ShallotResponse): IncomingMessage {
  const real = originOf(response)?.message;
  // A socket of its own: a message that is destroyed early takes its socket with it.
  const message = Object.assign(new IncomingMessage(new Socket()), {
    httpVersion: real?.httpVersion ?? '1.1',
    httpVersionMajor: real?.httpVersionMajor ?? 1,
    httpVersionMinor: real?.httpVersionMinor ?? 1,
    statusMessage: STATUS_CODES[response.status] ?? '',
    rawHeaders: Object.entries(response.headers).flatMap(([name, value]) =>
      [value ?? []].flat().flatMap((one) => [name, one]),
    ),
  });
  if (real) Object.assign(message, { req: (real as { req?: unknown }).req });
  return describe(message, response);
}

/**
 * The response's status and headers as an `IncomingMessage`, for callers who get the body some other
 * way. It is the one from the network; if a layer answered instead, an empty one.
 */
export function rawMessage(response: ShallotResponse): IncomingMessage {
  const real = originOf(response)?.message;
  if (real) return describe(real, response);
  const message = Object.assign(blankMessage(response), { complete: true });
  message.push(null);
  return message;
}

/**
 * The response as an `IncomingMessage` from which its body can be read. With `node: { hold: true }`
 * and a body that no layer has touched, it is the one from the network; else it relays the body.
 */
export function toIncomingMessage(response: ShallotResponse): IncomingMessage {
  const origin = originOf(response);
  if (origin?.held === response.body && !origin.held.taken) return describe(origin.message, response);

  const body = openBody(response.body);
  const chunks = body[Symbol.asyncIterator]();
  const message = blankMessage(response);
  const read = (size: number): void => {
    // Its own _read lets the stream read ahead. Without that, a flowing one stops after one chunk.
    IncomingMessage.prototype._read.call(message, size);
    chunks.next().then(
      ({ done, value }) => {
        message.complete = done === true;
        message.push(done ? null : value);
      },
      (error: Error) => message.destroy(error),
    );
  };
  message._read = read;
  return message.on('close', () => body.cancel());
}

import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http2';
import type { RequestOptions } from 'node:https';
import { toBase64 } from '../../body/bytes';
import type { ResponseHeaders } from '../../http/headers';
import { hostHeaderOf } from '../connection/host';
import { isStreamed, type NodeExchange } from '../connection/node-exchange';
import { endAfterUpload, pump } from '../connection/upload';

/** Sees a stream as soon as it is open. */
export type OnStream = (stream: ClientHttp2Stream) => void;

/** What the connection hears of a stream, and may decide about it. */
export interface StreamEvents {
  /** The server has sent something. */
  onHeard(): void;
  /** The exchange has failed or been aborted, and the stream is being reset. */
  onCancel(): void;
  /** The status is 421. Returns whether the exchange has been taken elsewhere. */
  onMisdirected(): boolean;
  /** The stream has closed with no response. The exchange must be failed or taken elsewhere. */
  onUnanswered(stream: ClientHttp2Stream, error: Error): void;
}

// HTTP/2 forbids these (RFC 9113 8.2.2), and has `:authority` for Host.
const CONNECTION_HEADERS = [
  'connection',
  'host',
  'http2-settings',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
];

// The error code of a stream that is no longer wanted (RFC 9113 7).
const CANCEL = 8;

// The methods for which node:http states no length when there is no body.
const BODILESS = /^(GET|HEAD|DELETE|OPTIONS|TRACE|CONNECT)$/;

function requestHeaders({ request, body }: NodeExchange, options: RequestOptions): OutgoingHttpHeaders {
  const { method = 'GET', path, auth } = options;
  const headers: OutgoingHttpHeaders = {
    ':method': method,
    ':path': path ?? '/',
    ':authority': hostHeaderOf(options) ?? request.url.host,
  };
  for (const [given, value] of Object.entries(options.headers ?? {})) {
    const name = given.toLowerCase();
    if (!CONNECTION_HEADERS.includes(name)) headers[name] = value;
  }
  // Of the transfer codings that TE can offer, HTTP/2 has only this.
  if (/\btrailers\b/i.test(String(headers.te))) headers.te = 'trailers';
  else delete headers.te;
  if (auth) headers.authorization ??= `Basic ${toBase64(auth)}`;
  if (!body && !BODILESS.test(method)) headers['content-length'] ??= '0';
  return headers;
}

function responseHeaders(received: IncomingHttpHeaders): ResponseHeaders {
  return Object.fromEntries(Object.entries(received).filter(([name]) => !name.startsWith(':'))) as ResponseHeaders;
}

/**
 * Node ends the readable side of a stream that was reset, too, and a reset may have the code 0. What
 * tells them apart is that the server's own end comes while the stream is still open.
 */
function watchForEnd(stream: ClientHttp2Stream): () => boolean {
  const { push } = stream;
  let ended = false;
  const watching: typeof push = (chunk, encoding) => {
    ended ||= chunk === null && !stream.closed;
    return push.call(stream, chunk, encoding);
  };
  stream.push = watching;
  return () => ended;
}

/** Runs an exchange on a new stream of `session`. */
export function openStream(
  session: ClientHttp2Session,
  exchange: NodeExchange,
  options: RequestOptions,
  events: StreamEvents,
): ClientHttp2Stream {
  const { body } = exchange;
  // Unlike `close`, an abort does not first end the request, which would pass a part of its body for the whole.
  const aborter = body && new AbortController();
  const stream = session.request(requestHeaders(exchange, options), { endStream: !body, signal: aborter?.signal });
  const reset = (): void => {
    if (aborter) aborter.abort();
    else stream.close(CANCEL);
    // A stream that the server has ended stays open until its data is read.
    stream.destroy();
  };
  const endedByServer = watchForEnd(stream);
  let state: 'waiting' | 'reading' | 'over' = 'waiting';
  let upload: Promise<void> | undefined;

  const cut = (cause?: Error): void => {
    const was = state;
    if (was === 'over') return;
    state = 'over';
    const error = cause ?? new Error(`the HTTP/2 stream was closed with code ${stream.rstCode}`);
    if (was === 'reading') exchange.fail(error);
    else if (!exchange.done) events.onUnanswered(stream, error);
  };
  exchange.cancelWith(() => {
    reset();
    events.onCancel();
  });
  exchange.resumeWith(() => stream.resume());
  stream.on('error', cut).on('close', () => cut());
  stream.on('response', (received) => {
    events.onHeard();
    const status = Number(received[':status']);
    if (status === 421 && events.onMisdirected()) {
      state = 'over';
      return reset();
    }
    state = 'reading';
    exchange.head(status, '', responseHeaders(received));
    stream.on('data', (chunk: Buffer) => {
      events.onHeard();
      if (!exchange.data(chunk)) stream.pause();
    });
    stream.on('end', () => {
      if (!endedByServer()) return cut();
      state = 'over';
      endAfterUpload(exchange, status, stream, upload);
    });
  });
  if (isStreamed(body)) upload = pump(exchange, body, stream);
  else if (body) stream.end(body);
  return stream;
}

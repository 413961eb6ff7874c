import type { ClientHttp2Session, ClientHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { Destination, Dialer, DialProgress } from '../connection/dialer';
import { IDLE_MS } from '../connection/keep-alive';
import type { NodeExchange } from '../connection/node-exchange';
import { Queue } from '../connection/queue';
import { ping, watchForSilentClose } from './liveness';
import { type OnStream, openStream } from './stream';

/** An exchange on its way to a stream. */
export interface Job {
  readonly exchange: NodeExchange;
  readonly destination: Destination;
  readonly onStream: OnStream | undefined;
}

/** Why a server did not process a request. */
export interface Refusal {
  /** Whether the request was sent, so that its body has been read. */
  readonly sent: boolean;
  /** Whether the connection took other requests, as one does that is closed after a set number. */
  readonly servedOthers: boolean;
  readonly error: Error;
}

/** What a connection tells its pool. */
export interface ConnectionEvents<J extends Job> {
  /** It takes no more requests. */
  onRetire(): void;
  /** The server wants HTTP/1.1. */
  onHttp1Only(): void;
  onRefused(job: J, refusal: Refusal): void;
  /** Returns whether the job has been sent elsewhere. */
  onMisdirected(job: J): boolean;
}

const REFUSED_STREAM = 0x7;
const ENHANCE_YOUR_CALM = 0xb;
const HTTP_1_1_REQUIRED = 0xd;
// nghttp2's error for a header block of too many frames.
const TOO_MANY_CONTINUATIONS = -905;

// A window is the most that can arrive in one round trip. The stream's is also the most that waits for a slow reader.
const STREAM_WINDOW = 4 * 1024 * 1024;
const CONNECTION_WINDOW = 16 * 1024 * 1024;

// Node counts unsent request bodies against its default of 10 MB, and past it resets streams as their responses come.
const MAX_SESSION_MEGABYTES = 1024;

// How long the server must have been quiet to be pinged: when a request is given up, and before a new one is sent.
const QUIET_AT_CANCEL_MS = 50;
const QUIET_AT_START_MS = 10_000;

function headersOverflow(cause: Error): Error {
  const error = new Error(`the response's headers may be too large or too many: ${cause.message}`, { cause });
  return Object.assign(error, { code: 'HTTP2_HEADERS_OVERFLOW' });
}

/** One HTTP/2 connection, and the exchanges that run on it or wait for it. */
export class Http2Connection<J extends Job> {
  readonly #events: ConnectionEvents<J>;
  // No stream is opened until the server has said how many it allows.
  readonly #queue = new Queue<J>(
    0,
    (job, leave) => this.#run(job, leave),
    () => this.#rest(),
  );
  readonly #dialling = new AbortController();
  /** The streams that wait for their headers; once the session is destroyed, those that did then. */
  readonly #unanswered = new Set<ClientHttp2Stream>();
  #socket: Socket | undefined;
  #session: ClientHttp2Session | undefined;
  #state: 'connecting' | 'open' | 'pinging' | 'retired' = 'connecting';
  #goaway: { code: number; lastStreamId: number } | undefined;
  #usedStreams = false;
  #closing = false;
  #heardAt = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(dialer: Dialer, destination: Destination, events: ConnectionEvents<J>) {
    this.#events = events;
    const progress: DialProgress = {
      finished: (step) => this.#forWaiting((exchange) => exchange.finished(step)),
      reached: (address) => this.#forWaiting((exchange) => exchange.reached(address)),
    };
    const options = { ...destination.options, ALPNProtocols: ['h2', 'http/1.1'] };
    dialer
      .connect({ ...destination, options }, progress, this.#dialling.signal)
      .then((socket) => this.#begin(socket as TLSSocket))
      .catch((error) => this.#lose(error));
  }

  /** Runs the job as soon as a stream is free. */
  add(job: J): void {
    clearTimeout(this.#idleTimer);
    this.#session?.ref();
    this.#pingIfQuietFor(QUIET_AT_START_MS);
    this.#queue.add(job, this.#state === 'connecting' ? 'connect' : 'queue');
  }

  /** Closes once the exchanges that it has are over. */
  close(): void {
    this.#closing = true;
    if (this.#queue.isEmpty) this.#rest();
  }

  #forWaiting(act: (exchange: NodeExchange) => void): void {
    for (const { exchange } of this.#queue.waiting) act(exchange);
  }

  #begin(socket: TLSSocket): void {
    this.#socket = socket;
    if (socket.encrypted && socket.alpnProtocol !== 'h2') {
      this.#events.onHttp1Only();
      this.#retire(new Error('the server does not speak HTTP/2'));
      return;
    }
    const session = process
      .getBuiltinModule('node:http2')
      .connect(socket.encrypted ? 'https://localhost' : 'http://localhost', {
        createConnection: () => socket,
        settings: { enablePush: false, initialWindowSize: STREAM_WINDOW },
        maxSessionMemory: MAX_SESSION_MEGABYTES,
      });
    this.#session = session;
    watchForSilentClose(session, socket, () => !this.#queue.isEmpty);
    session.once('connect', () => session.destroyed || session.setLocalWindowSize(CONNECTION_WINDOW));
    session.on('remoteSettings', () => this.#state === 'pinging' || this.#open());
    session.on('goaway', (code: number, lastStreamId: number) => {
      this.#goaway = { code, lastStreamId };
      if (code === HTTP_1_1_REQUIRED) this.#events.onHttp1Only();
      this.#retire(new Error(`the server closed the HTTP/2 connection with code ${code}`));
    });
    session.on('frameError', () => this.#retire(new Error('an HTTP/2 frame could not be sent')));
    session.on('error', (error) => this.#lose(error));
    session.on('close', () => this.#lose(new Error('the HTTP/2 connection closed')));
  }

  /** Lets as many streams run as the server allows. */
  #open(): void {
    if (this.#state === 'retired') return;
    const wasConnecting = this.#state === 'connecting';
    this.#state = 'open';
    this.#heardAt = Date.now();
    this.#queue.setLimit(this.#session?.remoteSettings.maxConcurrentStreams ?? 1);
    if (wasConnecting) this.#forWaiting((exchange) => exchange.enter('queue'));
  }

  #run(job: J, leave: () => void): void {
    const { exchange, destination, onStream } = job;
    const session = this.#session as ClientHttp2Session;
    if (session.closed || session.destroyed) {
      const error = new Error('the HTTP/2 connection closed');
      this.#retire(error);
      this.#events.onRefused(job, { sent: false, servedOthers: this.#usedStreams, error });
      leave();
      return;
    }
    exchange.connected(this.#socket);
    if (exchange.done) {
      leave();
      return;
    }
    const stream = openStream(session, exchange, destination.options, {
      onHeard: () => {
        this.#heardAt = Date.now();
      },
      onCancel: () => this.#pingIfQuietFor(QUIET_AT_CANCEL_MS),
      onMisdirected: () => {
        this.#retire(new Error('the server answered 421 Misdirected Request'));
        return this.#events.onMisdirected(job);
      },
      onUnanswered: (closed, error) => this.#judge(job, closed, error),
    });
    this.#usedStreams = true;
    this.#unanswered.add(stream);
    stream.once('response', () => this.#unanswered.delete(stream));
    stream.once('close', () => session.destroyed || this.#unanswered.delete(stream));
    stream.once('close', leave);
    onStream?.(stream);
  }

  /** Decides whether a stream that closed with no response provably went unprocessed (RFC 9113 8.7). */
  #judge(job: J, { id = 0, rstCode }: ClientHttp2Stream, error: Error): void {
    const { code, lastStreamId = Number.POSITIVE_INFINITY } = this.#goaway ?? {};
    const dropped = id > lastStreamId;
    // Node gives every stream the code of a GOAWAY, which proves nothing of those at or below its last id.
    const refused = rstCode === REFUSED_STREAM && code !== REFUSED_STREAM;
    if (rstCode === HTTP_1_1_REQUIRED) this.#events.onHttp1Only();
    else if (!dropped && !refused) {
      job.exchange.fail(this.#headersOverflowed(rstCode, error) ? headersOverflow(error) : error);
      return;
    }
    this.#events.onRefused(job, { sent: true, servedOthers: dropped && lastStreamId > 0, error });
  }

  /** Whether a stream failed because of the size of its own response's headers. */
  #headersOverflowed(rstCode: number, error: NodeJS.ErrnoException): boolean {
    // This ends the whole connection, and does not say whose headers they were.
    if (error.errno === TOO_MANY_CONTINUATIONS) return this.#unanswered.size === 1;
    // Node resets a stream so. A server may too, and then it does not want the request again either.
    return rstCode === ENHANCE_YOUR_CALM && !this.#goaway;
  }

  /** Holds back new streams until the server has shown that it is still there. */
  #pingIfQuietFor(ms: number): void {
    const session = this.#session;
    if (this.#state !== 'open' || !session || session.destroyed || Date.now() - this.#heardAt < ms) return;
    this.#state = 'pinging';
    this.#queue.setLimit(0);
    const silence = new Error('the HTTP/2 connection has gone silent');
    ping(session, this.#socket as Socket, {
      onAnswer: () => this.#open(),
      onDoubt: () => this.#retire(silence),
      onDead: () => session.destroy(silence),
    });
  }

  #lose(error: Error): void {
    if (this.#state === 'connecting') this.#forWaiting((exchange) => exchange.fail(error));
    this.#retire(error);
  }

  /** Takes no more requests, and hands back those that wait. The streams that are open run on. */
  #retire(error: Error): void {
    if (this.#state === 'retired') return;
    this.#state = 'retired';
    this.#queue.setLimit(0);
    this.#events.onRetire();
    // After the streams that a GOAWAY has dropped, which came first and should stay first.
    setTimeout(() => {
      for (const job of this.#queue.waiting) {
        this.#queue.remove(job);
        this.#events.onRefused(job, { sent: false, servedOthers: this.#usedStreams, error });
      }
      this.close();
    });
  }

  /** No exchange is left. */
  #rest(): void {
    clearTimeout(this.#idleTimer);
    this.#session?.unref();
    if (!this.#closing && (this.#state === 'open' || this.#state === 'pinging')) {
      this.#idleTimer = setTimeout(() => this.close(), IDLE_MS).unref();
      return;
    }
    this.#state = 'retired';
    this.#events.onRetire();
    this.#session?.destroy();
    // A server that has gone silent would never close its side.
    if (this.#session) setTimeout(() => this.#dialling.abort(), 1000).unref();
    else this.#dialling.abort();
  }
}

import { ClientRequest, type IncomingMessage, OutgoingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { bracketed, DEFAULT_PORTS, protocolOf } from '../address';
import type { Configuration } from '../plugin-api';
import { Attempt } from './attempt';
import { type Done, endArguments } from './end-arguments';
import { codedError } from './errors';
import type { Dispatcher, Outgoing } from './roles';
import { Upload } from './upload';
import { extrasOf } from './wire';

function toChunk(chunk: unknown, encoding: unknown): Uint8Array {
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as 'utf8') : 'utf8');
  if (ArrayBuffer.isView(chunk)) return chunk as Uint8Array;
  throw Object.assign(new TypeError('a chunk must be a string or bytes'), { code: 'ERR_INVALID_ARG_TYPE' });
}

/**
 * The request that `__request()` returns. The real one cannot be: a layer may delay it, repeat it or
 * answer in its place. This one collects the head and body, is sent when a real one would have
 * written its head, and passes settings and events to and from each real one beneath it.
 */
export class DeferredRequest extends OutgoingMessage implements Outgoing {
  method: string;
  path: string;
  host: string;
  protocol: string;
  aborted = false;
  reusedSocket = false;
  res: IncomingMessage | null = null;
  /** The socket's idle timeout. */
  timeout: number | undefined;
  /** Why the request failed. */
  failure: Error | undefined;
  /** The names that headers were set by, the latest last. */
  readonly spellings: string[] = [];
  declare socket: Socket | null;
  declare finished: boolean;
  /** Once set, OutgoingMessage refuses changes to the headers. */
  declare _header: string | null;

  readonly #driver: Dispatcher;
  readonly #upload: Upload;
  readonly #attempt: Attempt;
  #sendSoon: NodeJS.Immediate | undefined;
  #waiters: (() => void)[] | undefined = [];
  #finishEmitted = false;
  #closed = false;

  constructor({ proto, request: options }: Configuration, driver: Dispatcher, inMemory = 0) {
    super();
    if (!Object.hasOwn(DEFAULT_PORTS, proto)) throw new TypeError(`proto must be http, https or http2, not ${proto}`);
    this.method = String(options.method || 'GET').toUpperCase();
    this.path = options.path || '/';
    this.host = String(options.hostname || options.host || 'localhost');
    this.protocol = protocolOf(proto);
    for (const name of Object.keys(options.headers ?? {})) {
      const value = options.headers[name];
      if (value !== undefined && value !== null) this.setHeader(name, value);
    }
    const port = options.port || DEFAULT_PORTS[proto];
    const authority = bracketed(this.host) + (Number(port) === DEFAULT_PORTS[proto] ? '' : `:${port}`);
    const impliedHost = this.hasHeader('host') ? undefined : authority;
    if (impliedHost) this.setHeader('Host', impliedHost);

    this.#driver = driver;
    this.#upload = new Upload(inMemory, () => driver.defer(() => this.emit('drain')));
    this.#attempt = new Attempt(this, driver, { proto, port, impliedHost, extras: extrasOf(options) });
    if (this.hasHeader('expect')) this.#sendSoon = setImmediate(() => this.#send());
  }

  override setHeader(name: string, value: number | string | readonly string[]): this {
    super.setHeader(name, value);
    this.spellings.push(name);
    return this;
  }

  getRawHeaderNames(): string[] {
    return this.getHeaderNames().map((name) => this.spellings.findLast((one) => one.toLowerCase() === name) ?? name);
  }

  override write(chunk: unknown, encoding?: BufferEncoding | Done, callback?: Done): boolean {
    const done = typeof encoding === 'function' ? encoding : callback;
    if (this.finished) {
      const error = codedError('ERR_STREAM_WRITE_AFTER_END', 'write after end');
      this.#driver.defer(() => {
        done?.(error);
        if (!this.destroyed) this.emit('error', error);
      });
      return false;
    }
    const room = this.#upload.write(toChunk(chunk, encoding));
    // One turn's grace: a body that ends within it is sent whole.
    this.#sendSoon ??= setImmediate(() => this.#send());
    if (done) this.whenDrained(() => process.nextTick(done));
    return room;
  }

  override end(first?: unknown, second?: unknown, third?: unknown): this {
    const { chunk, encoding, done } = endArguments(first, second, third);
    if (chunk) this.write(chunk, encoding as BufferEncoding);
    if (done && this.#finishEmitted) process.nextTick(done);
    else if (done) this.once('finish', done);
    if (this.finished) return this;
    this.finished = true;
    this.#upload.end();
    this.#send();
    return this;
  }

  override flushHeaders(): void {
    this.#attempt.tune((real) => real.flushHeaders());
    this.#send();
  }

  override addTrailers(headers: Parameters<OutgoingMessage['addTrailers']>[0]): void {
    this.#attempt.tune((real) => real.addTrailers(headers));
  }

  override setTimeout(ms: number, callback?: () => void): this {
    if (callback) this.once('timeout', callback);
    this.timeout = ms;
    this.#attempt.real?.setTimeout(ms);
    return this;
  }

  setNoDelay(noDelay?: boolean): void {
    this.#attempt.tune((real) => real.setNoDelay(noDelay));
  }

  setSocketKeepAlive(enable?: boolean, initialDelay?: number): void {
    this.#attempt.tune((real) => real.setSocketKeepAlive(enable, initialDelay));
  }

  abort(): void {
    if (this.aborted) return;
    this.aborted = true;
    this.#driver.defer(() => this.emit('abort'));
    this.destroy();
  }

  override destroy(error?: Error): this {
    if (this.destroyed) return this;
    this.destroyed = true;
    this.#upload.cancel();
    if (!this.res?.readableEnded) this.res?.destroy(error ?? codedError('ECONNRESET', 'aborted'));
    this.#attempt.cancel();
    if (this.res) return this;
    this.failure = error ?? (this.aborted ? undefined : codedError('ECONNRESET', 'socket hang up'));
    this.#driver.defer(() => this.fail(this.failure));
    return this;
  }

  /** Calls `listener` once the call has written the kept body here. */
  whenReady(listener: () => void): void {
    if (this.#waiters) this.#waiters.push(listener);
    else listener();
  }

  markReady(): void {
    const waiters = this.#waiters ?? [];
    this.#waiters = undefined;
    for (const waiter of waiters) waiter();
  }

  whenDrained(listener: () => void): void {
    if (this.#upload.full) this.once('drain', listener);
    // Thrown away at once, the writes of an endless source would starve the event loop.
    else if (this.#upload.dropped) setImmediate(listener);
    else listener();
  }

  /** The request is out, once or for the first time. */
  markSent(): void {
    if (this.#finishEmitted || !this.finished) return;
    this.#finishEmitted = true;
    this.emit('finish');
  }

  answer(message: IncomingMessage): void {
    this.res = message;
    if (!this.#attempt.real) this.markSent();
    message.on('close', () => (this.#upload.ended || this.#upload.dropped ? this.#close() : undefined));
    this.emit('response', message);
  }

  /** Ends the request without a response. */
  fail(error: Error | undefined): void {
    if (this.#closed) return;
    this.destroyed = true;
    this.failure = error;
    this.#upload.cancel();
    try {
      if (error) this.emit('error', error);
    } finally {
      // Also if nobody listens to errors: timers are cleared at `close`.
      this.#close();
    }
  }

  /** The exchange is over, and takes no more of the body. */
  release(): void {
    this.#upload.cancel();
    if (this.res?.closed) this.#driver.defer(() => this.#close());
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.destroyed = true;
    this.emit('close');
  }

  #send(): void {
    if (this._header || this.destroyed) return;
    if (this.#sendSoon) clearImmediate(this.#sendSoon);
    this._header = `${this.method} ${this.path} HTTP/1.1\r\n`;
    this.#attempt.begin(this.#upload.take());
  }
}

// Programs test for it with instanceof. Every method that would need a socket is overridden above.
Object.setPrototypeOf(DeferredRequest.prototype, ClientRequest.prototype);

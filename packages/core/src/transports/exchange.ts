import { type ByteSource, ByteStream } from '../body/byte-stream';
import type { CallContext } from '../call/call-context';
import type { Context } from '../call/context';
import type { Phase, PhaseListener } from '../call/phase';
import { nothing } from '../call/scheduling';
import { isShallotError, messageOf, ShallotError } from '../errors';
import type { ResponseHeaders } from '../http/headers';
import { responseUrl, type ShallotResponse } from '../http/message';
import type { WireRequest } from './transport';

/**
 * One request and its response. A transport reports what its engine does; this settles the promise,
 * feeds the body, tells observers, turns failures into ShallotErrors and stops on an abort.
 */
export class Exchange implements ByteSource {
  readonly request: WireRequest;
  /** What `Transport.send` returns. */
  readonly response: Promise<ShallotResponse>;
  /** Whether it has ended or failed. */
  done = false;

  readonly #ctx: Context;
  readonly #listeners: PhaseListener[];
  #resolve!: (response: ShallotResponse) => void;
  #reject!: (error: unknown) => void;
  #head: ShallotResponse | undefined;
  #body: ByteStream | undefined;
  #dropConnection = nothing;
  #readOn = nothing;
  #connected = false;
  #uploading: AsyncIterable<Uint8Array> | undefined;
  #uploaded = false;
  #paused = false;

  constructor(request: WireRequest, ctx: Context) {
    this.request = request;
    this.#ctx = ctx;
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#listeners = (ctx as CallContext).observers.map((observer) => observer(this));
    ctx.onEnd(this.#onEnd.bind(this));
  }

  /** Says how to drop the connection, in place of what was said before. */
  cancelWith(dropConnection: () => void): void {
    this.#dropConnection = dropConnection;
  }

  /** Says how to read on, after `data` has returned false. */
  resumeWith(readOn: () => void): void {
    this.#readOn = readOn;
  }

  /** Reports a phase before the response. */
  enter(phase: Exclude<Phase, 'body'>): void {
    this.#connected = phase === 'upload' || phase === 'headers';
    if (!this.#body) this.#report(phase === 'upload' && this.#uploaded ? 'headers' : phase);
  }

  /** The chunks of a streamed request body, with their progress and failure reported. */
  async *upload(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    this.#uploading = chunks;
    try {
      for await (const chunk of chunks) {
        if (this.#uploading !== chunks) return;
        if (this.done) throw new Error('the exchange is over');
        // Engines take the first chunks before they have a connection.
        if (this.#connected) this.#report(this.#paused ? 'paused' : this.#body ? 'body' : 'upload');
        yield chunk;
      }
      if (this.#uploading !== chunks) return;
      this.#uploaded = true;
      if (this.#connected) this.enter('headers');
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  /** Stops following the upload, so that the body can be sent again from its start. */
  protected forgetUpload(): void {
    this.#uploading = undefined;
    this.#uploaded = false;
  }

  /** Reports the final response's status and headers. */
  head(status: number, statusText: string, headers: ResponseHeaders): ShallotResponse {
    this.#body = new ByteStream(this);
    this.#head = { status, statusText, headers, url: responseUrl(this.request.url), body: this.#body, data: undefined };
    this.#report('body');
    this.#resolve(this.#head);
    return this.#head;
  }

  /** Returns false when the transport should pause until told to read on. */
  data(chunk: Uint8Array): boolean {
    if (this.#body?.push(chunk)) {
      this.#report('body');
      return true;
    }
    this.pause();
    return false;
  }

  /** Reports that the transport is waiting for the reader, not for the server. */
  pause(): void {
    this.#paused = true;
    this.#report('paused');
  }

  /** Whether any layer follows its phases. */
  get observed(): boolean {
    return this.#listeners.length > 0;
  }

  /** Reports on a body that its reader takes straight from the engine, past `data`. */
  bypassed(phase: 'body' | 'paused'): void {
    this.#report(phase);
  }

  end(): void {
    if (!this.#finish()) return;
    this.#ctx.phase = 'layers';
    this.#body?.end();
  }

  fail(cause: unknown): void {
    if (!this.#finish()) return;
    const error = isShallotError(cause) ? cause : this.#networkError(cause);
    if (this.#body) this.#body.fail(error);
    else this.#reject(error);
    this.#dropConnection();
  }

  /** Fails because the engine will not take the request as it is. */
  refuse(cause: unknown): void {
    this.fail(new ShallotError('INVALID_REQUEST', messageOf(cause), { request: this.request, cause }));
  }

  pull(): void {
    if (!this.#paused) return;
    this.#paused = false;
    this.#report('body');
    this.#readOn();
  }

  cancel(): void {
    if (!this.done) {
      this.fail(new ShallotError('ABORTED', 'the response was discarded before its end', { request: this.request }));
    }
  }

  #onEnd(reason?: ShallotError): void {
    if (reason) this.fail(reason);
    else this.cancel();
  }

  #networkError(cause: unknown): ShallotError {
    // undici's parse errors quote the rest of the packet, cookies and all.
    if ((cause as Error | undefined)?.name === 'HTTPParserError') delete (cause as { data?: string }).data;
    const reason = this.#head ? `the response body was cut short (${messageOf(cause)})` : messageOf(cause);
    return new ShallotError('NETWORK', reason, { request: this.request, response: this.#head, cause });
  }

  #report(phase: Phase | 'paused'): void {
    if (this.done) return;
    if (phase !== 'paused') this.#ctx.phase = phase;
    for (const listener of this.#listeners) listener(phase);
  }

  #finish(): boolean {
    if (this.done) return false;
    this.done = true;
    for (const listener of this.#listeners) listener('done');
    return true;
  }
}

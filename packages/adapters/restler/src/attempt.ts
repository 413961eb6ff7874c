import type { ClientRequest, IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Url } from 'node:url';
import { type Context, ShallotError, type ShallotRequest } from '@shallot/core';
import { ByteStream, DEFAULT_MAX_BYTES, isOneShot, MAX_DELAY, outsidePromises } from '@shallot/core/kit';
import { ensureRequest, type NodeCallOptions } from '@shallot/core/node';
import { client, type LegacyCall } from './client';
import { emitFailure, legacyError } from './emit';
import { contentOf, headersOf, respell, targetOf } from './outgoing';
import { toBinaryString } from './read';
import { REDIRECT_STATUSES, Redirects } from './redirects';
import type { Options, ReadOptions, Request, Response } from './types';
import { parseUrl } from './url';

/**
 * One sending of a request, redirects included. It is the emitter that `restlerEvents` reports to, and
 * passes events on until it is stopped; and it is the hooks that the node transport calls.
 */
export class Attempt implements LegacyCall, NodeCallOptions, ReadOptions {
  /** Where it started. */
  readonly url: Url;
  /** Where the latest redirect led. */
  redirectedTo: Url | undefined;
  /** Whether its outcome has been reported, or never will be. */
  over = false;
  bodySeen = false;

  readonly #request: Request;
  #ctx: Context | undefined;
  #firstHref: string | undefined;
  #hop: ShallotRequest | undefined;
  #path = '';
  #stopped = false;
  #timer: NodeJS.Timeout | undefined;
  #announced: IncomingMessage | undefined;
  #codingHeaders: IncomingHttpHeaders | undefined;

  constructor(request: Request) {
    this.#request = request;
    this.url = request.url;
  }

  // Each option is read when it is needed: a listener may have changed it since the call was made.
  get #options(): Options {
    return this.#request.options;
  }

  get parser(): ReadOptions['parser'] {
    return this.#options.parser ?? null;
  }

  get decoding(): ReadOptions['decoding'] {
    return this.#options.decoding;
  }

  get xml2js(): ReadOptions['xml2js'] {
    return this.#options.xml2js ?? undefined;
  }

  send(): void {
    const options = this.#options;
    const { method, maxResponseBytes, maxRedirects } = options;
    try {
      const { origin, path } = targetOf(this.url, options);
      const { body, headers: contentHeaders } = contentOf(options);
      this.#path = path;
      this.#request.headers = { ...headersOf(this.url, options), ...contentHeaders };
      // Layers may change the URL and the body, so the host and the length are left to follow them.
      const headers: OutgoingHttpHeaders = { ...this.#request.headers, Host: options.headers?.Host };
      if (!isOneShot(body)) headers['Content-Length'] = undefined;
      const limit = maxRedirects === undefined || maxRedirects === null ? undefined : Number(maxRedirects);
      const redirect = { limit, policy: new Redirects(this.#request, contentHeaders).policy };
      this.#restartTimer();
      client
        .request(origin + path, { method, headers, body, maxResponseBytes, redirect, restler: this, node: this })
        .catch((error) => this.#fail(legacyError(error), null));
    } catch (error) {
      process.nextTick(() => this.#fail(error, null));
    }
  }

  /** Ends it without a word. */
  stop(reason?: unknown): void {
    this.#stopped = this.over = true;
    clearTimeout(this.#timer);
    this.#ctx?.abort(reason);
  }

  begin(ctx: Context): void {
    this.#ctx = ctx;
    this.#firstHref = ctx.request.url.href;
    if (this.#stopped) ctx.abort();
  }

  beginHop({ request }: Context): void {
    if (this.#hop) {
      this.redirectedTo = parseUrl(request.url.href);
      this.#request.url = this.redirectedTo;
    }
    this.#hop = request;
  }

  emit(event: string, ...args: unknown[]): void {
    if (this.#stopped) return;
    if (event !== 'response') {
      this.over = true;
      clearTimeout(this.#timer);
      // A body that failed beneath `retry()` is an error without a response to `restlerEvents`.
      if (args[1] === null && this.#announced?.errored) args[1] = this.#announced;
    } else if (args[0] === this.#announced) {
      // Programs see the headers as they came, and decompression has just dropped these.
      Object.assign((args[0] as IncomingMessage).headers, this.#codingHeaders);
      return;
    } else if (this.#hop) {
      this.#request.request = ensureRequest(args[0] as IncomingMessage, this.#hop);
    }
    this.#request.emit(event, ...args);
  }

  listenerCount(event: string): number {
    return this.#request.listenerCount(event);
  }

  prepare(options: RequestOptions, { request: { url } }: Context): void {
    const { agent, rejectUnauthorized } = this.#options;
    if (url.href === this.#firstHref) options.path = this.#path;
    options.headers = respell(options.headers as OutgoingHttpHeaders, this.#request.headers, url.host);
    // Without one, Node's global agent is used, which programs tune and replace.
    options.agent = agent as RequestOptions['agent'];
    if (rejectUnauthorized !== undefined) options.rejectUnauthorized = rejectUnauthorized;
  }

  onRequest(outgoing: ClientRequest): Promise<void> | undefined {
    // A layer's background work, such as refreshing a cache, is no news for the caller.
    if (this.over) return undefined;
    if (this.#request.request) this.#restartTimer();
    this.#request.request = outgoing;
    this.#announced = undefined;
    outgoing.on('response', (message) => this.#receive(message, outgoing));
    // A layer may wait before it tries again.
    if (this.#options.timeout) outgoing.on('error', () => this.#pauseTimer(outgoing));
    // The caller may still set headers on `request.request`.
    return Promise.resolve();
  }

  #receive(message: IncomingMessage, outgoing: ClientRequest): void {
    // Of hedged requests, the one that answers need not be the latest.
    if (!this.over) this.#request.request = outgoing;
    if (this.#options.timeout) {
      this.#timer?.refresh();
      message.on('data', () => this.#timer?.refresh());
      message.on('close', () => this.#pauseTimer(outgoing));
    }
    this.#codingHeaders = undefined;
    if (message.headers['content-encoding']) this.#keepEncoded(message as Response);
    this.bodySeen = false;
    message.on('newListener', (event) => {
      this.bodySeen ||= event === 'data' || event === 'readable';
    });
    outsidePromises(() => this.#stopped || this.#request.emit('response', message));
    this.#announced = message;
    // A listener's `setEncoding('utf8')` would lose bytes. restler overrode it in the same way.
    if (message.readableEncoding) message.setEncoding('latin1');
    const isRedirect = this.#options.followRedirects && REDIRECT_STATUSES.has(message.statusCode);
    if (isRedirect && message.headers.location === undefined) {
      this.#fail(new Error('Failed to follow redirect: the response has no Location'), message);
    }
  }

  #keepEncoded(message: Response): void {
    const { 'content-encoding': coding, 'content-length': length } = message.headers;
    this.#codingHeaders = { 'content-encoding': coding, ...(length && { 'content-length': length }) };
    const encoded = new ByteStream();
    let room = this.#options.maxResponseBytes ?? DEFAULT_MAX_BYTES;
    message.on('data', (chunk: Buffer | string) => {
      room -= chunk.length;
      if (room >= 0) encoded.push(typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk);
    });
    message.prependListener('end', () => {
      encoded.end();
      message.rawEncoded = toBinaryString(Buffer.from(encoded.readArrived(Number.POSITIVE_INFINITY) ?? []));
    });
  }

  #fail(error: unknown, message: IncomingMessage | null): void {
    if (this.over) return;
    this.stop(error);
    outsidePromises(() => emitFailure(this.#request, error, message));
  }

  #restartTimer(): void {
    const { timeout } = this.#options;
    if (!timeout || this.over) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#timeOut(timeout), Math.min(timeout, MAX_DELAY));
  }

  #pauseTimer(finished: ClientRequest): void {
    if (this.#request.request === finished) clearTimeout(this.#timer);
  }

  #timeOut(ms: number): void {
    try {
      // Still pending here, so that a listener can turn the timeout into an error with `abort(error)`.
      this.#request.emit('timeout', ms);
    } finally {
      this.#request.aborted = this.#request.timedout = true;
      this.stop(new ShallotError('TIMEOUT', `timed out after ${ms} ms`, { request: this.#ctx?.request }));
    }
  }
}

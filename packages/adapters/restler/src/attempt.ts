import type { ClientRequest, IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Url } from 'node:url';
import { type CallOptions, type Context, ShallotError } from '@shallot/core';
import { DEFAULT_MAX_BYTES, isOneShot, MAX_DELAY, outsidePromises } from '@shallot/core/kit';
import type { NodeCallOptions } from '@shallot/core/node';
import { client, REDIRECTS } from './client';
import { type Emitter, emitFailure, legacyError } from './emit';
import { describe } from './outgoing';
import { toBinaryString } from './read';
import type { Options, ReadOptions, Request, Response } from './types';
import { parseUrl } from './url';

const SOON = Promise.resolve();

/** The pipeline's headers, in the spelling and order of the legacy ones. An empty body has a length too. */
function respell(wire: OutgoingHttpHeaders, legacy: OutgoingHttpHeaders, host: string): OutgoingHttpHeaders {
  const names = new Map<string, string>();
  const headers: OutgoingHttpHeaders = {};
  const implied: OutgoingHttpHeaders = { host, 'content-length': wire['transfer-encoding'] ? undefined : '0' };
  for (const name in legacy) names.set(name.toLowerCase(), name);
  for (const [key, name] of names) {
    const value = wire[key] ?? implied[key];
    if (value !== undefined) headers[name] = value;
  }
  for (const key in wire) if (!names.has(key)) headers[key] = wire[key];
  return headers;
}

function redirectOption({ followRedirects, maxRedirects }: Options): CallOptions['redirect'] {
  if (!followRedirects) return false;
  return maxRedirects === undefined || maxRedirects === null ? undefined : { limit: Number(maxRedirects) };
}

/**
 * One sending of a request, redirects included. It is the emitter that `restlerEvents` reports to, and
 * passes events on until it is stopped; and it is the hooks that the node transport calls.
 */
export class Attempt implements Emitter, NodeCallOptions, ReadOptions {
  readonly parser: ReadOptions['parser'];
  readonly decoding: ReadOptions['decoding'];
  readonly xml2js: ReadOptions['xml2js'];
  /** Where it started. */
  readonly url: Url;
  /** Where the latest redirect led. */
  redirectedTo: Url | undefined;
  /** Whether its outcome has been reported, or never will be. */
  over = false;

  readonly #request: Request;
  readonly #options: Options;
  #ctx: Context | undefined;
  #firstHref: string | undefined;
  #path = '';
  #stopped = false;
  #timer: NodeJS.Timeout | undefined;
  #announced: IncomingMessage | undefined;
  #codingHeaders: IncomingHttpHeaders | undefined;

  constructor(request: Request) {
    this.#request = request;
    this.#options = request.options;
    this.url = request.url;
    this.parser = request.options.parser ?? null;
    this.decoding = request.options.decoding;
    this.xml2js = request.options.xml2js ?? undefined;
  }

  send(): void {
    const { method, maxResponseBytes, headers: own } = this.#options;
    try {
      const { target, path, headers, body } = describe(this.url, this.#options);
      this.#path = path;
      this.#request.headers = headers;
      // Layers may change the URL and the body, so the host and the length are left to follow them.
      const fields = Object.assign({}, headers, { Host: own?.Host });
      if (!isOneShot(body)) fields['Content-Length'] = undefined;
      this.#restartTimer();
      client
        .request(target, {
          method,
          headers: fields,
          body,
          maxResponseBytes,
          redirect: redirectOption(this.#options),
          restler: this,
          node: this,
        })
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

  begin(ctx: Context): this {
    this.#ctx = ctx;
    this.#firstHref = ctx.request.url.href;
    if (this.#stopped) ctx.abort();
    return this;
  }

  emit(event: string, ...args: unknown[]): void {
    if (this.#stopped) return;
    if (event !== 'response') {
      this.over = true;
      clearTimeout(this.#timer);
    } else if (args[0] === this.#announced) {
      // Programs see the headers as they came, and decompression has just dropped these.
      Object.assign((args[0] as IncomingMessage).headers, this.#codingHeaders);
      return;
    }
    this.#request.emit(event, ...args);
  }

  listenerCount(event: string): number {
    return this.#request.listenerCount(event);
  }

  prepare(options: RequestOptions, { request: { url } }: Context): void {
    const { agent, rejectUnauthorized } = this.#options;
    const isFirst = url.href === this.#firstHref;
    this.redirectedTo = isFirst ? undefined : parseUrl(url.href);
    this.#request.url = this.redirectedTo ?? this.url;
    if (isFirst) options.path = this.#path;
    options.headers = respell(options.headers as OutgoingHttpHeaders, this.#request.headers, url.host);
    // Without one, Node's global agent is used, which programs tune and replace.
    options.agent = agent;
    if (rejectUnauthorized !== undefined) options.rejectUnauthorized = rejectUnauthorized;
  }

  onRequest(outgoing: ClientRequest): Promise<void> | undefined {
    // A layer's background work, such as refreshing a cache, is no news for the caller.
    if (this.over) return undefined;
    if (this.#request.request) this.#restartTimer();
    this.#request.request = outgoing;
    outgoing.on('response', (message) => this.#receive(message, outgoing));
    // A layer may wait before it tries again.
    if (this.#options.timeout) outgoing.on('error', () => this.#pauseTimer(outgoing));
    // The caller may still set headers on `request.request`.
    return SOON;
  }

  #receive(message: IncomingMessage, outgoing: ClientRequest): void {
    const { followRedirects, timeout } = this.#options;
    // Of hedged requests, the one that answers need not be the latest.
    if (!this.over) this.#request.request = outgoing;
    if (timeout) {
      this.#timer?.refresh();
      message.on('data', () => this.#timer?.refresh());
      message.on('end', () => this.#pauseTimer(outgoing));
    }
    this.#codingHeaders = undefined;
    if (message.headers['content-encoding']) this.#keepEncoded(message as Response);
    outsidePromises(() => this.emit('response', message));
    this.#announced = message;
    // A listener's `setEncoding('utf8')` would lose bytes. restler overrode it in the same way.
    if (message.readableEncoding) message.setEncoding('latin1');
    if (followRedirects && REDIRECTS.has(message.statusCode) && message.headers.location === undefined) {
      this.#fail(new Error('Failed to follow redirect: the response has no Location'), message);
    }
  }

  #keepEncoded(message: Response): void {
    const { 'content-encoding': coding, 'content-length': length } = message.headers;
    this.#codingHeaders = { 'content-encoding': coding, ...(length && { 'content-length': length }) };
    const chunks: Buffer[] = [];
    let room = this.#options.maxResponseBytes ?? DEFAULT_MAX_BYTES;
    message.on('data', (chunk: Buffer | string) => {
      room -= chunk.length;
      if (room >= 0) chunks.push(typeof chunk === 'string' ? Buffer.from(chunk, 'latin1') : chunk);
    });
    message.prependListener('end', () => {
      message.rawEncoded = toBinaryString(Buffer.concat(chunks));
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

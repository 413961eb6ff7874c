import { type Context, type ResponseHeaders, ShallotError, type Transport } from '@shallot/core';
import { DEFAULT_MAX_BYTES, Exchange, isBodySource, isBytesInput, toBytes } from '@shallot/core/kit';
import { normalizeHeaderName, spellingIn } from '../message/headers';
import type { Request } from '../types';
import { callOf } from './root-client';

/** As much of XMLHttpRequest as is used here. */
export interface Xhr {
  readonly readyState: number;
  readonly status: number;
  readonly statusText: string;
  readonly responseType?: string;
  readonly responseText: string;
  readonly response?: unknown;
  readonly responseURL?: string;
  onreadystatechange: (() => void) | null;
  onerror: (() => void) | null;
  open(method: string, url: string, async: boolean): void;
  setRequestHeader(name: string, value: string): void;
  getAllResponseHeaders(): string | null;
  addEventListener?(type: string, listener: (event: { loaded: number }) => void): void;
  send(body: unknown): void;
  abort(): void;
}

const DONE = 4;

export function engineOf(request: Request): (new () => Xhr) | undefined {
  return (request.engine ?? (globalThis as { XMLHttpRequest?: unknown }).XMLHttpRequest) as new () => Xhr;
}

export function headersOf(xhr: Xhr): ResponseHeaders {
  const headers: ResponseHeaders = {};
  for (const [, key = '', value = ''] of (xhr.getAllResponseHeaders() ?? '').matchAll(/^([^:\r\n]+):(.*)$/gm)) {
    const name = key.trim().toLowerCase();
    if (name === 'set-cookie') headers[name] = [...(headers[name] ?? []), value.trim()];
    else headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}, ${value.trim()}` : value.trim();
  }
  return headers;
}

function mixIn(xhr: Xhr, properties: Request['mixin']): void {
  for (const [name, value] of Object.entries(properties ?? {})) {
    try {
      if (name in xhr) Object.assign(xhr, { [name]: value });
    } catch {
      // Some properties can be set only before `open`, and some only after.
    }
  }
}

/** XMLHttpRequest cannot stream, but takes text, bytes and Blobs as they are. */
function readyBody(body: unknown): unknown {
  if (isBytesInput(body) || body instanceof Blob) return body;
  return isBodySource(body) ? body.toBlob?.() : undefined;
}

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Blob(parts as never);
}

function receive(exchange: Exchange, xhr: Xhr): void {
  if (exchange.done) return;
  const headers = headersOf(xhr);
  // The browser has undone the coding, so these two no longer describe the body.
  if (headers['content-encoding']) delete headers['content-length'];
  delete headers['content-encoding'];
  const response = exchange.head(xhr.status, xhr.statusText, headers);
  if (xhr.responseURL) response.url = xhr.responseURL;
  if (xhr.responseType && xhr.responseType !== 'text') response.data = xhr.response;
  else exchange.data(toBytes(xhr.responseText ?? ''));
  exchange.end();
}

function listen(exchange: Exchange, xhr: Xhr, limit: number): void {
  const { request } = exchange;
  exchange.cancelWith(() => xhr.abort());
  xhr.onreadystatechange = () => {
    if (xhr.readyState !== DONE) return;
    // A file has no status; nor has a failure, whose own event comes after this one.
    if (xhr.status > 0) receive(exchange, xhr);
    else setTimeout(receive, 0, exchange, xhr);
  };
  xhr.onerror = () => exchange.fail(new Error('the request could not be made'));
  xhr.addEventListener?.('abort', () => exchange.fail(new Error('the browser aborted the request')));
  xhr.addEventListener?.('timeout', () => exchange.fail(new ShallotError('TIMEOUT', 'timed out', { request })));
  xhr.addEventListener?.('progress', ({ loaded }) => {
    if (loaded <= limit) return;
    exchange.fail(new ShallotError('TOO_LARGE', `the response body is over the limit of ${limit} bytes`, { request }));
  });
}

async function run(exchange: Exchange, ctx: Context): Promise<void> {
  const { request, response, href, limit = DEFAULT_MAX_BYTES } = callOf(ctx);
  const { method, url, headers, body } = exchange.request;
  const content = body && (readyBody(ctx.request.body) ?? (await collect(body as AsyncIterable<Uint8Array>)));
  if (exchange.done) return;

  const xhr = new (engineOf(request) as new () => Xhr)();
  response.raw = xhr;
  mixIn(xhr, request.mixin);
  // Fake servers in tests match the path as its caller wrote it.
  xhr.open(method, url.href === href ? (response.url as string) : url.href, true);
  mixIn(xhr, request.mixin);
  for (const [name, value] of Object.entries(headers)) {
    const lacksBoundary = name === 'content-type' && value === 'multipart/form-data';
    if (lacksBoundary || name === 'content-length' || name === 'transfer-encoding') continue;
    xhr.setRequestHeader(spellingIn(request.headers, name) ?? normalizeHeaderName(name), value);
  }
  listen(exchange, xhr, limit);
  exchange.enter('headers');
  xhr.send(content);
}

export const xhrTransport: Transport = {
  name: 'xhr',
  anyScheme: true,
  send(request, ctx) {
    const exchange = new Exchange(request, ctx);
    run(exchange, ctx).catch((error) => exchange.fail(error));
    return exchange.response;
  },
};

import { isBytesInput } from '../../body/bytes';
import { openBody } from '../../body/read';
import { isBodySource } from '../../body/request-body';
import type { Context } from '../../call/context';
import { type ResponseHeaders, toResponseHeaders } from '../../http/headers';
import { Exchange } from '../exchange';
import { addressRuleOf } from '../send-rules';
import type { Transport } from '../transport';

/** The members of the second argument of fetch that the transport does not set itself. */
export type FetchInit = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'>;

/** The settings of {@link fetchTransport}. */
export interface FetchTransportSettings {
  /** Default: the global `fetch`, looked up at each request. */
  fetch?: typeof fetch | undefined;
  /** Added to every request: `credentials`, `mode`, `cache` and the like. */
  init?: FetchInit | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** Read by the fetch transport, which lays it over its `init` setting. */
    fetch?: FetchInit | undefined;
  }
  interface ShallotResponse {
    /** Set by the fetch transport: what only the platform's `Response` knows. */
    fetched?: Pick<Response, 'type' | 'redirected'>;
  }
}

// Marks a request to the global fetch. Should that be one of `createFetch`, it passes the request on to
// the fetch that it replaced, and so never comes back here.
const FOR_PLATFORM = Symbol.for('shallot.forPlatformFetch');

// A page or a web worker, where fetch hides redirects and cannot stream an upload over HTTP/1.1.
const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

/** Whether fetch undoes `coding`. Outside browsers it leaves a body alone if it does not know all of its codings. */
function isDecoded(coding: string): boolean {
  // Node's fetch has known zstd since undici 7.11.
  const [major = 0, minor = 0] = globalThis.process?.versions?.undici?.split('.').map(Number) ?? [];
  const knowsZstd = 'Bun' in globalThis || major > 7 || (major === 7 && minor >= 11);
  const known = ['gzip', 'x-gzip', 'deflate', 'br', ...(knowsZstd ? ['zstd'] : [])];
  return inBrowser() || coding.split(',').every((name) => known.includes(name.trim().toLowerCase()));
}

type FetchBody = RequestInit['body'];

async function blobOf(exchange: Exchange, chunks: AsyncIterable<Uint8Array>, original: unknown): Promise<Blob> {
  if (original instanceof Blob) return original;
  const ready = isBodySource(original) ? original.toBlob?.() : undefined;
  if (ready) return ready;
  const parts: Uint8Array[] = [];
  for await (const chunk of exchange.upload(chunks)) parts.push(chunk);
  return new Blob(parts as never);
}

function streamOf(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

function receivedHeaders(response: Response): ResponseHeaders {
  const headers = toResponseHeaders(response.headers);
  // fetch has undone the coding, so these two no longer describe the body.
  const coding = headers['content-encoding'];
  if (coding && response.body && isDecoded(coding)) {
    delete headers['content-encoding'];
    delete headers['content-length'];
  }
  return headers;
}

function checkArguments(exchange: Exchange, init: RequestInit): void {
  try {
    new Request(exchange.request.url, { ...init, body: null });
  } catch (cause) {
    exchange.refuse(cause);
  }
}

async function run(exchange: Exchange, ctx: Context, settings: FetchTransportSettings): Promise<void> {
  const { method, url, headers, body } = exchange.request;
  const controller = new AbortController();
  exchange.cancelWith(() => controller.abort());
  const browser = inBrowser();
  // fetch does not say when it has connected, so the wait for the headers starts here.
  exchange.enter(body && !isBytesInput(body) && !browser ? 'upload' : 'headers');
  if (body && (method === 'GET' || method === 'HEAD')) {
    return exchange.refuse(new TypeError(`fetch cannot send a ${method} with a body`));
  }
  let content = body as FetchBody;
  if (body && !isBytesInput(body)) {
    content = browser ? await blobOf(exchange, body, ctx.request.body) : streamOf(exchange.upload(body));
  }
  delete headers['transfer-encoding'];
  // fetch adds the length of anything but a stream itself, and would send it twice.
  if (!body || isBytesInput(body) || content instanceof Blob) delete headers['content-length'];
  const init = {
    redirect: browser ? 'follow' : 'manual',
    ...settings.init,
    ...ctx.options.fetch,
    method,
    headers,
    body: content,
    duplex: 'half',
    signal: controller.signal,
    ...(!settings.fetch && { [FOR_PLATFORM]: true }),
  };
  // A rule has to judge each redirect before it is followed.
  if (init.redirect === 'follow' && addressRuleOf(ctx)) init.redirect = 'manual';
  const received = await (settings.fetch ?? fetch)(url.href, init as RequestInit).catch((error) => {
    // fetch rejects with a TypeError for a bad argument too. Its Request makes the same checks.
    if (error?.name === 'TypeError' && !error.cause) checkArguments(exchange, init as RequestInit);
    throw error;
  });
  if (exchange.done) return;

  const response = exchange.head(received.status, received.statusText, receivedHeaders(received));
  response.fetched = { type: received.type, redirected: received.redirected };
  if (received.redirected) response.url = received.url;
  for await (const chunk of openBody(received.body ?? undefined)) {
    if (exchange.data(chunk)) continue;
    await new Promise<void>((resolve) => {
      exchange.resumeWith(resolve);
      exchange.cancelWith(() => resolve(controller.abort()));
    });
  }
  exchange.end();
}

// How undici says that it will not send a request as it is.
const REFUSAL_CODES = ['UND_ERR_INVALID_ARG', 'UND_ERR_NOT_SUPPORTED'];

function fail(exchange: Exchange, error: unknown): void {
  // Node wraps the real failure in a TypeError that says only "fetch failed".
  const cause = (error as Error | undefined)?.cause ?? error;
  const { code = '', message } = Object(cause) as { code?: string; message?: string };
  if (REFUSAL_CODES.includes(code) || message === 'bad port') exchange.refuse(cause);
  else exchange.fail(cause);
}

/** The default transport in browsers and edge runtimes. */
export function fetchTransport(settings: FetchTransportSettings = {}): Transport {
  return {
    name: 'fetch',
    reads: ['fetch'],
    send(request, ctx) {
      const exchange = new Exchange(request, ctx);
      run(exchange, ctx, settings).catch((error) => fail(exchange, error));
      return exchange.response;
    },
  };
}

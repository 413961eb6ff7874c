import { isBytesInput } from '../../body/bytes';
import { openBody } from '../../body/read';
import { isBodySource } from '../../body/request-body';
import type { Context } from '../../call/context';
import { type ResponseHeaders, toResponseHeaders } from '../../http/headers';
import { Exchange } from '../exchange';
import type { Transport } from '../transport';

export interface FetchTransportSettings {
  /** Default: the global `fetch`, looked up at each request. */
  fetch?: typeof fetch | undefined;
  /** Added to every request: `credentials`, `mode`, `cache` and the like. */
  init?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'> | undefined;
}

// A page or a web worker, where fetch hides redirects and cannot stream an upload over HTTP/1.1.
const inBrowser = (): boolean => 'document' in globalThis || 'importScripts' in globalThis;

const DECODED = /^\s*((x-)?gzip|deflate|br)(\s*,\s*((x-)?gzip|deflate|br))*\s*$/i;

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
  if (coding && response.body && (inBrowser() || DECODED.test(coding))) {
    delete headers['content-encoding'];
    delete headers['content-length'];
  }
  return headers;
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
  if (!(content instanceof ReadableStream)) delete headers['content-length'];
  const init = {
    redirect: browser ? 'follow' : 'manual',
    ...settings.init,
    method,
    headers,
    body: content,
    duplex: 'half',
    signal: controller.signal,
  };
  const received = await (settings.fetch ?? fetch)(url.href, init as RequestInit);
  if (exchange.done) return;

  const response = exchange.head(received.status, received.statusText, receivedHeaders(received));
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

/** The default transport in browsers and edge runtimes. */
export function fetchTransport(settings: FetchTransportSettings = {}): Transport {
  return {
    name: 'fetch',
    send(request, ctx) {
      const exchange = new Exchange(request, ctx);
      // Node wraps the real failure in a TypeError that says only "fetch failed".
      run(exchange, ctx, settings).catch((error: { cause?: unknown }) => exchange.fail(error?.cause ?? error));
      return exchange.response;
    },
  };
}

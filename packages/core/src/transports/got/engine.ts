import type { ClientRequest } from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Got, Method, PlainResponse, Request } from 'got' with { 'resolution-mode': 'import' };
import type { ResponseHeaders } from '../../http/headers';
import { endAfterUpload, followRequest, isStreamed, openRequest, pump } from '../connection/client-request';
import type { Exchange } from '../exchange';

type Open = () => ClientRequest;

let loading: Promise<Got> | undefined;

/** got, with everything switched off that is a layer's job. */
export function loadGot(): Promise<Got> {
  loading ??= import('got').then(({ default: got }) =>
    got.extend({
      isStream: true,
      retry: { limit: 0 },
      followRedirect: false,
      decompress: false,
      throwHttpErrors: false,
      allowGetBody: true,
      // `start` hands got this function in place of Node's options.
      request: (_url, open) => (open as unknown as Open)(),
    }),
  );
  return loading;
}

// got's errors carry the request's options, credentials included. Node's error beneath them does not.
function bareCause(error: Error & { code?: string }): unknown {
  const { cause } = error;
  if (!('options' in error)) return error;
  if (cause && typeof cause === 'object' && 'stack' in cause) return bareCause(cause as Error);
  return Object.assign(new Error(error.message), { code: error.code });
}

// got throws a response away at any error of its request, even one that comes after the last byte.
function keepErrorsFromGot(outgoing: ClientRequest, ours: readonly unknown[]): void {
  for (const listener of outgoing.listeners('error')) {
    if (!ours.includes(listener)) outgoing.off('error', listener as () => void);
  }
}

function streamFor(got: Got, url: URL, method: string): Request {
  // got ends a HEAD at once, body or not, so it is told GET. The method on the wire is not got's choice.
  const asGet = method === 'GET' || method === 'HEAD';
  // Merging any option is slow, even the `isStream` that `got.stream` adds.
  return (asGet ? got(url) : got(url, { method: method as Method })) as unknown as Request;
}

/** Runs an exchange through got. Its request is made from `options`, which have been checked already. */
export function start(got: Got, exchange: Exchange, options: RequestOptions, mayQueue: boolean): void {
  const { url, method, body } = exchange.request;
  let upload: Promise<void> | undefined;
  const open: Open = () => {
    try {
      const outgoing = openRequest(options);
      followRequest(exchange, outgoing, mayQueue, () => keepErrorsFromGot(outgoing, ours), stream);
      const ours = outgoing.listeners('error');
      return outgoing;
    } catch (cause) {
      exchange.refuse(cause);
      throw cause;
    }
  };
  const stream = streamFor(got, url, method);
  // got would spend a fifth of the request working out options that `open` has no use for.
  const ready = (): Open => open;
  stream.options.createNativeRequestOptions = ready as never;
  exchange.cancelWith(() => stream.destroy());
  exchange.resumeWith(() => stream.resume());
  stream.on('error', (error) => exchange.fail(bareCause(error)));
  stream.on('response', (message: PlainResponse) => {
    const response = exchange.head(message.statusCode, message.statusMessage ?? '', message.headers as ResponseHeaders);
    response.timings = message.timings?.phases;
    stream.on('data', (chunk: Buffer) => exchange.data(chunk) || stream.pause());
    stream.on('end', () => endAfterUpload(exchange, message.statusCode, stream, upload));
  });
  if (isStreamed(body)) upload = pump(exchange, body, stream);
  else stream.end(body);
}

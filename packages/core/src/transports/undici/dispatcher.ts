import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import type { Dispatcher } from 'undici';
import { isStreamed, type NodeExchange } from '../connection/node-exchange';
import type { Plan } from '../connection/plan';
import { ControllerHandler } from './handler';

/** undici's options for an exchange. */
export function dispatchOptions(exchange: NodeExchange, { options }: Plan): Dispatcher.DispatchOptions {
  const { request, body } = exchange;
  const headers = options.headers as Record<string, string>;
  // undici frames the body itself, and refuses to be told how.
  if (headers['transfer-encoding'] === 'chunked') delete headers['transfer-encoding'];
  return {
    origin: request.url.origin,
    path: options.path ?? '/',
    method: request.method,
    headers,
    body: isStreamed(body) ? (exchange.upload(body) as never) : body,
    // Left alone, it closes the connection after a HEAD.
    reset: request.method === 'HEAD' ? false : undefined,
  };
}

const isMock = (dispatcher: Dispatcher): boolean => 'disableNetConnect' in dispatcher || 'intercept' in dispatcher;

/** A MockAgent matches a body only as text. The bytes on the wire are the same. */
function asText(bytes: Uint8Array): string | Uint8Array {
  return isUtf8(bytes) ? Buffer.from(bytes).toString() : bytes;
}

/** Sends an exchange through a dispatcher of the user's. */
export async function dispatchThrough(dispatcher: Dispatcher, exchange: NodeExchange, plan: Plan): Promise<void> {
  exchange.reached(undefined);
  if (exchange.done) return;
  const handler = new ControllerHandler(exchange);
  exchange.enter('connect');
  exchange.cancelWith(() => handler.abort());
  const options = dispatchOptions(exchange, plan);
  const { body, request } = exchange;
  if (!isStreamed(body)) options.body = body && asText(body);
  // A stream of unknown length may never end.
  else if (isMock(dispatcher) && request.headers['content-length'])
    options.body = asText(await buffer(options.body as never));
  dispatcher.dispatch(options, handler);
}

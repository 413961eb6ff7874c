import type { IncomingMessage } from 'node:http';
import { checkServerIdentity } from 'node:tls';
import type { ExtendOptions, Got, Method, PlainResponse, Request } from 'got' with { 'resolution-mode': 'import' };
import type { ResponseHeaders } from '../../http/headers';
import { openRequest } from '../connection/client-request';
import { isStreamed, type NodeExchange } from '../connection/node-exchange';
import type { Plan } from '../connection/plan';
import type { TlsSettings } from '../connection/settings';
import { endAfterUpload, pump } from '../connection/upload';
import type { GotOptions } from './options';

/** got, set up for one transport. */
export interface Engine {
  readonly got: Got;
  /** What got makes of the user's options, in Node's terms. HTTP/2 and tunnels connect by them too. */
  readonly connectionOptions: readonly [name: string, value: unknown][];
}

/** Switches off all that is a layer's job. */
const BYTES_ONLY: ExtendOptions = {
  isStream: true,
  retry: { limit: 0 },
  followRedirect: false,
  decompress: false,
  throwHttpErrors: false,
  allowGetBody: true,
  headers: { 'user-agent': undefined },
};

// Of got's options for Node, these describe a request, and not a connection.
const OF_THE_REQUEST = ['method', 'headers', 'setHost'];

/** Loads got, which checks `options`. `tls` is the transport's own setting, which they must not contradict. */
export async function loadEngine(options: GotOptions, tls: TlsSettings = {}): Promise<Engine> {
  const { default: base, Options } = await import('got');
  const got = base.extend({ ...BYTES_ONLY, ...(options as ExtendOptions) });
  const native = new Options('https://localhost', undefined, got.defaults.options).createNativeRequestOptions();
  const given = Object.entries(native).filter(
    ([name, value]) => value !== undefined && value !== checkServerIdentity && !OF_THE_REQUEST.includes(name),
  );
  const twice = given.find(([name]) => tls[name as keyof TlsSettings] !== undefined);
  if (twice) throw new TypeError(`tls.${twice[0]} is also set among got's options`);
  return { got, connectionOptions: given };
}

// got's errors carry the request's options, credentials included. Node's error beneath them does not.
function bareCause(error: Error & { code?: string }): unknown {
  const { cause } = error;
  if (!('options' in error)) return error;
  if (cause && typeof cause === 'object' && 'stack' in cause) return bareCause(cause as Error);
  return Object.assign(new Error(error.message), { code: error.code });
}

/** got drops a response at any error of its request, even after the last byte. So what it holds is taken first. */
function takeRest(exchange: NodeExchange, stream: Request, message: IncomingMessage): void {
  while (stream.read() !== null) {
    // Each chunk that is read goes to the listener for `data`.
  }
  for (let chunk = message.read(); chunk !== null; chunk = message.read()) exchange.data(chunk);
  exchange.end();
}

/** The URL and method to tell got, which has rules of its own for two of them. The plan's are what is sent. */
function asGotTakes({ request: { url, method }, body }: NodeExchange): { url: URL; method: Method } {
  return {
    // It takes this host for a unix socket whose path is in the URL.
    url: url.hostname === 'unix' ? Object.assign(new URL(url), { hostname: 'localhost' }) : url,
    // It ends a HEAD at once, body or not.
    method: method === 'HEAD' && body ? 'GET' : (method as Method),
  };
}

/** Runs an exchange through got, on a connection that is made as `plan` says. */
export function start(got: Got, exchange: NodeExchange, plan: Plan, onClose: () => void): void {
  const { body } = exchange;
  const { url, method } = asGotTakes(exchange);
  let upload: Promise<void> | undefined;
  const onCancel = (): unknown => stream.destroy();
  const onStrayBytes = (message: IncomingMessage): void => takeRest(exchange, stream, message);
  const stream: Request = got(url, {
    isStream: true,
    method,
    headers: plan.options.headers as Record<string, string>,
    request() {
      try {
        return openRequest(exchange, plan, { onCancel, onStrayBytes, onClose });
      } catch (cause) {
        exchange.refuse(cause);
        throw cause;
      }
    },
  });
  exchange.cancelWith(onCancel);
  exchange.resumeWith(() => stream.resume());
  stream.on('error', (error) => exchange.fail(bareCause(error)));
  stream.on('response', (message: PlainResponse) => {
    exchange.head(message.statusCode, message.statusMessage ?? '', message.headers as ResponseHeaders);
    stream.on('data', (chunk: Buffer) => exchange.data(chunk) || stream.pause());
    stream.on('end', () => endAfterUpload(exchange, message.statusCode, stream, upload));
  });
  if (isStreamed(body)) upload = pump(exchange, body, stream);
  else stream.end(body);
}

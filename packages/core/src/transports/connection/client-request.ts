import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import { dropExpired, noteIdle, type PoolOptions } from './agents';
import { poolName, timeSteps } from './dialer';
import { agentOf } from './foreign-agent';
import type { NodeExchange } from './node-exchange';
import type { Plan } from './plan';
import { proxyMayClose } from './proxy';

// What the node and got transports share: both end in a ClientRequest.

/** An engine's part in a ClientRequest. */
export interface RequestHandlers {
  /** Makes the request, in place of `http.request` or `https.request`. */
  request?: ((options: https.RequestOptions) => http.ClientRequest) | undefined;
  /** The response has begun. */
  onResponse?(message: http.IncomingMessage): void;
  /** Stray bytes followed a whole response. They cost only the connection (RFC 9112 6.3). */
  onStrayBytes?(message: http.IncomingMessage): void;
  /** The exchange has failed. */
  onCancel?(): void;
  /** The request has let go of its connection. */
  onClose(): void;
}

// Looked up at each call, so that nock and other interceptors of node:http see it.
const nodeRequest = (options: https.RequestOptions): http.ClientRequest =>
  (options.protocol === 'https:' ? https : http).request(options);

/** Once it knows the body's length, Node spoils the Latin-1 text of a Content-Disposition. So the length goes last. */
function withLengthLast(headers: http.OutgoingHttpHeaders): http.OutgoingHttpHeaders {
  const names = Object.keys(headers);
  const find = (wanted: string): string | undefined => names.find((name) => name.toLowerCase() === wanted);
  const disposition = find('content-disposition');
  const name = disposition && /[\x80-\xff]/.test(String(headers[disposition])) && find('content-length');
  if (!name) return headers;
  const { [name]: length, ...others } = headers;
  return { ...others, [name]: length };
}

/** The options for `http.request`. The transport's own agents are also told how to connect. */
function requestOptions(
  exchange: NodeExchange,
  { options, route, rule, variant, foreign }: Plan,
): Partial<PoolOptions> {
  const headers = withLengthLast((options.headers ?? {}) as http.OutgoingHttpHeaders);
  if (foreign) return { ...options, headers };
  const { checkServerIdentity, ...others } = options;
  return Object.assign(others, { headers, variant, dial: { route, rule, progress: exchange, checkServerIdentity } });
}

function isQueued(outgoing: http.ClientRequest, { requests = {} }: Partial<http.Agent> = {}): boolean {
  return Object.values(requests).some((queue) => (queue as unknown[] | undefined)?.at(-1) === outgoing);
}

function followConnection(exchange: NodeExchange, outgoing: http.ClientRequest, { options, foreign }: Plan): void {
  const queued = foreign && isQueued(outgoing, agentOf(options));
  if (!outgoing.reusedSocket) exchange.enter(queued ? 'queue' : 'connect');
  // Node writes to the socket only after this event.
  outgoing.once('socket', (socket: Socket & { secureConnecting?: boolean }) => {
    const handshaking = 'encrypted' in socket && socket.secureConnecting;
    if (!handshaking && !socket.connecting) return exchange.connected(socket);
    if (queued) exchange.enter('connect');
    if (foreign) timeSteps(socket, exchange);
    socket.once(handshaking ? 'secureConnect' : 'connect', () => exchange.connected(socket));
  });
}

function followResponse(exchange: NodeExchange, outgoing: http.ClientRequest, handlers: RequestHandlers): void {
  let answer: http.IncomingMessage | undefined;
  outgoing.on('response', (message) => {
    answer = message;
    const { socket, statusCode = 0 } = message;
    if (socket) message.once('end', () => noteIdle(socket, message));
    if (proxyMayClose(outgoing.path ?? '/', message.headers)) outgoing.shouldKeepAlive = false;
    // Node reads past the interim statuses, all but 101.
    if (statusCode < 200) exchange.fail(new Error(`the status ${statusCode} cannot end a response`));
    handlers.onResponse?.(message);
  });
  outgoing.on('error', (error: NodeJS.ErrnoException) => {
    if (answer?.complete && error.code?.startsWith('HPE_')) handlers.onStrayBytes?.(answer);
    else exchange.fail(error);
  });
  outgoing.on('close', () => {
    if (!answer) exchange.fail(new Error('the connection closed before a response'));
    handlers.onClose();
  });
}

/** Makes the request of a plan, and reports its phases and failures up to the response. The caller writes the body. */
export function openRequest(exchange: NodeExchange, plan: Plan, handlers: RequestHandlers): http.ClientRequest {
  const options = requestOptions(exchange, plan);
  const { dial } = options;
  dropExpired(agentOf(options) ?? {}, plan.foreign ? undefined : poolName(plan));
  const outgoing = (handlers.request ?? nodeRequest)(options);
  exchange.cancelWith(() => {
    handlers.onCancel?.();
    outgoing.destroy();
    dial?.tunnelling?.abort();
  });
  followConnection(exchange, outgoing, plan);
  followResponse(exchange, outgoing, handlers);
  return outgoing;
}

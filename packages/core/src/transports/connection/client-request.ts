import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import type { TLSSocket } from 'node:tls';
import type { Exchange } from '../exchange';
import type { WireRequest } from '../transport';
import { type AgentPools, pendingTunnels, TUNNELLING } from './agents';
import { address, proxyMayClose, type Route } from './proxy';
import { type ConnectionSettings, hostOf } from './settings';

// What the node and got transports share: both end in a ClientRequest.

export function requestOptions(
  request: WireRequest,
  route: Route | undefined,
  settings: ConnectionSettings,
  pools?: AgentPools,
): https.RequestOptions {
  const { server, path, headers } = address(request, route);
  const secure = server.protocol === 'https:';
  // Node frames a GET or DELETE as having no body unless told otherwise.
  if (request.body && headers['content-length'] === undefined) headers['transfer-encoding'] ??= 'chunked';
  const options: https.RequestOptions = {
    protocol: server.protocol,
    host: hostOf(server),
    port: server.port || (secure ? 443 : 80),
    path,
    method: request.method,
    headers,
    // Otherwise Node works out a TLS name for every request, TLS or not.
    servername: secure ? undefined : '',
    agent: pools?.agentFor(secure, route),
  };
  if (settings.socketPath) options.socketPath = settings.socketPath;
  return secure ? Object.assign(options, route && !route.tunnel ? route.tls : settings.tls) : options;
}

export function openRequest(options: https.RequestOptions): http.ClientRequest {
  // Looked up at each call, so that nock and other interceptors of node:http see it.
  return (options.protocol === 'https:' ? https : http).request(options);
}

function followConnection(exchange: Exchange, outgoing: http.ClientRequest, mayQueue: boolean): void {
  exchange.enter(mayQueue && !pendingTunnels.has(outgoing) ? 'queue' : 'connect');
  if (mayQueue) outgoing.once(TUNNELLING, () => exchange.enter('connect'));
  outgoing.on('socket', (socket: Socket | TLSSocket) => {
    const handshaking = 'encrypted' in socket && (socket as { secureConnecting?: boolean }).secureConnecting;
    if (!handshaking && !socket.connecting) return reportConnected(exchange);
    exchange.enter('connect');
    socket.once(handshaking ? 'secureConnect' : 'connect', () => reportConnected(exchange));
  });
}

/** Reports the phases and failures up to the response, and makes a cancelled exchange drop the connection. */
export function followRequest(
  exchange: Exchange,
  outgoing: http.ClientRequest,
  mayQueue: boolean,
  onResponse: (message: http.IncomingMessage) => void,
  wrapper?: Writable,
): void {
  if (outgoing.reusedSocket) reportConnected(exchange);
  else followConnection(exchange, outgoing, mayQueue);
  let answer: http.IncomingMessage | undefined;
  outgoing.on('response', (message) => {
    answer = message;
    if (proxyMayClose(outgoing.path, message.headers)) outgoing.shouldKeepAlive = false;
    // Node reads past the interim statuses, all but 101.
    const { statusCode = 0 } = message;
    if (statusCode < 200) exchange.fail(new Error(`the status ${statusCode} cannot end a response`));
    onResponse(message);
  });
  outgoing.on('error', (error: NodeJS.ErrnoException) => {
    // Stray bytes after a whole response, such as a body sent with a 204, cost only the connection (RFC 9112 6.3).
    if (!(answer?.complete && error.code?.startsWith('HPE_'))) exchange.fail(error);
  });
  outgoing.on('close', () => answer || exchange.fail(new Error('the connection closed before a response')));
  exchange.cancelWith(() => {
    wrapper?.destroy();
    outgoing.destroy();
    pendingTunnels.get(outgoing)?.(new Error('the request was cancelled'));
  });
}

export function reportConnected(exchange: Exchange): void {
  exchange.enter(isStreamed(exchange.request.body) ? 'upload' : 'headers');
}

export function isStreamed(body: WireRequest['body']): body is AsyncIterable<Uint8Array> {
  return body !== undefined && !ArrayBuffer.isView(body);
}

function firstOf(stream: Writable, event: string): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      stream.off(event, done).off('close', done);
      resolve();
    };
    stream.on(event, done).on('close', done);
  });
}

/** Streams the request body with backpressure. Resolves once it is out, or can go no further. */
export async function pump(exchange: Exchange, body: AsyncIterable<Uint8Array>, sink: Writable): Promise<void> {
  try {
    for await (const chunk of exchange.upload(body)) {
      if (sink.destroyed) return;
      if (!sink.write(chunk)) await firstOf(sink, 'drain');
    }
    if (!sink.destroyed) await firstOf(sink.end(), 'finish');
  } catch (error) {
    exchange.fail(error);
  }
}

/** Ends the exchange at the end of its response, which may come before the end of a streamed upload. */
export function endAfterUpload(
  exchange: Exchange,
  status: number,
  sink: Writable,
  upload: Promise<void> | undefined,
): void {
  if (!upload || sink.writableEnded) {
    exchange.end();
  } else if (status < 300) {
    void upload.then(() => exchange.end());
  } else {
    // The server has refused the rest (RFC 9112 9.5).
    exchange.end();
    sink.destroy();
  }
}

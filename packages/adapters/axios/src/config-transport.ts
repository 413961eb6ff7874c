// The `transport` of an axios config: anything with a `request` function in the manner of node:http's.
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { RequestOptions } from 'node:https';
import type { Socket } from 'node:net';

interface ConfigTransport {
  request(options: RequestOptions, onResponse: (response: IncomingMessage) => void): ClientRequest;
}

/** The latest request of each socket. A kept-alive socket serves many, and must not gather a listener for each. */
const latestRequests = new WeakMap<Socket, { request?: ClientRequest }>();

function failWithSocket(request: ClientRequest, socket: Socket): void {
  const known = latestRequests.get(socket);
  const latest = known ?? {};
  if (!known) socket.on('error', (error) => latest.request?.destroy(error));
  latest.request = request;
  latestRequests.set(socket, latest);
  request.once('close', () => latest.request === request && delete latest.request);
}

/**
 * Makes a request with the transport. axios asks less of it than a ClientRequest does: it may give its response to the
 * callback alone, and leave its socket's errors unreported. The node transport is told of both as events.
 */
export function requestWith(transport: ConfigTransport, options: RequestOptions): ClientRequest {
  let announced = false;
  const request = transport.request({ hostname: options.host, ...options }, (response) => {
    if (!announced) request.emit('response', response);
  });
  request.prependListener('response', () => {
    announced = true;
  });
  return request.on('socket', (socket) => failWithSocket(request, socket));
}

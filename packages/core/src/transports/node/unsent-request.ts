import { ClientRequest, type IncomingMessage, OutgoingMessage } from 'node:http';
import type { ShallotRequest } from '../../http/message';

/** A finished `ClientRequest` that describes `request`. It is made without its constructor, which would connect. */
function unsentRequest({ method, url, headers }: ShallotRequest, res: IncomingMessage): ClientRequest {
  const outgoing = new OutgoingMessage();
  for (const [name, value] of Object.entries({ host: url.host, ...headers })) outgoing.setHeader(name, value);
  Object.assign(outgoing, {
    method,
    protocol: url.protocol,
    host: url.hostname,
    path: url.pathname + url.search,
    res,
    socket: res.socket,
    finished: true,
    destroyed: true,
    aborted: false,
    reusedSocket: false,
  });
  return Object.setPrototypeOf(outgoing, ClientRequest.prototype);
}

/**
 * The `req` of a message. One that a layer made, as `cache()` does, has none; it is given one that
 * describes `request`, since programs written for `node:http` read `response.req.path` and the like.
 */
export function ensureRequest(
  message: IncomingMessage & { req?: ClientRequest },
  request: ShallotRequest,
): ClientRequest {
  message.req ??= unsentRequest(request, message);
  return message.req;
}

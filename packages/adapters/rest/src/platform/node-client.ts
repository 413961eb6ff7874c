import type { OutgoingHttpHeaders } from 'node:http';
import type { RequestOptions } from 'node:https';
import { type Context, isShallotError, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { ensureRequest, type NodeCallOptions, nodeTransport, rawMessage } from '@shallot/core/node';
import { normalizeHeaderName } from '../message/headers';
import { nodeErrorOf, setEntity, setHead } from '../message/outcome';
import type { Client, RequestHeaders } from '../types';
import { isQualified } from '../url/origin';
import { callOf, rootClient } from './root-client';

// The request itself decides these, whatever `mixin` says.
const NOT_MIXED_IN = /^(protocol|auth|host|hostname|port|path|method|headers)$/;

// What `url.parse` escapes, and the URL standard does not always.
const UNWISE = /[\t\n\r"'<>\\^`{|}]/g;

// What the URL standard would drop from a request target: dot segments, and an empty query.
const NORMALIZED = /\/(\.|%2e){1,2}([/?#]|$)|\?(#|$)/i;

const percentEncode = (char: string): string => (char === "'" ? '%27' : encodeURIComponent(char));

/** A path without a host goes to localhost, or to `mixin.socketPath`. */
function absoluteUrl(path: string): string {
  const text = path.trim();
  const url = isQualified(text) ? text : `http://localhost${text.startsWith('/') ? '' : '/'}${text}`;
  if (url.search(UNWISE) < 0) return url;
  return url.replace(/^[^?#]*/, (start) => start.replaceAll('\\', '/')).replace(UNWISE, percentEncode);
}

function wireHeaders(headers: OutgoingHttpHeaders, given: RequestHeaders): OutgoingHttpHeaders {
  const spelled: OutgoingHttpHeaders = {};
  for (const name in headers) spelled[normalizeHeaderName(name)] = headers[name];
  // A list goes out as a line for each item, unless a layer has changed the header.
  for (const name in given) {
    const list = given[name];
    if (Array.isArray(list) && headers[name.toLowerCase()] === list.join(', '))
      spelled[normalizeHeaderName(name)] = list;
  }
  if (headers['transfer-encoding'] === undefined) spelled['Content-Length'] ??= 0;
  return spelled;
}

const hooks: NodeCallOptions = {
  prepare(options: RequestOptions, ctx: Context): void {
    const { request, href = '' } = callOf(ctx);
    const { url } = ctx.request;
    // Node's global agent, which programs tune and replace.
    options.agent = undefined;
    options.headers = wireHeaders(options.headers as OutgoingHttpHeaders, request.headers);
    if (url.href === href && NORMALIZED.test(ctx.target)) {
      const target = ctx.target.replace(/^[^/]*\/\/[^/?#]*\/?/, '/').replace(/#.*/s, '');
      options.path = target.replace(/[^!-~]+/g, encodeURIComponent);
    }
    for (const name in request.mixin) {
      if (NOT_MIXED_IN.test(name) || (name === 'socketPath' && url.origin !== new URL(href).origin)) continue;
      (options as Record<string, unknown>)[name] = request.mixin[name];
    }
  },
};

/** `response.raw` on Node. */
export function rawOf(request: ShallotRequest, native: ShallotResponse): object {
  const response = rawMessage(native);
  return { request: ensureRequest(response, request), response };
}

export const nodeClient: Client = rootClient({
  transport: nodeTransport(),
  prepare(path, options) {
    options.node = hooks;
    return absoluteUrl(path);
  },
  describe({ response, ctx }, native, bytes) {
    response.raw = rawOf((ctx as Context).request, native);
    setHead(response, native);
    setEntity(response, native, bytes);
  },
  errorOf(error, { canceled }) {
    if (!canceled || !isShallotError(error, 'ABORTED')) return nodeErrorOf(error);
    return Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' });
  },
});

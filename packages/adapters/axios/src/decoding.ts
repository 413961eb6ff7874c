// What happens to each response as it comes off the wire: progress, `maxRate` and `decompress`.
import { type Context, layer, type Middleware, type ResponseHeaders, type ShallotResponse } from '@shallot/core';
import { decompress } from '@shallot/middleware/decompress';
import type { AxiosCall } from './call';
import { meterOf } from './meter';
import { isFollowed } from './redirects';
import { standInFor } from './stand-in';

// axios asks for `compress`, and reads it as one of these two. No server sends the LZW that the name means.
const ALIASES = new Map([
  ['compress', 'gzip'],
  ['x-compress', 'deflate'],
]);

const keptHeaders = new WeakMap<ShallotResponse, ResponseHeaders>();

/** A response's headers, with those that axios keeps and the layers must not see beside a decoded body. */
export function receivedHeaders(response: ShallotResponse): ResponseHeaders {
  const kept = keptHeaders.get(response);
  return kept ? { ...response.headers, ...kept } : response.headers;
}

/** Whether the body was decoded or metered on its way. */
export function isTransformed(call: AxiosCall, response: ShallotResponse): boolean {
  const decoded = keptHeaders.has(response) && receivedHeaders(response)['content-encoding'] === undefined;
  return decoded || meterOf(call, 'download') !== undefined;
}

function prepare(call: AxiosCall, { request, response }: Context): void {
  const { headers } = response;
  const { 'content-encoding': coding, 'content-length': length } = headers;
  // The body of a redirect is not what is being downloaded.
  const meter = !isFollowed(call, response) && meterOf(call, 'download');
  if (meter) response.body = meter(response.body, Number(length) || undefined);
  if (coding === undefined) return;

  const kept: ResponseHeaders = length === undefined ? {} : { 'content-length': length };
  keptHeaders.set(response, kept);
  const decodes = call.config.decompress !== false;
  // Out of sight, so that no `decompress` layer further out decodes the body either.
  if (!decodes) kept['content-encoding'] = coding;
  if (!decodes || request.method === 'HEAD' || response.status === 204) delete headers['content-encoding'];
  else headers['content-encoding'] = ALIASES.get(coding.toLowerCase()) ?? coding;
}

export function decoding(): Middleware {
  const decode = decompress({ acceptEncoding: false });
  return layer({ role: 'message' }, function decompress(ctx, next) {
    const call = ctx.options.axios;
    // A layer's own request, such as one for a token, has no config.
    if (!call) return decode(ctx, next);
    // The node transport puts the real request in its place.
    call.request = standInFor(ctx.request);
    call.fragment = ctx.request.url.hash;
    return decode(ctx, () => next().then(() => ctx.response && prepare(call, ctx)));
  });
}

// The layers that make a client behave as fetch does.
import {
  createPipeline,
  type Layers,
  layer,
  type Middleware,
  type ResponseHeaders,
  ShallotError,
  type ShallotResponse,
} from '@shallot/core';
import { decompress } from '@shallot/middleware/decompress';
import { redirect } from '@shallot/middleware/redirect';
import { acceptedCodings } from './headers';

// Ports of other protocols, whose servers could take a request for a command (Fetch standard, "port blocking").
const BAD_PORTS = new Set(
  `0 1 7 9 11 13 15 17 19 20 21 22 23 25 37 42 43 53 69 77 79 87 95 101 102 103 104 109 110 111 113 115 117 119 123 135
  137 139 143 161 179 389 427 465 512 513 514 515 526 530 531 532 540 548 554 556 563 587 601 636 989 990 993 995 1719
  1720 1723 2049 3659 4045 4190 5060 5061 6000 6566 6665 6666 6667 6668 6669 6679 6697 10080`.split(/\s+/),
);

const codedHeaders = new WeakMap<ShallotResponse, ResponseHeaders>();

/** A response's headers with those that described its body before it was decoded, which fetch keeps. */
export function receivedHeaders(response: ShallotResponse): ResponseHeaders {
  const coded = codedHeaders.get(response);
  return coded ? { ...response.headers, ...coded } : response.headers;
}

function noteCoding(response: ShallotResponse | undefined): void {
  if (response?.headers['content-encoding'] === undefined) return;
  const { 'content-encoding': coding, 'content-length': length } = response.headers;
  codedHeaders.set(response, { 'content-encoding': coding, 'content-length': length });
}

/** What fetch does for each request that it sends. The platform's fetch, as a transport, adds its own headers. */
function eachRequest(platformSends: boolean): Middleware {
  const decode = decompress({ acceptEncoding: false });
  return layer({ role: 'message', reads: ['responseType', 'acceptStatus'] }, function fetch(ctx, next) {
    if (BAD_PORTS.has(ctx.request.url.port)) throw new ShallotError('INVALID_REQUEST', 'bad port');
    if (!platformSends) ctx.request.headers['accept-encoding'] ??= acceptedCodings(ctx.request);
    return decode(ctx, () => next().then(() => noteCoding(ctx.response)));
  });
}

/**
 * Redirects are followed inside the user's layers, which then see one call. If those have a redirect
 * layer of their own, it does the work at its own place, and ours only catches what a `when` leaves out.
 */
export function withFetchLayers(use: Layers, platformSends: boolean): Layers {
  const hasOwn = createPipeline(use).layers.some(({ reads }) => reads?.includes('redirect'));
  return [hasOwn ? [redirect(), use] : [use, redirect()], eachRequest(platformSends)];
}

// When cache and dedupe may give one caller's response to another.
import type { Context, ShallotRequest, ShallotResponse } from '@shallot/core';
import { isSecretHeader, redactQuery } from '@shallot/core/kit';
import { resourceOf, varyOf } from '../http/message';

// Stacks in which a layer without the `auth` role has been seen adding credentials further in.
const opaqueStacks = new WeakSet<object>();

/** Whether this client signs requests at a point where cache and dedupe cannot see it. */
export function hidesCredentials(ctx: Context): boolean {
  return opaqueStacks.has(ctx.layers);
}

function signsDifferently(seen: ShallotRequest, { url, headers: sent }: ShallotRequest): boolean {
  if (url.search !== seen.url.search && redactQuery(url.search) !== url.search) return true;
  // The core turns user info into this header.
  const fromUrl = seen.headers.authorization === undefined && Boolean(seen.url.username || seen.url.password);
  return Object.keys({ ...seen.headers, ...sent }).some(
    (name) => sent[name] !== seen.headers[name] && isSecretHeader(name) && !(fromUrl && name === 'authorization'),
  );
}

/**
 * Watches what inner layers make of the request. The function returned tells whether a response
 * answers the request as it is now, and so may go to another caller with the same request.
 */
export function watchRequest(ctx: Context): (response: ShallotResponse) => boolean {
  const seen = ctx.request;
  const sent: ShallotRequest[] = [];
  ctx.observe(({ request }) => {
    sent.push(request);
    if (signsDifferently(seen, request)) opaqueStacks.add(ctx.layers);
    return () => {};
  });
  return (response) => {
    // A body with no content coding suits whatever Accept-Encoding was asked with.
    const vary = varyOf(response).filter((name) => name !== 'accept-encoding' || response.headers['content-encoding']);
    const isSame = ({ url, headers }: ShallotRequest): boolean =>
      resourceOf(url) === resourceOf(seen.url) && vary.every((name) => headers[name] === seen.headers[name]);
    // With `data` set, an inner layer has made of the body something that its bytes would not bring back.
    return !hidesCredentials(ctx) && response.data === undefined && sent.every(isSame);
  };
}

// When cache and dedupe may give one caller's response to another. They run inside every layer that might add a
// credential, so they see the request as it will leave. This file checks that it really left so.
import type { Context, ShallotRequest, ShallotResponse } from '@shallot/core';
import { isSecretHeader, layersBeforeSend, redactQuery } from '@shallot/core/kit';
import { onRenewal } from '../auth/renewal';
import { resourceOf, varyOf } from '../http/message';
import { announcedHeaders, beforeSharedSend } from './caller';

// Stacks in which a layer that asked to be inside the cache, or the transport, has been seen adding credentials.
const opaqueStacks = new WeakSet<object>();

/** Whether this client signs requests, or may sign this one, at a point where cache and dedupe cannot see it. */
export function hidesCredentials(ctx: Context): boolean {
  return opaqueStacks.has(ctx.layers) || layersBeforeSend(ctx).some(({ inside }) => !inside?.includes('reuse'));
}

function signsDifferently(seen: ShallotRequest, { url, headers: sent }: ShallotRequest, signed: object): boolean {
  if (url.search !== seen.url.search && redactQuery(url.search) !== url.search) return true;
  // The core turns user info into this header.
  const fromUrl = seen.headers.authorization === undefined && Boolean(seen.url.username || seen.url.password);
  const isCredential = (name: string): boolean =>
    (isSecretHeader(name) || name in signed) && !(fromUrl && name === 'authorization');
  const text = (value: string | undefined): string => String(value ?? '').trim();
  return Object.keys({ ...seen.headers, ...sent }).some(
    (name) => text(sent[name]) !== text(seen.headers[name]) && isCredential(name),
  );
}

/** A request without what a signer has made of it. A signer may also respell the URL. */
function beforeSigning(sent: ShallotRequest, seen: ShallotRequest, written: readonly string[]): ShallotRequest {
  if (written.length === 0) return sent;
  const headers = { ...sent.headers, ...Object.fromEntries(written.map((name) => [name, seen.headers[name]])) };
  return { ...sent, url: seen.url, headers: headers as ShallotRequest['headers'] };
}

/**
 * Watches what inner layers make of the request. The function returned tells whether a response
 * answers the request as it is now, and so may go to another caller with the same request.
 */
export function watchRequest(ctx: Context): (response?: ShallotResponse) => boolean {
  const seen = ctx.request;
  const sent: ShallotRequest[] = [];
  // A token that changed during a wait in a queue makes this one response unfit to share, and no others.
  let renewed = false;
  onRenewal(ctx, () => {
    renewed = true;
  });
  const note = (request: ShallotRequest, signed: object = {}): void => {
    // A copy, because a signer may yet change it.
    sent.push({ ...request, headers: { ...request.headers } });
    if (!renewed && signsDifferently(seen, request, signed)) opaqueStacks.add(ctx.layers);
  };
  // Not every transport tells observers, and only observers see what a transport adds. Signers come after this.
  beforeSharedSend(ctx, (last, next) => {
    note(last.request, last.credentials);
    return next();
  });
  ctx.observe(({ request }) => {
    note(beforeSigning(request, seen, announcedHeaders(ctx)));
    return () => {};
  });

  return (response) => {
    if (renewed || hidesCredentials(ctx)) return false;
    // A body with no content coding suits whatever Accept-Encoding was asked with.
    const vary = response ? varyOf(response) : [];
    const compared = vary.filter((name) => name !== 'accept-encoding' || response?.headers['content-encoding']);
    const isSame = ({ url, headers }: ShallotRequest): boolean =>
      resourceOf(url) === resourceOf(seen.url) && compared.every((name) => headers[name] === seen.headers[name]);
    // With `data` set, an inner layer has made of the body something that its bytes would not bring back.
    return response?.data === undefined && sent.every(isSame);
  };
}

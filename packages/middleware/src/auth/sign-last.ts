// A signature can be made only once the request is final, and differs for every request. Until then the
// Authorization header holds a placeholder that names the caller. So other auth layers, redirects, cache and dedupe
// treat a signed request just as they treat one with a token.
import { createHash } from 'node:crypto';
import type { Context } from '@shallot/core';
import { fixTarget } from '@shallot/core/kit';
import { hideSecrets, notedSecrets, noteSecrets } from '../observe/sent-secrets';
import { announceHeaders, beforeSharedSend } from '../sharing/caller';
import { signRenewably } from './renewal';

/** Signs requests as one caller. */
export interface Signer {
  /** All that tells this caller from another, secrets included. Only a hash of it is shown. */
  readonly caller: readonly (string | undefined)[];
  /** The headers that `sign` may write, besides Authorization. */
  readonly writes: readonly string[];
  /** Signs the request as it is about to be sent. */
  sign(ctx: Context): Promise<void>;
}

/**
 * Has each request beneath this point signed just above the transport, unless a layer has replaced or removed its
 * Authorization header by then. `signerFor` is asked again after a wait in a queue.
 */
export async function signLast(ctx: Context, signerFor: (ctx: Context) => Signer | Promise<Signer>): Promise<void> {
  const signers = new Map<string | undefined, Signer>();
  const placeholderFor = async (current: Context): Promise<string> => {
    const signer = await signerFor(current);
    const placeholder = `Unsigned ${createHash('sha256').update(JSON.stringify(signer.caller)).digest('base64url')}`;
    signers.set(placeholder, signer);
    announceHeaders(current, ['authorization', ...signer.writes]);
    return placeholder;
  };
  signRenewably(ctx, 'authorization', await placeholderFor(ctx), placeholderFor);
  beforeSharedSend(ctx, async function sign(last, next) {
    const { url, headers } = last.request;
    const signer = signers.get(headers.authorization);
    if (!signer) return next();
    delete headers.authorization;
    fixTarget(last);
    if (url.origin === last.origin) await signer.sign(last);
    noteSecrets(last);
    await next();
    // The reason phrase goes into errors and traces.
    const { response } = last;
    if (response?.status >= 400) response.statusText = hideSecrets(response.statusText, notedSecrets(last));
  });
}

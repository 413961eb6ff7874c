// The nearer credential wins: a call's over a derived client's, and that over its parent's.
// To tell which is nearer, the rank of whoever supplied each one is noted as the call passes from layer to layer.
import type { Context, Middleware } from '../call/context';
import { privateField } from '../call/private-field';
import { isSecretHeader } from '../http/redact';
import type { Listed } from './arrange';

interface Credential {
  readonly value: string;
  readonly rank: number;
}

interface Ranking {
  /** That of the layer which is running. */
  readonly rank: number;
  readonly credentials: ReadonlyMap<string, Credential>;
}

/** The rank of the client that gave each of the call's first headers. The caller's own are above every rank. */
export const headerRanks = privateField<Readonly<Record<string, number>>>('shallot.headerRanks');
// Kept on the options, which a layer's own request does not inherit: that has other credentials.
const rankings = privateField<Ranking>('shallot.ranking');

/**
 * Whether an auth layer should set this header, named in lower case. It should if the request is for the origin that
 * the call started at, and has the header either not at all or only from a client that this one was derived from.
 */
export function maySign(ctx: Context, header: string): boolean {
  const { url, headers } = ctx.request;
  if (url.origin !== ctx.origin) return false;
  if (headers[header] === undefined) return true;
  const ranking = rankings.get(ctx.options);
  const present = ranking?.credentials.get(header);
  return present?.value === headers[header] && present.rank < (ranking?.rank ?? 0);
}

/** Ranks the credentials that `previous` has left. If that is an auth layer and has replaced a nearer one, that is put back. */
function rankCredentials(ctx: Context, previous: Listed | undefined): Map<string, Credential> {
  const before = rankings.get(ctx.options)?.credentials;
  const credentials = new Map<string, Credential>();
  for (const [name, value] of Object.entries(ctx.request.headers)) {
    if (!isSecretHeader(name) && ctx.credentials?.[name] === undefined) continue;
    const rank = previous?.rank ?? headerRanks.get(ctx)?.[name] ?? Number.POSITIVE_INFINITY;
    const earlier = before?.get(name);
    const isOutranked = earlier !== undefined && previous?.layer.role === 'auth' && earlier.rank > rank;
    if (isOutranked && earlier.value !== value) ctx.sign(name, earlier.value);
    const isKept = earlier !== undefined && (isOutranked || earlier.value === value);
    credentials.set(name, isKept ? earlier : { value, rank: Math.max(rank, earlier?.rank ?? 0) });
  }
  return credentials;
}

/** Wraps the layer at `index`, or the transport, so that the credentials are ranked before it runs. */
export function withPrecedence(listed: readonly Listed[], index: number, inner: Middleware): Middleware {
  const [previous, own] = [listed[index - 1], listed[index]];
  // Between two ordinary layers of one client there is nothing to learn.
  if (previous && previous.rank === own?.rank && previous.layer.role !== 'auth' && own.layer.role !== 'auth')
    return inner;
  return (ctx, next) => {
    rankings.set(ctx.options, { rank: own?.rank ?? 0, credentials: rankCredentials(ctx, previous) });
    return inner(ctx, next);
  };
}

/** Whether a derived client, or the call, has an auth layer, or a plain function that may call one. */
export function needsPrecedence(listed: readonly Listed[]): boolean {
  return listed.some(({ layer: { role = 'auth' }, rank }) => role === 'auth' && rank > 0);
}

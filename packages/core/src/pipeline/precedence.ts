// The nearer credential wins: a call's over a derived client's, and that over its parent's.
// An auth layer leaves alone a header that it finds, so a farther one is hidden from it while it runs.
import type { Context, Middleware } from '../call/context';
import { privateField } from '../call/private-field';
import { isSecretHeader } from '../http/redact';
import type { Listed } from './arrange';

interface Credential {
  readonly value: string;
  readonly rank: number;
}

interface Ranking {
  readonly origin: string;
  readonly credentials: ReadonlyMap<string, Credential>;
  /** Those that were taken out of the request for the layer that is running. */
  readonly hidden: readonly string[];
}

/** The rank of the client that gave each of the call's first headers. The caller's own are above every rank. */
export const headerRanks = privateField<Readonly<Record<string, number>>>('shallot.headerRanks');
const rankings = privateField<Ranking>('shallot.ranking');

// Cookies add up, and are no rivals; `csrf` has to read them.
const isCredential = (ctx: Context, name: string): boolean =>
  name !== 'cookie' && (isSecretHeader(name) || ctx.credentials?.[name] !== undefined);

/** Undoes what the layer `previous` had no right to do, and gives the request's credentials with their ranks. */
function settle(ctx: Context, previous: Listed | undefined): Map<string, Credential> {
  const { url, headers } = ctx.request;
  const ranking = rankings.get(ctx);
  const before = ranking?.origin === url.origin ? ranking : undefined;
  for (const name of before?.hidden ?? []) headers[name] ??= before?.credentials.get(name)?.value as string;
  const credentials = new Map<string, Credential>();
  for (const [name, value] of Object.entries(headers)) {
    if (value === undefined || !isCredential(ctx, name)) continue;
    const rank = previous?.rank ?? headerRanks.get(ctx)?.[name] ?? Number.POSITIVE_INFINITY;
    const earlier = before?.credentials.get(name);
    const isOutranked = earlier !== undefined && previous?.layer.role === 'auth' && earlier.rank > rank;
    if (isOutranked && earlier.value !== value) ctx.sign(name, earlier.value);
    const isKept = earlier !== undefined && (isOutranked || earlier.value === value);
    credentials.set(name, isKept ? earlier : { value, rank: Math.max(rank, earlier?.rank ?? 0) });
  }
  return credentials;
}

/** Wraps the layer at `index`, or the transport, so that it finds the credentials that its rank allows. */
export function withPrecedence(listed: readonly Listed[], index: number, inner: Middleware): Middleware {
  const own = listed[index];
  return (ctx, next) => {
    const credentials = settle(ctx, listed[index - 1]);
    const isFarther = ([, { rank }]: [string, Credential]): boolean => own?.layer.role === 'auth' && rank < own.rank;
    const hidden = [...credentials].filter(isFarther).map(([name]) => name);
    for (const name of hidden) delete ctx.request.headers[name];
    rankings.set(ctx, { origin: ctx.request.url.origin, credentials, hidden });
    return inner(ctx, next);
  };
}

/** Drops the call's credentials from the context of a request that a layer makes for itself. */
export function forgetPrecedence(ctx: Context): void {
  rankings.set(ctx, { origin: '', credentials: new Map(), hidden: [] });
}

/** Whether any auth layer in the list can outrank another's credential. */
export function needsPrecedence(listed: readonly Listed[]): boolean {
  return listed.some(({ layer, rank }) => layer.role === 'auth' && rank > 0);
}

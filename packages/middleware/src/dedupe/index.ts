import { type Context, type Middleware, repeatable, type Send, type ShallotResponse } from '@shallot/core';
import { hasBody, resourceOf } from '../http/message';
import { SAFE_METHODS } from '../http/methods';
import { checkAmount, checkKeys } from '../settings/check';
import { REUSE } from '../settings/order';
import { hidesCredentials } from '../sharing/reuse';
import { Flight } from './shared-request';

export interface DedupeOptions {
  /** Request headers that may differ between calls that share. Default: `traceparent` and `tracestate`. */
  ignoreHeaders?: readonly string[] | undefined;
  /** How many bytes one caller may read behind another before it gets `TOO_LARGE`. Default: 16 MiB. */
  maxLagBytes?: number | undefined;
}

const stackIds = new WeakMap<object, number>();
let stacks = 0;

/** Clients do not share: each may have its own cookie jar, TLS identity and inner layers. */
function idOf(layers: Context['layers']): number {
  const id = stackIds.get(layers) ?? ++stacks;
  stackIds.set(layers, id);
  return id;
}

/**
 * Lets identical safe requests in flight share one exchange. Each caller gets a response of its own,
 * and the exchange is cancelled only when all of them have gone.
 *
 * @example
 * const api = createClient({ use: [standard(), dedupe()] });
 * await Promise.all([api.get(url), api.get(url)]); // one request
 */
export function dedupe(options: DedupeOptions = {}): Middleware {
  checkKeys('dedupe', options, ['ignoreHeaders', 'maxLagBytes']);
  const { ignoreHeaders = ['traceparent', 'tracestate'], maxLagBytes = 16 * 1024 * 1024 } = options;
  checkAmount('maxLagBytes', maxLagBytes);
  const ignored = new Set(ignoreHeaders.map((name) => name.toLowerCase()));
  // By resource, then by everything else that tells requests apart.
  const flights = new Map<string, Map<string, Flight>>();

  function keyOf({ request: { method, url, headers }, options: { timeout }, layers }: Context): string {
    const fields = Object.entries(headers).filter(([name]) => !ignored.has(name));
    // A deadline ends only its own call, but limits on phases end the exchange.
    const phaseLimits = typeof timeout === 'number' ? undefined : timeout;
    return JSON.stringify([idOf(layers), method, url.username, url.password, fields.sort(), phaseLimits]);
  }

  function share(ctx: Context, send: Send): Promise<ShallotResponse | undefined> {
    const resource = resourceOf(ctx.request.url);
    const key = keyOf(ctx);
    const siblings = flights.get(resource) ?? new Map<string, Flight>();
    const existing = siblings.get(key);
    if (existing) {
      ctx.phase = 'headers';
      return existing.join(ctx);
    }
    const flight: Flight = new Flight(maxLagBytes, () => {
      if (siblings.get(key) === flight) siblings.delete(key);
      if (siblings.size === 0 && flights.get(resource) === siblings) flights.delete(resource);
    });
    flights.set(resource, siblings.set(key, flight));
    const outcome = flight.join(ctx);
    flight.start(ctx, send);
    return outcome;
  }

  return repeatable(async function dedupe(ctx, send) {
    const { method, url } = ctx.request;
    // A read that follows a write must not be given an answer from before it.
    if (!SAFE_METHODS.includes(method)) return send().finally(() => flights.delete(resourceOf(url)));
    if (hasBody(ctx.request) || hidesCredentials(ctx)) return send();
    return (await share(ctx, send)) ?? send();
  }, REUSE);
}

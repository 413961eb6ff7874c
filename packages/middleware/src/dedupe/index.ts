import { type Context, type Middleware, repeatable, type Send, type ShallotResponse } from '@shallot/core';
import { hasBody, resourceOf } from '../http/message';
import { SAFE_METHODS } from '../http/methods';
import { checkAmount, checkKeys, checkList } from '../settings/check';
import { REUSE } from '../settings/order';
import { connectionIdentities } from '../sharing/connection';
import { hidesCredentials } from '../sharing/reuse';
import { SharedRequest } from './shared-request';

/** The settings of {@link dedupe}. */
export interface DedupeOptions {
  /** Request headers that may differ between calls that share. Default: `traceparent` and `tracestate`. */
  ignoreHeaders?: readonly string[] | undefined;
  /** How many bytes one caller may read behind another before it gets `TOO_LARGE`. Default: 16 MiB. */
  maxLagBytes?: number | undefined;
}

const stackIds = new WeakMap<object, number>();
let stacks = 0;

/** Clients do not share: each may have its own transport and inner layers. */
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
  checkList('ignoreHeaders', ignoreHeaders, 'string');
  checkAmount('maxLagBytes', maxLagBytes);
  const ignored = new Set(ignoreHeaders.map((name) => name.toLowerCase()));
  const connectionOf = connectionIdentities();
  // By resource, then by everything else that tells requests apart.
  const underWay = new Map<string, Map<string, SharedRequest>>();

  function keyOf(ctx: Context): string {
    const { method, url, headers } = ctx.request;
    const fields = Object.entries(headers).filter(([name]) => !ignored.has(name));
    // A deadline ends only its own call, but limits on phases end the exchange.
    const { timeout } = ctx.options;
    const limits = typeof timeout === 'number' ? undefined : timeout;
    const caller = [idOf(ctx.layers), connectionOf(ctx), url.username, url.password];
    return JSON.stringify([caller, method, fields.sort(), limits]);
  }

  function share(ctx: Context, send: Send): Promise<ShallotResponse | undefined> {
    const resource = resourceOf(ctx.request.url);
    const key = keyOf(ctx);
    const siblings = underWay.get(resource) ?? new Map<string, SharedRequest>();
    const existing = siblings.get(key);
    if (existing) {
      ctx.phase = 'headers';
      return existing.join(ctx).finally(() => {
        ctx.phase = 'layers';
      });
    }
    const request: SharedRequest = new SharedRequest(maxLagBytes, () => {
      if (siblings.get(key) === request) siblings.delete(key);
      if (siblings.size === 0 && underWay.get(resource) === siblings) underWay.delete(resource);
    });
    underWay.set(resource, siblings.set(key, request));
    const outcome = request.join(ctx);
    request.start(ctx, send);
    return outcome;
  }

  return repeatable(async function dedupe(ctx, send) {
    const { method, url } = ctx.request;
    // A read that follows a write must not be given an answer from before it.
    if (!SAFE_METHODS.includes(method)) return send().finally(() => underWay.delete(resourceOf(url)));
    if (hasBody(ctx.request) || hidesCredentials(ctx)) return send();
    return (await share(ctx, send)) ?? send();
  }, REUSE);
}

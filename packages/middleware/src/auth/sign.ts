import type { Context, Next } from '@shallot/core';
import { invalidRequest } from '../settings/check';

/** A secret, or a function that is asked for it at each request. */
export type Secret = string | ((ctx: Context) => string | undefined | Promise<string | undefined>);

/** Sets `header` from a secret, unless the request has one or is for another origin, and goes on. */
export async function signWith(ctx: Context, next: Next, header: string, secret: Secret, prefix = ''): Promise<void> {
  if (ctx.request.url.origin === ctx.origin && ctx.request.headers[header] === undefined) {
    const value = typeof secret === 'function' ? await secret(ctx) : secret;
    if (value && typeof value !== 'string') {
      throw invalidRequest(ctx, `the function that supplies ${header} must give a string`);
    }
    if (value) ctx.sign(header, prefix + value);
  }
  await next();
}

export function checkSecret(owner: string, secret: unknown): void {
  if (typeof secret === 'function' || (typeof secret === 'string' && secret !== '')) return;
  throw new TypeError(`${owner} needs a token, or a function that gives one`);
}

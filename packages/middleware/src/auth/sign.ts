import type { Context, Next } from '@shallot/core';
import { maySign } from '@shallot/core/kit';
import { withoutPlacesIfStalled } from '../async/places';
import { badSetting, invalidRequest } from '../settings/check';
import { signRenewably } from './renewal';

/** A secret, or a function that is asked for it at each request. */
export type Secret = string | ((ctx: Context) => string | undefined | Promise<string | undefined>);

/** Sets `header` from a secret, unless the request has one or is for another origin, and goes on. */
export async function signWith(ctx: Context, next: Next, header: string, secret: Secret, prefix = ''): Promise<void> {
  if (!maySign(ctx, header)) return next();
  if (typeof secret === 'string') {
    ctx.sign(header, prefix + secret);
    return next();
  }
  const ask = async (current: Context): Promise<string | undefined> => {
    const value = await withoutPlacesIfStalled(current, secret(current));
    if (!value) return undefined;
    if (typeof value === 'string') return prefix + value;
    throw invalidRequest(current, `the function that supplies ${header} must give a string`);
  };
  const value = await ask(ctx);
  if (value) signRenewably(ctx, header, value, ask);
  return next();
}

export function checkSecret(owner: string, secret: unknown): void {
  if (typeof secret === 'function' || (typeof secret === 'string' && secret !== '')) return;
  throw badSetting(`${owner} needs a token, or a function that gives one`);
}

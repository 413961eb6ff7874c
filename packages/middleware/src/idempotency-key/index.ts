import { type Context, layer, type Middleware } from '@shallot/core';
import { callField, privateField } from '@shallot/core/kit';
import { checkFunction, checkKeys, invalidRequest } from '../settings/check';
import { IDEMPOTENCY_KEY } from '../settings/order';
import { markKeyed } from './keyed';

/** The settings of {@link idempotencyKey}. */
export interface IdempotencyKeyOptions {
  /** The header's name. Default: `Idempotency-Key`. */
  header?: string | undefined;
  /** Makes a key. It is asked once for each call that has none. Default: a random UUID. */
  generate?: ((ctx: Context) => string | Promise<string>) | undefined;
}

const METHODS = ['POST', 'PATCH'];

/** A UUID of version 4. Browsers have `crypto.randomUUID` only on https pages. */
function randomUuid(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (kind, index: number) => {
    const digit = (random[index] as number) % 16;
    return (kind === 'v' ? 8 + (digit % 4) : digit).toString(16);
  });
}

/**
 * Gives each POST and PATCH one key for all its attempts, unless the caller gave one. `retry` and `hedge` then treat
 * the call as safe to repeat, so use it only with servers that honour the key.
 *
 * @example
 * api.use(when('https://payments.example.com', idempotencyKey()));
 */
export function idempotencyKey(options: IdempotencyKeyOptions = {}): Middleware {
  checkKeys('idempotencyKey', options, ['header', 'generate']);
  const { header = 'Idempotency-Key', generate = randomUuid } = options;
  checkFunction('the "generate" of idempotencyKey', generate);
  if (typeof header !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(header)) {
    throw new TypeError('the "header" of idempotencyKey must be the name of a header');
  }
  const name = header.toLowerCase();
  const keys = callField<Promise<string>>();
  // Shared by all such layers, so that a derived client's key can take the place of its parent's.
  const generated = privateField<string>(`shallot.generatedKey.${name}`);

  async function newKey(ctx: Context): Promise<string> {
    const key = await generate(ctx);
    if (typeof key === 'string' && key.trim() !== '') return key;
    throw invalidRequest(ctx, 'the "generate" of idempotencyKey must give a string that is not empty');
  }

  function keyOf(ctx: Context): Promise<string> {
    const key = keys.get(ctx) ?? newKey(ctx);
    keys.set(ctx, key);
    return key;
  }

  return layer(IDEMPOTENCY_KEY, async function idempotencyKey(ctx, next) {
    const { method, headers } = ctx.request;
    if (!METHODS.includes(method.toUpperCase())) return next();
    if (!headers[name] || headers[name] === generated.get(ctx)) {
      const key = await keyOf(ctx);
      headers[name] = key;
      generated.set(ctx, key);
    }
    markKeyed(ctx);
    return next();
  });
}

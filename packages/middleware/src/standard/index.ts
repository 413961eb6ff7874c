import type { Middleware } from '@shallot/core';
import { preset } from '@shallot/core/kit';
import { type DecompressOptions, decompress } from '../decompress';
import { type HttpErrorsOptions, httpErrors } from '../http-errors';
import { type ParseOptions, parse } from '../parse';
import { type RedirectOptions, redirect } from '../redirect';
import { type RetryOptions, retry } from '../retry';
import { serialize } from '../serialize';
import { checkKeys } from '../settings/check';
import { type TimeoutOptions, timeout } from '../timeout';
import { url } from '../url';
import { validate } from '../validate';

/** Each layer's settings, or `false` to leave it out. */
export interface StandardOptions {
  /** `false` leaves out the `url` layer. */
  url?: boolean | undefined;
  /** `false` leaves out the `serialize` layer. */
  serialize?: boolean | undefined;
  /** The settings of the `timeout` layer, or `false` to leave it out. */
  timeout?: number | TimeoutOptions | boolean | undefined;
  /** `false` leaves out the `validate` layer. */
  validate?: boolean | undefined;
  /** The settings of the `httpErrors` layer, or `false` to leave it out. */
  httpErrors?: HttpErrorsOptions | boolean | undefined;
  /** The settings of the `retry` layer, or `false` to leave it out. */
  retry?: number | RetryOptions | boolean | undefined;
  /** The settings of the `parse` layer, or `false` to leave it out. */
  parse?: ParseOptions | boolean | undefined;
  /** The settings of the `redirect` layer, or `false` to leave it out. */
  redirect?: RedirectOptions | boolean | undefined;
  /** The settings of the `decompress` layer, or `false` to leave it out. */
  decompress?: DecompressOptions | boolean | undefined;
}

// Outermost first. The deadline covers every attempt; retry is outside parse, so that a body cut
// short is tried again; redirect is inside it, so that only the last body is read.
const FACTORIES = { url, serialize, timeout, validate, httpErrors, retry, parse, redirect, decompress };
const WITHOUT_SETTINGS = ['url', 'serialize', 'validate'];

/**
 * The layers that most clients want, in an order that works. A second `standard()`, as in a derived client or a
 * call's `use`, takes the place of the first.
 *
 * @example
 * createClient({ use: [standard({ timeout: 5000, retry: { limit: 4 }, httpErrors: false })] });
 */
export function standard(options: StandardOptions = {}): Middleware[] {
  checkKeys('standard', options, Object.keys(FACTORIES));
  const layers = Object.entries<(options?: never) => Middleware>(FACTORIES).flatMap(([name, factory]) => {
    const given = options[name as keyof StandardOptions];
    if (given === false) return [];
    if (given === true || given === undefined) return [factory()];
    if (WITHOUT_SETTINGS.includes(name)) throw new TypeError(`${name} has no settings; it takes true or false`);
    return [factory(given as never)];
  });
  return preset('standard', layers);
}

import axios, { type AxiosAdapter } from 'axios';
import { createAdapterFor } from './adapter';
import type { AdapterOptions, Closable } from './types';

export type { AdapterOptions } from './types';

/** An axios adapter that can be closed. */
export type ShallotAdapter = AxiosAdapter & Closable;

/**
 * Makes an axios adapter whose calls run through the layers in `options.use`.
 *
 * @example
 * const http = axios.create({ adapter: createAdapter({ use: [retry(), cache()] }) });
 */
export function createAdapter(options: AdapterOptions = {}): ShallotAdapter {
  return createAdapterFor(axios, options);
}

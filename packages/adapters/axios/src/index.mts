// axios has one build for `import` and one for `require`, each with its own classes and types. So has this entry.
import axios, { type AxiosAdapter } from 'axios';
import { createAdapterFor } from './adapter.js';
import type { AdapterOptions, Closable } from './types.js';

export type { AdapterOptions } from './types.js';

/** An axios adapter that can be closed. */
export type ShallotAdapter = AxiosAdapter & Closable;

/**
 * Makes an axios adapter whose calls run through the layers in `options.use`.
 *
 * @example
 * const http = axios.create({ adapter: createAdapter({ use: [retry(), cache()] }) });
 */
export function createAdapter(options: AdapterOptions = {}): ShallotAdapter {
  return createAdapterFor(axios as never, options) as never;
}

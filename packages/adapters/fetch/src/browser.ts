import { fetchTransport } from '@shallot/core/fetch';
import { createFetchOn } from './create-fetch';
import type { FetchOptions, ShallotFetch } from './types';

export type { FetchOptions, ShallotFetch } from './types';

/**
 * Makes a `fetch` whose calls run through the layers in `options.use`.
 *
 * @example
 * const openai = new OpenAI({ fetch: createFetch({ use: [rateLimit({ limit: 50, per: 1000 })] }) });
 */
export function createFetch(options: FetchOptions = {}): ShallotFetch {
  // The fetch of this moment, since the one being made may be about to take its place.
  return createFetchOn({ transport: () => fetchTransport({ fetch: globalThis.fetch }) }, options);
}

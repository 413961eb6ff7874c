import { nodeTransport } from '@shallot/core/node';
import { createFetchOn } from './create-fetch';
import { repeatedHeaders } from './repeated-headers';
import type { FetchOptions, ShallotFetch } from './types';

export type { FetchOptions, ShallotFetch } from './types';

/**
 * Makes a `fetch` whose calls run through the layers in `options.use`.
 *
 * @example
 * const openai = new OpenAI({ fetch: createFetch({ use: [rateLimit({ limit: 50, per: 1000 })] }) });
 */
export function createFetch(options: FetchOptions = {}): ShallotFetch {
  return createFetchOn({ transport: nodeTransport, repeatedHeaders }, options);
}

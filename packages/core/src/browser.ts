import type { Client, ClientOptions } from './client/client';
import { createClientOn } from './client/create-client';
import { hiddenFetch } from './client/hidden-fetch';
import { fetchTransport } from './transports/fetch';

export * from './api';

/**
 * Makes a client. It has no layers until given some.
 *
 * @example
 * const api = createClient({ baseUrl: 'https://api.example.com', use: [standard()] });
 */
export function createClient(options: ClientOptions = {}): Client {
  return createClientOn(() => fetchTransport({ fetch: hiddenFetch() }), options);
}

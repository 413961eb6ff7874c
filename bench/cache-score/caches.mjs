// Each cache behind the little of `fetch` that the suite uses. Neither side follows redirects or retries.
import { createClient, readBody } from '@shallot/core';
import { undiciTransport } from '@shallot/core/undici';
import { cache } from '@shallot/middleware/cache';
import { Agent, cacheStores, interceptors, request } from 'undici';

function headersOf(pairs = []) {
  const headers = {};
  for (const [given, value] of pairs) {
    const name = given.toLowerCase();
    headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
  }
  return headers;
}

function asFetched(status, headers, text) {
  const pairs = Object.entries(headers).flatMap(([name, values]) => [values].flat().map((value) => [name, value]));
  return { status, headers: new Headers(pairs), text: async () => text };
}

export function shallot(type) {
  const client = createClient({ transport: undiciTransport(), use: cache({ shared: type === 'shared' }) });
  return async (url, { method = 'GET', headers, body } = {}) => {
    const response = await client.request(url, { method, headers: headersOf(headers), body });
    const bytes = await readBody({ request: { method, url }, response });
    return asFetched(response.status, response.headers, Buffer.from(bytes).toString());
  };
}

export function undici(type) {
  const store = new cacheStores.MemoryCacheStore();
  const dispatcher = new Agent().compose(interceptors.cache({ store, type }));
  return async (url, { method = 'GET', headers, body } = {}) => {
    const response = await request(url, { dispatcher, method, headers: headersOf(headers), body });
    return asFetched(response.statusCode, response.headers, await response.body.text());
  };
}

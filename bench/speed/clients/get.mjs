// Clients that GET one URL. Each gives a function that resolves with the parsed JSON.
import { require, shallot, withInterceptors } from './shared.mjs';

const ours =
  (options = () => ({})) =>
  (url) => {
    const api = shallot('undici', options());
    return async () => (await api.get(url)).data;
  };

const undici = (makeDispatcher, headers) => (url) => {
  const library = require('undici');
  const dispatcher = makeDispatcher(library);
  return async () => (await library.request(url, { dispatcher, headers })).body.json();
};

const onUndici = () => ({ transport: require('@shallot/core/undici').undiciTransport() });
const viaFetch = (makeFetch) => (url) => {
  const call = makeFetch();
  return async () => (await call(url)).json();
};
const viaAxios = (settings) => (url) => {
  const api = require('axios').create(settings());
  return async () => (await api.get(url)).data;
};

export const PLAIN = {
  'undici.request': undici(({ Agent }) => new Agent()),
  'Shallot on undici': ours(),
};

export const BARE = { ...PLAIN, 'undici + interceptors': undici(withInterceptors) };

export const GZIP = {
  'Shallot on undici': ours(),
  'undici + decompress': undici(({ Agent, interceptors }) => new Agent().compose(interceptors.decompress()), {
    'accept-encoding': 'gzip',
  }),
};

/** A response from the network would have a new number. */
function onlyHits(get) {
  let first;
  return async () => {
    first ??= get();
    const [{ miss }, again] = [await first, await get()];
    if (again.miss !== miss) throw new Error('the cache missed');
    return again.data;
  };
}

export const CACHE = {
  'Shallot with cache()'(url) {
    const api = shallot('undici', { more: require('@shallot/middleware/cache').cache() });
    return onlyHits(async () => {
      const { headers, data } = await api.get(url);
      return { miss: headers['x-miss'], data };
    });
  },
  'undici + cache'(url) {
    const { Agent, interceptors, request } = require('undici');
    const dispatcher = new Agent().compose(interceptors.cache());
    return onlyHits(async () => {
      const { headers, body } = await request(url, { dispatcher });
      return { miss: headers['x-miss'], data: await body.json() };
    });
  },
};

export const HTTP2 = {
  'Shallot on undici': ours(() => ({ settings: { http2: true } })),
  'undici with allowH2': undici(({ Agent }) => new Agent({ allowH2: true })),
};

export const SURFACES = {
  '@shallot/fetch on undici': viaFetch(() => require('@shallot/fetch').createFetch(onUndici())),
  "Node's fetch": viaFetch(() => fetch),
  '@shallot/axios on undici': viaAxios(() => ({ adapter: require('@shallot/axios').createAdapter(onUndici()) })),
  axios: viaAxios(() => ({})),
};

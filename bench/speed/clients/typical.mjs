// The typical call, as each client's users would write it. Each gives a function from a user's id to parsed JSON.
import { QUERY, TOKEN } from '../payloads.mjs';
import { require, shallot, withInterceptors } from './shared.mjs';

const headers = { authorization: `Bearer ${TOKEN}` };
const timeout = 10_000;

const ours = (transport) => (baseUrl) => {
  const api = shallot(transport, { baseUrl, timeout, more: require('@shallot/middleware').bearerAuth(TOKEN) });
  return async (id) => (await api.get('/users/{id}/items', { params: { id }, query: QUERY })).data;
};

// undici's own time limits cost it next to nothing, where a deadline by AbortSignal.timeout would cost a good deal.
const undici = (makeDispatcher) => (base) => {
  const library = require('undici');
  const options = { dispatcher: makeDispatcher(library), headers, headersTimeout: timeout, bodyTimeout: timeout };
  return async (id) => {
    const { body } = await library.request(`${base}/users/${encodeURIComponent(id)}/items`, {
      ...options,
      query: QUERY,
    });
    return body.json();
  };
};

export const TYPICAL = {
  'undici.request': undici(({ Agent }) => new Agent()),
  'Shallot on undici': ours('undici'),
  'undici + interceptors': undici(withInterceptors),
  async got(prefixUrl) {
    const api = (await import('got')).default.extend({ prefixUrl, headers, timeout: { request: timeout } });
    return (id) => api(`users/${encodeURIComponent(id)}/items`, { searchParams: QUERY }).json();
  },
  'Shallot on got': ours('got'),
  axios(baseURL) {
    const api = require('axios').create({ baseURL, headers, timeout });
    return async (id) => (await api.get(`/users/${encodeURIComponent(id)}/items`, { params: QUERY })).data;
  },
};

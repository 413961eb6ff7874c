import { createRequire } from 'node:module';

/** Each process loads only the client that it measures. */
export const require = createRequire(import.meta.url);

/** A client with `standard()`, and `more` layers after it. */
export function shallot(transport, { settings, more = [], ...options } = {}) {
  return require('@shallot/core').createClient({
    transport: require(`@shallot/core/${transport}`)[`${transport}Transport`](settings),
    use: [require('@shallot/middleware').standard(), more],
    ...options,
  });
}

/** An undici agent with the interceptors that do the work of `standard()`. */
export function withInterceptors({ Agent, interceptors: { redirect, retry, responseError } }) {
  return new Agent().compose(redirect({ maxRedirections: 20 }), retry(), responseError());
}

import type * as undici from 'undici';
// @ts-expect-error: only the package's root has typings
import client from 'undici/lib/dispatcher/client.js';

/** Loaded by its path: loading undici's root would replace the dispatcher of Node's own `fetch`. */
export const Client: typeof undici.Client = client;

/** Whether this is undici 7: a destroyed Client, which connects to nothing, then reports to `onError`. undici 8 throws. */
export function takesOlderCallbacks(): boolean {
  const destroyed = new Client('http://localhost');
  destroyed.destroy().catch(() => {});
  let reported = false;
  try {
    destroyed.dispatch({ method: 'GET', path: '/' }, { onError: () => (reported = true) });
  } catch {
    return false;
  }
  return reported;
}

import type * as undici from 'undici';
// @ts-expect-error: only the package's root has typings
import client from 'undici/lib/dispatcher/client.js';

/** Loaded by its path: loading undici's root would replace the dispatcher of Node's own `fetch`. */
export const Client: typeof undici.Client = client;

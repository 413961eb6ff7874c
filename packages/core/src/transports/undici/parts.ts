import type * as undici from 'undici';
// @ts-expect-error: only the package's root has typings
import connect from 'undici/lib/core/connect.js';
// @ts-expect-error: as above
import util from 'undici/lib/core/util.js';
// @ts-expect-error: as above
import client from 'undici/lib/dispatcher/client.js';

// undici's root would load its fetch, WebSocket and caches too, for 10 MB, and replace the dispatcher of Node's own fetch.

export const Client: typeof undici.Client = client;
export const buildConnector: typeof undici.buildConnector = connect;
export const headerNameToString: typeof undici.util.headerNameToString = util.headerNameToString;

import { asClient } from '../chain/client';
import { raw } from '../platform/raw';
import type { Client } from '../types';

/** The core and its transport load with the first request. */
const load = (): typeof import('../platform/node-client') => require('../platform/node-client');

/** The root client on Node. */
const node: Client = asClient((request) => load().nodeClient(request));

raw.create = (request, response) => load().rawOf(request, response);

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = undefined;

export = node;

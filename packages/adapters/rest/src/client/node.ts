import { asClient } from '../internal/client';
import type { Client } from '../internal/types';

let loaded: Client | undefined;

/** The root client on Node. The core and its transport load with the first request. */
const node: Client = asClient((request) => {
  loaded ??= require('../internal/node-client').nodeClient as Client;
  return loaded(request);
});

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = undefined;

export = node;

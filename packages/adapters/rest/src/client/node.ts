import { asClient } from '../internal/client';
import type { Client } from '../internal/types';

let loaded: Client | undefined;

/** The root client on Node. The core and its transport load with the first request. */
const node: Client = asClient((request) => {
  loaded ??= require('../internal/node-client').nodeClient as Client;
  return loaded(request);
});

export = node;

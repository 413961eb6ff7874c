import { asClient } from '../chain/client';
import type { Client, ClientFunction, DefaultClient } from '../types';

let platformClient: ClientFunction | undefined;
let chosen: ClientFunction | undefined;

function current(): Client {
  // A program may load an interceptor and never the main module. Bundlers must not see this require.
  if (!chosen && !platformClient) Reflect.get(module, 'require')?.call(module, '../node');
  const client = chosen ?? platformClient;
  if (!client) throw new Error('there is no default client: load the main module, or call setDefaultClient()');
  return client as Client;
}

const defaultClient = Object.assign(
  asClient((...args) => current()(...args)),
  {
    getDefaultClient: current,
    setDefaultClient(client: ClientFunction): void {
      chosen = client;
    },
    resetDefaultClient(): void {
      chosen = undefined;
    },
    setPlatformDefaultClient(client: ClientFunction): void {
      if (platformClient) throw new Error('Unable to redefine platformDefaultClient');
      platformClient = client;
    },
  },
);

// A getter, so that loading this package does not load the core.
Object.defineProperty(defaultClient, 'pipeline', { get: () => require('../platform/pipeline').pipeline });

// The names that Node may offer to `import`. Their values come from the export below.
exports.wrap = exports.chain = exports.skip = exports.pipeline = undefined;
exports.setDefaultClient = exports.getDefaultClient = undefined;
exports.resetDefaultClient = exports.setPlatformDefaultClient = undefined;

export = defaultClient as DefaultClient;

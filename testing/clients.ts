import { type Client, type ClientOptions, createClient } from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { gotTransport } from '@shallot/core/got';
import { nodeTransport } from '@shallot/core/node';
import { defer } from './cleanup';

// undici is slow to load under Jest, and most test files never need it.
const undiciTransport: typeof import('@shallot/core/undici').undiciTransport = (settings) =>
  require('@shallot/core/undici').undiciTransport(settings);

/** For `describe.each`: the transports that open their own sockets. */
export const nodeTransports = [
  ['got', gotTransport],
  ['node', nodeTransport],
  ['undici', undiciTransport],
] as const;

/** For `describe.each`: every transport that reaches the network. */
export const realTransports = [...nodeTransports, ['fetch', fetchTransport]] as const;

/** A client, on the node transport unless told otherwise, that is closed after the test. */
export function testClient(options: ClientOptions = {}): Client {
  const client = createClient({ transport: nodeTransport(), ...options });
  defer(() => client.close());
  return client;
}

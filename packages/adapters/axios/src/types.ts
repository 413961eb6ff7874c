import type { ClientOptions } from '@shallot/core';

/** The options of `createClient`. Without a `transport`, each call's agents, socket and proxy are honoured. */
export type AdapterOptions = ClientOptions;

/** What an adapter has beyond axios's type. */
export interface Closable {
  /** Aborts its unfinished calls and frees its idle sockets. */
  close(): Promise<void>;
}

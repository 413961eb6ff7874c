import type { ClientOptions } from '@shallot/core';

/** The options of `createClient`. The transport defaults to `nodeTransport()` on Node, and to fetch elsewhere. */
export type FetchOptions = ClientOptions;

/** A function of `fetch`'s type that can be closed. */
export type ShallotFetch = typeof fetch & {
  /** Aborts its unfinished calls and frees its idle sockets. */
  close(): Promise<void>;
};

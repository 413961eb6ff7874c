import type { ClientRequest, IncomingMessage, OutgoingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Send, ShallotRequest, ShallotResponse } from '@shallot/core';
import type { NodeCallOptions } from '@shallot/core/node';

// A request has three parties, each of which knows the others only by these interfaces:
// the object that plugins hold (Outgoing), its one `send` (Sending), and the call's driver (Dispatcher).

/** The request that plugins hold, as its attempt sees it. */
export interface Outgoing extends Pick<OutgoingMessage, 'getHeader' | 'getHeaderNames' | 'emit' | 'listenerCount'> {
  readonly method: string;
  readonly host: string;
  readonly path: string;
  readonly timeout: number | undefined;
  readonly spellings: readonly string[];
  readonly destroyed: boolean;
  socket: Socket | null;
  reusedSocket: boolean;
  markSent(): void;
  answer(message: IncomingMessage): void;
  fail(error: Error | undefined): void;
  release(): void;
}

/** An attempt, as the driver sees it. */
export interface Sending {
  readonly outgoing: Outgoing;
  /** Its URL, not yet parsed. */
  readonly href: string;
  /** Whether it has been dispatched, and has neither an answer nor an error yet. */
  readonly pending: boolean;
  readonly response: ShallotResponse | undefined;
  readonly message: IncomingMessage | undefined;
  readonly error: unknown;
  /** The request to send. `url` is `href`, if that has been parsed already. */
  toRequest(url?: URL): ShallotRequest;
  /** What the node transport is to do with each real request for `request`, after what `outer` says. */
  hooks(request: ShallotRequest, outer: NodeCallOptions | undefined): NodeCallOptions;
  /** Takes the outcome of `send` back to the request that plugins hold. */
  follow(send: Send, outcome: Promise<ShallotResponse>): void;
  reject(error: unknown): void;
}

/** The driver, as a request sees it. */
export interface Dispatcher {
  /** Whether bodies of known length are sent in chunks, as rail sends them. */
  readonly chunksBodies: boolean;
  /** A request is ready to be sent. */
  dispatch(attempt: Sending): void;
  /** Hands a response to the call by way of `answer`. */
  deliver(attempt: Sending, answer: () => void): void;
  /** An attempt's outcome has been handed to the call. */
  settled?(): void;
  /** The call has had an error. */
  failed(error: unknown): void;
  /** Runs the code of plugins and listeners, and decides where its exceptions go. */
  guard(task: () => unknown): void;
  /** The same on the next tick, outside any promise, which would take an exception for a failure of the request. */
  defer(task: () => unknown): void;
}

/** Changes a real request, as `setNoDelay` does. */
export type Tuning = (real: ClientRequest) => void;

/** Emitted on a request whose response has begun, but is held back until its body is whole. */
export const AWAITING_BODY = Symbol('awaiting body');

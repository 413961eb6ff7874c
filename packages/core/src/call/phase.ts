import type { Phase, ShallotError } from '../errors';
import type { ShallotRequest } from '../http/message';

export type { Phase };

// In the order of a request's progress.
const DESCRIPTIONS: Readonly<Record<Phase, string>> = {
  layers: 'in a layer',
  backoff: 'while waiting to try again',
  queue: 'while waiting in a queue',
  connect: 'while connecting',
  upload: 'while sending the request body',
  headers: 'while waiting for the response headers',
  body: 'while reading the response body',
};

const ORDER = Object.keys(DESCRIPTIONS);

/** A phase in words that end a sentence, such as "while connecting". */
export function describePhase(phase: Phase): string {
  return DESCRIPTIONS[phase];
}

export function furtherPhase(one: Phase, other: Phase): Phase {
  return ORDER.indexOf(other) > ORDER.indexOf(one) ? other : one;
}

/** One request on the network, as an observer sees it. */
export interface ObservedExchange {
  /** The request that is being sent. */
  readonly request: ShallotRequest;
  /** Drops the connection and fails this exchange alone. */
  fail(error: ShallotError): void;
}

/**
 * Hears each phase of an exchange; `upload` and `body` again for every chunk, `paused` while the
 * reader is behind, and `done` once.
 */
export type PhaseListener = (phase: Phase | 'paused' | 'done') => void;

/** Is told of each exchange as it starts, and gives the listener for its phases. */
export type Observer = (exchange: ObservedExchange) => PhaseListener;

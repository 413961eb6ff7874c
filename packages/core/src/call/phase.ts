import type { ShallotError } from '../errors';
import type { ShallotRequest } from '../http/message';

const DESCRIPTIONS = {
  layers: 'in a layer',
  backoff: 'while waiting to try again',
  queue: 'while waiting in a queue',
  connect: 'while connecting',
  upload: 'while sending the request body',
  headers: 'while waiting for the response headers',
  body: 'while reading the response body',
} as const;

/** What a call is waiting for. */
export type Phase = keyof typeof DESCRIPTIONS;

export function describePhase(phase: Phase): string {
  return DESCRIPTIONS[phase];
}

/** One request on the network, as an observer sees it. */
export interface ObservedExchange {
  readonly request: ShallotRequest;
  /** Drops the connection and fails this exchange alone. */
  fail(error: ShallotError): void;
}

/**
 * Hears each phase of an exchange; `upload` and `body` again for every chunk, `paused` while the
 * reader is behind, and `done` once.
 */
export type PhaseListener = (phase: Phase | 'paused' | 'done') => void;

export type Observer = (exchange: ObservedExchange) => PhaseListener;

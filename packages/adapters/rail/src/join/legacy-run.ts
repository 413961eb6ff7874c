import http from 'node:http';
import https from 'node:https';
import { type CallOptions, type Client, createClient, createPipeline, ShallotError } from '@shallot/core';
import { nodeTransport } from '@shallot/core/node';
import type { RAIL } from '../rail';
import type { Attempt } from './attempt';
import { interceptorLayer, Run, type Turn } from './run';

type RunOptions = CallOptions & { railRun?: Run | undefined };

/** Layers beneath the calls of every client. */
export const pipeline = createPipeline();

const transport = nodeTransport({
  tls: { rejectUnauthorized: true },
  // Looked up at each request: programs replace and tune the global agents.
  agent: {
    get http() {
      return http.globalAgent;
    },
    get https() {
      return https.globalAgent;
    },
  },
});

const layer = interceptorLayer(
  ({ options }: { options: RunOptions }) => {
    const run = options.railRun as Run;
    options.railRun = undefined;
    return run;
  },
  { reads: ['railRun'] },
);

const clients = new WeakMap<RAIL, Client>();

function clientOf(rail: RAIL): Client {
  let client = clients.get(rail);
  if (!client) {
    client = createClient({ transport, use: [layer, pipeline, rail.pipeline] });
    clients.set(rail, client);
  }
  return client;
}

/** The run of a call made by a rail client. The call's first request starts it. */
export class LegacyRun extends Run {
  readonly chunksBodies = true;
  readonly #rail: RAIL;
  #turn: Turn | undefined;
  #attempt: Attempt | undefined;
  #origin: string | undefined;
  #starting = false;
  /** Whether the caller has had an outcome since the last request was sent. */
  #told = false;

  constructor(rail: RAIL) {
    super();
    this.#rail = rail;
  }

  dispatch(attempt: Attempt): void {
    this.#attempt = attempt;
    this.#told = false;
    if (this.#turn) attempt.follow(this.#turn.send, this.transmit(this.#turn, attempt));
    else if (!this.#starting) this.#start(attempt);
  }

  begin(turn: Turn): void {
    this.#starting = false;
    this.#turn = turn;
    // A listener may ask again after the outcome, which takes a new run; credentials stay where they were.
    this.#origin ??= turn.ctx.origin;
    turn.ctx.origin = this.#origin;
    if (this.#attempt?.pending) this.dispatch(this.#attempt);
    else this.settled();
  }

  guard(task: () => unknown): void {
    task();
  }

  responded(): void {
    this.#told = true;
    this.settled();
  }

  failed(): void {
    this.responded();
  }

  aborted(): void {
    this.responded();
  }

  override abandoned(): void {
    this.responded();
  }

  override settled(): void {
    const turn = this.#turn;
    if (!turn || !this.#told || this.#attempt?.pending) return;
    this.#turn = undefined;
    const { response, error } = this.#attempt ?? {};
    if (response && !error) turn.resolve(response);
    else turn.reject(error ?? new ShallotError('ABORTED', 'the call was aborted', turn.ctx));
  }

  #start({ request: { url, method } }: Attempt): void {
    const options: RunOptions = { method, railRun: this };
    this.#starting = true;
    // Once the layer has been reached, the call has been told of whatever the run rejects with.
    clientOf(this.#rail)
      .request(url, options as CallOptions)
      .catch((error) => {
        if (!this.#starting) return;
        this.#starting = false;
        this.#attempt?.reject(error);
      });
  }
}

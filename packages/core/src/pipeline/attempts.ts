import type { CallContext, Run } from '../call/call-context';
import type { CallOptions } from '../call/context';
import { HeldBodies } from '../call/held-bodies';
import type { ShallotRequest, ShallotResponse } from '../http/message';

/** How `send` makes one attempt. */
export interface SendOptions {
  /** Cancels this attempt alone. */
  signal?: AbortSignal | undefined;
  /** Lets the attempt outlive the call: for background work, or work that other calls share. */
  detached?: boolean | undefined;
  /**
   * In place of the call's options: for a request of the layer's own, such as one for a token. If it is also
   * `detached`, it has none of the call's time limits, and closing a derived client does not end it.
   */
  options?: CallOptions | undefined;
}

/** What a repeatable layer has in place of `next`. */
export interface Send {
  /** Runs the inner layers on a copy of `ctx.request`, with `changes` laid over it. */
  (changes?: Partial<ShallotRequest>, options?: SendOptions): Promise<ShallotResponse>;
  /** Frees the connection of a response that will not be read. The end of the call does so too. */
  discard(response: ShallotResponse): void;
  /** Aborts the attempts made so far, bodies included, and leaves the call itself running. */
  abort(reason?: unknown): void;
}

/** The attempts that one repeatable layer makes for one call. */
export class Attempts {
  readonly #ctx: CallContext;
  readonly #rest: Run;
  /** All but the detached ones, less those that had ended when the last was made. */
  #made: CallContext[] = [];
  /** The one whose outcome is the layer's, unless the layer returns another's response. */
  #latest: CallContext | undefined;
  #concluded = false;

  readonly send: Send;

  constructor(ctx: CallContext, rest: Run) {
    this.#ctx = ctx;
    this.#rest = rest;
    const send = (changes?: Partial<ShallotRequest>, options?: SendOptions): Promise<ShallotResponse> =>
      this.#send(changes, options);
    const discard: Send['discard'] = (response) => this.#attemptOf(response)?.end();
    const abort: Send['abort'] = (reason) => {
      for (const attempt of this.#made) attempt.abort(reason);
    };
    this.send = Object.assign(send, { discard, abort });
  }

  /** Called when the layer returns. Aborts the attempts that still wait, and keeps the state of the one chosen. */
  conclude(): void {
    this.#concluded = true;
    for (const attempt of this.#made) if (attempt.running) attempt.abort();
    const chosen = this.#attemptOf(this.#ctx.response) ?? this.#latest;
    if (chosen) this.#ctx.adoptState(chosen);
  }

  #attemptOf(response: ShallotResponse | undefined): CallContext | undefined {
    return response && this.#made.find((attempt) => attempt.response === response);
  }

  #send(
    changes?: Partial<ShallotRequest>,
    { signal, detached = false, options }: SendOptions = {},
  ): Promise<ShallotResponse> {
    const attempt = this.#ctx.fork(changes, detached);
    if (options) {
      attempt.options = { ...options };
      attempt.call = { ...attempt.call, unread: undefined, fields: {} };
    }
    if (signal) attempt.signal = signal;
    const outcome = detached ? this.#runDetached(attempt, options !== undefined) : this.#run(attempt);
    // This handles a failure too, so an attempt that its layer has lost interest in cannot crash the process.
    const note = (): void => this.#note(attempt, detached);
    outcome.then(note, note);
    return outcome;
  }

  #run(attempt: CallContext): Promise<ShallotResponse> {
    this.#made = [...this.#made.filter(({ ended }) => !ended), attempt];
    return attempt.run(this.#rest);
  }

  /** Called with each outcome, before the layer hears of it. */
  #note(attempt: CallContext, detached: boolean): void {
    if (detached || this.#concluded) return;
    // A failure does not displace the answer of an attempt that is still open.
    if (attempt.ended && this.#ctx.response && this.#made.some(({ ended }) => !ended)) return;
    this.#latest = attempt;
    this.#ctx.response = attempt.response;
  }

  async #runDetached(attempt: CallContext, isLayersOwn: boolean): Promise<ShallotResponse> {
    attempt.call = { ...attempt.call, holdBody: HeldBodies.until(attempt).hold };
    attempt.call.register(attempt, isLayersOwn);
    if (isLayersOwn) {
      attempt.observers = [];
      attempt.deadline = Number.POSITIVE_INFINITY;
    }
    try {
      await attempt.run(this.#rest);
    } finally {
      if (!isLayersOwn) this.#latest ??= attempt;
    }
    attempt.endWithBody();
    return attempt.response;
  }
}

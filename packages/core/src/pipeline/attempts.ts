import type { CallContext, Run, Sequel } from '../call/call-context';
import type { Middleware } from '../call/context';
import { nothing } from '../call/scheduling';
import type { ShallotRequest, ShallotResponse } from '../http/message';
import type { Repeater, Send, SendOptions, Shortcut } from './repeatable';

const isRunning = (attempt: CallContext): boolean => attempt.running;
const any = (): boolean => true;

/** One call's way through a repeater. */
class Repetition implements Sequel<ShallotResponse> {
  readonly #ctx: CallContext;
  readonly #inner: Run;
  #latest: CallContext | undefined;
  /** The outcome of an attempt that a shortcut made, until `send` has given it. */
  #first: Promise<ShallotResponse> | undefined;
  #sent = false;
  #returned = false;

  constructor(ctx: CallContext, inner: Run) {
    this.#ctx = ctx;
    this.#inner = inner;
  }

  /** Takes over from a shortcut. */
  after(attempt: CallContext, outcome: Promise<ShallotResponse>): this {
    this.#note(attempt);
    this.#sent = true;
    this.#first = outcome;
    outcome.catch(nothing);
    return this;
  }

  run(repeater: Repeater): Promise<void> {
    const ctx = this.#ctx;
    const send = this.#send.bind(this) as Send;
    // Named first: V8 puts a function that is assigned straight to a property in its old space, with all it holds.
    const discard: Send['discard'] = (response) => attemptOf(ctx, response)?.end();
    const abort: Send['abort'] = (reason) => abortAttempts(ctx, any, reason);
    send.discard = discard;
    send.abort = abort;
    // What an inner layer happens to return must not be taken for this one's response.
    const next = (): Promise<void> => this.#inner(ctx).then(nothing);
    try {
      return Promise.resolve(repeater(ctx, send, next)).then(this.#conclude.bind(this), this.#fail.bind(this));
    } catch (error) {
      return this.#fail(error);
    }
  }

  answered(attempt: CallContext): ShallotResponse {
    this.#note(attempt);
    return attempt.response;
  }

  failed(attempt: CallContext, error: unknown): never {
    this.#note(attempt);
    throw error;
  }

  #send(changes?: Partial<ShallotRequest>, options?: SendOptions): Promise<ShallotResponse> {
    const first = this.#first;
    this.#first = undefined;
    this.#sent = true;
    if (first) return first;
    const attempt = this.#ctx.fork(changes, options?.options, this.#inner.leavesUrl === true);
    if (options?.signal) attempt.signal = options.signal;
    if (options?.detached) return runDetached(attempt, this.#inner);
    attempt.endWith(this.#ctx);
    return attempt.run(this.#inner, this);
  }

  #note(attempt: CallContext): void {
    const ctx = this.#ctx;
    // A failure does not displace the answer of an attempt that is still open.
    if (this.#returned || (attempt.ended && ctx.response && ctx.findChild(any))) return;
    this.#latest = attempt;
    ctx.response = attempt.response;
  }

  #conclude(response: Awaited<ReturnType<Repeater>>): void {
    const ctx = this.#ctx;
    const latest = this.#latest;
    this.#returned = true;
    if (response) ctx.response = response;
    // After `next()`, any attempts are those of layers further in.
    if (!this.#sent) return;
    abortAttempts(ctx, isRunning, undefined);
    const kept = latest?.response === ctx.response ? latest : attemptOf(ctx, ctx.response);
    const chosen = kept ?? latest;
    if (chosen) ctx.adoptState(chosen);
  }

  #fail(error: unknown): never {
    this.#conclude();
    throw error;
  }
}

/** The layer that runs `repeater` over `inner`. */
export function bindRepeater(repeater: Repeater, shortcut: Shortcut | undefined, inner: Run): Middleware {
  const handOver = (attempt: CallContext, outcome: Promise<ShallotResponse>): Promise<void> =>
    new Repetition(attempt.forkedFrom as CallContext, inner).after(attempt, outcome).run(repeater);
  const judge: Sequel<void> = {
    answered(attempt) {
      if (!shortcut?.isFinal?.(attempt.response)) return handOver(attempt, Promise.resolve(attempt.response));
      const ctx = attempt.forkedFrom as CallContext;
      ctx.response = attempt.response;
      return ctx.adoptState(attempt);
    },
    failed: (attempt, error) => handOver(attempt, Promise.reject(error)),
  };

  return (context) => {
    const ctx = context as CallContext;
    if (!shortcut?.begin(ctx)) return new Repetition(ctx, inner).run(repeater);
    if (!shortcut.isFinal) return inner(ctx);
    const attempt = ctx.fork(undefined, undefined, inner.leavesUrl === true);
    attempt.endWith(ctx);
    return attempt.run(inner, judge);
  };
}

function attemptOf(ctx: CallContext, response: ShallotResponse): CallContext | undefined {
  return ctx.findChild((attempt) => attempt.response === response);
}

function abortAttempts(ctx: CallContext, test: (attempt: CallContext) => boolean, reason: unknown): void {
  for (let attempt = ctx.findChild(test); attempt; attempt = ctx.findChild(test)) attempt.abort(reason);
}

const DETACHED: Sequel<ShallotResponse> = {
  answered(attempt) {
    attempt.endWithBody();
    return attempt.response;
  },
};

function runDetached(attempt: CallContext, inner: Run): Promise<ShallotResponse> {
  attempt.stayIn(attempt.call.active);
  return attempt.run(inner, DETACHED);
}

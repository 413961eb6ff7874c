import { type Context, isShallotError, type Send, ShallotError, type ShallotResponse } from '@shallot/core';
import { ownCopy } from '../async/shared-work';
import { contentLength } from '../http/message';
import { watchRequest } from '../sharing/reuse';
import { fanOut } from './fan-out';

interface Caller {
  readonly ctx: Context;
  /** With nothing, the caller must send a request of its own. */
  resolve(response: ShallotResponse | undefined): void;
  reject(error: unknown): void;
}

// Any other failure may come of the first caller's own options.
const isCommonFailure = (error: unknown): boolean =>
  isShallotError(error) && error.code !== 'INVALID_REQUEST' && error.code !== 'ABORTED';

/** One request and the calls that wait for it. It belongs to none of them, and ends with the last. */
export class SharedRequest {
  readonly #callers = new Set<Caller>();
  readonly #controller = new AbortController();
  readonly #maxLag: number;
  readonly #onClosed: () => void;

  /** `onClosed` is called, perhaps again later, once no call may join. */
  constructor(maxLag: number, onClosed: () => void) {
    this.#maxLag = maxLag;
    this.#onClosed = onClosed;
  }

  join(ctx: Context): Promise<ShallotResponse | undefined> {
    return new Promise((resolve, reject) => {
      const caller = { ctx, resolve, reject };
      this.#callers.add(caller);
      ctx.onEnd((reason) => this.#leave(caller, reason));
    });
  }

  /** Sends the request of `sender`, which has joined. */
  start(sender: Context, send: Send): void {
    const isShareable = watchRequest(sender);
    send(undefined, { detached: true, signal: this.#controller.signal }).then(
      (response) => {
        // A body known to be longer than a reader may lag is not worth the risk of failing one.
        const isLong = (contentLength(response) ?? 0) > this.#maxLag && sender.request.method !== 'HEAD';
        this.#close(sender, isShareable(response) && !isLong);
        this.#deliver(response);
      },
      (error: unknown) => {
        this.#close(sender, isCommonFailure(error) && isShareable());
        for (const { ctx, reject } of this.#callers) reject(ctx === sender ? error : ownCopy(error));
        this.#callers.clear();
      },
    );
  }

  #close(sender: Context, shared: boolean): void {
    this.#onClosed();
    if (shared) return;
    for (const caller of this.#callers) {
      if (caller.ctx === sender) continue;
      caller.resolve(undefined);
      this.#leave(caller, undefined);
    }
  }

  #deliver(response: ShallotResponse): void {
    const callers = [...this.#callers];
    const [first] = callers;
    if (!first) return;
    if (callers.length === 1) {
      first.resolve(response);
      return;
    }
    const reason = `the body was read more than ${this.#maxLag} bytes behind another call that shares it`;
    const lagError = (): ShallotError => new ShallotError('TOO_LARGE', reason, { request: first.ctx.request });
    const bodies = fanOut(response.body, callers.length, this.#maxLag, lagError);
    for (const [index, { ctx, resolve }] of callers.entries()) {
      // What inner layers have added, such as `cacheStatus`, is kept.
      resolve({ ...response, ...ctx.respond({ ...response, body: bodies[index] }) });
    }
  }

  #leave(caller: Caller, reason: ShallotError | undefined): void {
    if (!this.#callers.delete(caller)) return;
    if (reason) caller.reject(reason);
    if (this.#callers.size > 0) return;
    this.#onClosed();
    this.#controller.abort(reason ?? 'no caller is left');
  }
}

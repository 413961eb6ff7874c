import { type Context, isShallotError, type Send, ShallotError, type ShallotResponse } from '@shallot/core';
import { ownCopy } from '../async/shared-work';
import { contentLength } from '../http/message';
import { watchRequest } from '../sharing/reuse';
import { fanOut } from './fan-out';

interface Member {
  readonly ctx: Context;
  /** With nothing, the caller must send a request of its own. */
  resolve(response: ShallotResponse | undefined): void;
  reject(error: unknown): void;
}

// Any other failure may come of the first caller's own options.
const isCommonFailure = (error: unknown): boolean =>
  isShallotError(error) && error.code !== 'INVALID_REQUEST' && error.code !== 'ABORTED';

/** One request and the calls that wait for it. It belongs to none of them, and ends with the last. */
export class Flight {
  readonly #members = new Set<Member>();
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
      const member = { ctx, resolve, reject };
      this.#members.add(member);
      ctx.onEnd((reason) => this.#leave(member, reason));
    });
  }

  /** Sends the request of `leader`, which has joined. */
  start(leader: Context, send: Send): void {
    const isShareable = watchRequest(leader);
    send(undefined, { detached: true, signal: this.#controller.signal }).then(
      (response) => {
        // A body known to be longer than a reader may lag is not worth the risk of failing one.
        const isLong = (contentLength(response) ?? 0) > this.#maxLag && leader.request.method !== 'HEAD';
        this.#close(leader, isShareable(response) && !isLong);
        this.#deliver(response);
      },
      (error: unknown) => {
        this.#close(leader, isCommonFailure(error));
        for (const { ctx, reject } of this.#members) reject(ctx === leader ? error : ownCopy(error));
        this.#members.clear();
      },
    );
  }

  #close(leader: Context, shared: boolean): void {
    this.#onClosed();
    if (shared) return;
    for (const member of this.#members) {
      if (member.ctx === leader) continue;
      member.resolve(undefined);
      this.#leave(member, undefined);
    }
  }

  #deliver(response: ShallotResponse): void {
    const members = [...this.#members];
    const [first] = members;
    if (!first) return;
    if (members.length === 1) {
      first.resolve(response);
      return;
    }
    const reason = `the body was read more than ${this.#maxLag} bytes behind another call that shares it`;
    const lagError = (): ShallotError => new ShallotError('TOO_LARGE', reason, { request: first.ctx.request });
    const bodies = fanOut(response.body, members.length, this.#maxLag, lagError);
    for (const [index, { ctx, resolve }] of members.entries()) {
      // What inner layers have added, such as `cacheStatus`, is kept.
      resolve({ ...response, ...ctx.respond({ ...response, body: bodies[index] }) });
    }
  }

  #leave(member: Member, reason: ShallotError | undefined): void {
    if (!this.#members.delete(member)) return;
    if (reason) member.reject(reason);
    if (this.#members.size > 0) return;
    this.#onClosed();
    this.#controller.abort(reason ?? 'no caller is left');
  }
}

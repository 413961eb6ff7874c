import { type Context, ShallotError } from '@shallot/core';
import { endedError } from './shared-work';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** Too many calls are waiting for `concurrency` or `rateLimit`. */
    QUEUE_FULL: true;
  }
}

export const DEFAULT_MAX_QUEUE = 10_000;

interface Waiter {
  admit(): void;
  refuse(): void;
}

/** Calls waiting their turn, first come first served. One that ends while it waits leaves the line. */
export class Queue {
  readonly #waiting = new Set<Waiter>();
  readonly #onDeserted: (() => void) | undefined;
  #capacity: number;

  /** `onDeserted` is called when the last waiting call gives up. */
  constructor(capacity: number, onDeserted?: () => void) {
    this.#capacity = capacity;
    this.#onDeserted = onDeserted;
  }

  get size(): number {
    return this.#waiting.size;
  }

  join(ctx: Context): Promise<void> {
    return new Promise((resolve, reject) => {
      const full = (): ShallotError =>
        new ShallotError('QUEUE_FULL', 'the queue for this origin is full', { request: ctx.request });
      if (this.size >= this.#capacity) throw full();
      const leave = (): void => {
        this.#waiting.delete(waiter);
        forget();
        ctx.phase = 'layers';
      };
      const waiter: Waiter = {
        admit() {
          leave();
          resolve();
        },
        refuse() {
          leave();
          reject(full());
        },
      };
      ctx.phase = 'queue';
      this.#waiting.add(waiter);
      const forget = ctx.onEnd((reason) => {
        this.#waiting.delete(waiter);
        if (this.size === 0) this.#onDeserted?.();
        reject(endedError(ctx, reason));
      });
    });
  }

  /** Lets the first call go on. False if none is waiting. */
  admit(): boolean {
    const [first] = this.#waiting;
    first?.admit();
    return first !== undefined;
  }

  /** Sets the capacity, and refuses the latest comers that no longer fit. */
  resize(capacity: number): void {
    this.#capacity = capacity;
    if (this.size > capacity) for (const waiter of [...this.#waiting].slice(capacity)) waiter.refuse();
  }
}

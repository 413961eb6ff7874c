import type { Context } from '@shallot/core';
import { MAX_DELAY } from '@shallot/core/kit';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import { Queue } from '../async/queue';
import type { SharedLimit } from './redis';
import { type Ring, takeSlot } from './slots';

export interface Limits {
  readonly ring: Ring;
  /** Always applied, so that a process still keeps to the limit when Redis is lost. */
  readonly local: RateLimiterAbstract;
  readonly shared: SharedLimit | undefined;
  readonly limit: number;
  readonly maxQueue: number;
}

/** The calls to one origin. Only the first in line asks for a slot, so they go in the order they came. */
export class OriginQueue {
  readonly #origin: string;
  readonly #limits: Limits;
  readonly #line: Queue;
  #turn = 0;
  #pausedUntil = 0;
  #serving = false;
  #waitsEnded = 0;
  #wake: (() => void) | undefined;

  constructor(origin: string, limits: Limits) {
    this.#origin = origin;
    this.#limits = limits;
    this.#line = new Queue(limits.maxQueue + limits.limit, () => this.#wake?.());
  }

  get busy(): boolean {
    return this.#serving || this.#pausedUntil > performance.now();
  }

  /** Resolves at the call's turn, with whether it had to wait for that. */
  async enter(ctx: Context): Promise<boolean> {
    const waitsBefore = this.#waitsEnded;
    const turn = this.#line.join(ctx);
    if (!this.#serving) void this.#serve();
    await turn;
    return this.#waitsEnded > waitsBefore;
  }

  pause(ms: number): void {
    const until = performance.now() + ms;
    if (until <= this.#pausedUntil) return;
    this.#pausedUntil = until;
    void this.#limits.shared?.pause(this.#origin, ms);
  }

  async #serve(): Promise<void> {
    this.#serving = true;
    while (this.#line.size > 0) {
      if (await this.#acquire()) this.#line.admit();
    }
    this.#serving = false;
  }

  /** False if every caller left, or a pause began, before the request could go. */
  async #acquire(): Promise<boolean> {
    const { ring, local, shared } = this.#limits;
    const paused = (): number => this.#pausedUntil - performance.now();
    const own = ring.slot(this.#origin, this.#turn);
    if (!(await this.#waitOut(() => (paused() > 0 ? paused() : takeSlot(local, own))))) return false;
    this.#turn += 1;
    const common = await shared?.nextSlot(this.#origin);
    if (shared && common && !(await this.#waitOut(() => shared.take(this.#origin, common)))) return false;
    return paused() <= 0;
  }

  /** Asks, and waits as long as it is told, until there is no wait. False if every caller left. */
  async #waitOut(ask: () => number | Promise<number>): Promise<boolean> {
    const { limit, maxQueue } = this.#limits;
    while (this.#line.size > 0) {
      const wait = await ask();
      if (wait <= 0) return true;
      // Until now the line also held calls that might have gone at once.
      this.#line.resize(maxQueue);
      if (this.#line.size > 0) await this.#sleep(wait);
      this.#waitsEnded += 1;
      this.#line.resize(maxQueue + limit);
    }
    return false;
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.min(ms, MAX_DELAY));
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';

const MAX_SLOTS = 10_000;

/**
 * rate-limiter-flexible counts in fixed windows, which let twice the limit through around a boundary.
 * So a limit is laid out as a ring of slots, each with a window of its own and room for one request.
 * Requests take the slots in turn, and no stretch of `per` milliseconds holds more than the limit.
 */
export class Ring {
  /** How many requests a slot admits in its window. */
  readonly room: number;
  readonly #slots: number;

  constructor(limit: number) {
    // Very high limits share slots, to bound the state. One such slot can straddle two windows.
    this.room = Math.ceil(limit / MAX_SLOTS);
    this.#slots = this.room === 1 ? limit : Math.floor(limit / this.room) - 1;
  }

  /** The key of the slot for an origin's request number `turn`. */
  slot(origin: string, turn: number): string {
    return `${origin}#${Math.floor(turn / this.room) % this.#slots}`;
  }

  inMemory(per: number): RateLimiterAbstract {
    return new RateLimiterMemory({ points: this.room, duration: per / 1000 });
  }
}

/** Takes a place in a slot and gives 0; or gives the milliseconds until there is one. */
export async function takeSlot(limiter: RateLimiterAbstract, key: string): Promise<number> {
  try {
    await limiter.consume(key);
    return 0;
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) return Math.max(refusal.msBeforeNext, 1);
    throw refusal;
  }
}

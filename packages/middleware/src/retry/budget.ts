import { checkAmount, checkKeys } from '../settings/check';
import { BoundedMap } from '../stores/bounded-map';
import { MAX_ORIGINS } from '../stores/per-origin';

/** A token bucket for each origin. A retry spends one token. */
export interface RetryBudget {
  /** Tokens in a full bucket. Default: 20. */
  reserve?: number | undefined;
  /** Tokens earned by each call: the share by which retries can raise the load. Default: 0.2. */
  ratio?: number | undefined;
  /** Tokens earned by each second, for clients with little traffic. Default: 1. */
  perSecond?: number | undefined;
}

export class Budget {
  readonly #reserve: number;
  readonly #ratio: number;
  readonly #perSecond: number;
  // Full buckets are left out, so a healthy origin costs nothing.
  readonly #buckets = new BoundedMap<string, { tokens: number; at: number }>(MAX_ORIGINS);

  constructor(options: RetryBudget = {}) {
    checkKeys('the retry budget', options, ['reserve', 'ratio', 'perSecond']);
    for (const [name, value] of Object.entries(options)) checkAmount(name, value);
    this.#reserve = options.reserve ?? 20;
    this.#ratio = options.ratio ?? 0.2;
    this.#perSecond = options.perSecond ?? 1;
  }

  earn(url: URL): void {
    if (this.#buckets.size > 0) this.#add(url.origin, this.#ratio);
  }

  /** Takes a token, if there is one. */
  spend(url: URL): boolean {
    return this.#add(url.origin, -1);
  }

  #add(origin: string, amount: number): boolean {
    const now = performance.now();
    const { tokens: before, at } = this.#buckets.get(origin) ?? { tokens: this.#reserve, at: now };
    const tokens = Math.min(this.#reserve, before + ((now - at) / 1000) * this.#perSecond) + amount;
    if (tokens < 0) return false;
    if (tokens < this.#reserve) this.#buckets.set(origin, { tokens, at: now });
    else this.#buckets.delete(origin);
    return true;
  }
}

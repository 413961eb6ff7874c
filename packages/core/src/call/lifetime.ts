import { asListener, inThisContext } from '../callback';
import type { ShallotError } from '../errors';
import { onAbort } from './on-abort';
import { nothing } from './scheduling';

type EndListener = (reason: ShallotError | undefined) => void;

/** How long a call or an attempt lasts. It ends once, and with a reason that end is an abort. */
export abstract class Lifetime {
  #listeners: Set<EndListener> | undefined;
  #signal: AbortSignal | undefined;
  #abortSignal: EndListener | undefined;
  #ended = false;
  #reason: ShallotError | undefined;

  abstract abort(reason?: unknown): void;

  get ended(): boolean {
    return this.#ended;
  }

  /** Why it was aborted, if it was. */
  protected get abortReason(): ShallotError | undefined {
    return this.#reason;
  }

  // Made on first use: an AbortSignal is costly, and most calls need none.
  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      this.#signal = controller.signal;
      this.#abortSignal = inThisContext((reason) => controller.abort(reason));
    }
    if (this.#reason) this.#abortSignal?.(this.#reason);
    return this.#signal;
  }

  set signal(signal: AbortSignal) {
    this.follow(signal, () => this.abort(signal.reason));
  }

  /** Calls `listener` if `signal` has aborted, or does so before this ends. */
  protected follow(signal: AbortSignal, listener: () => void): void {
    if (signal.aborted) listener();
    else this.onEnd(onAbort(signal, listener));
  }

  throwIfAborted(): void {
    if (this.#reason) throw this.#reason;
  }

  onEnd(given: (reason?: ShallotError) => void): () => void {
    const listener = asListener(given);
    if (this.#ended) {
      listener(this.#reason);
      return nothing;
    }
    this.#listeners ??= new Set();
    this.#listeners.add(listener);
    return () => void this.#listeners?.delete(listener);
  }

  end(reason?: ShallotError): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#reason = reason;
    this.ending(reason);
    if (this.#listeners) for (const listener of this.#listeners) listener(reason);
    this.#listeners = undefined;
    if (reason) this.#abortSignal?.(reason);
  }

  /** Runs once at the end, before the listeners. */
  protected abstract ending(reason: ShallotError | undefined): void;
}

import { report } from '../observe/report';
import { checkDelay, checkFunction } from '../settings/check';

/** How a layer deals with a store that fails. */
export interface StoreOptions {
  /** Milliseconds to wait for the store before going on without it. Default: 1000. */
  storeTimeout?: number | undefined;
  /** Told of each failure of the store, which no call is failed for. */
  onStoreError?: ((error: unknown) => void) | undefined;
}

export interface ErrorSource {
  on?(event: 'error', listener: (error: unknown) => void): unknown;
}

const REST_MS = 10_000;

/**
 * Keeps a failing store from failing or holding up calls. Redis clients queue commands while they
 * reconnect, so a store that is down is usually silent, and is then left alone until it answers.
 */
export class StoreGuard {
  readonly #timeout: number;
  readonly #onError: StoreOptions['onStoreError'];
  #restingUntil = 0;

  constructor({ storeTimeout = 1000, onStoreError }: StoreOptions) {
    checkDelay('storeTimeout', storeTimeout, 1);
    checkFunction('onStoreError', onStoreError);
    this.#timeout = storeTimeout;
    this.#onError = onStoreError;
  }

  /** Hears a store's `error` events. Without a listener, a Redis client's would crash the process. */
  watch(source: ErrorSource): void {
    source.on?.('error', (error) => this.report(error));
  }

  /** The result of `operation`; or nothing, if the store fails, is late or is resting. */
  async attempt<T>(operation: () => Promise<T>): Promise<T | undefined> {
    if (performance.now() < this.#restingUntil) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        this.#restingUntil = performance.now() + REST_MS;
        reject(new Error(`the store did not answer within ${this.#timeout} ms`));
      }, this.#timeout);
    });
    const answer = async (): Promise<T> => {
      const result = await operation();
      this.#restingUntil = 0;
      return result;
    };
    try {
      return await Promise.race([answer(), late]);
    } catch (error) {
      this.report(error);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  report(error: unknown): void {
    report('onStoreError', () => this.#onError?.(error));
  }
}

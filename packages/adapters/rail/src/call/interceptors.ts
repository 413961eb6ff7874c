import type { Interceptor } from '../plugin-api';

/** A queue for each event. An interceptor waits in it at most once, and leaves it when it runs. */
export class Interceptors {
  #waiting: { event: string; interceptor: Interceptor<unknown> }[] = [];

  add(event: string, interceptor: Interceptor<unknown>): void {
    if (typeof interceptor !== 'function') throw new TypeError('interceptor should be a function');
    for (const one of this.#waiting) if (one.event === event && one.interceptor === interceptor) return;
    this.#waiting.push({ event, interceptor });
  }

  next(event: string): Interceptor<unknown> | undefined {
    const waiting = this.#waiting;
    const index = waiting.findIndex((one) => one.event === event);
    return index < 0 ? undefined : waiting.splice(index, 1)[0]?.interceptor;
  }

  clear(): void {
    this.#waiting = [];
  }
}

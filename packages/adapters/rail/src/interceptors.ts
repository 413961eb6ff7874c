import type { ClientRequest } from 'node:http';
import type { Call } from './call';
import type { Configuration } from './configuration';
import type { Response } from './types';

export interface InterceptorEvents {
  request: ClientRequest;
  response: Response;
  error: NodeJS.ErrnoException;
}

/** Passes the event on with `call.__emit`; or blackholes it, and makes another request. */
export type Interceptor<Value> = (call: Call, options: Configuration, value: Value) => void;

/** A queue for each event. An interceptor waits in it at most once, and leaves it when it runs. */
export class Interceptors {
  #queues: Map<string, Interceptor<unknown>[]> | undefined;

  add(event: string, interceptor: Interceptor<unknown>): void {
    if (typeof interceptor !== 'function') throw new TypeError('interceptor should be a function');
    this.#queues ??= new Map();
    const queue = this.#queues.get(event);
    if (!queue) this.#queues.set(event, [interceptor]);
    else if (!queue.includes(interceptor)) queue.push(interceptor);
  }

  next(event: string): Interceptor<unknown> | undefined {
    return this.#queues?.get(event)?.shift();
  }

  clear(): void {
    this.#queues = undefined;
  }
}

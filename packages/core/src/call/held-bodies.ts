import { holdStream, isOneShot, type OneShotBody } from '../body/request-body';
import type { Lifetime } from './lifetime';

const isPipeable = (value: unknown): boolean => typeof (value as { pipe?: unknown } | null)?.pipe === 'function';

const isStream = (value: unknown): value is OneShotBody => isOneShot(value) || isPipeable(value);

/** The streams among form fields: a field may be one, a list of them, or an object that holds one. */
export function streamsIn(value: unknown, depth = 0): OneShotBody[] {
  if (isStream(value)) return [value];
  if (typeof value !== 'object' || value === null || depth > 4) return [];
  if (Array.isArray(value) || value instanceof Map)
    return [...value.values()].flatMap((one) => streamsIn(one, depth + 1));
  return Object.prototype.toString.call(value) === '[object Object]' ? streamsIn(Object.values(value), depth) : [];
}

/** The streams that a call was given to send. Each is closed when the call is over, sent or not. */
export class HeldBodies {
  readonly #closers = new Map<object, () => void>();
  #over = false;

  /** Anything but a stream is passed over. */
  readonly hold = (body: unknown): void => {
    if (!isStream(body) || this.#closers.has(body)) return;
    const close = holdStream(body);
    this.#closers.set(body, close);
    if (this.#over) close();
  };

  readonly close = (): void => {
    this.#over = true;
    for (const close of this.#closers.values()) close();
  };

  static until(lifetime: Lifetime): HeldBodies {
    const bodies = new HeldBodies();
    lifetime.onEnd(bodies.close);
    return bodies;
  }
}

import { type ErrorDetails, ShallotError } from '../errors';
import { unreadReason } from './advice';
import type { CallOptions, Context } from './context';

/**
 * The options of a call that no layer has declared, until one reads them. This way a plain Koa
 * function can have an option, and a mistyped one is still caught.
 */
export class UnreadOptions {
  readonly #names = new Set<string>();
  #furthest = 0;

  /** Gives the option a getter that crosses it off. */
  watch(options: CallOptions, name: string): void {
    const value: unknown = Reflect.get(options, name);
    this.#names.add(name);
    Object.defineProperty(options, name, {
      get: () => {
        this.#names.delete(name);
        return value;
      },
      set(this: object, replacement: unknown) {
        Object.defineProperty(this, name, { value: replacement, writable: true });
      },
    });
  }

  crossOff(names: readonly string[] = []): void {
    for (const name of names) this.#names.delete(name);
  }

  /** Notes that the call has come as far as the layer at `index`. */
  reached(index: number): void {
    this.#furthest = Math.max(this.#furthest, index);
  }

  /** For a call that a layer has answered. A plain function that it never reached might have read the options. */
  refuseIfAllHaveRun(ctx: Context): void {
    if (ctx.layers.slice(this.#furthest + 1).every(({ role }) => role !== undefined)) this.refuse(ctx);
  }

  refuse({ request }: { request: NonNullable<ErrorDetails['request']> }): void {
    if (this.#names.size === 0) return;
    throw new ShallotError('INVALID_REQUEST', unreadReason([...this.#names], request.method), { request });
  }
}

/** A shallow copy that does not count as reading. */
export function copyWatched(options: CallOptions): CallOptions {
  return Object.defineProperties({}, Object.getOwnPropertyDescriptors(options));
}

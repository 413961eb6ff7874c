import type { CallOptions, DataOf, Layers } from '../call/context';
import type { ShallotResponse } from '../http/message';
import type { Transport } from '../transports/transport';

/** A client's settings. Any call option given here is a default for its calls. */
export interface ClientOptions extends CallOptions {
  /** Relative URLs are appended to it. It keeps its path whichever side has the slash. */
  baseUrl?: string | URL | undefined;
  /** Default: got on Node, fetch elsewhere. */
  transport?: Transport | undefined;
  /** The first layer wraps all the others. */
  use?: Layers;
}

/** The part of a Standard Schema that gives the type of its output. */
interface TypedSchema<Output = unknown> {
  readonly '~standard': { readonly types?: { readonly output: Output } | undefined };
}

/**
 * Makes a call. `data` has the type that the options give it, or the type argument, unchecked.
 *
 * Each source of that type is `unknown` where it says nothing, so they are intersected: a conditional type would stay
 * unresolved inside a generic function. For the same reason a schema is read both as a whole and by its output.
 */
export type Caller = <
  Data = unknown,
  Options extends CallOptions = CallOptions,
  Schema extends TypedSchema = TypedSchema,
  Output = unknown,
>(
  url: string | URL,
  options?: Options &
    Record<Exclude<keyof Options, keyof CallOptions>, never> & { schema?: (Schema & TypedSchema<Output>) | undefined },
) => Promise<
  ShallotResponse<NoInfer<Data & DataOf<Options> & Output & NonNullable<Schema['~standard']['types']>['output']>>
>;

/** Its functions work detached from it. */
export interface Client {
  readonly request: Caller;
  readonly get: Caller;
  readonly post: Caller;
  readonly put: Caller;
  readonly patch: Caller;
  readonly delete: Caller;
  readonly head: Caller;
  readonly options: Caller;
  /** Adds layers inside those it has, and returns this client. */
  use(...layers: Layers[]): Client;
  /** Derives a client with these settings laid over this one's, which stays as it is. */
  extend(options?: ClientOptions): Client;
  /** Aborts this client's unfinished calls and frees its idle sockets. */
  close(): Promise<void>;
}

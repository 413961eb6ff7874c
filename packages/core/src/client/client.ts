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
 * Infers the option `schema`, and its output. Only a mapped type finds the output of a union of schemas. The two are
 * alternatives, because no schema of zod 3 is assignable to an intersection of itself with another type.
 */
type SchemaOption<Schema, Outputs> =
  { schema?: Schema | undefined } | { [Name in keyof Outputs & 'schema']: TypedSchema<Outputs[Name]> | undefined };

/** A type argument wins over the options, unless it is `unknown`, or `never` beside a type for them. */
type StatedData<Data, Options> = CallOptions extends Options
  ? Data
  : [Data] extends [never]
    ? DataOf<Options>
    : unknown extends Data
      ? Data & DataOf<Options>
      : Data;

/**
 * A conditional type stays unresolved inside a generic function, so it is intersected with the schema's output, read
 * in the two ways that libraries name it. Each part is `unknown` where it says nothing.
 */
type CallData<Data, Options, Schema extends TypedSchema, Outputs> = NoInfer<StatedData<Data, Options>> &
  NoInfer<(Outputs & { schema: unknown })['schema']> &
  NoInfer<NonNullable<Schema['~standard']['types']>['output']>;

/** Makes a call. `data` has the type that the options give it, or the type argument, unchecked. */
export type Caller = <
  Data = unknown,
  Options extends CallOptions = CallOptions,
  Schema extends TypedSchema = TypedSchema,
  Outputs = { schema: unknown },
>(
  url: string | URL,
  options?: Options & Record<Exclude<keyof Options, keyof CallOptions>, never> & SchemaOption<Schema, Outputs>,
) => Promise<ShallotResponse<CallData<Data, Options, Schema, Outputs>>>;

/** Its functions work detached from it. */
export interface Client {
  /** Makes a call with the `method` in its options, or else a GET. */
  readonly request: Caller;
  /** Makes a GET call. */
  readonly get: Caller;
  /** Makes a POST call. */
  readonly post: Caller;
  /** Makes a PUT call. */
  readonly put: Caller;
  /** Makes a PATCH call. */
  readonly patch: Caller;
  /** Makes a DELETE call. */
  readonly delete: Caller;
  /** Makes a HEAD call. */
  readonly head: Caller;
  /** Makes an OPTIONS call. */
  readonly options: Caller;
  /** Adds layers inside those it has, and returns this client. */
  use(...layers: Layers[]): Client;
  /** Derives a client with these settings laid over this one's, which stays as it is. */
  extend(options?: ClientOptions): Client;
  /** Aborts this client's unfinished calls and frees its idle sockets. */
  close(): Promise<void>;
}

// What a layer sees. These types refer to each other, so they share a file.

import type { ShallotError } from '../errors';
import type { HeadersInput } from '../http/headers';
import type { Reply, ShallotRequest, ShallotResponse } from '../http/message';
import type { Observer, Phase } from './phase';

/** The type of `ctx.state` in every layer. Add your own members by augmenting this interface. */
export interface ContextState {
  [name: string]: unknown;
}

/** What a call's options and URL were made from. None of it may be changed. */
export interface CallSource {
  /** The options that the caller gave. */
  readonly given: Readonly<CallOptions>;
  /** The client's default options. */
  readonly defaults: Readonly<CallOptions>;
  /** The client's `baseUrl` as it was written, unless the call's URL is absolute. */
  readonly baseUrl: string | undefined;
}

/**
 * What flows through the layers. Inside a repeatable layer, each attempt has its own.
 * `State` is what one layer takes `state` to hold.
 */
export interface Context<State = unknown> {
  /** The request as the outer layers have left it. A layer may change it. */
  request: ShallotRequest;
  /** Set once `next()` has resolved. Before that, and often after an error, it is undefined. */
  response: ShallotResponse;
  /** The call's own copy of its options, with the client's defaults. */
  options: CallOptions;
  /** Free for layers to pass things to each other. */
  state: ContextState & State;
  /** Aborts with the call or this attempt. Assigning a signal adds it as one more cause. */
  signal: AbortSignal;
  /** The URL or template as the caller wrote it. */
  readonly target: string;
  /** Tells what the caller wrote from the client's defaults. */
  readonly source: CallSource;
  /** The client's layers, outermost first. */
  readonly layers: readonly Middleware[];
  /** The origin that credentials belong to: the one the call started at. */
  origin: string;
  /** The headers set by {@link Context.sign}. */
  readonly credentials: Readonly<Record<string, string>> | undefined;
  /** When the call must be over, on the clock of `performance.now()`. Infinite without a timeout. */
  deadline: number;
  /** What the call, or this attempt, is waiting for. Timeouts and aborts name it. */
  phase: Phase;

  /** Answers without the network. */
  respond(reply?: Reply): ShallotResponse;
  /** Sets a header that holds a credential. It is never sent outside {@link Context.origin}. */
  sign(name: string, value: string): void;
  /** Cancels the call, or this attempt. A reason that is no ShallotError becomes `ABORTED`. */
  abort(reason?: unknown): void;
  /** Throws the reason if the call, or this attempt, has been aborted. */
  throwIfAborted(): void;
  /**
   * Calls `listener` once the call or attempt is over, its body included; with the reason if it was
   * aborted. Far cheaper than `signal`. Returns a function that removes the listener.
   */
  onEnd(listener: (reason?: ShallotError) => void): () => void;
  /** Has `observer` follow every network exchange made beneath this point. */
  observe(observer: Observer): void;
}

/** Runs the layers further in, and the transport. It works once. */
export type Next = () => Promise<void>;

/** What a layer may tell the client about itself. A plain function needs none of it. */
export interface LayerTraits {
  /** The call options it reads. */
  readonly reads?: readonly string[];
  /** Those of its options whose objects are combined with the client's defaults, key by key. */
  readonly merges?: readonly string[];
  /** Those of its options that hold a request body. Streams in them are closed when the call is over. */
  readonly sends?: readonly string[];
  /** The kind of work it does, for other layers' `inside` and `outside`. A layer that adds credentials says `auth`. */
  readonly role?: string;
  /**
   * Roles that must wrap it. Listed before such layers, it runs just after the last of them. `*` stands for
   * every layer that does not ask to be inside this one, and `!role` leaves a role out of that.
   */
  readonly inside?: readonly string[];
  /** Roles that it must wrap. Listed after such layers, it runs just before the first of them. */
  readonly outside?: readonly string[];
  /** @deprecated It has no effect: every attempt gets its own URL. */
  readonly leavesUrl?: boolean;
  /** @deprecated It has no effect: no layer's forgotten `await` crashes the process. */
  readonly awaitsNext?: boolean;
  /** Rewrites the caller's text before it is parsed as a URL. */
  readonly expand?: (target: string, options: CallOptions, source?: CallSource) => string;
  /** Wraps every layer of the client, and the transport, once when the stack is composed. */
  readonly instrument?: (layer: Middleware, index: number) => Middleware;
}

// As a method its parameters are compared both ways, so `use` takes a layer that has a `State` of its own.
type LayerFunction<State> = { run(ctx: Context<State>, next: Next): unknown }['run'];

/** A layer: a Koa-style function, perhaps with traits. `State` is what it takes `ctx.state` to hold. */
export interface Middleware<State = unknown> extends LayerTraits, LayerFunction<State> {}

/** A layer, a preset (an array of layers), or a pipeline. `false` and `undefined` are skipped. */
export type Layers = Middleware | Pipeline | readonly Layers[] | false | undefined;

/** A list of layers that can still grow after a client has taken it in. */
export interface Pipeline {
  /** Adds layers inside those it has. */
  use(...layers: Layers[]): this;
  /** All its layers, outermost first. The same array until something is added. */
  readonly layers: readonly Middleware[];
}

/** The options of one call. A layer adds its own by augmenting this interface. */
export interface CallOptions {
  /** Default: GET. */
  method?: string | undefined;
  /** An object, a `Headers` or pairs, laid over the client's. `undefined` removes a default. */
  headers?: HeadersInput | undefined;
  /** Text, bytes, a Blob or a stream. Anything else needs a layer that encodes it. */
  body?: unknown;
  /** Aborts the call, its body included. Any number of calls may share one. */
  signal?: AbortSignal | null | undefined;
  /** The first contents of `ctx.state`. */
  state?: Partial<ContextState> | undefined;
  /**
   * The origin that this call's credentials belong to. Default: the origin of its URL. Set it when
   * the URL came from a server: if that leads elsewhere, the call goes without credentials.
   */
  credentialOrigin?: string | undefined;
  /** Layers for this call alone, inside the client's. The stack is composed anew for it. */
  use?: Layers;
}

/**
 * How call options `O` decide the type of `data`. A layer adds a member that gives its type where
 * its option is present, and `never` where it is not.
 */
// biome-ignore lint/correctness/noUnusedVariables: every augmentation must repeat the parameter
// biome-ignore lint/suspicious/noEmptyInterface: an alias could not be augmented
export interface DataTypes<O> {}

/** The type of `data` for a call with options `O`. */
export type DataOf<O> = [DataTypes<O>[keyof DataTypes<O>]] extends [never] ? unknown : DataTypes<O>[keyof DataTypes<O>];

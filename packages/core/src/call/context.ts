import type { CallOptions } from '../client/options';
import type { ShallotError } from '../errors';
import type { Reply, ShallotRequest, ShallotResponse } from '../http/message';
import type { Observer, Phase } from './phase';

/** What flows through the layers. Inside a repeatable layer, each attempt has its own. */
export interface Context {
  request: ShallotRequest;
  /** Set once `next()` has resolved. Before that, and often after an error, it is undefined. */
  response: ShallotResponse;
  options: CallOptions;
  /** Free for layers to pass things to each other. */
  state: Record<string, unknown>;
  /** Aborts with the call or this attempt. Assigning a signal adds it as one more cause. */
  signal: AbortSignal;
  /** The URL or template as the caller wrote it. */
  readonly target: string;
  /** The client's layers, outermost first. */
  readonly layers: readonly Middleware[];
  /** The origin that credentials belong to: the one the call started at. */
  origin: string;
  /** The headers set by {@link Context.sign}. */
  readonly credentials: Readonly<Record<string, string>> | undefined;
  /** When the call must be over, on the clock of `performance.now()`. Infinite without a timeout. */
  deadline: number;
  /** What the call is waiting for; timeouts and aborts name it. */
  phase: Phase;

  /** Answers without the network. */
  respond(reply?: Reply): ShallotResponse;
  /** Sets a header that holds a credential. It is never sent outside {@link Context.origin}. */
  sign(name: string, value: string): void;
  /** Cancels the call, or this attempt. A reason that is no ShallotError becomes `ABORTED`. */
  abort(reason?: unknown): void;
  throwIfAborted(): void;
  /**
   * Calls `listener` once the call or attempt is over, its body included; with the reason if it was
   * aborted. Far cheaper than `signal`. Returns a function that removes the listener.
   */
  onEnd(listener: (reason?: ShallotError) => void): () => void;
  /** Has `observer` follow every network exchange made beneath this point. */
  observe(observer: Observer): void;
}

export type Next = () => Promise<void>;

/** What a layer may tell the client about itself. A plain function needs none of it. */
export interface LayerTraits {
  /** The call options it reads. */
  readonly reads?: readonly string[];
  /** Those of its options whose objects are combined with the client's defaults, key by key. */
  readonly merges?: readonly string[];
  /** The kind of work it does, for other layers' `inside` and `outside`. A layer that adds credentials says `auth`. */
  readonly role?: string;
  /** Roles that must wrap it. Listed before such layers, it runs just after the last of them. */
  readonly inside?: readonly string[];
  /** Roles that it must wrap. Listed after such layers, it runs just before the first of them. */
  readonly outside?: readonly string[];
  /** A promise never to modify the object `request.url`, which spares each attempt a copy of it. */
  readonly leavesUrl?: boolean;
  /** A promise always to await or return `next()`, which spares each call a guard against that slip. */
  readonly awaitsNext?: boolean;
  /** Rewrites the caller's text before it is parsed as a URL. */
  readonly expand?: (target: string, options: CallOptions) => string;
  /** Wraps every layer of the client, and the transport, once when the stack is composed. */
  readonly instrument?: (layer: Middleware, index: number) => Middleware;
}

export interface Middleware extends LayerTraits {
  (ctx: Context, next: Next): unknown;
}

/** Attaches traits to a Koa-style function. */
export function layer(traits: LayerTraits, middleware: (ctx: Context, next: Next) => unknown): Middleware {
  return Object.assign(middleware, traits);
}

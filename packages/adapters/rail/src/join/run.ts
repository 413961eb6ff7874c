import {
  type Context,
  type LayerTraits,
  type Middleware,
  repeatable,
  type Send,
  type ShallotResponse,
} from '@shallot/core';
import type { NodeCallOptions } from '@shallot/core/node';
import type { Call } from '../call';
import type { Configuration } from '../configuration';
import type { Response } from '../types';
import type { Attempt } from './attempt';

/** The layer's part in a run, from its start until it has an outcome. */
export interface Turn {
  readonly ctx: Context;
  readonly send: Send;
  /** The call's own `node` option. */
  readonly node: NodeCallOptions | undefined;
  resolve(response: ShallotResponse): void;
  reject(error: unknown): void;
}

/**
 * Joins a Call to one run of a pipeline. Each request of the call is one `send`, and the layer
 * returns when a response or an error has come through all the interceptors.
 */
export abstract class Run {
  /** Whether bodies of known length are sent in chunks, as rail sends them. */
  abstract readonly chunksBodies: boolean;

  /** The pipeline has reached the layer. */
  abstract begin(turn: Turn): void;
  /** A request is ready to be sent. */
  abstract dispatch(attempt: Attempt): void;
  /** Runs the code of plugins and listeners, and decides where its exceptions go. */
  abstract guard(task: () => unknown): void;
  abstract responded(response: Response): void;
  abstract failed(error: unknown): void;
  abstract aborted(): void;

  /** The call exists, and no plugin has seen it yet. */
  adopt?(call: Call): void;
  /** The call has a new configuration, and no plugin has seen it yet. */
  configured?(configuration: Configuration): void;
  /** Somebody closed the active request behind the call's back, so no outcome may ever come. */
  abandoned?(): void;
  /** An attempt's outcome has been handed to the call. */
  settled?(): void;

  /** Hands a response to the call by way of `answer`. */
  deliver(_attempt: Attempt, answer: () => void): void {
    answer();
  }

  /** Runs `task` outside any promise, which would take its exception for a failure of the request. */
  defer(task: () => unknown): void {
    process.nextTick(() => this.guard(task));
  }

  protected transmit({ ctx, send, node }: Turn, attempt: Attempt): Promise<ShallotResponse> {
    // Each send takes its own copy of the options, at once.
    ctx.options.node = attempt.hooks(node);
    const outcome = send(attempt.request);
    ctx.options.node = node;
    return outcome;
  }
}

/** The interceptor queue as a layer: the same one beneath a rail client and in a native one. */
export function interceptorLayer(runFor: (ctx: Context) => Run, traits: LayerTraits): Middleware {
  return repeatable(function railInterceptors(ctx, send) {
    return new Promise<ShallotResponse>((resolve, reject) => {
      runFor(ctx).begin({ ctx, send, node: ctx.options.node, resolve, reject });
    });
  }, traits);
}

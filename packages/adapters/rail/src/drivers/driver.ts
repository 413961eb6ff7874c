import {
  type Context,
  type LayerTraits,
  type Middleware,
  repeatable,
  type Send,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import type { NodeCallOptions } from '@shallot/core/node';
import type { Call, Configuration } from '../plugin-api';
import type { Dispatcher, Sending } from '../request/roles';
import type { Response } from '../types';

/** One call of the layer, from its start until it has an outcome. */
export interface LayerCall {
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
export abstract class Driver implements Dispatcher {
  abstract readonly chunksBodies: boolean;
  abstract dispatch(attempt: Sending): void;
  abstract guard(task: () => unknown): void;
  abstract failed(error: unknown): void;

  /** The pipeline has reached the layer. */
  abstract begin(layerCall: LayerCall): void;
  /** The caller has a response. */
  abstract responded(response: Response): void;
  /** The call has been aborted. */
  abstract aborted(): void;

  /** The call exists, and no plugin has seen it yet. */
  adopt?(call: Call): void;
  /** The call has a new configuration, and no plugin has seen it yet. */
  configured?(configuration: Configuration): void;
  /** Somebody closed the active request behind the call's back, so no outcome may ever come. */
  abandoned?(): void;
  settled?(): void;

  deliver(_attempt: Sending, answer: () => void): void {
    answer();
  }

  defer(task: () => unknown): void {
    process.nextTick(() => this.guard(task));
  }

  protected transmit(
    { ctx, send, node }: LayerCall,
    attempt: Sending,
    request: ShallotRequest,
  ): Promise<ShallotResponse> {
    // Each send takes its own copy of the options, at once.
    ctx.options.node = attempt.hooks(request, node);
    const outcome = send(request);
    ctx.options.node = node;
    return outcome;
  }
}

/** The interceptor queue as a layer: the same one beneath a rail client and in a native one. */
export function interceptorLayer(driverFor: (ctx: Context) => Driver, traits: LayerTraits): Middleware {
  return repeatable(function railInterceptors(ctx, send) {
    return new Promise<ShallotResponse>((resolve, reject) => {
      driverFor(ctx).begin({ ctx, send, node: ctx.options.node, resolve, reject });
    });
  }, traits);
}

import type { Client, ClientFunction, ComplexRequest as Complex, Handlers, Meta, Response, Scope } from '../types';
import { inheritLimits } from '../url/origin';
import { isObject, toRequest } from './client';
import { recordSent, type Step, stepOf } from './resend';

/** The context of one call through a chain of interceptors. */
export interface ChainContext {
  request: unknown;
  /** The call's own arguments, until the outermost interceptor has taken them. */
  args: unknown[] | undefined;
  readonly steps: Step[];
  /** What a layer threw, as against rejected with. Composition would make the two alike. */
  thrown: { error: unknown } | undefined;
}

/** A Koa-style layer. It resolves or rejects with the response, which may be any value. */
export type ChainLayer = (ctx: ChainContext, next: () => Promise<unknown>) => unknown;

export interface ComplexRequestConstructor {
  new (properties?: Complex): Complex;
  (properties?: Complex): Complex;
}

export const ComplexRequest = function (this: unknown, properties?: Complex): Complex {
  return Object.assign(this instanceof ComplexRequest ? this : Object.create(ComplexRequest.prototype), properties);
} as ComplexRequestConstructor;

const same = (value: unknown): unknown => value;

function callParent(ctx: ChainContext, parent: ClientFunction): unknown {
  if (isObject(ctx.request)) recordSent(ctx.request, ctx.steps);
  return parent(ctx.request as never);
}

/** The innermost layer: it hands the request to a client that is no part of the chain. */
export function parentLayer(parent: ClientFunction): ChainLayer {
  return function parentClient(ctx) {
    try {
      return callParent(ctx, parent);
    } catch (error) {
      ctx.thrown = { error };
      throw error;
    }
  };
}

/** Runs inner layers. If the first of them throws at once, so does this. */
export function enter(ctx: ChainContext, run: (ctx: ChainContext) => Promise<unknown>): Promise<unknown> {
  const outcome = run(ctx);
  const { thrown } = ctx;
  if (!thrown) return outcome;
  ctx.thrown = undefined;
  outcome.catch(same);
  throw thrown.error;
}

/** One interceptor's handlers as a layer. `client` is the client that the interceptor made. */
export function handlerLayer<Config>(handlers: Handlers<never, Config>, config: Config, client: Client): ChainLayer {
  const { request: onRequest, response: onResponse, error: onError } = handlers;
  const onSuccess = handlers.success ?? onResponse;

  function respond(outcome: Promise<unknown>, scope: Scope, meta: Meta): Promise<unknown> {
    if (!onSuccess && !onError) return outcome;
    const failed = async (response: Response): Promise<unknown> => {
      if (onError) return onError.call(scope, response, config, meta);
      throw onResponse ? await onResponse.call(scope, response, config, meta) : response;
    };
    return outcome.then(onSuccess && ((response) => onSuccess.call(scope, response as Response, config, meta)), failed);
  }

  return function interceptor(ctx, next) {
    const scope: Scope = {};
    const meta: Meta = { arguments: ctx.args ?? [ctx.request], client };
    const request = toRequest(ctx.request);
    ctx.args = undefined;

    const send = (prepared: unknown, parent?: ClientFunction): Promise<unknown> => {
      if (prepared !== request && isObject(prepared)) inheritLimits(request, prepared);
      ctx.request = prepared;
      return respond(parent ? Promise.resolve(callParent(ctx, parent)) : enter(ctx, next), scope, meta);
    };
    const proceed = (prepared: unknown): unknown => {
      if (!(prepared instanceof ComplexRequest)) return send(prepared);
      const outcome = prepared.response || Promise.resolve(prepared.request).then((one) => send(one, prepared.client));
      return prepared.abort ? Promise.race([outcome, prepared.abort]) : outcome;
    };

    try {
      request.originator ||= client;
      ctx.steps.push(stepOf(client, request));
      const prepared = onRequest ? onRequest.call(scope, request, config, meta) : request;
      return Promise.resolve(prepared).then(proceed, (error) => Promise.reject({ request, error }));
    } catch (error) {
      ctx.thrown = { error };
      throw error;
    }
  };
}

import { composeOver } from '@shallot/core/kit';
import { asClient, isObject } from './chain/client';
import { type ChainContext, type ChainLayer, ComplexRequest, enter, handlerLayer, parentLayer } from './chain/layers';
import { rewind } from './chain/resend';
import { withResponseMethods } from './chain/response-promise';
import type { Client, ClientFunction, Handlers, Interceptor, Unchecked } from './types';

import defaultClient = require('./client/default');

/** The layers of each client made here, outermost first. Wrapping one extends its list. */
const chains = new WeakMap<ClientFunction, readonly ChainLayer[]>();

function intercept<Config>(parent: ClientFunction, handlers: Handlers<never, Config>, config: Config): Client {
  const client = asClient((...args) => {
    const [request] = args;
    const steps = isObject(request) ? rewind(request, client) : [];
    return withResponseMethods(enter({ request, args, steps, thrown: undefined }, run));
  }, parent);
  const layers = [handlerLayer(handlers, config, client), ...(chains.get(parent) ?? [parentLayer(parent)])];
  const run = composeOver<ChainContext>(layers);
  chains.set(client, layers);
  return client;
}

/**
 * Makes an interceptor from handlers.
 *
 * @example
 * const tagged = interceptor({ request: (request) => ({ ...request, headers: { 'X-Tag': 'a' } }) });
 * const client = rest.wrap(tagged);
 */
function interceptor<Given = Unchecked, Config = Given>(handlers?: Handlers<Given, Config>): Interceptor<Given> {
  const given = handlers ?? {};
  return (first?: ClientFunction | Given, second?: Given): Client => {
    const parent = typeof first === 'function' ? (first as ClientFunction) : (given.client ?? defaultClient);
    const config = ((isObject(first) ? first : second) || {}) as Given;
    const { init } = given;
    return intercept(parent, given, init ? init(config) : (config as unknown as Config));
  };
}

/** What a request handler returns to choose the parent, answer at once, or be able to abort. */
interceptor.ComplexRequest = ComplexRequest;

declare namespace interceptor {
  type Config<Given, Made> = Handlers<Given, Made>;
}

// The names that Node may offer to `import`. Their values come from the export below.
exports.ComplexRequest = undefined;

export = interceptor;

import { composeOver } from '@shallot/core/kit';
import { asClient, isObject } from './internal/client';
import { withResponseMethods } from './internal/response-promise';
import { ComplexRequest, enter, handlerStage, type Passage, parentStage, type Stage } from './internal/stage';
import { rewind } from './internal/trail';
import type { Client, ClientFunction, Handlers, Interceptor } from './internal/types';

import defaultClient = require('./client/default');

/** The stages of each client made here, outermost first. Wrapping one extends its list. */
const chains = new WeakMap<ClientFunction, readonly Stage[]>();

function intercept<Config>(parent: ClientFunction, handlers: Handlers<Config>, config: Config): Client {
  const client = asClient((...args) => {
    const [request] = args;
    const steps = isObject(request) ? rewind(request, client) : [];
    return withResponseMethods(enter({ request, args, steps, thrown: undefined }, run));
  }, parent);
  const stages = [handlerStage(handlers, config, client), ...(chains.get(parent) ?? [parentStage(parent)])];
  const run = composeOver<Passage>(stages);
  chains.set(client, stages);
  return client;
}

/**
 * Makes an interceptor from handlers.
 *
 * @example
 * const tagged = interceptor({ request: (request) => ({ ...request, headers: { 'X-Tag': 'a' } }) });
 * const client = rest.wrap(tagged);
 */
function interceptor<Config = Record<string, unknown>>(handlers?: Handlers<Config>): Interceptor<Config> {
  const given = handlers ?? {};
  return (first?: ClientFunction | Config, second?: Config): Client => {
    const parent = typeof first === 'function' ? (first as ClientFunction) : (given.client ?? defaultClient);
    const config = ((isObject(first) ? first : second) || {}) as Config;
    const { init } = given;
    return intercept(parent, given, init ? init(config) : config);
  };
}

/** What a request handler returns to choose the parent, answer at once, or be able to abort. */
interceptor.ComplexRequest = ComplexRequest;

// The names that Node may offer to `import`. Their values come from the export below.
exports.ComplexRequest = undefined;

export = interceptor;

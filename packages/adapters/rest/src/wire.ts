import type { ClientFunction, Interceptor } from './types';

import defaultClient = require('./client/default');

type Wire = (spec: unknown) => unknown;
type Definition = string | { config?: unknown };
type Options = readonly Definition[] | { parent?: unknown; interceptors?: readonly Definition[] };

interface Resolver {
  resolve(client: unknown): void;
  reject(error: unknown): void;
}

interface Plugin {
  resolvers: { client(): never };
  factories: { rest(resolver: Resolver, spec: { rest?: Options; options?: Options }, wire: Wire): Promise<void> };
}

function wireInterceptor(definition: Definition, wire: Wire): Promise<unknown[]> {
  const { config, ...source } = typeof definition === 'string' ? { module: definition, config: undefined } : definition;
  return Promise.all([wire(source), wire(config)]);
}

async function buildClient(options: Options, wire: Wire): Promise<ClientFunction> {
  const { parent, interceptors = [] } = 'length' in options ? { parent: undefined, interceptors: options } : options;
  const [root, ...wired] = await Promise.all([wire(parent), ...interceptors.map((one) => wireInterceptor(one, wire))]);
  let client = typeof root === 'function' ? (root as ClientFunction) : defaultClient;
  for (const [interceptor, config] of wired as [Interceptor<unknown>, unknown][]) client = interceptor(client, config);
  return client;
}

const plugin: Plugin = {
  resolvers: {
    client() {
      throw new Error("the client! reference is no longer supported: use the 'rest' factory");
    },
  },
  factories: {
    rest: (resolver, spec, wire) =>
      buildClient(spec.rest ?? spec.options ?? [], wire).then(resolver.resolve, resolver.reject),
  },
};

/** The wire.js plugin that provides the `rest` factory. */
const wire$plugin = (): Plugin => plugin;

export = { wire$plugin };

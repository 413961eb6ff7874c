import type { Client, ClientFunction, Request } from '../types';

/** Gives a function a client's methods. */
export function asClient(implementation: ClientFunction, parent?: ClientFunction): Client {
  const client = implementation as Client;
  if (parent) client.skip = () => parent as Client;
  client.wrap = (interceptor, config) => interceptor(client, config as never);
  client.chain = (...args) => client.wrap(...args);
  return client;
}

export function toRequest(input: unknown): Request {
  return typeof input === 'string' ? { path: input } : ((input || {}) as Request);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A class's name, in any realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

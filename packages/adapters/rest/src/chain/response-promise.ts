import { normalizeHeaderName } from '../message/headers';
import type { Client, Relationship, Response, ResponsePromise } from '../types';

/** The same part of the response, whether the promise is kept or broken. */
function part(promise: PromiseLike<unknown>, ...path: string[]): PromiseLike<unknown> {
  const pick = (whole: unknown): unknown =>
    path.reduce((value, key) => value && (value as Record<string, unknown>)[key], whole);
  return promise.then(pick, (reason) => Promise.reject(pick(reason)));
}

function followOne({ entity }: Response, relationship: Relationship): ResponsePromise {
  const { rel, params } = typeof relationship === 'string' ? { rel: relationship, params: undefined } : relationship;
  const resource = entity as { clientFor?(rel: string): Client } | undefined;
  if (typeof resource?.clientFor !== 'function') throw new Error('Hypermedia response expected');
  return resource.clientFor(rel)({ params });
}

const METHODS = {
  status(this: Promise<Response>): PromiseLike<unknown> {
    return part(this, 'status', 'code');
  },
  headers(this: Promise<Response>): PromiseLike<unknown> {
    return part(this, 'headers');
  },
  header(this: Promise<Response>, name: string): PromiseLike<unknown> {
    return part(this, 'headers', normalizeHeaderName(name));
  },
  entity(this: Promise<Response>): PromiseLike<unknown> {
    return part(this, 'entity');
  },
  follow(this: Promise<Response>, relationships: Relationship | readonly Relationship[]): ResponsePromise {
    let reached = this;
    for (const relationship of [relationships].flat()) reached = reached.then((from) => followOne(from, relationship));
    return withResponseMethods(reached);
  },
};

export function withResponseMethods<Entity = unknown>(promise: PromiseLike<unknown>): ResponsePromise<Entity> {
  return Object.assign(promise, METHODS) as unknown as ResponsePromise<Entity>;
}

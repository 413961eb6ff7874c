import type { Response } from '../types';

// What has been done to each entity, so that nothing is done twice.

/** Requests whose entity is in its wire form already. */
export const serialized = new WeakSet<object>();

/** Entities given in place of their responses. They may look like responses themselves. */
export const unwrapped = new WeakSet<object>();

const parsed = new WeakMap<object, unknown>();

/** Gives a response an entity that needs no more parsing. */
export function setParsed(response: Partial<Response>, data: unknown): void {
  response.entity = data;
  parsed.set(response, data);
}

export function isParsed(response: Partial<Response>): boolean {
  return parsed.get(response) === response.entity;
}

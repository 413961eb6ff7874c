import type { Client, Request } from '../types';

// Interceptors rewrite a request in place: a prefix is added, an entity serialized. Sent again as it
// is, it would be rewritten twice. So each client notes what it was given, and undoes the rest.

type Fields = Pick<Request, 'path' | 'params' | 'entity'>;

/** What one client was given. */
export interface Step extends Fields {
  readonly client: Client;
}

const lastSent = new WeakMap<Request, Fields & { readonly steps: readonly Step[] }>();

export function stepOf(client: Client, { path, params, entity }: Request): Step {
  return { client, path, params, entity };
}

/** Records a request as it leaves the interceptors. */
export function recordSent(request: Request, steps: readonly Step[]): void {
  lastSent.set(request, { steps, path: request.path, params: request.params, entity: request.entity });
}

export function restore(request: Request, field: string, value: unknown): void {
  if (request[field] === value) return;
  if (value === undefined) delete request[field];
  else request[field] = value;
}

/**
 * If `client` has had this request before, puts back what it was given then, except where the caller
 * has made a change since. Returns the steps that still stand.
 */
export function rewind(request: Request, client: Client): Step[] {
  const sent = lastSent.get(request);
  if (!sent) return [];
  const index = sent.steps.findIndex((step) => step.client === client);
  const given = sent.steps[index];
  if (!given) return [...sent.steps];
  if (request.entity === sent.entity) restore(request, 'entity', given.entity);
  if (request.path === sent.path && request.params === sent.params) {
    restore(request, 'path', given.path);
    restore(request, 'params', given.params);
  }
  return sent.steps.slice(0, index);
}

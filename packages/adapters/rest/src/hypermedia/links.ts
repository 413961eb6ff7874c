import { parseLinks } from '@shallot/middleware/links';
import { asClient, isObject, toRequest } from '../chain/client';
import type { Client, ClientFunction, Link, Request } from '../types';

// What the hateoas interceptor and the HAL converter share.

type Found = (value: unknown, host: Record<string, unknown>, name: string) => void;

/** Visits, parents first, each object beneath `root` that has the property. Cycles are visited once. */
export function findProperties(root: unknown, name: string, found: Found): void {
  const seen = new Set<object>();
  const pending = [root];
  while (pending.length > 0) {
    const host = pending.pop();
    if (!isObject(host) || seen.has(host) || ArrayBuffer.isView(host)) continue;
    seen.add(host);
    if (name in host) found(host[name], host, name);
    for (const child of Object.values(host).reverse()) pending.push(child);
  }
}

/** Sets a property that stays out of JSON. */
export function hide(host: object, name: string, value: unknown): void {
  Object.defineProperty(host, name, { value, enumerable: false, configurable: true, writable: true });
}

/**
 * A client for one link. `toLink` wraps `parent` so as to point requests at it, and each request
 * gets the `limits` of the response that the link was in.
 */
export function linkClient(
  parent: ClientFunction,
  limits: Request,
  toLink: (parent: ClientFunction) => Client,
): Client {
  const client = toLink(parent);
  return asClient((input, ...extra) => {
    const request = Object.assign(toRequest(input), limits);
    // Links in the next response are followed from `parent`, not from beneath this link's path.
    request.originator ||= parent as Client;
    return client(request, ...extra);
  }, parent);
}

function refuse(offset: number): never {
  throw new SyntaxError(`the Link header is not valid at offset ${offset}`);
}

/** The links of a Link header, in rest's shape. Throws a SyntaxError if it is anything else. */
export function parseLinkHeader(header: string): Link[] {
  const links = parseLinks(header, refuse);
  if (links.length === 0) refuse(0);
  return links.map(({ target, parameters }) => ({ ...Object.fromEntries(parameters), href: target }));
}

import { asClient, isObject, toRequest } from './client';
import type { Client, ClientFunction, Link, Request } from './types';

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

// RFC 8288 section 3. Each is matched where the last one ended, which keeps the time linear.
const TARGET = /[\s,]*<([^>]*)>\s*/y;
const PARAMETER = /;\s*([^\s;,="]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,"]*))\s*)?/y;
const SEPARATOR = /(?:;\s*)?(?:,[\s,]*|$)/y;

/** The links of a Link header. Throws a SyntaxError if it is anything else. */
export function parseLinkHeader(header: string): Link[] {
  const links: Link[] = [];
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(header);
    offset += match?.[0].length ?? 0;
    return match;
  };
  do {
    const href = take(TARGET)?.[1];
    const attributes: [string, string][] = [];
    for (let match = take(PARAMETER); match; match = take(PARAMETER)) {
      const [, name = '', quoted, bare = ''] = match;
      attributes.push([name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare]);
    }
    if (href === undefined || !take(SEPARATOR))
      throw new SyntaxError(`the Link header is not valid at offset ${offset}`);
    links.push({ ...Object.fromEntries(attributes), href });
  } while (offset < header.length);
  return links;
}

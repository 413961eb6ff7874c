import { isSecretKey } from '@shallot/core/kit';
import { mixin } from '../message/mixin';
import type { Params, Request, Response } from '../types';

const QUALIFIED = /^\s*[a-z][a-z\d+.-]*:\/\//i;

/** Whether a path names its own scheme and host. */
export function isQualified(path: unknown): boolean {
  return QUALIFIED.test(String(path));
}

/** What a browser resolves relative URLs against. */
export function pageUrl(): string | undefined {
  const page = globalThis as { document?: { baseURI?: string }; location?: { href: string } };
  return page.document?.baseURI ?? page.location?.href;
}

export function parseUrl(text: unknown, base: string | undefined = pageUrl()): URL | undefined {
  try {
    return new URL(String(text ?? ''), base);
  } catch {
    return undefined;
  }
}

/** The URL that a response came from, if it tells. */
export function urlOf({ url, request }: Partial<Response>): URL | undefined {
  return parseUrl(url ?? request?.path);
}

/** The fields for a request whose URL was found in `response`, and so was chosen by a server. */
export function linkedFrom(response: Partial<Response> | undefined): Pick<Request, 'credentialOrigin' | 'linkBase'> {
  const url = response && urlOf(response);
  if (!url || url.origin === 'null') return {};
  return { credentialOrigin: response.request?.credentialOrigin ?? url.origin, linkBase: url.href };
}

/** Whether a server has led this request away from the origin that its credentials belong to. */
export function isForeign({ credentialOrigin, linkBase, path }: Request): boolean {
  return credentialOrigin !== undefined && parseUrl(path, linkBase ?? credentialOrigin)?.origin !== credentialOrigin;
}

/** A copy of a client's default params, less those that are credentials if `request` is foreign. */
export function defaultParams(request: Request, defaults: Params | undefined): Params {
  const params = mixin({}, defaults);
  if (isForeign(request)) for (const name in params) if (isSecretKey(name)) delete params[name];
  return params;
}

/** An interceptor that builds a new request must not thereby lift the limits on the old one. */
export function inheritLimits(from: Request, to: Request): void {
  for (const field of ['credentialOrigin', 'linkBase', 'locationHops']) {
    if (from[field] !== undefined) to[field] ??= from[field];
  }
}

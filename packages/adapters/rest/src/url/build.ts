import { writeForm } from '../message/form';
import type { Params } from '../types';
import { isQualified } from './origin';

/** Adds to a URL's query, ahead of any fragment. */
export function addQuery(url: string, query: string): string {
  return query ? url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}${query}`) : url;
}

/** Puts each parameter in its `{placeholder}`, or else in the query. */
export function bindParams(template: string, params: Params): string {
  let url = template;
  const unbound: [string, unknown][] = [];
  for (const [name, value] of Object.entries(params)) {
    if (url.includes(`{${name}}`)) url = url.replaceAll(`{${name}}`, encodeURIComponent(String(value)));
    else unbound.push([name, value]);
  }
  return addQuery(url, writeForm(Object.fromEntries(unbound)));
}

/** Puts `prefix` before a path that names no host, with a slash if neither has one. */
export function addPrefix(prefix: string, path: unknown): string {
  const rest = String(path || '');
  if (isQualified(rest)) return rest;
  return !rest || prefix.endsWith('/') || rest.startsWith('/') ? prefix + rest : `${prefix}/${rest}`;
}

/** RFC 6570. */
export function expandTemplate(template: string, params: Params): string {
  if (!template.includes('{')) return template;
  const { expandUriTemplate }: typeof import('@shallot/middleware/url') = require('@shallot/middleware/url');
  const values = Object.entries(params).map(([name, value]) => [name, value instanceof Date ? value.toJSON() : value]);
  return expandUriTemplate(template, Object.fromEntries(values));
}

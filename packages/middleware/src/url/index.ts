import { type CallOptions, layer, type Middleware, ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { encodeFields, type Fields } from '../http/fields';
import { invalidRequest } from '../settings/check';
import { expandTemplate, hasPlaceholder, type TemplateParams } from './template';

export type { Fields } from '../http/fields';
export { expandUriTemplate } from './rfc6570';
export type { TemplateParams } from './template';

declare module '@shallot/core' {
  interface CallOptions {
    /** Values for the URL's RFC 6570 template: `/users/{id}`. */
    params?: TemplateParams | undefined;
    /** Added to the URL's query, in place of any fields of the same names. */
    query?: Fields | string | undefined;
  }
}

function expand(target: string, { params, method = 'GET' }: CallOptions): string {
  if (!target.includes('{') || (!params && !hasPlaceholder(target))) return target;
  try {
    return expandTemplate(target, params ?? {});
  } catch (cause) {
    throw new ShallotError('INVALID_REQUEST', messageOf(cause), { request: { method, url: target }, cause });
  }
}

function withoutFields(query: string, fields: URLSearchParams): string[] {
  return query.split('&').filter((pair) => {
    const [name] = new URLSearchParams(pair).keys();
    return name === undefined || !fields.has(name);
  });
}

// What the URL already has stays byte for byte: it may be signed.
function addQuery(target: URL, query: string): void {
  if (!query) return;
  const kept = target.search ? withoutFields(target.search.slice(1), new URLSearchParams(query)) : [];
  target.search = [...kept, query].join('&');
}

/**
 * Fills in `params` and `query`.
 *
 * @example
 * api.get('/users/{id}/posts', { params: { id: 7 }, query: { tag: ['a', 'b'] } });
 */
export function url(): Middleware {
  return layer(
    { role: 'message', reads: ['params', 'query'], merges: ['params', 'query'], expand },
    function url(ctx, next) {
      const { query } = ctx.options;
      try {
        if (query) addQuery(ctx.request.url, encodeFields(query));
      } catch (cause) {
        throw invalidRequest(ctx, `the query cannot be written: ${messageOf(cause)}`, cause);
      }
      return next();
    },
  );
}

import { type CallOptions, type CallSource, type Context, layer, type Middleware, ShallotError } from '@shallot/core';
import { messageOf } from '@shallot/core/kit';
import { type Fields, isRecord } from '../http/fields';
import { invalidRequest } from '../settings/check';
import { addQuery } from './query';
import { isDefined } from './rfc6570';
import { expandTemplate, namesAny, type TemplateParams } from './template';

export type { Fields } from '../http/fields';
export { expandUriTemplate } from './rfc6570';
export type { TemplateParams } from './template';

declare module '@shallot/core' {
  interface CallOptions {
    /** Values for the URL's RFC 6570 template: `/users/{id}`. */
    params?: TemplateParams | undefined;
    /** Added to the URL's query, in place of any fields of the same names. A client's default gives way to those. */
    query?: Fields | string | undefined;
  }
}

function expand(target: string, { params, method = 'GET' }: CallOptions, source?: CallSource): string {
  if (!target.includes('{')) return target;
  try {
    return expandTemplate(target, params ?? {}, Boolean(source?.given.params));
  } catch (cause) {
    throw new ShallotError('INVALID_REQUEST', messageOf(cause), { request: { method, url: target }, cause });
  }
}

/** Refuses `params` that would be left out of the request. In axios they are the query, and in Express `:id`. */
function checkParamsUsed(ctx: Context): void {
  const { params } = ctx.options;
  if (!params) return;
  const { given, baseUrl = '' } = ctx.source;
  if (ctx.request.url.pathname.includes('/:')) {
    const names = Array.from(ctx.target.replace(/\?.*/s, '').matchAll(/(?:^|\/):(\w+)/g), ([, name]) => name as string);
    const name = names.find((candidate) => Object.hasOwn(params, candidate));
    if (name) throw invalidRequest(ctx, `write the placeholder as {${name}}, not :${name}; for a query, use \`query\``);
  }
  const own = given.params;
  if (!own) return;
  if (isRecord(own)) {
    if (namesAny(baseUrl + ctx.target, Object.keys(own)) || !Object.values(own).some(isDefined)) return;
  }
  throw invalidRequest(ctx, '`params` fill no {placeholder} in the URL; to send them as its query, use `query`');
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
      checkParamsUsed(ctx);
      try {
        addQuery(ctx);
      } catch (cause) {
        throw invalidRequest(ctx, `the query cannot be written: ${messageOf(cause)}`, cause);
      }
      return next();
    },
  );
}

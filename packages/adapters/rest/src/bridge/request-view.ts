import type { CallOptions, Context } from '@shallot/core';
import { restore } from '../chain/resend';
import { normalizeHeaderName, spellingIn } from '../message/headers';
import type { Request, RequestHeaders } from '../types';
import { addQuery } from '../url/build';
import { isForeign, isQualified } from '../url/origin';
import { withBraces } from './reply';

const PARAMS = /([?&])rest\.params=[^&#]*(&?)/;

/** Stands for credentials that are not headers yet. It is never sent, and logs hide it by its name. */
const IDENTITY = 'x-rest-auth';

function identityOf({ username, password, csrfToken, mixin }: Request): RequestHeaders | undefined {
  const fields = [username, password, csrfToken, mixin?.cert, mixin?.pfx, mixin?.socketPath];
  return fields.some(Boolean) ? { [IDENTITY]: JSON.stringify(fields) } : undefined;
}

/**
 * A legacy request as a native layer sees it. Inner interceptors have yet to complete it, so a path
 * without a host gets a placeholder, and `params` show in the query: a cache must tell requests apart.
 */
export class RequestView {
  readonly url: string;
  readonly options: CallOptions;
  /** The request as it was given. */
  readonly given: Request;
  readonly #placeholderOrigin: string;

  constructor(request: Request, placeholderOrigin: string) {
    const path = String(request.path || '');
    const url = isQualified(path) ? path : `${placeholderOrigin}${path.startsWith('/') ? '' : '/'}${path}`;
    const hasParams = Object.keys(request.params ?? {}).length > 0;
    this.url = hasParams ? addQuery(url, `rest.params=${encodeURIComponent(JSON.stringify(request.params))}`) : url;
    this.options = {
      method: request.method || (request.entity ? 'POST' : 'GET'),
      headers: { ...request.headers, ...identityOf(request) },
      body: request.entity,
      credentialOrigin: isForeign(request) ? request.credentialOrigin : undefined,
    };
    this.given = { ...request };
    this.#placeholderOrigin = placeholderOrigin;
  }

  /** Makes `request` what was given, with the layers' changes. `home` is the origin behind the placeholder. */
  apply(ctx: Context, request: Request, home: string | undefined): void {
    const { method, url, body } = ctx.request;
    const { given } = this;
    const moved = url.origin !== ctx.origin;
    restore(
      request,
      'method',
      method === this.options.method?.toUpperCase() && body === given.entity ? given.method : method,
    );
    restore(request, 'path', this.#pathOf(url));
    restore(request, 'params', given.params);
    restore(request, 'entity', body);
    restore(request, 'credentialOrigin', given.credentialOrigin ?? (moved ? (home ?? ctx.origin) : undefined));
    request.headers = this.#headersOf(ctx, moved);
  }

  #pathOf(url: URL): string | undefined {
    const written = String(this.given.path ?? '');
    if (url.href === new URL(this.url).href) return this.given.path;
    const href = withBraces(
      url.href.replace(PARAMS, (_, lead: string, more: string) => more && lead),
      written,
    );
    if (url.origin !== this.#placeholderOrigin) return href;
    return href.slice(this.#placeholderOrigin.length + (written.startsWith('/') ? 0 : 1));
  }

  #headersOf({ request, credentials }: Context, moved: boolean): RequestHeaders {
    const headers: RequestHeaders = {};
    for (const [name, value] of Object.entries(request.headers)) {
      if (name === IDENTITY || (moved && credentials?.[name] === value)) continue;
      const spelled = spellingIn(this.given.headers, name.toLowerCase()) ?? normalizeHeaderName(name);
      const given = this.given.headers?.[spelled];
      headers[spelled] = [given].flat().join(', ') === value ? given : value;
    }
    return headers;
  }
}

import type { CallOptions, Context } from '@shallot/core';
import { normalizeHeaderName, spellingIn } from './headers';
import { isForeign, isQualified } from './origin';
import { withBraces } from './reply';
import { restore } from './trail';
import type { Request } from './types';
import { addQuery } from './url';

const PARAMS = /([?&])rest\.params=[^&#]*(&?)/;

/** Stands for credentials that are not headers yet. It is never sent, and logs hide it by its name. */
const IDENTITY = 'x-rest-auth';

function identityOf({ username, password, csrfToken, mixin }: Request): Request['headers'] {
  const fields = [username, password, csrfToken, mixin?.cert, mixin?.pfx, mixin?.socketPath];
  return fields.some(Boolean) ? { [IDENTITY]: JSON.stringify(fields) } : undefined;
}

/**
 * A legacy request as a native layer sees it. Inner interceptors have yet to complete it, so a path
 * without a host gets a stand-in, and `params` show in the query: a cache must tell requests apart.
 */
export class RequestView {
  readonly url: string;
  readonly options: CallOptions;
  /** The request as it was given. */
  readonly given: Request;
  readonly #standIn: string;

  constructor(request: Request, standIn: string) {
    const path = String(request.path || '');
    const url = isQualified(path) ? path : `${standIn}${path.startsWith('/') ? '' : '/'}${path}`;
    const hasParams = Object.keys(request.params ?? {}).length > 0;
    this.url = hasParams ? addQuery(url, `rest.params=${encodeURIComponent(JSON.stringify(request.params))}`) : url;
    this.options = {
      method: request.method || (request.entity ? 'POST' : 'GET'),
      headers: { ...request.headers, ...identityOf(request) },
      body: request.entity,
      credentialOrigin: isForeign(request) ? request.credentialOrigin : undefined,
    };
    this.given = { ...request };
    this.#standIn = standIn;
  }

  /** Makes `request` what was given, with the layers' changes. `home` is the origin behind the stand-in. */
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
    if (url.origin !== this.#standIn) return href;
    return href.slice(this.#standIn.length + (written.startsWith('/') ? 0 : 1));
  }

  #headersOf({ request, credentials }: Context, moved: boolean): Request['headers'] {
    const headers: Request['headers'] = {};
    for (const [name, value] of Object.entries(request.headers)) {
      if (name === IDENTITY || (moved && credentials?.[name] === value)) continue;
      const spelled = spellingIn(this.given.headers, name.toLowerCase()) ?? normalizeHeaderName(name);
      const given = this.given.headers?.[spelled];
      headers[spelled] = [given].flat().join(', ') === value ? given : value;
    }
    return headers;
  }
}

import {
  type Context,
  type Middleware,
  repeatable,
  ShallotError,
  type ShallotRequest,
  type ShallotResponse,
} from '@shallot/core';
import { checkAmount, checkFunction, checkKeys, invalidRequest } from '../settings/check';
import { redirectMethod, redirectRequest } from './rules';

export { redirectMethod, redirectRequest } from './rules';

/** The settings of {@link redirect}. */
export interface RedirectOptions {
  /** The most redirects to follow; one more is a `REDIRECT` error. Default: 20. */
  limit?: number | undefined;
  /**
   * Asked about each response that has a Location. Gives the method of the next request, or `false`
   * to keep the response. Default: {@link redirectMethod}.
   */
  policy?: ((request: ShallotRequest, response: ShallotResponse, ctx: Context) => string | false) | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** `false` gives the redirect itself as the response. */
    redirect?: RedirectOptions | false | undefined;
  }
}

function check(options: RedirectOptions, ctx?: Context): void {
  if (ctx && typeof options === 'string') {
    throw invalidRequest(ctx, "redirects are followed by default; for fetch's 'manual', write `redirect: false`");
  }
  checkKeys('redirect', options, ['limit', 'policy'], ctx);
  checkAmount('the redirect limit', options.limit, ctx);
  checkFunction('the redirect policy', options.policy, ctx);
}

/** Follows redirects as the Fetch standard does. In a browser, fetch has followed them already. */
export function redirect(options: RedirectOptions = {}): Middleware {
  check(options);

  return repeatable(
    async function redirect(ctx, send, next) {
      const given = ctx.options.redirect;
      if (given === false) return next();
      if (given !== undefined && given !== null) check(given, ctx);
      const limit = given?.limit ?? options.limit ?? 20;
      const policy = given?.policy ?? options.policy ?? redirectMethod;
      let { request } = ctx;
      let response = await send();
      for (let hops = 0; response.headers.location !== undefined; hops += 1) {
        const method = policy(request, response, ctx);
        if (!method) break;
        if (hops >= limit) {
          throw new ShallotError('REDIRECT', `more than ${limit} redirects`, { request: ctx.request, response });
        }
        request = redirectRequest(request, response, method);
        send.discard(response);
        response = await send(request);
      }
      return response;
    },
    { role: 'message', reads: ['redirect'], merges: ['redirect'] },
  );
}

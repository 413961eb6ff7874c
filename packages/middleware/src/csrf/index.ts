import { type Context, layer, type Middleware } from '@shallot/core';
import { checkSecret, type Secret, signWith } from '../auth/sign';
import { SAFE_METHODS } from '../http/methods';
import { checkKeys } from '../settings/check';

/** The settings of {@link csrf}. */
export interface CsrfOptions {
  /** The token. Without it, the token is the value of `cookie`. */
  token?: Secret | undefined;
  /** Looked for in the request's Cookie header, then the page's cookies. Default: `XSRF-TOKEN`. */
  cookie?: string | undefined;
  /** Default: `x-csrf-token` with a `token`, `x-xsrf-token` with a cookie. */
  header?: string | undefined;
}

function readCookie({ request }: Context, name: string): string | undefined {
  const page = globalThis as { document?: { cookie: string }; location?: { origin: string } };
  // The page's token is for the page's own server.
  const cookies =
    request.headers.cookie ?? (page.location?.origin === request.url.origin ? page.document?.cookie : undefined);
  const value = cookies
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
  try {
    return value && decodeURIComponent(value);
  } catch {
    return value;
  }
}

/** Adds a CSRF token to requests with unsafe methods, at the call's own origin. */
export function csrf(options: CsrfOptions | Secret = {}): Middleware {
  const settings = typeof options === 'object' ? options : { token: options };
  checkKeys('csrf', settings, ['token', 'cookie', 'header']);
  const { token, cookie = 'XSRF-TOKEN', header = token ? 'x-csrf-token' : 'x-xsrf-token' }: CsrfOptions = settings;
  if ('token' in settings) checkSecret('csrf', token);
  const secret = token ?? ((ctx: Context) => readCookie(ctx, cookie));
  return layer({ role: 'auth', inside: ['cookies'] }, function csrf(ctx, next) {
    return SAFE_METHODS.includes(ctx.request.method.toUpperCase())
      ? next()
      : signWith(ctx, next, header.toLowerCase(), secret);
  });
}

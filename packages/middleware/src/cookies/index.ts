import { type Context, type LayerTraits, layer, type Middleware } from '@shallot/core';
import { beforeSend, toBytes } from '@shallot/core/kit';
import type { CookieJar } from 'tough-cookie';
import { checkKeys } from '../settings/check';
import { COOKIES } from '../settings/order';
import { toLatin1 } from '../streams/text';
import { trim } from './bounds';
import { createJar } from './jar';
import { urlForJar } from './paths';
import { storeCookie } from './set-cookie';

export { createJar, loadJar, saveJar } from './jar';

/** The settings of {@link cookies}. */
export interface CookiesOptions {
  /** A tough-cookie jar, on any store. Default: a new one in memory. */
  jar?: CookieJar | undefined;
}

/** The layer that {@link cookies} makes. */
export interface CookiesLayer extends Middleware {
  /** Where it keeps its cookies. */
  readonly jar: CookieJar;
}

// Trimming lists the whole jar, so it is done once for this many cookies.
const TRIM_EVERY = 20;

// Lets cache and dedupe go on sharing responses above a layer that they cannot see into.
const ADDS_NO_CREDENTIALS: LayerTraits = { inside: ['reuse'] };

const nameOf = (pair: string): string => (pair.split('=', 1)[0] as string).trim();

/** The caller's own cookies, then those of the jar that have other names. */
function merge(given: string | undefined, stored: readonly string[]): string {
  if (!given) return stored.join('; ');
  const names = new Set(given.split(';').map(nameOf));
  return [given, ...stored.filter((pair) => !names.has(nameOf(pair)))].join('; ');
}

/** A header holds bytes. Cookies from a server are bytes already; one that was put in the jar as text becomes UTF-8. */
function asBytes(pair: string): string {
  return /[\u0100-\uffff]/.test(pair) ? toLatin1(toBytes(pair)) : pair;
}

/**
 * Keeps the cookies that servers set and sends them back, on every redirect hop (RFC 6265).
 *
 * @example
 * const session = cookies();
 * api.use(session);
 * await writeFile('jar.json', await saveJar(session.jar));
 */
export function cookies(options: CookiesOptions = {}): CookiesLayer {
  if ('setCookie' in options) throw new TypeError('cookies takes its jar as { jar }');
  checkKeys('cookies', options, ['jar']);
  const { jar = createJar() } = options;
  if (typeof jar?.getCookieString !== 'function') throw new TypeError('jar must be a tough-cookie CookieJar');
  let untrimmed = 0;

  async function keep(received: readonly string[], url: URL): Promise<void> {
    for (const header of received) await storeCookie(jar, header, urlForJar(url));
    untrimmed += received.length;
    if (untrimmed < TRIM_EVERY) return;
    untrimmed = 0;
    await trim(jar);
  }

  const middleware = layer(COOKIES, async function cookies(ctx, next) {
    const { headers, url } = ctx.request;
    const stored = await jar.getCookieString(urlForJar(url));
    if (stored) headers.cookie = merge(headers.cookie, stored.split('; ').map(asBytes));

    let kept: readonly string[] | undefined;
    const keepFrom = async ({ response }: Context, from: URL): Promise<void> => {
      const received = response?.headers['set-cookie'];
      if (!received || received === kept) return;
      kept = received;
      await keep(received, from);
    };
    // Some responses never come back up to here, such as that of the cache's background refresh.
    beforeSend(
      ctx,
      layer(ADDS_NO_CREDENTIALS, (sent, send) => send().then(() => keepFrom(sent, sent.request.url))),
    );
    await next();
    // And some never came from the transport, such as a replay.
    await keepFrom(ctx, url);
  });
  return Object.assign(middleware, { jar });
}

import { Cookie, CookieJar } from 'tough-cookie';
import { pathFromSaved, pathToSave } from './paths';

const FORMAT = 'shallot-cookie-jar';
const VERSION = 1;

/** An empty jar. Its Secure cookies go over https only, where tough-cookie would also trust loopback. */
export function createJar(): CookieJar {
  return new CookieJar(undefined, { allowSecureOnLocal: false });
}

/** A jar's cookies as JSON text, session cookies included. Keep it as you would a password. */
export async function saveJar(jar: CookieJar): Promise<string> {
  const { cookies } = await jar.serialize();
  for (const cookie of cookies) {
    if (typeof cookie.path === 'string' && !cookie.pathIsDefault) cookie.path = pathToSave(cookie.path);
  }
  return JSON.stringify({ format: FORMAT, version: VERSION, cookies });
}

function savedCookies(text: string): unknown[] {
  let saved: { format?: unknown; version?: unknown; cookies?: unknown };
  try {
    saved = Object(JSON.parse(text.replace(/^\uFEFF/, '')));
  } catch {
    // The parser's own message would quote the cookies.
    throw new TypeError('loadJar takes the text that saveJar gave, and this is not JSON');
  }
  if (saved.format !== FORMAT || !Array.isArray(saved.cookies)) throw new TypeError('this is not a saved cookie jar');
  if (saved.version !== VERSION) {
    throw new TypeError(`the cookie jar has format version ${saved.version}; this release reads version ${VERSION}`);
  }
  return saved.cookies;
}

/** The jar that {@link saveJar} wrote. */
export function loadJar(text: string): CookieJar {
  const jar = createJar();
  for (const [index, saved] of savedCookies(String(text)).entries()) {
    const cookie = Cookie.fromJSON(saved);
    if (!cookie?.domain || !cookie.path) throw new TypeError(`cookie ${index + 1} of the saved jar is damaged`);
    if (!cookie.pathIsDefault) cookie.path = pathFromSaved(cookie.path);
    jar.store.putCookie(cookie, () => {});
  }
  return jar;
}

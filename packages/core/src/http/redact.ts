const REDACTED = 'REDACTED';

// A word that names a secret, alone or at the end of a longer one: `x-auth`, `x-rapidapi-key`, `x-cf-accesstoken`.
const SECRET_HEADER =
  /(^|[-_.])(auth[nz]?|authentication|pass|pwd|jwt|sig|hmac|otp|totp|sid|bearer|pat)($|[-_.])|(authorization|cookie2?|token|secret|passw(or)?d|passphrase|passcode|credentials?|signature|assertion|session(id)?|csrf|xsrf|(api|app|access|auth|private|secret|master|licen[cs]e|subscription|functions|client|user|account|developer|consumer|service|session|admin|[-_.]|^)key)($|[-_.])/i;

// Keys and tokens that say what is asked for, and not who asks.
const PLAIN_HEADER =
  /^access-control-|(idempotency|idempotence|dedup(e|lication)?|cache|surrogate|partition|routing|shard|sort|object|websocket|public)[-_]?key|(page|paging|pagination|continuation|cursor)[-_]?token/i;

const SECRET_KEY =
  /token|secret|passw(or)?d|passphrase|signature|credential|assertion|authorization|verifier|(api|access|private|subscription)[-_]?key|session[-_]?id|(^|[-_.[])(key|sig|auth|pass|pwd|jwt|sid|session|otp)($|\])|^code$/i;

const PAGING_KEY = /(page|paging|pagination|next|continuation|cursor|sync|skip|delta)[-_]?token/i;

/** Whether a header of this name usually holds a credential. Redirects, the cache and logs all go by this. */
export function isSecretHeader(name: string): boolean {
  return SECRET_HEADER.test(name) && !PLAIN_HEADER.test(name);
}

/** Whether a query or form key of this name usually holds a credential. */
export function isSecretKey(name: string): boolean {
  return SECRET_KEY.test(name) && !PAGING_KEY.test(name);
}

/** Hides the credentials of a request where a server has quoted them, as some do in a reason phrase. */
export function redactQuoted(text: string, headers: Readonly<Record<string, string>>, signed: object = {}): string {
  return Object.entries(headers).reduce((hidden, [name, value]) => {
    // Without a scheme such as Bearer. A shorter one is as likely to be an ordinary word.
    const secret = value.replace(/^\w+ /, '');
    return (isSecretHeader(name) || name in signed) && secret.length >= 8
      ? hidden.replaceAll(secret, REDACTED)
      : hidden;
  }, text);
}

/** Hides the values of secret keys in a query string or form body. The rest stays as written. */
export function redactQuery(query: string, isSecret: (key: string) => boolean = isSecretKey): string {
  return query.replace(/(^|[?&#])([^?&#=]*)=[^&#]*/g, (pair, lead: string, key: string) => {
    const [name = ''] = new URLSearchParams(key).keys();
    return isSecret(name) ? `${lead}${key}=${REDACTED}` : pair;
  });
}

/** A URL fit for a log: no user info, no secret query values. The text need not be a valid URL. */
export function redactUrl(url: URL | string, isSecret: (key: string) => boolean = isSecretKey): string {
  // A password with a raw `/`, `?` or `#` makes the URL invalid, and is still a password.
  const userInfo = URL.canParse(String(url)) ? /^([^/?#]*\/\/|(?=[^/]*@))[^/?#]*@/ : /^([^/]*\/\/|(?=[^/]*:)).*@/s;
  return String(url)
    .replace(userInfo, '$1')
    .replace(/[?#].*/s, (rest) => redactQuery(rest, isSecret));
}

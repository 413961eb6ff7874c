// Reads the Digest challenges of a WWW-Authenticate header (RFC 9110 11.6.1, RFC 7616 3.3).

/** A challenge that can be answered. Its text is as it arrived: one character for each byte. */
export interface Challenge {
  readonly realm: string;
  readonly nonce: string;
  readonly opaque: string | undefined;
  /** As the server spelled it. A server that names none means MD5. */
  readonly algorithm: string | undefined;
  /** The algorithm's name in `node:crypto`. */
  readonly hash: string;
  /** Whether it is a `-sess` form. */
  readonly perSession: boolean;
  /** Undefined for a server of RFC 2069. */
  readonly qop: 'auth' | 'auth-int' | undefined;
  readonly stale: boolean;
  readonly userhash: boolean;
  readonly utf8: boolean;
}

type Params = Map<string, string>;

// The strongest first.
const HASHES = new Map([
  ['sha-512-256', 'sha512-256'],
  ['sha-256', 'sha256'],
  ['md5', 'md5'],
]);

// A word, and perhaps a value for it. Servers leave values such as base64 unquoted, so a bare one may hold `=` and `/`.
const ITEM = /([^\s,="]+)(?:[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^\s,"]*)))?/g;

/** The parameters of each scheme in a header. A word with no value starts a scheme; before any, the scheme is ''. */
function schemesIn(header: string): { scheme: string; params: Params }[] {
  const schemes = [{ scheme: '', params: new Map<string, string>() }];
  for (const [, word = '', quoted, bare] of header.matchAll(ITEM)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
    if (value === undefined) schemes.push({ scheme: word.toLowerCase(), params: new Map() });
    else schemes.at(-1)?.params.set(word.toLowerCase(), value);
  }
  return schemes;
}

function toChallenge(params: Params): Challenge | undefined {
  const lowerCase = (name: string): string | undefined => params.get(name)?.toLowerCase();
  const algorithm = lowerCase('algorithm') ?? 'md5';
  const hash = HASHES.get(algorithm.replace(/-sess$/, ''));
  const nonce = params.get('nonce');
  const offered = lowerCase('qop')?.match(/[^\s,]+/g);
  // `auth` comes first: it works with a stream, and with the servers that offer `auth-int` and cannot check it.
  const qop = (['auth', 'auth-int'] as const).find((one) => offered?.includes(one));
  if (!hash || nonce === undefined || (offered && !qop)) return undefined;
  return {
    realm: params.get('realm') ?? '',
    nonce,
    opaque: params.get('opaque'),
    algorithm: params.get('algorithm'),
    hash,
    perSession: algorithm.endsWith('-sess'),
    qop,
    stale: lowerCase('stale') === 'true',
    userhash: lowerCase('userhash') === 'true',
    utf8: lowerCase('charset') === 'utf-8',
  };
}

/** The strongest Digest challenge that can be answered; of equals, the server's first. */
export function strongestChallenge(header = ''): Challenge | undefined {
  const ranks = [...HASHES.values()];
  const weakness = ({ hash, qop }: Challenge): number => 2 * ranks.indexOf(hash) + (qop ? 0 : 1);
  return schemesIn(header)
    .flatMap(({ scheme, params }) => (scheme === 'digest' && toChallenge(params)) || [])
    .sort((a, b) => weakness(a) - weakness(b))[0];
}

/** The nonce that an Authentication-Info header asks the next request to use (RFC 7616 3.5). */
export function nextNonce(header = ''): string | undefined {
  return schemesIn(header).at(-1)?.params.get('nextnonce');
}

import { createHash } from 'node:crypto';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { reply, type Seen, serve } from './servers';

export interface DigestServerOptions {
  /** Passwords by user name. Default: ann's is `s3cret`. */
  users?: Record<string, string>;
  /** The parameters of each challenge, besides its realm and nonce. */
  challenges?: string[];
  /** The realm of a path. */
  realmOf?(path: string): string;
  /** How many requests a nonce is good for. */
  uses?: number;
  /** For each 401. */
  headers?: OutgoingHttpHeaders;
  /** Answers a request that has logged in. Default: with the user's name. */
  handler?(request: Seen, response: ServerResponse, user: string): unknown;
}

/** The parameters of a Digest Authorization header. */
export function digestParams({ headers }: Pick<Seen, 'headers'>): Record<string, string> {
  const pairs = (headers.authorization ?? '').matchAll(/([\w*]+)=(?:"((?:[^"\\]|\\.)*)"|([^,]*))/g);
  return Object.fromEntries(Array.from(pairs, ([, name, text, bare]) => [name, text?.replace(/\\(.)/g, '$1') ?? bare]));
}

/** The user whose password made a request's answer, if there is one. */
function userOf(request: Seen, users: Record<string, string>): string | undefined {
  const given = digestParams(request);
  const { algorithm = 'MD5', realm, nonce, nc, cnonce, qop } = given;
  const name = algorithm.toLowerCase().replace('-sess', '').replace('sha-', 'sha');
  const hash = (content: string | Buffer): string => createHash(name).update(content).digest('hex');
  const claimed = given['username*']
    ? decodeURIComponent(given['username*'].replace("UTF-8''", ''))
    : Buffer.from(given.username ?? '', 'latin1').toString();
  const user = Object.keys(users).find((one) => claimed === (given.userhash ? hash(`${one}:${realm}`) : one));
  if (user === undefined || given.uri !== request.url) return undefined;
  const secret = hash(`${user}:${realm}:${users[user]}`);
  const key = /-sess$/i.test(algorithm) ? hash(`${secret}:${nonce}:${cnonce}`) : secret;
  const target = hash(`${request.method}:${request.url}${qop === 'auth-int' ? `:${hash(request.body)}` : ''}`);
  const expected = hash(qop ? `${key}:${nonce}:${nc}:${cnonce}:${qop}:${target}` : `${key}:${nonce}:${target}`);
  return given.response === expected ? user : undefined;
}

/** A server behind Digest authentication. Each challenge has a new nonce, and a count that is used twice is refused. */
export function serveDigest(options: DigestServerOptions = {}): ReturnType<typeof serve> {
  const { users = { ann: 's3cret' }, challenges = ['qop="auth"'], uses = Number.POSITIVE_INFINITY } = options;
  const { realmOf = () => 'home', handler = (_, response, user) => reply(response, 200, {}, user) } = options;
  const used = new Map<string | undefined, (string | undefined)[]>();
  return serve((request, response, n) => {
    const { nonce, nc, realm } = digestParams(request);
    const user = realm === realmOf(request.url) ? userOf(request, users) : undefined;
    const counts = used.get(nonce) ?? [];
    const stale = user !== undefined && counts.length >= uses;
    if (user !== undefined && !stale && !(nc && counts.includes(nc))) {
      used.set(nonce, [...counts, nc]);
      return handler(request, response, user);
    }
    const start = `Digest realm="${realmOf(request.url)}", nonce="n${n}", stale=${stale}`;
    reply(response, 401, { ...options.headers, 'www-authenticate': challenges.map((rest) => `${start}, ${rest}`) });
  });
}

// Writes the Authorization header that answers a challenge (RFC 7616 3.4).
import { createHash, randomBytes } from 'node:crypto';
import type { Context } from '@shallot/core';
import { hashBody } from '../auth/hash-body';
import { percentEncode } from '../http/percent-encode';
import { invalidRequest } from '../settings/check';
import type { Challenge } from './challenge';

/** Who logs in. */
export interface DigestAuthOptions {
  /** Any text; it is sent in UTF-8. */
  username: string;
  /** Never sent, and never shown in an error or a log. */
  password: string;
}

/** A server's nonce, and how it has been used. */
export interface Session {
  readonly challenge: Challenge;
  /** A `-sess` key is made with the first client nonce, so that one stays. */
  readonly uses: { readonly cnonce: string; count: number };
}

export const newCnonce = (): string => randomBytes(16).toString('hex');

const quote = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Text in UTF-8, with one character for each byte, as a header holds it. */
const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

function usernameParam(username: string, { utf8, hash }: Challenge): string {
  // A server from before RFC 7616 has only MD5, names no charset, and does not know `username*`.
  const isExtended = /[^\x20-\x7e]/.test(username) && (utf8 || hash !== 'md5');
  return isExtended ? `username*=UTF-8''${percentEncode(username)}` : `username=${quote(asBytes(username))}`;
}

async function protectedBody(ctx: Context, { qop, hash }: Challenge): Promise<string[]> {
  if (qop !== 'auth-int') return [];
  const digest = await hashBody(ctx, hash);
  if (digest) return [digest];
  throw invalidRequest(
    ctx,
    "the server's Digest challenge (auth-int) needs a hash of the request body, and a stream cannot be read twice; " +
      'send text, bytes or a Blob',
  );
}

/** The Authorization header for the request in `ctx`. Each one counts as a use of the session's nonce. */
export async function answer(ctx: Context, login: DigestAuthOptions, { challenge, uses }: Session): Promise<string> {
  const { realm, nonce, opaque, algorithm, qop, perSession, userhash } = challenge;
  const digest = (...parts: string[]): string =>
    createHash(challenge.hash).update(parts.join(':'), 'latin1').digest('hex');
  // RFC 7616 4.
  const normalized = (text: string): string => (challenge.utf8 ? text.normalize('NFC') : text);
  const username = normalized(login.username);
  const { method, url } = ctx.request;
  const uri = url.pathname + url.search;
  const request = digest(method.toUpperCase(), uri, ...(await protectedBody(ctx, challenge)));

  uses.count += 1;
  const nc = uses.count.toString(16).padStart(8, '0');
  const cnonce = perSession ? uses.cnonce : newCnonce();
  const secret = digest(asBytes(username), realm, asBytes(normalized(login.password)));
  const key = perSession ? digest(secret, nonce, cnonce) : secret;
  const params = [
    userhash ? `username="${digest(asBytes(username), realm)}"` : usernameParam(username, challenge),
    `realm=${quote(realm)}`,
    `nonce=${quote(nonce)}`,
    `uri=${quote(uri)}`,
    algorithm && `algorithm=${algorithm}`,
    `response="${digest(key, nonce, ...(qop ? [nc, cnonce, qop] : []), request)}"`,
    qop && `qop=${qop}, nc=${nc}`,
    (qop || perSession) && `cnonce="${cnonce}"`,
    opaque !== undefined && `opaque=${quote(opaque)}`,
    userhash && 'userhash=true',
  ];
  return `Digest ${params.filter(Boolean).join(', ')}`;
}

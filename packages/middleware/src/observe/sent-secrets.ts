// Servers quote credentials, above all when they refuse them. No name marks such a quotation, so it is found by its value.
import type { Context } from '@shallot/core';
import { callField, isSecretHeader, isSecretKey, toBytes } from '@shallot/core/kit';
import { percentDecode } from '../http/percent-encode';
import { toLatin1 } from '../streams/text';
import { type IsSecret, isUsuallyData, REDACTED } from './redactor';

// A shorter value would be found in ordinary text too.
const MIN_LENGTH = 8;
// For a value that is as likely to be data as a credential, such as a cookie's.
const MIN_DOUBTFUL_LENGTH = 20;
// Engines limit the size of a pattern, so a long secret is sought in pieces.
const PIECE = new RegExp(`.{1,1024}(?:.{1,${MIN_LENGTH}}$)?`, 'gs');
// The parameters of an Authorization header that prove who is calling. A realm or a nonce is the server's own.
const PROOF = /(?:credential|signature|response|token)="?([^\s",/]+)/gi;
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

const noted = callField<ReadonlySet<string>>('shallot.sentSecrets');

const hexOf = (char: string): string => char.charCodeAt(0).toString(16).padStart(2, '0');

function basicPassword(encoded: string): string {
  try {
    return atob(encoded).replace(/^[^:]*:(?=.)|:$/, '');
  } catch {
    return ''; // It is not base64, so it holds no password.
  }
}

function secretsInHeader(name: string, value: string): string[] {
  if (name === 'cookie') {
    return Array.from(value.matchAll(/([^=;\s]+)="?([^;"]*)/g)).flatMap(([, key = '', text = '']) =>
      isSecretHeader(key) || text.length >= MIN_DOUBTFUL_LENGTH ? text : [],
    );
  }
  const [, scheme = '', rest = value] = /^([\w-]+) +(.+)$/.exec(value) ?? [];
  const proofs = Array.from(rest.matchAll(PROOF), ([, proof = '']) => proof);
  return [rest, ...proofs, /^basic$/i.test(scheme) ? basicPassword(rest) : ''];
}

/** The credentials in a request's headers and URL, with one character for each byte. */
export function secretsIn(
  { request: { headers, url }, credentials }: Pick<Context, 'request' | 'credentials'>,
  isListed: IsSecret = () => false,
): string[] {
  const inHeaders = Object.entries(headers)
    .filter(([name]) => isSecretHeader(name) || isListed(name) || credentials?.[name] !== undefined)
    .flatMap(([name, value]) => secretsInHeader(name, String(value ?? '').trim()));
  const inQuery = [...url.searchParams]
    .filter(([key]) => isSecretKey(key) || isListed(key))
    .filter(([key, value]) => !isUsuallyData(key, false) || value.length >= MIN_DOUBTFUL_LENGTH)
    .map(([, value]) => toLatin1(toBytes(value)));
  // The transport makes a Basic header of this.
  const userInfo = btoa(percentDecode(`${url.username}:${url.password}`));
  return [...inHeaders, ...inQuery, userInfo, basicPassword(userInfo)].filter((secret) => secret.length >= MIN_LENGTH);
}

/** Keeps the credentials of this request for the rest of its call: the answer to a later request may quote them. */
export function noteSecrets(ctx: Context, isListed?: IsSecret): void {
  noted.set(ctx, new Set([...notedSecrets(ctx), ...secretsIn(ctx, isListed)]));
}

/** What {@link noteSecrets} has kept for this call. */
export function notedSecrets(ctx: Context): string[] {
  return [...(noted.get(ctx) ?? [])];
}

/** A pattern for a character as itself, and as a URL, JSON or XML may escape it. */
function spellingsOf(char: string): string {
  const hex = hexOf(char);
  const digits = hex.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const entities = [`#${char.charCodeAt(0)}`, `#x${digits}`, ENTITIES[char] ?? []].flat().join('|');
  const itself = char === ' ' ? '[ +]' : `\\x${hex}`;
  return `(?:%(?:25)?${digits}|\\\\u00${digits}|&(?:${entities});|\\\\?${itself})`;
}

function hidePiece(text: string, piece: string): string {
  // S3 repeats what it was sent as a list of bytes, in CanonicalRequestBytes.
  const asByteList = Array.from(piece, hexOf).join(' ');
  return text
    .replace(new RegExp(piece.replace(/[^a-z\d]/gi, spellingsOf), 'g'), REDACTED)
    .replaceAll(asByteList, REDACTED);
}

/** Replaces each of `secrets` in a text that has one character for each byte. */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  // The longest first, since one may hold another.
  const pieces = secrets.flatMap((secret) => secret.match(PIECE) ?? []).sort((a, b) => b.length - a.length);
  return pieces.reduce(hidePiece, text);
}

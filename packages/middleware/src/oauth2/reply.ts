// What a token endpoint answers (RFC 6749 5), read as leniently as real providers need.
import { ShallotError, type ShallotRequest, type ShallotResponse } from '@shallot/core';
import { openBody } from '@shallot/core/kit';
import { decodeText } from '../codec/charset';
import { codingNamed } from '../decompress/codings';
import { inflate } from '../decompress/inflate';
import { REDACTED } from '../observe/redactor';
import { ByteBuffer } from '../streams/byte-buffer';

declare module '@shallot/core' {
  interface ErrorCodes {
    /** The OAuth token endpoint gave no token. `cause` is `{ status, error }`. */
    TOKEN_REFUSED: true;
  }
}

const MAX_REPLY_BYTES = 1024 * 1024;

// These need a proof with each request, or are no access tokens. Providers call a bearer token by
// many other names: "BearerToken", "bot", "user", "JWT".
const NOT_BEARER = /^(mac|dpop|pop|n_a)$/i;

type Fields = Record<string, unknown>;

export interface AccessToken {
  readonly value: string;
  /** In milliseconds. Infinite if the server did not say. */
  readonly lifetime: number;
}

/** A refresh token may come with either outcome, and the old one may be dead by then (RFC 6749 6). */
export type TokenReply = { readonly refreshToken?: string | undefined; readonly response?: ShallotResponse } & (
  | { readonly token: AccessToken; readonly error?: undefined }
  | { readonly token?: undefined; readonly error: unknown }
);

/** As much of the body as could be read, and what stopped the reading if that is not all. */
async function readText(
  request: ShallotRequest,
  response: ShallotResponse,
): Promise<{ text: string; error?: unknown }> {
  // Some gateways compress whatever was asked for.
  const decoder = codingNamed(response.headers['content-encoding']?.toLowerCase() ?? '');
  const notDecoded = (cause: unknown): Error =>
    new ShallotError('PARSE', 'the token reply cannot be decompressed', { request, cause });
  const bytes = new ByteBuffer();
  try {
    for await (const chunk of decoder ? inflate(response.body, decoder, notDecoded) : openBody(response.body)) {
      bytes.append(chunk);
      if (bytes.size > MAX_REPLY_BYTES)
        throw new ShallotError('TOO_LARGE', `the token reply is over the limit of ${MAX_REPLY_BYTES} bytes`, {
          request,
        });
    }
    return { text: decodeText(bytes.take()) };
  } catch (error) {
    return { text: decodeText(bytes.take()), error };
  }
}

// By its shape: forms come labelled as plain text, and JSON as anything.
function fieldsOf(text: string): Fields {
  if (/^[\w.-]+=/.test(text)) return Object.fromEntries(new URLSearchParams(text.trim()));
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** A refresh token in a body that is cut short, malformed or XML, if the token itself is whole. */
function salvageRefreshToken(text: string): unknown {
  const element = /<refresh_token>([^<&\s]+)<\//.exec(text)?.[1];
  if (element) return element;
  const member = /"refresh_token"\s*:\s*"(?:[^"\\]|\\.){1,16384}"/.exec(text)?.[0];
  return fieldsOf(member ? `{${member}}` : text.slice(0, text.lastIndexOf('&') + 1)).refresh_token;
}

function refreshTokenOf(text: string, fields: Fields, status: number): string | undefined {
  const maySalvage = status < 300 && !fields.access_token && !fields.error;
  const given = fields.refresh_token ?? (maySalvage ? salvageRefreshToken(text) : undefined);
  // A number's digits come from the text, since parsing may have rounded them.
  const token = typeof given === 'number' ? /"refresh_token"\s*:\s*(\d+)/.exec(text)?.[1] : given;
  // A recording holds a mask in the token's place, which must not replace the real one.
  if (typeof token !== 'string' || token === REDACTED) return undefined;
  // In a refusal, this member may be a sentence about the field, or the old token with a part starred out.
  return (status < 300 ? /\S/ : /^[^\s*]+$/).test(token) ? token : undefined;
}

function accessTokenOf(
  { access_token, token_type, expires_in, expires }: Fields,
  request: ShallotRequest,
): AccessToken {
  const refuse = (reason: string): Error => new ShallotError('VALIDATION', `the token reply ${reason}`, { request });
  const value = typeof access_token === 'string' ? access_token.trim().replace(/^bearer +/i, '') : '';
  if (value === '') throw refuse('has no access_token');
  if (/[^\x20-\x7e]/.test(value)) throw refuse('has an access_token that is not printable ASCII');
  if (typeof token_type === 'string' && NOT_BEARER.test(token_type))
    throw refuse(`has a token of type ${token_type}, which is no bearer token`);
  // Early drafts call it `expires`. Zero means "never" to several providers, and a 401 will tell if it did not.
  const stated = expires_in ?? expires;
  const seconds = typeof stated === 'string' || typeof stated === 'number' ? Number(stated) : 0;
  return { value, lifetime: seconds > 0 ? seconds * 1000 : Number.POSITIVE_INFINITY };
}

// The description is left out: some servers quote the secret or the token in it.
function refusal({ error: given }: Fields, status: number, request: ShallotRequest): ShallotError {
  const error = typeof given === 'string' && /^[a-z_]{1,40}$/.test(given) ? given : undefined;
  const reason = `the token request was refused with status ${status}${error ? ` (${error})` : ''}`;
  return new ShallotError('TOKEN_REFUSED', reason, { request, cause: { status, error } });
}

/** Never rejects, so that a refresh token is not lost with an error. */
export async function readTokenReply(request: ShallotRequest, response: ShallotResponse): Promise<TokenReply> {
  const { status } = response;
  const { text, error } = await readText(request, response);
  const fields = error ? {} : fieldsOf(text);
  const known = { response, refreshToken: refreshTokenOf(text, fields, status) };
  if (status >= 300 || (fields.error && !fields.access_token))
    return { ...known, error: refusal(fields, status, request) };
  if (error) return { ...known, error };
  try {
    return { ...known, token: accessTokenOf(fields, request) };
  } catch (invalid) {
    return { ...known, error: invalid };
  }
}

import { createHash, createHmac, type Hash, type Hmac } from 'node:crypto';
import type { Context } from '@shallot/core';
import { toBytes, wireHeaders } from '@shallot/core/kit';
import { SignatureV4 } from '@smithy/signature-v4';
import { hashBody } from '../auth/hash-body';
import { invalidRequest } from '../settings/check';
import type { AwsCredentials } from './credentials';
import { pathOf, queryOf, unambiguous } from './target';

/** What a signature is good for. */
export interface Scope {
  readonly region: string;
  readonly service: string;
}

const DATE = 'x-amz-date';
const PAYLOAD = 'x-amz-content-sha256';
const TOKEN = 'x-amz-security-token';

/** The headers that {@link signRequest} writes, besides Authorization. */
export const WRITTEN_HEADERS: readonly string[] = [DATE, PAYLOAD, TOKEN];

const S3_SERVICES = ['s3', 's3express', 's3-object-lambda', 's3-outposts'];

// Transports, proxies and tracers may change these. The signer has a list of more, such as Connection and User-Agent.
const UNSIGNED = ['accept-encoding', 'content-length', 'traceparent', 'tracestate', 'baggage'];

type Bytes = string | ArrayBuffer | ArrayBufferView;

/** SHA-256 of a text, or with a key its HMAC, in the shape that the signer takes. */
class Sha256 {
  readonly #hash: Hash | Hmac;

  constructor(key?: Bytes) {
    this.#hash = key === undefined ? createHash('sha256') : createHmac('sha256', toBytes(key));
  }

  update(data: Bytes): void {
    // The signer hands over its text in UTF-8, but a header is sent with one byte for each character.
    this.#hash.update(Buffer.from(toBytes(data)).toString(), 'latin1');
  }

  async digest(): Promise<Uint8Array> {
    return this.#hash.digest();
  }
}

/** The time that the caller wrote, or else now. */
function signingDate(ctx: Context, given: string | undefined): Date {
  if (given === undefined) return new Date();
  const parts = /^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\dZ)$/.exec(given);
  const date = new Date(parts ? `${parts[1]}-${parts[2]}-${parts[3]}:${parts[4]}:${parts[5]}` : Number.NaN);
  if (Number.isNaN(date.getTime())) throw invalidRequest(ctx, `${DATE} must be a time such as 20260131T120000Z`);
  return date;
}

/** Signs the request in `ctx` with Signature Version 4. */
export async function signRequest(ctx: Context, scope: Scope, credentials: AwsCredentials): Promise<void> {
  const { request } = ctx;
  const isS3 = S3_SERVICES.includes(scope.service);
  const url = unambiguous(request.url, isS3);
  request.url = url;
  const headers = { host: url.host, ...wireHeaders(ctx) } as Record<string, string>;
  headers[PAYLOAD] ??= (await hashBody(ctx, 'sha256')) ?? 'UNSIGNED-PAYLOAD';

  // Servers differ on how they decode text beyond ASCII, so such a header is signed only where AWS demands it.
  const isAmbiguous = (name: string): boolean => !name.startsWith('x-amz-') && /[\x80-\xff]/.test(headers[name] ?? '');
  const unsignableHeaders = new Set([...UNSIGNED, ...Object.keys(headers).filter(isAmbiguous)]);

  const signer = new SignatureV4({ ...scope, credentials, sha256: Sha256, uriEscapePath: !isS3 });
  const { protocol, hostname } = url;
  const { headers: signed } = await signer.sign(
    { method: request.method.toUpperCase(), protocol, hostname, path: pathOf(url, isS3), query: queryOf(ctx), headers },
    { signingDate: signingDate(ctx, headers[DATE]), unsignableHeaders },
  );
  for (const name of [DATE, PAYLOAD]) request.headers[name] = signed[name] as string;
  for (const name of [TOKEN, 'authorization']) if (signed[name]) ctx.sign(name, signed[name]);
}

// AWS signs a canonical form of the path and query, and servers differ on how they get to it from what arrives.
// So a URL that could be read in two ways is sent in the spelling that all of them read alike.
import { isUtf8 } from 'node:buffer';
import type { Context } from '@shallot/core';
import { percentDecode, percentEncode } from '../http/percent-encode';
import { invalidRequest } from '../settings/check';

const DOT_SEGMENT = /\/\.\.?(\/|$)/;

const bytesOf = (text: string): Uint8Array => Buffer.from(percentDecode(text), 'latin1');

/** S3 takes a path as an object's key: every byte is escaped once, but for slashes, and nothing is normalized. */
function s3Path(pathname: string): string {
  const path = pathname
    .split('/')
    .map((segment) => percentEncode(bytesOf(segment)))
    .join('/');
  const withSlashes = path.replaceAll('%2F', '/');
  // A URL would resolve `/../`, and then name another object.
  return DOT_SEGMENT.test(withSlashes) ? path : withSlashes;
}

/** The same URL, spelled so that it can be read in only one way. */
export function unambiguous(given: URL, isS3: boolean): URL {
  const url = new URL(given);
  if (isS3) url.pathname = s3Path(url.pathname);
  url.search = url.search.replaceAll('+', '%20').replace(/%(?![\da-f]{2})/gi, '%25');
  return url;
}

/** The path to sign. For other services than S3, the signer goes on to normalize it and escape it again. */
export function pathOf({ pathname }: URL, isS3: boolean): string {
  return isS3 ? pathname.replaceAll('%2F', '/') : pathname;
}

/** The values of each key in the request's query. */
export function queryOf(ctx: Context): Record<string, string[]> {
  const { search, searchParams } = ctx.request.url;
  if (!isUtf8(bytesOf(search))) throw invalidRequest(ctx, 'awsSigV4 cannot sign a query whose escapes are not UTF-8');
  return Object.fromEntries(Array.from(new Set(searchParams.keys()), (key) => [key, searchParams.getAll(key)]));
}

import type { Context } from '@shallot/core';
import { holdStream, isOneShot } from '@shallot/core/kit';
import { mediaTypeOf } from '../codec/media-type';
import type { Fields } from '../http/fields';
import { encodeMultipart, type MultipartBody } from '../multipart';
import { encodePackageForm, isPackageForm } from '../multipart/form-data-package';
import { toParts } from './parts';

/** Encodes a form, and sees to it that its streams are closed when the call ends, read or not. */
function encodeForm(ctx: Context, form: Fields): MultipartBody {
  if (isPackageForm(form)) {
    const encoded = encodePackageForm(form);
    if (isOneShot(encoded.body)) ctx.onEnd(holdStream(encoded.body));
    return encoded;
  }
  const parts = toParts(form);
  for (const { value } of parts) if (isOneShot(value)) ctx.onEnd(holdStream(value));
  return encodeMultipart(parts);
}

/** The caller's subtype and parameters stay, as `multipart/related` needs. The boundary must be the body's. */
function mergeContentType(given: string | undefined, own: string): string {
  if (!given || !mediaTypeOf(given).startsWith('multipart/')) return own;
  const withoutBoundary = given.replace(/;\s*boundary\s*=\s*("[^"]*"|[^;]*)/gi, '').replace(/;\s*$/, '');
  return withoutBoundary + own.slice(own.indexOf(';'));
}

/** Makes fields, a `FormData` or a form of the `form-data` package the request's body. */
export function setMultipart(ctx: Context, form: Fields): void {
  const { request } = ctx;
  const { contentType, body } = encodeForm(ctx, form);
  request.body = body;
  request.headers['content-type'] = mergeContentType(request.headers['content-type'], contentType);
}

import { type Context, isShallotError, layer, type Middleware, type RequestBody } from '@shallot/core';
import { isBodySource, isRequestBody, messageOf, streamableBlob } from '@shallot/core/kit';
import type { Codec } from '../codec/codec';
import { formCodec } from '../codec/form';
import { jsonCodec } from '../codec/json';
import { mediaTypeOf } from '../codec/media-type';
import { findCodec } from '../codec/registry';
import { type Fields, isPipeable, kindOf } from '../http/fields';
import { USER_AGENT } from '../http/user-agent';
import { isPackageForm } from '../multipart/form-data-package';
import { invalidRequest } from '../settings/check';
import { setMultipart } from './multipart';

export type { FileField } from './parts';

declare module '@shallot/core' {
  interface CallOptions {
    /** Sent as JSON. */
    json?: unknown;
    /** Sent as `application/x-www-form-urlencoded`. */
    form?: Fields | string | undefined;
    /** Sent as `multipart/form-data`. Values are text, bytes, Blobs, streams or `{ value, filename, type, size }`. */
    multipart?: Fields | undefined;
  }
}

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';
const NEEDS_TYPE = 'a body that is not text, bytes or a stream needs a content-type; or use json, form or multipart';
const OLD_STREAM =
  'the body is an old-style stream, which cannot be iterated: pipe it into a PassThrough and send that';

function setBody({ request }: Context, body: RequestBody | undefined, type: string | undefined): void {
  request.body = body;
  if (type) request.headers['content-type'] ??= type;
}

// A codec added for JSON or forms takes the place of the built-in one here too.
function setEncoded(ctx: Context, value: unknown, type: string, builtIn: Codec): void {
  setBody(ctx, (findCodec(ctx, type, 'encode') ?? builtIn).encode?.(value), type);
}

function setByContentType(ctx: Context, value: unknown): void {
  const type = mediaTypeOf(ctx.request.headers['content-type']);
  if (type === 'multipart/form-data') {
    setMultipart(ctx, value as Fields);
    return;
  }
  const codec = findCodec(ctx, type, 'encode');
  if (!codec) throw invalidRequest(ctx, type ? `no installed codec writes ${type}` : NEEDS_TYPE);
  ctx.request.body = codec.encode?.(value);
}

function setPlainBody(ctx: Context, body: unknown): void {
  if (typeof body === 'string') setBody(ctx, body, 'text/plain; charset=utf-8');
  else if (isRequestBody(body)) setBody(ctx, body, isBodySource(body) ? body.type : undefined);
  else if (isPackageForm(body)) setMultipart(ctx, body);
  else if (isPipeable(body)) throw invalidRequest(ctx, OLD_STREAM);
  else if (kindOf(body) === 'URLSearchParams') setEncoded(ctx, body, FORM_TYPE, formCodec);
  else if (kindOf(body) === 'FormData') setMultipart(ctx, body as Fields);
  else setByContentType(ctx, body);
}

const isBodyOfItsOwn = (value: unknown): boolean =>
  /^(FormData|URLSearchParams|Blob|File|ArrayBuffer|ReadableStream)$/.test(kindOf(value));

function encodeBody(ctx: Context): void {
  const { json, form, multipart } = ctx.options;
  const body = ctx.request.body ?? undefined;
  if (json === undefined && form === undefined && multipart === undefined && body === undefined) return;
  const given = Object.entries({ body, json, form, multipart }).filter(([, value]) => value !== undefined);
  if (given.length > 1) {
    throw invalidRequest(ctx, `a call has one body, but this has ${given.map(([name]) => name).join(' and ')}`);
  }
  if (isBodyOfItsOwn(json))
    throw invalidRequest(ctx, `\`json\` is a ${kindOf(json)}, which would be sent as {}; give it as \`body\``);
  if (json !== undefined) setEncoded(ctx, json, JSON_TYPE, jsonCodec);
  else if (form !== undefined) setEncoded(ctx, form, FORM_TYPE, formCodec);
  else if (multipart !== undefined) setMultipart(ctx, multipart);
  else setPlainBody(ctx, streamableBlob(body));
}

/**
 * Writes the request body from `json`, `form` or `multipart`; or from a `body` object, with the
 * codec for the request's Content-Type.
 */
export function serialize(): Middleware {
  return layer(
    { role: 'message', reads: ['json', 'form', 'multipart'], sends: ['multipart'] },
    function serialize(ctx, next) {
      if (USER_AGENT) ctx.request.headers['user-agent'] ??= USER_AGENT;
      try {
        encodeBody(ctx);
      } catch (cause) {
        throw isShallotError(cause)
          ? cause
          : invalidRequest(ctx, `the body cannot be written: ${messageOf(cause)}`, cause);
      }
      return next();
    },
  );
}

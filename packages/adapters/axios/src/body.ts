// `config.data`, once axios has transformed it, as a body that the client can send.
import { PassThrough, type Stream } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { BodySource, OneShotBody, RequestBody } from '@shallot/core';
import { isBodySource, isBytesInput, isOneShot, toBytes } from '@shallot/core/kit';
import { encodeMultipart, partsOfForm } from '@shallot/middleware/multipart';
import type { AxiosCall } from './call';
import { limited, meterOf } from './meter';

/** A form of the form-data package. */
interface ClassicForm extends Stream {
  /** Its parts. Nothing public tells whether one is a stream. */
  _streams?: unknown[];
  getHeaders(): Record<string, string>;
  getLength(callback: (error: Error | null, length: number) => void): void;
}

const NOT_A_BODY = 'Data after transformation must be a string, an ArrayBuffer, a Buffer, or a Stream';
const TOO_LARGE = 'Request body larger than maxBodyLength limit';

// By its tag, since a form may come from a package such as formdata-node. form-data's has the tag too, but no entries.
const isFormData = (data: object): data is FormData =>
  (data as FormData)[Symbol.toStringTag] === 'FormData' && Symbol.iterator in data;

function encodeForm({ config: { headers } }: AxiosCall, form: FormData): RequestBody {
  const boundary = /boundary=([\w-]{10,70})/i.exec(String(headers.get('Content-Type')))?.[1];
  const { contentType, body } = encodeMultipart(partsOfForm(form), boundary);
  headers.set('Content-Type', contentType, true);
  return body;
}

const isInMemory = ({ _streams: parts }: ClassicForm): boolean =>
  parts?.every((part) => typeof part !== 'object' || isBytesInput(part)) ?? false;

async function describeClassicForm({ config }: AxiosCall, form: ClassicForm): Promise<void> {
  const wanted = config.formDataHeaderPolicy === 'content-only' ? /^content-(type|length)$/i : /^/;
  for (const [name, value] of Object.entries(form.getHeaders())) if (wanted.test(name)) config.headers.set(name, value);
  if (config.headers.has('Content-Length') || !form.getLength) return;
  const length = await new Promise<number>((resolve, reject) => {
    form.on('error', reject);
    // This fails for a form with a stream of unknown length, which is then sent in chunks.
    form.getLength((error, measured) => resolve(error ? Number.NaN : measured));
  });
  if (length >= 0) config.headers.set('Content-Length', length);
}

/** A stream from before Node 0.10, as form-data's is, can only be piped. */
function modernised(stream: Stream): OneShotBody {
  if (isOneShot(stream)) return stream;
  const relay = new PassThrough().on('error', () => {});
  stream.on('error', (error) => relay.destroy(error)).pipe(relay);
  return relay.on('close', () => relay.readableEnded || (stream as { destroy?(): void }).destroy?.());
}

/** A form that holds no stream, as `postForm` makes of an object, becomes bytes, so that it can be sent again. */
async function classicFormBody(call: AxiosCall, form: ClassicForm): Promise<RequestBody> {
  try {
    await describeClassicForm(call, form);
    return isInMemory(form) ? await buffer(modernised(form) as PassThrough) : modernised(form);
  } catch (cause) {
    throw call.wrap(cause);
  }
}

async function toBody(call: AxiosCall, data: object): Promise<RequestBody> {
  if (isFormData(data)) return encodeForm(call, data);
  if (isBodySource(data)) {
    if (data.size) call.config.headers.set('Content-Type', data.type || 'application/octet-stream');
    return data;
  }
  if (typeof (data as Stream).pipe !== 'function') throw call.error(NOT_A_BODY, 'ERR_BAD_REQUEST');
  if (typeof (data as ClassicForm).getHeaders === 'function' && 'append' in data) {
    return classicFormBody(call, data as unknown as ClassicForm);
  }
  return modernised(data as Stream);
}

/** Applies `maxBodyLength`, `maxRate` and `onUploadProgress`. A body that could be sent again still can. */
function watched(call: AxiosCall, body: RequestBody, size: number | undefined): RequestBody {
  const { maxBodyLength = -1, headers } = call.config;
  const tooLarge = (): Error => call.error(TOO_LARGE, 'ERR_BAD_REQUEST');
  if (maxBodyLength > -1 && size !== undefined && size > maxBodyLength) throw tooLarge();
  const meter = meterOf(call, 'upload');
  const needsLimit = maxBodyLength > -1 && Number.isFinite(maxBodyLength) && size === undefined;
  if (!meter && !needsLimit) return body;

  const total = size ?? (Number(headers.get('Content-Length')) || undefined);
  const stream = (): OneShotBody => {
    const chunks = needsLimit ? limited(body, maxBodyLength, tooLarge) : body;
    return meter ? meter(chunks, total) : (chunks as OneShotBody);
  };
  return isOneShot(body) ? stream() : ({ size, stream } satisfies BodySource);
}

/** The body to send. It sets the headers that describe it, in the config too, as axios does. */
export async function bodyOf(call: AxiosCall): Promise<RequestBody | undefined> {
  const { data, headers } = call.config;
  if (!data) return undefined;
  const body = isBytesInput(data) ? toBytes(data) : await toBody(call, Object(data));
  const size = isBytesInput(body) ? (body as Uint8Array).length : isBodySource(body) ? body.size : undefined;
  if (size !== undefined) headers.set('Content-Length', size, false);
  return watched(call, body, size);
}

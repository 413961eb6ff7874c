// Forms of the `form-data` package, which axios, node-fetch and many SDKs take as a body.
import type { Readable } from 'node:stream';
import type { RequestBody } from '@shallot/core';
import { ByteStream, holdStream, isBytesInput, openBody, toBytes, withSize } from '@shallot/core/kit';
import type { MultipartBody } from './encode';
import { measure } from './measure';

/**
 * Such a form is an old-style stream. Its public methods cannot close its files, do not tell that it
 * has been sent, and measure a range of a file wrongly; so the members with an underscore are read too.
 */
export interface PackageForm {
  getBoundary(): string;
  getBuffer(): Uint8Array;
  on(event: 'data' | 'error' | 'end', listener: (value: unknown) => void): unknown;
  pause(): void;
  resume(): void;
  /** Set when `append` was given something that it cannot write. */
  error?: Error;
  /** What is still to be sent. A part's stream is the `source` of its entry. */
  _streams: { source?: Readable }[];
  /** Whether reading has begun. */
  _released: boolean;
  /** The bytes of the parts' headers and line ends. */
  _overheadLength: number;
  /** The bytes of the parts whose length is known. */
  _valueLength: number;
  /** The streams that were appended without a `knownLength`. */
  _valuesToMeasure: RequestBody[];
}

export function isPackageForm(value: unknown): value is PackageForm {
  const form = value as Partial<PackageForm> | null | undefined;
  return typeof form?.getBoundary === 'function' && Array.isArray(form._streams);
}

function measureForm(form: PackageForm): number | undefined {
  let size = form._overheadLength + form._valueLength + `--${form.getBoundary()}--\r\n`.length;
  for (const stream of form._valuesToMeasure) size += measure(stream) ?? Number.NaN;
  return Number.isNaN(size) ? undefined : size;
}

function streamForm(form: PackageForm, sources: readonly Readable[]): ByteStream {
  const body = new ByteStream({ pull: () => form.resume(), cancel: holdStream(form as never) });
  form.on('data', (chunk) => {
    if (!isBytesInput(chunk)) body.fail(new TypeError(`a part must be text or bytes, not a ${typeof chunk}`));
    else if (!body.push(toBytes(chunk))) form.pause();
  });
  form.on('error', (error) => body.fail(error));
  form.on('end', () => body.end());
  // The form would wait for ever on a stream that is destroyed without an error.
  for (const source of sources) {
    source.on('close', () => {
      if (source.readableEnded !== false) return;
      body.fail(source.errored ?? new Error('the stream of a part was closed before its end'));
    });
  }
  return body;
}

/** The form as a body, with its own boundary. One without streams is left as it is, and can be sent again. */
export function encodePackageForm(form: PackageForm): MultipartBody {
  if (form.error) throw form.error;
  const sources = form._streams.flatMap((entry) => entry.source ?? []);
  const wasEmptied = form._streams.length === 0 && form._overheadLength > 0;
  if (form._released || wasEmptied || sources.some((source) => source.destroyed)) {
    throw new TypeError('the form, or a stream in it, has been read or has failed; make a new form for each call');
  }
  const contentType = `multipart/form-data; boundary=${form.getBoundary()}`;
  if (sources.length > 0) {
    const size = measureForm(form);
    return { contentType, size, body: withSize(streamForm(form, sources), size) };
  }
  const bytes = form.getBuffer();
  return { contentType, size: bytes.length, body: { size: bytes.length, stream: () => openBody(bytes) } };
}

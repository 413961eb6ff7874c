import { type Context, layer, type Middleware, type Next, type OneShotBody, type RequestBody } from '@shallot/core';
import {
  isBodySource,
  isBytesInput,
  isOneShot,
  isRequestBody,
  openBody,
  sizeOf,
  toBytes,
  withSize,
} from '@shallot/core/kit';
import { contentLength, WATCHED_BODY } from '../http/message';
import { checkKeys } from '../settings/check';
import { PROGRESS } from '../settings/order';

/** How far a body has got. */
export interface Progress {
  /** Whether it is the request's body or the response's. */
  direction: 'upload' | 'download';
  /** Bytes so far, as they are on the wire: before decompression. A retry starts again from zero. */
  loaded: number;
  /** Unknown for a body of no stated length, until it is done. */
  total: number | undefined;
  /** True in the last event of a body that was moved whole. */
  done: boolean;
}

/** Hears of progress. If it throws, the call fails. */
export type ProgressListener = (progress: Progress) => void;

/** The settings of {@link progress}. */
export interface ProgressOptions {
  /** Hears of every request body. */
  onUpload?: ProgressListener | undefined;
  /** Hears of every response body. */
  onDownload?: ProgressListener | undefined;
}

declare module '@shallot/core' {
  interface CallOptions {
    /** Takes the place of the layer's `onUpload`. */
    onUploadProgress?: ProgressListener | undefined;
    /** Takes the place of the layer's `onDownload`. */
    onDownloadProgress?: ProgressListener | undefined;
  }
}

const STEP = 64 * 1024;

class Meter {
  readonly #listener: ProgressListener;
  readonly #progress: Progress;

  constructor(listener: ProgressListener, direction: Progress['direction'], total: number | undefined) {
    if (typeof listener !== 'function') throw new TypeError(`the ${direction} progress listener must be a function`);
    this.#listener = listener;
    this.#progress = { direction, loaded: 0, total, done: false };
    this.#tell({});
  }

  async *count(body: RequestBody): AsyncGenerator<Uint8Array> {
    for await (const chunk of openBody(body)) {
      for (let start = 0; start < chunk.length; start += STEP) {
        const piece = chunk.subarray(start, start + STEP);
        yield piece;
        this.#tell({ loaded: this.#progress.loaded + piece.length });
      }
    }
    this.finish(this.#progress.loaded);
  }

  finish(size: number): void {
    if (!this.#progress.done) this.#tell({ loaded: size, total: size, done: true });
  }

  #tell(changes: Partial<Progress>): void {
    this.#listener({ ...Object.assign(this.#progress, changes) });
  }
}

// A stream keeps its first wrapper, so that the client still refuses to send it twice.
const wrappers = new WeakMap<object, OneShotBody>();

async function upload(ctx: Context, next: Next, body: RequestBody, listener: ProgressListener): Promise<void> {
  const { request } = ctx;
  const bytes = isBytesInput(body) ? toBytes(body) : undefined;
  const size = sizeOf(bytes ?? body);
  const meter = new Meter(listener, 'upload', size ?? contentLength(request));
  // Set when the transport takes the body in one piece: a short one, or a Blob in a browser.
  let whole = bytes && bytes.length <= STEP ? bytes.length : undefined;
  if (isOneShot(body)) {
    if (!wrappers.has(body)) wrappers.set(body, withSize(meter.count(body), size));
    if (!(body as { readableEnded?: boolean }).readableEnded) request.body = wrappers.get(body);
  } else if (whole === undefined) {
    const toBlob = (): Blob | undefined => {
      const blob = isBodySource(body) && !(body instanceof Blob) ? body.toBlob?.() : new Blob([body as never]);
      whole = blob?.size;
      return blob;
    };
    request.body = { size, stream: () => meter.count(bytes ?? body), toBlob, [WATCHED_BODY]: body };
  }
  try {
    await next();
  } finally {
    request.body = body;
  }
  if (whole !== undefined) meter.finish(whole);
}

function download({ request, response }: Context, listener: ProgressListener): void {
  // The body of a redirect or an error is not what is being downloaded.
  if (response.status >= 300 || request.method === 'HEAD') return;
  const meter = new Meter(listener, 'download', contentLength(response));
  response.body = openBody(meter.count(response.body));
}

/**
 * Reports how much of each body has been moved. A lone function hears both directions.
 *
 * @example
 * api.use(progress());
 * await api.put('/video', { body, onUploadProgress: ({ loaded, total }) => draw(loaded, total) });
 */
export function progress(options: ProgressOptions | ProgressListener = {}): Middleware {
  const listeners = typeof options === 'function' ? { onUpload: options, onDownload: options } : options;
  checkKeys('progress', listeners, ['onUpload', 'onDownload']);

  const traits = { reads: ['onUploadProgress', 'onDownloadProgress'], ...PROGRESS };
  return layer(traits, async function progress(ctx, next) {
    const { onUploadProgress = listeners.onUpload, onDownloadProgress = listeners.onDownload } = ctx.options;
    const { body } = ctx.request;
    await (onUploadProgress && isRequestBody(body) ? upload(ctx, next, body, onUploadProgress) : next());
    if (onDownloadProgress && ctx.response) download(ctx, onDownloadProgress);
  });
}

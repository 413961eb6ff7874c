import { type BytesInput, isBytesInput, toBytes } from './bytes';

/** Chunks that can be read once: a Node or web stream, or any async iterable. */
export type OneShotBody = AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array>;

/** A body that can be streamed any number of times. A `Blob` is one. */
export interface BodySource {
  /** In bytes, where known. */
  readonly size?: number | undefined;
  /** Its content type, if it has one. */
  readonly type?: string | undefined;
  /** Opens the body from its start. It is called for each attempt. */
  stream(): OneShotBody;
  /** The same bytes as a Blob, for browsers, which cannot stream an upload over HTTP/1.1. */
  toBlob?(): Blob | undefined;
}

/** What a transport can send. */
export type RequestBody = BytesInput | BodySource | OneShotBody;

/** Whether a body is a stream, which can be sent only once. */
export function isOneShot(body: unknown): body is OneShotBody {
  return typeof body === 'object' && body !== null && (Symbol.asyncIterator in body || 'getReader' in body);
}

/** Whether a body can be opened again for each attempt, as a Blob can. */
export function isBodySource(body: unknown): body is BodySource {
  return typeof (body as BodySource | null | undefined)?.stream === 'function' && !isOneShot(body);
}

/** Whether a value can be sent as it is, with no layer to encode it. */
export function isRequestBody(body: unknown): body is RequestBody {
  return isBytesInput(body) || isOneShot(body) || isBodySource(body);
}

const SIZE = Symbol.for('shallot.bodySize');

/** States how many bytes a stream will give, so that it is sent with a Content-Length. */
export function withSize<Body extends OneShotBody>(body: Body, size: number | undefined): Body {
  return Object.assign(body, { [SIZE]: size });
}

/** The length of a body in bytes. That of a stream is known only from {@link withSize}. */
export function sizeOf(body: RequestBody): number | undefined {
  if (isBytesInput(body)) return toBytes(body).length;
  return isBodySource(body) ? body.size : (body as { [SIZE]?: number })[SIZE];
}

/** The members by which Node streams, web streams, response bodies and generators are closed. */
interface Closable {
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
  cancel?(): unknown;
  return?(): unknown;
  /** The parts that a form of the `form-data` package has yet to send. */
  _streams?: { source?: OneShotBody }[];
}

/**
 * Takes charge of a stream that will be read later, or never. A Node stream that fails with no
 * listener would crash the process; reading it still reports the failure. Returns its clean-up.
 */
export function holdStream(body: OneShotBody): () => void {
  const stream = body as Closable;
  if (Array.isArray(stream._streams)) {
    // Destroying such a form would empty it, and leave its files open.
    const closers = stream._streams.flatMap((part) => (part.source ? holdStream(part.source) : []));
    if (closers.length > 0) stream.on?.('error', () => {});
    return () => {
      for (const close of closers) close();
    };
  }
  stream.on?.('error', () => {});
  const close = async (): Promise<unknown> => (stream.destroy ?? stream.cancel ?? stream.return)?.call(stream);
  // A web stream refuses while it has a reader, which then does the closing.
  return () => void close().catch(() => {});
}

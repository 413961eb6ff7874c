import type { RequestBody } from '@shallot/core';
import { sizeOf } from '@shallot/core/kit';

/** What a stream from `fs.createReadStream`, or an incoming HTTP message, says of itself. */
interface NodeStream {
  readableDidRead?: boolean;
  readableEncoding?: string | null;
  path?: string;
  fd?: number | null;
  start?: number;
  end?: number;
  httpVersion?: string;
  headers?: Record<string, string | undefined>;
}

// The files here are made up as they are read, and report a size that is not theirs.
const VIRTUAL_FILE = /^\/(proc|sys)\//;

function measureFile(stream: NodeStream): number | undefined {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  const { path, fd, start, end = Number.POSITIVE_INFINITY } = stream;
  if (!fs || !(stream instanceof fs.ReadStream) || VIRTUAL_FILE.test(String(path))) return undefined;
  // A descriptor that was opened elsewhere is read from its current position, which is unknown.
  if (path === undefined && start === undefined) return undefined;
  try {
    const stats = typeof fd === 'number' ? fs.fstatSync(fd) : fs.statSync(path as string);
    return stats.isFile() ? Math.max(0, Math.min(stats.size, end + 1) - (start ?? 0)) : undefined;
  } catch {
    // Reading the stream will report why.
    return undefined;
  }
}

/** The number of bytes that a body will give, if that can be known without reading it. */
export function measure(body: RequestBody): number | undefined {
  const size = sizeOf(body);
  if (size !== undefined) return size;
  const stream = body as NodeStream;
  // Some of its bytes are gone, or will change on their way to text and back.
  if (stream.readableDidRead || stream.readableEncoding) return undefined;
  const declared = stream.httpVersion && stream.headers?.['content-length'];
  return declared ? Number(declared) : measureFile(stream);
}

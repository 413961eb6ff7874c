import http2 from 'node:http2';
import { type Listening, listen } from './servers';
import { certificates } from './tls';

/** An HTTP/2 server with the test certificate. `n` counts its streams from 1. */
export async function serveHttp2(
  handler: (stream: http2.ServerHttp2Stream, headers: http2.IncomingHttpHeaders, n: number) => unknown,
  options: http2.SecureServerOptions = {},
): Promise<Listening & { server: http2.Http2SecureServer }> {
  const tls = certificates().server;
  const server = http2.createSecureServer({ ...tls, ...options });
  let count = 0;
  server.on('session', (session) => session.on('error', () => {}));
  server.on('stream', (stream, headers) => {
    stream.on('error', () => {});
    handler(stream, headers, ++count);
  });
  return { ...(await listen(server, { tls })), server };
}

/** Answers a stream with text, unless it has been reset. */
export function answer(stream: http2.ServerHttp2Stream, body: string | Uint8Array = 'ok', status = 200): void {
  if (stream.closed || stream.destroyed) return;
  stream.resume().respond({ ':status': status, 'content-type': 'text/plain' });
  stream.end(body);
}

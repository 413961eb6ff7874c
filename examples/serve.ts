import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Starts a server on loopback, runs an example against its URL, and stops it. */
export async function withServer(
  listener: RequestListener,
  example: (baseUrl: string) => Promise<void>,
): Promise<void> {
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'application/json');
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await example(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

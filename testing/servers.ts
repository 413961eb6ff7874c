import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { defer } from './cleanup';

export interface Listening {
  url: string;
  port: number;
  /** Every connection accepted, open or not. */
  sockets: net.Socket[];
  /** How many are still open. */
  open(): number;
}

export interface Seen {
  method: string;
  url: string;
  headers: http.IncomingHttpHeaders;
  rawHeaders: string[];
  socket: net.Socket;
  body: Buffer;
  text: string;
  /** Whether the whole request arrived. */
  complete: boolean;
  at: number;
}

export interface ServeOptions {
  tls?: https.ServerOptions;
  /** A loopback address. Default: 127.0.0.1. */
  host?: string;
  socketPath?: string;
}

/** Starts any server on an ephemeral loopback port, until the end of the test. */
export async function listen(
  server: net.Server,
  { tls, host = '127.0.0.1', socketPath }: ServeOptions = {},
): Promise<Listening> {
  const sockets: net.Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket.setNoDelay().on('error', () => {})));
  await once(socketPath ? server.listen(socketPath) : server.listen(0, host), 'listening');
  defer(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port = 80 } = server.address() as net.AddressInfo;
  const url = `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${port}`;
  return { url, port, sockets, open: () => sockets.filter((socket) => !socket.destroyed).length };
}

/** An HTTP server. Requests are recorded on arrival; `handler` runs once the body is whole. `n` counts from 1. */
export async function serve(
  handler: (request: Seen, response: http.ServerResponse, n: number) => unknown,
  options: ServeOptions = {},
): Promise<Listening & { requests: Seen[]; server: http.Server }> {
  const requests: Seen[] = [];
  const server = options.tls ? https.createServer(options.tls) : http.createServer();
  server.keepAliveTimeout = 60_000;
  server.on('request', (incoming: http.IncomingMessage, response: http.ServerResponse) => {
    const { method = '', url = '', headers, rawHeaders, socket } = incoming;
    const seen = {
      method,
      url,
      headers,
      rawHeaders,
      socket,
      body: Buffer.alloc(0),
      text: '',
      complete: false,
      at: Date.now(),
    };
    const n = requests.push(seen);
    const chunks: Buffer[] = [];
    incoming.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
    incoming.on('end', () => {
      const body = Buffer.concat(chunks);
      handler(Object.assign(seen, { body, text: body.toString(), complete: true }), response, n);
    });
  });
  return { ...(await listen(server, options)), requests, server };
}

/** A server that always gives the same answer. */
export function fixed(
  status: number,
  headers: http.OutgoingHttpHeaders = {},
  body: string | Uint8Array = '',
): ReturnType<typeof serve> {
  return serve((_, response) => reply(response, status, headers, body));
}

/** A bare TCP server. `script` runs once a connection's request head has arrived. */
export async function raw(
  script: (socket: net.Socket, n: number) => unknown,
): Promise<Listening & { heads: string[] }> {
  const heads: string[] = [];
  const server = net.createServer((socket) => {
    let text = '';
    socket.on('data', (chunk) => {
      if (text.includes('\r\n\r\n')) return;
      text += chunk.toString('latin1');
      if (text.includes('\r\n\r\n')) script(socket, heads.push(text));
    });
  });
  return { ...(await listen(server)), heads };
}

/** The URL of a loopback port that refuses connections, and that stays this test's until it ends. */
export async function closedPort(): Promise<string> {
  const server = net.createServer();
  const { url, port } = await listen(server);
  // While a connection is open on it, the system gives the port to no server that asks for an ephemeral one.
  const holder = net.connect(port, '127.0.0.1').on('error', () => {});
  defer(() => holder.destroy());
  await Promise.all([once(server, 'connection'), once(holder, 'connect')]);
  server.close();
  return url;
}

export function reply(
  response: http.ServerResponse,
  status: number,
  headers: http.OutgoingHttpHeaders = {},
  body: string | Uint8Array = '',
): void {
  response.writeHead(status, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
}

export function json(
  response: http.ServerResponse,
  value: unknown,
  status = 200,
  headers: http.OutgoingHttpHeaders = {},
): void {
  reply(response, status, { 'content-type': 'application/json', ...headers }, JSON.stringify(value));
}

/** A response head for {@link raw}: `head('200 OK', 'Content-Length: 0')`. */
export function head(status: string, ...lines: string[]): string {
  return `${[`HTTP/1.1 ${status}`, ...lines].join('\r\n')}\r\n\r\n`;
}

/** One chunk of a chunked body. An empty one ends it. */
export function chunk(content: string | Uint8Array): Buffer {
  return Buffer.concat(
    [`${Buffer.byteLength(content).toString(16)}\r\n`, content, '\r\n'].map((part) => Buffer.from(part)),
  );
}

import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from 'node:http2';
import https from 'node:https';
import { isIP } from 'node:net';
import tls from 'node:tls';
import type { ResponseHeaders } from '../../http/headers';
import { endAfterUpload, isStreamed, pump, reportConnected } from '../connection/client-request';
import type { Exchange } from '../exchange';

// On node:http2 itself. Neither got's HTTP/2 nor undici's can send a DELETE with a body, and each
// can pass a part of a body for the whole.

const CONNECTION_HEADERS = /^(connection|host|keep-alive|proxy-connection|transfer-encoding|upgrade)$/i;
const IDLE_MS = 30_000;
const MAX_REMEMBERED = 1000;

/** One connection, shared by every exchange with the same server and TLS settings. */
interface Connection {
  readonly socket: tls.TLSSocket;
  /** Nothing, if the server chose HTTP/1.1. */
  readonly session: Promise<ClientHttp2Session | undefined>;
  users: number;
  ready: boolean;
}

function requestHeaders({ request }: Exchange, { method, path, headers }: https.RequestOptions): OutgoingHttpHeaders {
  const fields = Object.entries(headers ?? {}).filter(([name]) => !CONNECTION_HEADERS.test(name));
  const authority = request.headers.host ?? request.url.host;
  return { ':method': method, ':path': path ?? '/', ':authority': authority, ...Object.fromEntries(fields) };
}

/**
 * Node ends the readable side of a stream that was reset, too, and a reset may have the code 0. What
 * tells them apart is that the server's own end comes while the stream is still open.
 */
function watchForEnd(stream: ClientHttp2Stream): () => boolean {
  const { push } = stream;
  let ended = false;
  const watching: typeof push = (chunk, encoding) => {
    ended ||= chunk === null && !stream.closed;
    return push.call(stream, chunk, encoding);
  };
  stream.push = watching;
  return () => ended;
}

function run(exchange: Exchange, stream: ClientHttp2Stream): void {
  const { body } = exchange.request;
  const { NGHTTP2_CANCEL } = process.getBuiltinModule('node:http2').constants;
  const cut = (): void => exchange.fail(new Error(`the HTTP/2 stream was closed with code ${stream.rstCode}`));
  let upload: Promise<void> | undefined;
  let whole = false;
  const endedByServer = watchForEnd(stream);
  reportConnected(exchange);
  // close() would first end the request, and the server would take a part of its body for the whole.
  exchange.cancelWith(() =>
    stream.writableEnded ? stream.close(NGHTTP2_CANCEL) : stream.destroy(new Error('cancelled')),
  );
  exchange.resumeWith(() => stream.resume());
  stream.on('error', (error) => exchange.fail(error));
  stream.on('close', () => whole || cut());
  stream.on('response', (received) => {
    const status = Number(received[':status']);
    const headers = Object.fromEntries(Object.entries(received).filter(([name]) => !name.startsWith(':')));
    exchange.head(status, '', headers as ResponseHeaders);
    stream.on('data', (chunk: Buffer) => exchange.data(chunk) || stream.pause());
    stream.on('end', () => {
      if (!endedByServer()) return cut();
      whole = true;
      endAfterUpload(exchange, status, stream, upload);
    });
  });
  if (isStreamed(body)) upload = pump(exchange, body, stream);
  else if (body) stream.end(body);
}

/** Finds out by ALPN which servers speak HTTP/2, and keeps one session to each. */
export class Http2Sessions {
  readonly #connections = new Map<string, Connection>();
  readonly #http1Only = new Set<string>();

  /** Runs the exchange over HTTP/2, or calls `overHttp1`. */
  send(
    exchange: Exchange,
    options: https.RequestOptions,
    overHttp1: () => void,
    onStream?: (stream: ClientHttp2Stream) => void,
  ): void {
    const key = https.Agent.prototype.getName.call(https.globalAgent, options);
    if (options.protocol !== 'https:' || this.#http1Only.has(key)) {
      overHttp1();
      return;
    }
    const connection = this.#connections.get(key) ?? this.#connect(key, options);
    const release = (): void => {
      connection.users -= 1;
      if (connection.users > 0) return;
      if (connection.ready) void connection.session.then((session) => connection.users || session?.unref());
      else this.#forget(key, connection).socket.destroy();
    };
    connection.users += 1;
    exchange.enter('connect');
    exchange.cancelWith(release);
    const begin = (session: ClientHttp2Session | undefined): void => {
      if (exchange.done) return;
      if (!session) {
        overHttp1();
        return;
      }
      session.ref();
      const stream = session.request(requestHeaders(exchange, options), { endStream: !exchange.request.body });
      stream.once('close', release);
      run(exchange, stream);
      onStream?.(stream);
    };
    connection.session.then(begin).catch((error) => exchange.fail(error));
  }

  close(): void {
    for (const { session } of this.#connections.values()) {
      // After the exchanges that are waiting for it have opened their streams.
      session.then((open) => open?.close()).catch(() => {});
    }
    this.#connections.clear();
  }

  #connect(key: string, options: https.RequestOptions): Connection {
    const host = options.host ?? 'localhost';
    const socket = tls.connect({
      ...(options as tls.ConnectionOptions),
      servername: options.servername ?? (isIP(host) ? undefined : host),
      path: options.socketPath,
      ALPNProtocols: ['h2', 'http/1.1'],
    });
    const forget = (): unknown => this.#forget(key, connection);
    const session = new Promise<ClientHttp2Session | undefined>((resolve, reject) => {
      socket.on('error', reject).on('close', forget);
      socket.once('secureConnect', () => {
        connection.ready = true;
        if (socket.alpnProtocol !== 'h2') {
          if (this.#http1Only.size >= MAX_REMEMBERED) this.#http1Only.clear();
          this.#http1Only.add(key);
          socket.destroy();
          return resolve(undefined);
        }
        const authority = `https://${isIP(host) === 6 ? `[${host}]` : host}:${options.port}`;
        const opened = process
          .getBuiltinModule('node:http2')
          .connect(authority, { createConnection: () => socket.setNoDelay() });
        opened.on('error', forget).on('goaway', forget).on('close', forget);
        opened.setTimeout(IDLE_MS);
        opened.on('timeout', () => {
          if (connection.users > 0) return;
          forget();
          opened.close();
        });
        resolve(opened);
      });
    });
    const connection: Connection = { socket, session, users: 0, ready: false };
    this.#connections.set(key, connection);
    return connection;
  }

  #forget(key: string, connection: Connection): Connection {
    if (this.#connections.get(key) === connection) this.#connections.delete(key);
    return connection;
  }
}

import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { defer } from './cleanup';
import { type Listening, listen } from './servers';
import { certificates } from './tls';

export interface ProxyOptions {
  /** `user:password` that clients must give. */
  login?: string;
  /** Whether the proxy itself speaks TLS. */
  secure?: boolean;
}

export interface ProxiedRequest {
  method: string;
  target: string;
  headers: http.IncomingHttpHeaders;
}

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

/** A forward proxy, to loopback only: it relays CONNECT tunnels, and requests for http and https URLs. */
export async function serveProxy({
  login,
  secure,
}: ProxyOptions = {}): Promise<Listening & { requests: ProxiedRequest[] }> {
  const tls = secure ? certificates().server : undefined;
  const server = tls ? https.createServer(tls) : http.createServer();
  const requests: ProxiedRequest[] = [];
  const refusal = (
    { method = '', url: target = '', headers }: http.IncomingMessage,
    url: string,
  ): number | undefined => {
    requests.push({ method, target, headers });
    if (login && headers['proxy-authorization'] !== `Basic ${Buffer.from(login).toString('base64')}`) return 407;
    return URL.canParse(url) && LOOPBACK.includes(new URL(url).hostname) ? undefined : 403;
  };

  server.on('request', (request: http.IncomingMessage, response: http.ServerResponse) => {
    const { url = '', method } = request;
    const status = refusal(request, url);
    if (status) return response.writeHead(status).end();
    const { 'proxy-authorization': _, ...headers } = request.headers;
    const options = { method, headers, agent: false };
    const onward = url.startsWith('https:')
      ? https.request(url, { ...options, ca: certificates().ca })
      : http.request(url, options);
    onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)));
    return request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', (request: http.IncomingMessage, client: net.Socket) => {
    const url = `tcp://${request.url}`;
    const status = refusal(request, url);
    if (status) return client.end(`HTTP/1.1 ${status} Refused\r\nContent-Length: 0\r\n\r\n`);
    const { hostname, port } = new URL(url);
    const upstream = net.connect(Number(port), hostname.replace(/[[\]]/g, ''), () => {
      client.write('HTTP/1.1 200 Connection established\r\n\r\n');
      upstream.pipe(client).pipe(upstream);
    });
    defer(() => upstream.destroy());
    upstream.on('error', () => client.destroy());
    return client.on('error', () => {}).on('close', () => upstream.destroy());
  });
  return { ...(await listen(server, { tls })), requests };
}

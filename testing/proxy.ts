import { once } from 'node:events';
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

/** A SOCKS5 proxy, to loopback only. `targets` lists each `host:port` as the client gave it. `*.test` names are 127.0.0.1. */
export async function serveSocks({
  login,
}: Pick<ProxyOptions, 'login'> = {}): Promise<Listening & { targets: string[] }> {
  const targets: string[] = [];
  async function relay(client: net.Socket): Promise<unknown> {
    const read = async (): Promise<Buffer> => (await once(client, 'data'))[0];
    await read();
    client.write(Buffer.of(5, login ? 2 : 0));
    if (login) {
      const given = await read();
      const userEnd = 2 + given.readUInt8(1);
      if (`${given.subarray(2, userEnd)}:${given.subarray(userEnd + 1)}` !== login) return client.end(Buffer.of(1, 1));
      client.write(Buffer.of(1, 0));
    }
    const request = await read();
    const address = request.subarray(4, -2);
    const host = request[3] === 1 ? address.join('.') : request[3] === 3 ? String(address.subarray(1)) : 'IPv6';
    const port = request.readUInt16BE(request.length - 2);
    targets.push(`${host}:${port}`);
    const answer = (code: number): Buffer => Buffer.of(5, code, 0, 1, 0, 0, 0, 0, 0, 0);
    if (!LOOPBACK.includes(host) && !host.endsWith('.test')) return client.end(answer(2));
    const upstream = net.connect(port, '127.0.0.1', () => {
      client.write(answer(0));
      upstream.pipe(client).pipe(upstream);
    });
    defer(() => upstream.destroy());
    return upstream.on('error', () => client.end(answer(5)));
  }
  const listening = await listen(net.createServer((client) => relay(client).catch(() => client.destroy())));
  return { ...listening, url: `socks5://127.0.0.1:${listening.port}`, targets };
}

/** Makes these the only proxy variables in the environment, until the end of the test. */
export function setProxyEnv(values: Record<string, string>): void {
  const before = process.env;
  defer(() => (process.env = before));
  const others = Object.entries(before).filter(([name]) => !/_proxy$/i.test(name));
  process.env = { ...Object.fromEntries(others), ...values };
}

/** A `lookup` that gives these loopback addresses for every name, and lists the names that it was asked for. */
export function lookupOf(...addresses: string[]): net.LookupFunction & { names: string[] } {
  const names: string[] = [];
  const all = addresses.map((address) => ({ address, family: net.isIP(address) }));
  const lookup: net.LookupFunction = (name, options, done) => {
    names.push(name);
    setImmediate(() => (options.all ? done(null, all) : done(null, addresses[0] ?? '', all[0]?.family)));
  };
  return Object.assign(lookup, { names });
}

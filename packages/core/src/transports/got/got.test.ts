import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import http from 'node:http';
import { gotTransport } from '@shallot/core/got';
import { standard } from '@shallot/middleware';
import { collect, defer, failure, fixed, head, raw, serve, sleep, testClient } from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { lookupOf, serveProxy } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';

const { ca, server: identity, client: clientIdentity } = certificates();
const client = (settings) => testClient({ transport: gotTransport(settings), use: standard({ retry: false }) });

test('got makes the request, and adds no header of its own', async () => {
  const started = [];
  const listener = (message) => started.push(message);
  subscribe('got:request:start', listener);
  defer(() => unsubscribe('got:request:start', listener));
  const server = await fixed(200);
  await testClient({ transport: gotTransport() }).put(`${server.url}/a`, { headers: { 'x-a': '1' }, body: 'b' });
  expect(started).toMatchObject([{ method: 'PUT', url: `${server.url}/a`, headers: { 'x-a': '1' } }]);
  expect(Object.keys(server.requests[0].headers).sort()).toEqual(['connection', 'content-length', 'host', 'x-a']);
});

test.each([
  ['dnsCache', (lookup) => ({ dnsCache: { lookup } })],
  ['dnsLookup', (lookup) => ({ dnsLookup: lookup, dnsLookupIpVersion: 4 })],
])('%s resolves names', async (_, options) => {
  const lookup = lookupOf('127.0.0.1');
  await client({ got: options(lookup) }).get(`http://api.test:${(await fixed(200)).port}`);
  expect(lookup.names).toEqual(['api.test']);
});

test.each(['directly', 'over HTTP/2', 'through a tunnel'])('https applies %s', async (way) => {
  const tls = { ...identity, ca, requestCert: true };
  const nameOf = (socket) => socket.getPeerCertificate().subject.CN;
  const http2 = way === 'over HTTP/2';
  const server = http2
    ? await serveHttp2((stream) => answer(stream, nameOf(stream.session.socket)), tls)
    : await serve(({ socket }, response) => response.end(nameOf(socket)), { tls });
  const proxy = way === 'through a tunnel' && (await serveProxy({ secure: true })).url;
  const https = { certificateAuthority: ca, certificate: clientIdentity.cert, key: clientIdentity.key };
  expect((await client({ proxy, got: { https, http2 } }).get(server.url)).data).toBe('client');
  expect(gotTransport({ got: { https } }).identity({})).toEqual(expect.any(String));
});

test('maxHeaderSize and agent apply', async () => {
  const server = await fixed(200, { 'x-long': 'a'.repeat(20_000) });
  const agent = new http.Agent({ keepAlive: true });
  await client({ got: { maxHeaderSize: 30_000, agent: { http: agent } } }).get(server.url);
  expect(agent.totalSocketCount).toBe(1);
  expect((await failure(client().get(server.url))).cause.code).toBe('HPE_HEADER_OVERFLOW');
});

test.each([
  [{ got: { retry: { limit: 1 } } }, 'retry()'],
  [{ got: { timeout: { request: 1 } } }, 'timeout()'],
  [{ got: { followRedirect: true } }, 'redirect()'],
  [{ got: { cookieJar: {} } }, 'cookies()'],
  [{ got: { hooks: {} } }, 'a layer'],
  [{ got: { dnsCash: true } }, 'dnsCash'],
  [{ got: { dnsCache: true }, lookup() {} }, 'together'],
  [{ got: { https: true } }, 'must be an object'],
  [{ got: { https: { ca: 'pem' } } }, 'no setting "ca"'],
  [{ got: { https: { rejectUnauthorized: 'no' } } }, 'rejectUnauthorized must be'],
  [{ got: { https: { minVersion: '1.2' } } }, 'TLS protocol version'],
  [{ got: { https: { certificate: 'cert.pem' } } }, 'got.https cannot be used'],
  [{ got: { https: { certificateAuthority: 'pem' } }, tls: { ca: 'pem' } }, 'tls.ca'],
])('refuses %j', (settings, message) => {
  expect(() => gotTransport(settings)).toThrow(message);
});

test('what only got can judge fails each call', async () => {
  const error = await failure(client({ got: { dnsLookupIpVersion: 5 } }).get((await fixed(200)).url));
  expect(error).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringContaining('IP version') });
});

test('a host named unix is a host like any other', async () => {
  const server = await fixed(200);
  await client({ lookup: lookupOf('127.0.0.1') }).get(`http://unix:${server.port}/a:b`);
  expect(server.requests[0]).toMatchObject({ url: '/a:b', headers: { host: `unix:${server.port}` } });
});

test.each([10, 70_000, 100_000])('stray bytes after a body of %i bytes cost a slow reader none of it', async (size) => {
  const body = Buffer.from(Array.from({ length: size }, (_, i) => i % 251));
  const server = await raw((socket) =>
    socket.write(
      Buffer.concat([head('200 OK', `Content-Length: ${size}`), body, 'stray'].map((part) => Buffer.from(part))),
    ),
  );
  const response = await testClient({ transport: gotTransport() }).get(server.url);
  await sleep(50);
  expect((await collect(response.body)).equals(body)).toBe(true);
});

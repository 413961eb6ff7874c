import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { Readable } from 'node:stream';
import { gotTransport } from '@shallot/core/got';
import { nodeTransport } from '@shallot/core/node';
import { standard } from '@shallot/middleware';
import { collect, defer, failure, listen, nodeTransports, sleep, testClient, until } from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { serveProxy } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';

const { ca, server: tls, client: clientIdentity } = certificates();
const { NGHTTP2_REFUSED_STREAM, NGHTTP2_HTTP_1_1_REQUIRED, NGHTTP2_INTERNAL_ERROR } = http2.constants;
const MiB = 1024 * 1024;
const times = (n, call) => Promise.all(Array.from({ length: n }, (_, i) => call(i)));
const refuse = (stream) => stream.close(NGHTTP2_REFUSED_STREAM);
const bodyOf = (stream) => collect(stream.iterator({ destroyOnReturn: false }));

/** A server of both versions. */
const serveBoth = (handler, options) =>
  listen(http2.createSecureServer({ ...tls, allowHTTP1: true, ...options }, handler), { tls });

/** Relays connections to a server. After `cut`, those that are open drop all bytes, and stay open. */
async function unreliableLink({ port }) {
  const pairs = [];
  const link = await listen(
    net.createServer((near) => {
      const far = net.connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
      defer(() => far.destroy());
      pairs.push([near, far]);
      near.pipe(far).pipe(near);
    }),
    { tls },
  );
  return { ...link, cut: () => pairs.flat().map((socket) => socket.unpipe().resume()) };
}

const clientOn = (createTransport, settings) =>
  testClient({
    transport: createTransport({ http2: true, tls: { ca }, ...settings }),
    use: standard({ retry: false }),
  });

describe.each(nodeTransports)('%s over HTTP/2', (_, createTransport) => {
  const client = (settings) => clientOn(createTransport, settings);

  test('push is off, and the windows suit a real link', async () => {
    let seen;
    const server = await serveHttp2((stream) => {
      const { remoteSettings, state } = stream.session;
      seen = [stream.pushAllowed, remoteSettings.initialWindowSize >= MiB, state.remoteWindowSize >= 4 * MiB];
      answer(stream);
    });
    await client().get(server.url);
    expect(seen).toEqual([false, true, true]);
  });

  test.each([
    ['text', 4, () => 'text'],
    ['a megabyte', MiB, () => Buffer.alloc(MiB)],
    ['a Blob', 4, () => new Blob(['blob'])],
  ])('a refused POST of %s is sent again, whole', async (_, size, body) => {
    const server = await serveHttp2(async (stream, _, n) =>
      n < 3 ? refuse(stream) : answer(stream, String((await bodyOf(stream)).length)),
    );
    expect((await client().post(server.url, { body: body() })).data).toBe(String(size));
  });

  test('requests above the last id of a GOAWAY are sent again, and no others', async () => {
    const processed = [];
    const server = await serveHttp2((stream, headers) => {
      if (stream.id > 5) return;
      if (stream.id === 5) stream.session.goaway(0, 5);
      processed.push(headers[':path']);
      void sleep(5).then(() => answer(stream));
    });
    const api = client();
    await times(30, (i) => api.post(`${server.url}/${i}`, { body: 'once' }));
    expect([processed.length, new Set(processed).size]).toEqual([30, 30]);
  });

  test('the stream limit holds from the first burst, and the wait is the queue phase', async () => {
    const held = [];
    const server = await serveHttp2((stream, _, n) => (n > 2 ? answer(stream) : held.push(stream)), {
      settings: { maxConcurrentStreams: 2 },
      maxSessionRejectedStreams: 0,
    });
    const api = client();
    const burst = times(40, () => api.post(server.url, { body: Readable.from(['once']) }));
    await until(() => held.length === 2);
    const error = await failure(api.get(server.url, { timeout: { total: 150, headers: 20, connect: 20 } }));
    expect(error).toMatchObject({ code: 'TIMEOUT', phase: 'queue' });
    for (const stream of held) answer(stream);
    expect(await burst).toHaveLength(40);
    expect(server.sockets).toHaveLength(1);
  });

  test('HTTP_1_1_REQUIRED is obeyed, and remembered', async () => {
    let streams = 0;
    const server = await serveBoth((request, response) => {
      if (!request.stream) return request.pipe(response);
      streams += 1;
      request.stream.on('error', () => {}).close(NGHTTP2_HTTP_1_1_REQUIRED);
    });
    const api = client();
    for (const text of ['a', 'b']) expect((await api.post(server.url, { body: new Blob([text]) })).data).toBe(text);
    expect(streams).toBe(1);
  });

  test('a request says what it would over HTTP/1.1', async () => {
    const seen = [];
    const server = await serveBoth(({ headers, socket }, response) => {
      seen.push([socket.servername, headers['content-length'], headers['x-name']]);
      response.end();
    });
    const headers = { host: 'localhost:1', 'x-name': 'müsli' };
    for (const on of [false, true]) await client({ http2: on }).post(server.url, { headers });
    expect(seen).toEqual(Array(2).fill(['localhost', '0', 'müsli']));
  });

  test('a proxy is not gone around', async () => {
    const [server, proxy] = [await serveBoth((_, response) => response.end()), await serveProxy()];
    await client({ proxy: proxy.url }).get(server.url);
    expect([proxy.requests.length, server.sockets.length]).toEqual([1, 1]);
  });
});

// The three transports share their HTTP/2, so its rarer paths are tested on one.
describe('HTTP/2', () => {
  const client = (settings) => clientOn(nodeTransport, settings);

  test('a server that always refuses is given up', async () => {
    let streams = 0;
    const server = await serveHttp2((stream) => ++streams && refuse(stream));
    expect((await failure(client().post(server.url))).message).toMatch('did not process');
    expect(streams).toBe(6);
  });

  test('a stream that has been read is not sent again', async () => {
    let streams = 0;
    const server = await serveHttp2((stream) => ++streams && refuse(stream));
    const error = await failure(client().post(server.url, { body: Readable.from(['once']) }));
    expect([error.code, error.message, streams]).toEqual(['NETWORK', expect.stringMatching('cannot be sent again'), 1]);
  });

  test.each([
    ['a reset', (stream) => stream.close(NGHTTP2_INTERNAL_ERROR)],
    ['a GOAWAY that covers it', (stream) => stream.session.goaway(NGHTTP2_REFUSED_STREAM, stream.id)],
    ['a lost connection', (_, server) => server.sockets[0].resetAndDestroy()],
  ])('a POST that may have been processed is not sent again after %s', async (_, end) => {
    let streams = 0;
    const server = await serveHttp2((stream) => ++streams && end(stream, server));
    expect((await failure(client().post(server.url, { body: 'once' }))).code).toBe('NETWORK');
    expect(streams).toBe(1);
  });

  test('requests that wait for a stream outlive a lost connection', async () => {
    const server = await serveHttp2((stream, _, n) => (n > 1 ? answer(stream) : server.sockets[0].resetAndDestroy()), {
      settings: { maxConcurrentStreams: 1 },
    });
    const api = client();
    const outcomes = await times(3, () =>
      api.post(server.url).then(
        ({ data }) => data,
        ({ code }) => code,
      ),
    );
    expect(outcomes).toEqual(['NETWORK', 'ok', 'ok']);
  });

  test('after a 421 a request takes another connection, once', async () => {
    const once = await serveHttp2((stream, _, n) => answer(stream, 'ok', n === 1 ? 421 : 200));
    expect((await client().post(once.url, { body: 'text' })).status).toBe(200);
    const always = await serveHttp2((stream) => answer(stream, 'no', 421));
    expect((await failure(client().get(always.url))).status).toBe(421);
    expect([once.sockets.length, always.sockets.length]).toEqual([2, 2]);
  });

  test.each([
    ['the headers limit', () => ({ timeout: { headers: 200 } })],
    ['a deadline', () => ({ timeout: 200 })],
    ['a signal', () => ({ signal: AbortSignal.timeout(200) })],
  ])('a silent connection is left after %s has ended a call', async (_, limit) => {
    const link = await unreliableLink(await serveHttp2((stream) => answer(stream)));
    const api = client();
    await api.get(link.url);
    link.cut();
    await failure(api.get(link.url, limit()));
    expect((await api.post(link.url)).data).toBe('ok');
    expect(link.sockets).toHaveLength(2);
  });

  test('a call with no limit fails once its connection is found dead', async () => {
    const link = await unreliableLink(await serveHttp2((stream) => stream.respond()));
    const api = client();
    const { data } = await api.get(link.url, { timeout: false, responseType: 'stream' });
    link.cut();
    await failure(api.get(link.url, { timeout: 200 }));
    expect((await failure(collect(data))).message).toMatch('gone silent');
  });

  test('a slow answer does not cost the connection', async () => {
    const server = await serveHttp2((stream, headers) => headers[':path'] === '/slow' || answer(stream));
    const api = client();
    await api.get(server.url);
    await failure(api.get(`${server.url}/slow`, { timeout: 100 }));
    await api.get(server.url);
    expect(server.sockets).toHaveLength(1);
  });

  test('a reader who falls behind holds back the server, and no other stream', async () => {
    let sent = 0;
    const server = await serveHttp2((stream, headers) => {
      if (headers[':path'] === '/small') return answer(stream);
      const write = (error) => error || stream.destroyed || (++sent < 64 && stream.write(Buffer.alloc(MiB), write));
      stream.respond();
      write();
    });
    const api = client();
    await api.get(server.url, { responseType: 'stream' });
    await until(() => sent >= 4);
    await sleep(200);
    expect((await api.get(`${server.url}/small`)).data).toBe('ok');
    expect(sent).toBeLessThan(8);
  });

  test('a body that is left unread gives back its stream', async () => {
    const server = await serveHttp2((stream) => answer(stream, Buffer.alloc(MiB)), {
      settings: { maxConcurrentStreams: 1 },
    });
    const api = client();
    const { data } = await api.get(server.url, { responseType: 'stream' });
    await sleep(100);
    for await (const part of data) if (part) break;
    expect((await api.get(server.url)).status).toBe(200);
  });

  test('many uploads at once are all answered', async () => {
    const server = await serveHttp2((stream) => bodyOf(stream).then(() => answer(stream)), { maxSessionMemory: 1000 });
    const api = client();
    const body = Buffer.alloc(200_000);
    expect(await times(80, () => api.put(server.url, { body }))).toHaveLength(80);
  });

  test('calls with different certificates do not share a connection', async () => {
    const server = await serveHttp2(
      (stream) => answer(stream, stream.session.socket.getPeerCertificate().subject?.CN ?? 'nobody'),
      {
        ca,
        requestCert: true,
        rejectUnauthorized: false,
      },
    );
    const api = client();
    const as = async (identity) =>
      (await api.get(server.url, { node: { prepare: (options) => Object.assign(options, identity) } })).data;
    expect([await as(clientIdentity), await as({}), await as(clientIdentity)]).toEqual(['client', 'nobody', 'client']);
    expect(server.sockets).toHaveLength(2);
  });

  test.each([gotTransport, nodeTransport])('%p does not go around your agent', async (createTransport) => {
    const server = await serveBoth((request, response) => response.end(request.httpVersion));
    const agent = { https: new https.Agent({ ca }) };
    expect((await clientOn(createTransport, { agent, tls: undefined }).get(server.url)).data).toBe('1.1');
  });

  test("Node's global agent lends its options, unless it has been patched", async () => {
    const server = await serveBoth((request, response) => response.end(request.httpVersion));
    const agent = https.globalAgent;
    agent.options.ca = ca;
    defer(() => delete agent.options.ca && delete agent.createConnection);
    const api = client({ agent: { https: agent }, tls: undefined });
    expect((await api.get(server.url)).data).toBe('2.0');
    agent.createConnection = https.Agent.prototype.createConnection;
    expect((await api.get(server.url)).data).toBe('1.1');
  });
});

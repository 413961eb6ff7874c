import { mkdtempSync, rmSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gotTransport } from '@shallot/core/got';
import { nodeTransport } from '@shallot/core/node';
import { undiciTransport } from '@shallot/core/undici';
import { standard } from '@shallot/middleware';
import {
  closedPort,
  collect,
  defer,
  failure,
  json,
  listen,
  nodeTransports,
  raw,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';
import { serveProxy, setProxyEnv } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';
import { Agent } from 'undici';

const { ca, server: identity, misnamed, client: clientIdentity } = certificates();
const echo = (options?) => serve(({ url, text }, response) => json(response, url + text), options);
const silent = () => listen(net.createServer((socket) => socket.resume()));

describe.each(nodeTransports)('%s', (_, createTransport) => {
  const client = (settings = {}) =>
    testClient({ transport: createTransport(settings), use: standard({ retry: false }) });

  describe('pooling', () => {
    test('reports connecting only for a new connection', async () => {
      const server = await echo();
      const seen = [];
      const watch = (ctx, next) => {
        const phases = new Set();
        seen.push(phases);
        ctx.observe(() => (phase) => phases.add(phase));
        return next();
      };
      const api = testClient({ transport: createTransport(), use: [standard(), watch] });
      await api.get(server.url);
      // A connection returns to its pool just after its response.
      await sleep(20);
      await api.get(server.url);
      expect(server.sockets).toHaveLength(1);
      expect(seen.map((phases) => [...phases].join(' '))).toEqual(['connect headers body done', 'headers body done']);
    });

    test('keeps a connection alive until close, and can be used after it', async () => {
      const server = await echo();
      const api = client();
      for (let i = 0; i < 3; i += 1) await api.get(server.url).then(() => sleep(5));
      expect(server.sockets).toHaveLength(1);
      await api.close();
      await until(() => server.open() === 0);
      expect((await api.get(server.url)).data).toBe('/');
    });

    test("closes an idle connection ahead of its server's hint, and no other", async () => {
      // They announce a time, and never act on it.
      const hinting = (seconds) =>
        listen(
          net.createServer((socket) =>
            socket.on('data', (chunk) => {
              const answer = `HTTP/1.1 200 OK\r\nKeep-Alive: timeout=${seconds}\r\nContent-Length: 2\r\n\r\nok`;
              void sleep(String(chunk).includes('/slow') ? 2300 : 0).then(() => socket.write(answer));
            }),
          ),
        );
      const [patient, brief, busy, instant] = await Promise.all([60, 3, 3, 1].map(hinting));
      const api = client();
      for (const { url } of [patient, busy, brief, instant]) await api.get(url);
      await until(() => instant.open() === 0);
      expect(brief.open()).toBe(1);
      expect((await api.get(`${busy.url}/slow`)).data).toBe('ok');
      await until(() => brief.open() === 0);
      expect([patient.open(), busy.sockets.length]).toEqual([1, 1]);
      await until(() => busy.open() === 0);
    });

    test('maxSockets queues, and the queue does not count as connecting', async () => {
      const server = await serve((_, response) => sleep(150).then(() => response.end()));
      const api = client({ maxSockets: 2 });
      await Promise.all(Array.from({ length: 16 }, () => api.get(server.url, { timeout: { connect: 800 } })));
      expect(server.sockets).toHaveLength(2);
    });

    test('a request aborted in the queue is never sent', async () => {
      const server = await serve((_, response) => sleep(300).then(() => response.end()));
      const api = client({ maxSockets: 1 });
      const first = api.get(`${server.url}/1`);
      await until(() => server.requests.length === 1);
      expect(await failure(api.get(`${server.url}/2`, { timeout: 20 }))).toMatchObject({
        code: 'TIMEOUT',
        phase: 'queue',
      });
      await Promise.all([first, api.get(`${server.url}/3`)]);
      expect(server.requests.map(({ url }) => url)).toEqual(['/1', '/3']);
    });

    test('reaches a unix socket', async () => {
      const dir = mkdtempSync(path.join(tmpdir(), 'shallot-'));
      defer(() => rmSync(dir, { recursive: true }));
      const socketPath = path.join(dir, 'api.sock');
      await echo({ socketPath });
      expect((await client({ socketPath }).get('http://localhost/info')).data).toBe('/info');
    });

    test.each([[{ proxi: 'x' }], [{ maxSockets: 0 }], [{ proxy: 'socks4://ann:SECRET@localhost' }]])(
      'refuses %j',
      (settings) => {
        expect(() => createTransport(settings)).toThrow(/^(?!.*SECRET).*(proxi|maxSockets|socks4)/);
      },
    );
  });

  describe('TLS', () => {
    test('verifies by default, and takes a CA', async () => {
      const server = await echo({ tls: identity });
      expect(await failure(client().get(server.url))).toMatchObject({
        code: 'NETWORK',
        message: expect.stringContaining('certificate'),
      });
      expect(server.requests).toEqual([]);
      expect((await client({ tls: { ca } }).get(server.url)).data).toBe('/');
      expect((await client({ tls: { rejectUnauthorized: false } }).get(server.url)).data).toBe('/');
    });

    test('checks the name, which servername can set', async () => {
      const server = await echo({ tls: misnamed });
      expect((await failure(client({ tls: { ca } }).get(server.url))).cause.code).toBe('ERR_TLS_CERT_ALTNAME_INVALID');
      expect((await client({ tls: { ca, servername: 'elsewhere.test' } }).get(server.url)).data).toBe('/');
    });

    test('presents a client certificate', async () => {
      const tls = { ...identity, ca, requestCert: true };
      const server = await serve(({ socket }, response) => json(response, socket.getPeerCertificate().subject.CN), {
        tls,
      });
      expect((await client({ tls: { ca, ...clientIdentity } }).get(server.url)).data).toBe('client');
      expect((await failure(client({ tls: { ca } }).get(server.url))).code).toBe('NETWORK');
    });

    test('an upload does not hide a stalled handshake', async () => {
      const options = { body: new Blob(['a']), timeout: { connect: 200 } };
      const error = await failure(client().put(`https://127.0.0.1:${(await silent()).port}`, options));
      expect(error).toMatchObject({ code: 'TIMEOUT', phase: 'connect' });
    });

    test.each([false, true])('a handshake that stalls times out and is closed (http2: %s)', async (http2) => {
      const server = await silent();
      const error = await failure(
        client({ http2 }).get(`https://127.0.0.1:${server.port}`, { timeout: { connect: 200 } }),
      );
      expect(error).toMatchObject({ code: 'TIMEOUT', phase: 'connect' });
      await until(() => server.sockets.length > 0 && server.open() === 0);
    });
  });

  describe('proxies', () => {
    const ways = ['http', 'https'].flatMap((target) =>
      [undefined, true, false].flatMap((tunnel) => ['http', 'https'].map((via) => [target, tunnel, via])),
    );
    test.each(ways)('an %s target, tunnel %s, through an %s proxy', async (target, tunnel, via) => {
      const server = await echo(target === 'https' ? { tls: identity } : {});
      const proxy = await serveProxy({ login: 'ann:p@ss', secure: via === 'https' });
      const api = client({ tls: { ca }, proxy: { url: proxy.url.replace('//', '//ann:p%40ss@'), tunnel } });
      const url = `${server.url.replace('127.0.0.1', 'localhost')}/a?b=1`;
      expect((await api.post(url, { body: '!', headers: { authorization: 'mine' } })).data).toBe('/a?b=1!');
      const host = `localhost:${server.port}`;
      expect(server.requests[0].headers).toMatchObject({ host, authorization: 'mine' });
      expect(server.requests[0].headers['proxy-authorization']).toBeUndefined();
      const expected = (tunnel ?? target === 'https') ? ['CONNECT', host, undefined] : ['POST', url, 'mine'];
      expect(proxy.requests.map(({ method, target, headers }) => [method, target, headers.authorization])).toEqual([
        expected,
      ]);
    });

    test('a Proxy-Authorization of your own does not go down a tunnel', async () => {
      const [server, proxy] = [await echo({ tls: identity }), await serveProxy()];
      await client({ tls: { ca }, proxy: proxy.url }).get(server.url, { headers: { 'proxy-authorization': 'mine' } });
      expect(server.requests[0].headers['proxy-authorization']).toBeUndefined();
    });

    test('a connection to a proxy is kept only if the proxy says that it stays open', async () => {
      const silent = await raw((socket) => socket.write('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok'));
      const keeping = await serve((_, response) => response.end('ok'));
      for (const proxy of [silent, keeping]) {
        const api = client({ proxy: proxy.url, maxSockets: 1 });
        await Promise.all([1, 2, 3].map(() => api.post('http://api.test', { body: 'once' })));
      }
      expect([silent.sockets.length, keeping.sockets.length]).toEqual([3, 1]);
    });

    test('tunnels are pooled, within maxSockets', async () => {
      const [server, proxy] = [await echo({ tls: identity }), await serveProxy()];
      const api = client({ tls: { ca }, proxy: proxy.url, maxSockets: 2 });
      await Promise.all(Array.from({ length: 8 }, () => api.get(server.url)));
      expect(proxy.requests).toHaveLength(2);
      await api.close();
      await until(() => proxy.open() === 0);
    });

    test("the target's certificate is checked inside the tunnel", async () => {
      const [server, proxy] = [await echo({ tls: misnamed }), await serveProxy()];
      const error = await failure(client({ tls: { ca }, proxy: proxy.url }).get(server.url));
      expect(error.cause.code).toBe('ERR_TLS_CERT_ALTNAME_INVALID');
    });

    test('a refused tunnel fails every request in the queue, and names the status', async () => {
      const [server, proxy] = [await echo({ tls: identity }), await serveProxy({ login: 'ann:right' })];
      const api = client({ proxy: proxy.url.replace('//', '//ann:SECRET@'), maxSockets: 1 });
      for (const error of await Promise.all([1, 2, 3].map(() => failure(api.get(server.url))))) {
        expect(error).toMatchObject({ code: 'NETWORK', message: expect.stringMatching(/^(?!.*SECRET).*status 407/) });
      }
      await sleep(50);
      expect(proxy.requests.length).toBeLessThanOrEqual(3);
      expect(server.sockets).toEqual([]);
    });

    test('a dead proxy is not gone around', async () => {
      const server = await echo();
      expect((await failure(client({ proxy: await closedPort() }).get(server.url))).code).toBe('NETWORK');
      expect(server.sockets).toEqual([]);
    });

    test('a proxy that never answers times out and is closed', async () => {
      const [server, proxy] = [await echo({ tls: identity }), await raw(() => {})];
      const error = await failure(client({ proxy: proxy.url }).get(server.url, { timeout: { connect: 200 } }));
      expect(error).toMatchObject({ code: 'TIMEOUT', phase: 'connect' });
      await until(() => proxy.sockets.length > 0 && proxy.open() === 0);
    });

    test('the environment counts only when asked for, and NO_PROXY with it', async () => {
      const [plain, secure, exempt, proxy] = [
        await echo(),
        await echo({ tls: identity }),
        await echo(),
        await serveProxy(),
      ];
      setProxyEnv({ HTTP_PROXY: proxy.url, HTTPS_PROXY: proxy.url, NO_PROXY: `127.0.0.1:${exempt.port}` });
      await client().get(plain.url);
      for (const { url } of [plain, secure, exempt]) await client({ tls: { ca }, proxy: 'env' }).get(url);
      expect(proxy.requests.map(({ target }) => target)).toEqual([`${plain.url}/`, `127.0.0.1:${secure.port}`]);
    });
  });
});

test.each([gotTransport, nodeTransport])('%p uses your agent, and leaves it open', async (createTransport) => {
  const agent = new http.Agent({ keepAlive: true });
  defer(() => agent.destroy());
  const api = testClient({ transport: createTransport({ agent: { http: agent } }), use: standard() });
  await api.get((await echo()).url);
  await api.close();
  await until(() => Object.keys(agent.freeSockets).length === 1);
});

test('undiciTransport uses your dispatcher', async () => {
  const paths = [];
  const agent = new Agent();
  defer(() => agent.destroy());
  const dispatcher = agent.compose(
    (dispatch) => (options, handler) => paths.push(options.path) && dispatch(options, handler),
  );
  const api = testClient({ transport: undiciTransport({ dispatcher }), use: standard() });
  expect((await api.get(`${(await echo()).url}/a`)).data).toBe('/a');
  expect(paths).toEqual(['/a']);
  expect(() => undiciTransport({ dispatcher, proxy: 'env' })).toThrow('not both');
});

describe.each(nodeTransports)('%s, when a connection ends badly', (_, createTransport) => {
  test('a reset does not pass for the end of an unframed body', async () => {
    const server = await raw((socket) => socket.write('HTTP/1.0 200 OK\r\n\r\npart'));
    const { body } = await testClient({ transport: createTransport() }).get(server.url);
    server.sockets[0].resetAndDestroy();
    expect(await failure(collect(body))).toMatchObject({ code: 'NETWORK', cause: { code: 'ECONNRESET' } });
  });

  test('a bare 101 is no answer', async () => {
    const server = await raw((socket) => socket.write('HTTP/1.1 101 Switching\r\n\r\n'));
    expect((await failure(testClient({ transport: createTransport() }).get(server.url))).code).toBe('NETWORK');
  });

  test('its place in the pool goes to the next request', async () => {
    const server = await raw((socket) => socket.write('HTTP/1.1 204 No Content\r\nContent-Length: 4\r\n\r\nnull'));
    const client = testClient({ transport: createTransport({ maxSockets: 1 }) });
    const calls = [1, 2, 3].map(async () => collect((await client.get(server.url)).body));
    expect(await Promise.all(calls)).toHaveLength(3);
    await until(() => server.open() === 0);
  });
});

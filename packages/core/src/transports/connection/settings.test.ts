import http from 'node:http';
import https from 'node:https';
import { gotTransport } from '@shallot/core/got';
import { nodeTransport } from '@shallot/core/node';
import { undiciTransport } from '@shallot/core/undici';
import { standard } from '@shallot/middleware';
import { defer, failure, fixed, nodeTransports, serve, sleep, testClient, until } from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { lookupOf } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';
import { Agent } from 'undici';

const { ca, server: identity, misnamed, client: clientIdentity } = certificates();
const clientOn = (transport) => testClient({ transport, use: standard({ retry: false }) });

/** Moves the time of day on, while no timer runs. */
function passTime(ms) {
  const { now } = Date;
  Date.now = () => now() + ms;
  defer(() => (Date.now = now));
}

describe.each(nodeTransports)('%s', (_, createTransport) => {
  const client = (settings) => clientOn(createTransport(settings));

  test.each([false, true])('a checkServerIdentity that throws fails the call, unsent (http2: %s)', async (http2) => {
    const server = await serve((_, response) => response.end(), { tls: identity });
    const checkServerIdentity = () => {
      throw new Error('not the pinned key');
    };
    const error = await failure(client({ http2, tls: { ca, checkServerIdentity } }).get(server.url));
    expect(error).toMatchObject({ code: 'NETWORK', cause: { message: 'not the pinned key' } });
    expect(server.requests).toEqual([]);
  });

  test.each([false, true])('takes lookup and localAddress, and sets timings (http2: %s)', async (http2) => {
    const server = http2
      ? await serveHttp2((stream) => sleep(40).then(() => answer(stream)), misnamed)
      : await serve((_, response) => sleep(40).then(() => response.end('ok')), { tls: misnamed });
    const lookup = (...given) => sleep(40).then(() => lookupOf('127.0.0.1')(...given));
    // Only Linux has every address of 127.0.0.0/8.
    const localAddress = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
    const api = client({ http2, tls: { ca }, lookup, localAddress });
    const { timings } = await api.get(`https://elsewhere.test:${server.port}`);
    expect(server.sockets[0].remoteAddress).toBe(localAddress);
    const { total, ...phases } = timings;
    expect(Object.keys(phases).sort()).toEqual(['dns', 'download', 'firstByte', 'request', 'tcp', 'tls', 'wait']);
    // The lookup begins while the request is still being made, which counts as `wait`.
    expect(Math.min(phases.wait + phases.dns, phases.firstByte)).toBeGreaterThan(30);
    expect(Math.min(phases.dns, phases.tcp, phases.tls)).toBeGreaterThan(0);
    expect(Object.values(phases).reduce((sum, ms) => sum + ms)).toBeCloseTo(total);
    await sleep(20);
    expect((await api.get(`https://elsewhere.test:${server.port}`)).timings).toMatchObject({ dns: 0, tcp: 0, tls: 0 });
  });

  test('a lookup that fails is the cause', async () => {
    const lookup = (_name, _options, done) =>
      setImmediate(done, Object.assign(new Error('unknown'), { code: 'ENOTFOUND' }));
    expect(await failure(client({ lookup }).get('http://api.test'))).toMatchObject({
      code: 'NETWORK',
      cause: { code: 'ENOTFOUND' },
    });
  });

  test('checkServerIdentity decides, and keeps pooling and maxSockets', async () => {
    const server = await serve((_, response) => response.end(), { tls: misnamed });
    const api = client({ tls: { ca, checkServerIdentity() {} }, maxSockets: 2 });
    await Promise.all(Array.from({ length: 8 }, () => api.get(server.url)));
    expect(server.sockets).toHaveLength(2);
    const strict = client({ tls: { ca, checkServerIdentity: () => new Error('not pinned') } });
    expect((await failure(strict.get(server.url))).message).toMatch('not pinned');
  });

  test('a new connection resumes the TLS session', async () => {
    const server = await serve(
      ({ socket }, response) => response.setHeader('connection', 'close').end(String(socket.isSessionReused())),
      { tls: identity },
    );
    const api = client({ tls: { ca } });
    expect([(await api.get(server.url)).data, (await api.get(server.url)).data]).toEqual(['false', 'true']);
  });

  test('a socket past its Keep-Alive time is not used, though its timer has not run', async () => {
    const server = await fixed(200, { connection: 'keep-alive', 'keep-alive': 'max=9, timeout=20' });
    const api = client();
    await api.post(server.url);
    await sleep(20);
    passTime(19_500);
    await api.post(server.url);
    expect(server.sockets).toHaveLength(2);
    await until(() => server.open() === 1);
  });

  test('HEAD requests share a connection', async () => {
    const server = await fixed(200, {}, 'body');
    const api = client({ maxSockets: 1 });
    for (let i = 0; i < 3; i += 1) await api.head(server.url);
    expect(server.sockets).toHaveLength(1);
  });

  test.each([undefined, 'text', new Blob(['blob'])])(
    'Latin-1 headers arrive whole, both ways, with the body %p',
    async (body) => {
      const value = 'attachment; filename="müsli.txt"';
      const server = await serve((_, response) => response.setHeader('x-name', value).end());
      const length = body && { 'content-length': 4 };
      const headers = { ...length, 'content-disposition': value, 'x-name': value };
      expect((await client().put(server.url, { body, headers })).headers['x-name']).toBe(value);
      expect(server.requests[0].headers).toMatchObject({ 'content-disposition': value, 'x-name': value });
    },
  );

  test.each([
    [{ lookup: 'dns' }, 'lookup'],
    [{ localAddress: 'eth0' }, 'localAddress'],
    [{ socketPath: '/a', localAddress: '127.0.0.1' }, 'together'],
    [{ proxy: { host: 'localhost', port: 1 } }, 'proxy must be'],
    [{ proxy: { url: 'localhost', tunel: true } }, 'tunel'],
    [{ proxy: { url: 'socks5://localhost', tunnel: false } }, 'SOCKS'],
  ])('refuses %j', (settings, message) => {
    expect(() => createTransport(settings)).toThrow(message);
  });

  test('its identity is what tells the server who is calling, or picks the server', () => {
    const of = (settings) => createTransport(settings).identity({});
    expect([of({}), of({ tls: { ca }, http2: true, maxSockets: 1, proxy: false })]).toEqual([undefined, undefined]);
    const lookup = lookupOf('127.0.0.1');
    const kinds = () => [
      { tls: { ...clientIdentity } },
      { tls: { ...identity } },
      { tls: { pfx: Buffer.of(0xff) } },
      { tls: { pfx: [{ buf: Buffer.of(0xfe) }] } },
      { tls: { pfx: [{ buf: Buffer.of(0xff) }] } },
      { tls: { servername: 'a.test' } },
      { socketPath: '/a' },
      { socketPath: '/b' },
      { proxy: 'http://ann:1@localhost' },
      { proxy: { url: new URL('http://bob:1@localhost') } },
      { localAddress: '127.0.0.1' },
      { lookup },
    ];
    const identities = kinds().map(of);
    expect(identities).toEqual(kinds().map(of));
    expect(new Set([undefined, ...identities]).size).toBe(identities.length + 1);
    for (const one of identities) expect(one).toMatch(/^[\w-]{43}$/);
  });
});

describe.each([gotTransport, nodeTransport])('%p with your agent', (createTransport) => {
  test.each([
    ['bare', new http.Agent()],
    ['misnamed', { htpps: new https.Agent() }],
    ['not an agent', { http: { keepAlive: true } }],
  ])('refuses one that is %s', (_, agent) => {
    expect(() => createTransport({ agent })).toThrow(/^agent/);
  });

  test('the wait for its socket is the queue phase', async () => {
    const server = await serve(() => {});
    const api = clientOn(createTransport({ agent: { http: new http.Agent({ maxSockets: 1 }) } }));
    api.get(server.url).catch(() => {});
    await until(() => server.requests.length === 1);
    expect((await failure(api.get(server.url, { timeout: { total: 150, connect: 20 } }))).phase).toBe('queue');
  });

  test('its socket is not used past the Keep-Alive time', async () => {
    const server = await fixed(200, { connection: 'keep-alive', 'keep-alive': 'timeout=20' });
    const api = clientOn(createTransport({ agent: { http: new http.Agent({ keepAlive: true }) } }));
    await api.post(server.url);
    await sleep(20);
    passTime(19_500);
    await api.post(server.url);
    expect(server.sockets).toHaveLength(2);
  });

  test('each has an identity of its own, but for the global one', () => {
    const of = (agent) => createTransport({ agent: { https: agent } }).identity({});
    const agent = new https.Agent();
    expect(of(agent)).toBe(of(agent));
    expect(new Set([of(agent), of(new https.Agent()), undefined]).size).toBe(3);
    expect(of(https.globalAgent)).toBeUndefined();
  });
});

test('each dispatcher has an identity of its own', () => {
  const of = (dispatcher) => undiciTransport({ dispatcher }).identity({});
  const dispatcher = new Agent();
  expect(of(dispatcher)).toBe(of(dispatcher));
  expect(new Set([of(dispatcher), of(new Agent()), undefined]).size).toBe(3);
});

test("the node transport's identity has what a call's prepare adds", async () => {
  const transport = nodeTransport();
  const api = testClient({ use: (ctx) => ctx.respond({ data: [transport.identity(ctx.options, ctx)] }) });
  const of = async (added) => {
    const node = { headerNames: ['X-A'], prepare: (options) => Object.assign(options, added) };
    return (await api.get('https://api.test', { node, headers: { 'x-a': '1' } })).data[0];
  };
  expect([await of({ timeout: 5, ca }), await of({ agent: undefined })]).toEqual([undefined, undefined]);
  const kinds = [
    clientIdentity,
    identity,
    { socketPath: '/a' },
    { port: 1 },
    { path: '/b' },
    { auth: 'a:b' },
    { headers: { key: '1' } },
    { agent: new https.Agent() },
  ];
  const identities = await Promise.all(kinds.map(of));
  expect(await Promise.all(kinds.map(of))).toEqual(identities);
  expect(new Set([undefined, ...identities]).size).toBe(kinds.length + 1);
});

test.each([gotTransport, nodeTransport])('an empty http2 key among the agents is no error (%#)', async (create) => {
  const agent = new http.Agent({ keepAlive: true });
  await clientOn(create({ agent: { http: agent, http2: undefined } })).get((await fixed(200)).url);
  expect(agent.totalSocketCount).toBe(1);
});

import { EventEmitter } from 'node:events';
import http from 'node:http';
import { createSecureServer, createServer } from 'node:http2';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { mockTransport } from '@shallot/core/mock';
import { defer, failure, fixed, listen, serve, until } from '@shallot/testing';
import { serveProxy } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';
import { echo, outcome, same, testAxios } from './helpers';

function setEnv(variables) {
  const before = process.env;
  defer(() => Object.assign(process, { env: before }));
  const others = Object.entries(before).filter(([name]) => !/proxy/i.test(name));
  process.env = { ...Object.fromEntries(others), ...variables };
}

function agent(Agent, options) {
  const made = new Agent(options);
  defer(() => made.destroy());
  return made;
}

test("a call's agents are used, and so are the settings of the global one", async () => {
  const { ca, server: tls } = certificates();
  const [plain, secure] = [await echo(), await echo({ tls })];
  const results = await same(async (api) => {
    const httpAgent = agent(http.Agent);
    const used = (await api.get(plain.url, { httpAgent })).request.agent === httpAgent;
    const untrusted = (await failure(api.get(secure.url))).code;
    const own = (await api.get(secure.url, { httpsAgent: agent(https.Agent, { ca }) })).status;
    https.globalAgent.options.ca = ca;
    const global = await api.get(secure.url).finally(() => delete https.globalAgent.options.ca);
    return [used, untrusted, own, global.status];
  });
  expect(results).toEqual([true, 'UNABLE_TO_VERIFY_LEAF_SIGNATURE', 200, 200]);
});

test('socketPath and allowedSocketPaths', async () => {
  const socketPath = join(tmpdir(), `shallot-axios-${process.pid}.sock`);
  await echo({ socketPath });
  const configs = [{ socketPath }, { socketPath, allowedSocketPaths: [`${socketPath}.other`] }];
  const results = await same((api) => Promise.all(configs.map((config) => outcome(api.get('/x', config)))));
  expect(results[0].status).toBe(200);
});

test.each([
  (_name, _options, done) => done(null, '127.0.0.1', 4),
  (_name, _options, done) => done(null, [{ address: '127.0.0.1' }]),
  async () => ['127.0.0.1', 4],
  async () => '127.0.0.1',
])('the lookup %s', async (lookup) => {
  const { port } = await fixed(200, { connection: 'close' });
  expect(await same((api) => outcome(api.get(`http://api.test:${port}`, { lookup })))).toMatchObject({ status: 200 });
});

test('a proxy forwards http and tunnels https, and alone sees its credentials', async () => {
  const { ca, server: tls } = certificates();
  const [plain, secure, through] = [await echo(), await echo({ tls }), await serveProxy({ login: 'u:p@' })];
  const proxy = { protocol: 'http', host: '127.0.0.1', port: through.port, auth: { username: 'u', password: 'p@' } };
  const results = await same(async (api) => [
    await outcome(api.get(plain.url, { proxy })),
    await outcome(api.get(secure.url, { proxy, httpsAgent: agent(https.Agent, { ca }) })),
    through.requests.splice(0).map(({ method }) => method),
  ]);
  expect(results).toMatchObject([{ status: 200 }, { status: 200 }, ['GET', 'CONNECT']]);
});

test.each([
  ['', 'api.test', 'proxy'],
  ['other.test, *', 'api.test', 'direct'],
  ['api.test', 'v1.api.test', 'proxy'],
  ['.api.test', 'v1.api.test', 'direct'],
  ['API.test.', 'api.test', 'direct'],
  ['api.test:1', 'api.test', 'proxy'],
  ['localhost', '127.0.0.1', 'direct'],
  ['127.0.0.0/8', '127.0.0.1', 'direct'],
  ['10.0.0.0/8', '127.0.0.1', 'proxy'],
])('with NO_PROXY "%s", a request to %s takes the %s way', async (exceptions, host, way) => {
  const [proxy, target] = [await fixed(200, {}, 'proxy'), await fixed(200, {}, 'direct')];
  setEnv({ HTTP_PROXY: proxy.url, NO_PROXY: exceptions });
  const get = async (api, config) =>
    (await api.get(`http://${host}:${target.port}`, { lookup: async () => '127.0.0.1', ...config })).data;
  expect(await same(async (api) => [await get(api), await get(api, { proxy: false })])).toEqual([way, 'direct']);
});

test('httpVersion 2, with http2Options', async () => {
  const { ca, server: tls } = certificates();
  const { url } = await listen(
    createSecureServer(tls, (request, response) => response.end(`h${request.httpVersion}`)),
    { tls },
  );
  expect((await testAxios().get(url, { httpVersion: 2, http2Options: { ca } })).data).toBe('h2.0');
});

describe('httpVersion 2 without TLS', () => {
  const serveH2c = () =>
    listen(createServer((request, response) => request.pipe(response.writeHead(200, { 'x-scheme': request.scheme }))));

  test('sends and receives', async () => {
    const { url } = await serveH2c();
    const program = async (api) => {
      const { data, headers } = await api.post(url, 'sent', { httpVersion: 2 });
      return [data, headers['x-scheme']];
    };
    expect(await same(program)).toEqual(['sent', 'http']);
  });

  test('fails on a server that speaks only HTTP/1.1', async () => {
    const { url } = await echo();
    expect(await failure(testAxios().get(url, { httpVersion: 2 }))).toMatchObject({ isAxiosError: true });
  });

  test('shares a session, until it has been idle for sessionTimeout', async () => {
    const server = await serveH2c();
    const api = testAxios();
    const config = { httpVersion: 2, http2Options: { sessionTimeout: 20 } };
    const [first, second] = await Promise.all([
      api.get(server.url, config),
      api.get(server.url, { ...config, responseType: 'stream' }),
    ]);
    expect(second.data.resume().session).toBe(first.request.session);
    await until(() => server.open() === 0);
    expect((await api.get(server.url, config)).request.session).not.toBe(first.request.session);
  });
});

describe("a config's transport that makes no ClientRequest", () => {
  const transportThat = (act) => ({
    request(_, callback) {
      const [request, socket] = [new EventEmitter(), Object.assign(new EventEmitter(), { setKeepAlive() {} })];
      return Object.assign(request, {
        setTimeout() {},
        write() {},
        destroy: (error) => error && request.emit('error', error),
        end() {
          request.emit('socket', socket);
          setImmediate(act, { callback, socket });
        },
      });
    },
  });

  test.each([
    [
      'answers through the callback',
      ({ callback }) => callback(Object.assign(Readable.from([Buffer.from('made')]), { statusCode: 201, headers: {} })),
      { status: 201, data: 'made' },
    ],
    [
      'fails with its socket',
      ({ socket }) => socket.emit('error', Object.assign(new Error('broken'), { code: 'EPIPE' })),
      { says: ['EPIPE', 'broken', null, null] },
    ],
  ])('%s', async (_, act, expected) => {
    const { url } = await echo();
    expect(await same((api) => outcome(api.post(url, 'sent', { transport: transportThat(act) })))).toMatchObject(
      expected,
    );
  });
});

test('a header with a list of values is sent as a line for each', async () => {
  const { url } = await serve(({ rawHeaders }, response) =>
    response.end(
      rawHeaders
        .join('|')
        .match(/X-Tag\|\w+/g)
        ?.join(),
    ),
  );
  const program = async (api) => (await api.get(url, { headers: { 'X-Tag': ['a', 'b'] } })).data;
  expect(await same(program)).toBe('X-Tag|a,X-Tag|b');
});

test.each([
  [{}, 'ECONNRESET'],
  [{ decompress: false }, 'ERR_BAD_RESPONSE'],
  [{ decompress: false, maxRate: 1e6 }, 'ECONNRESET'],
])('a connection cut in a compressed body, with %j', async (config, code) => {
  const { url } = await serve((_, response) => {
    response.setHeader('content-encoding', 'gzip').write(gzipSync('part'), () => response.socket?.end());
  });
  expect((await same((api) => outcome(api.get(url, config)))).says[0]).toBe(code);
});

test("the config's own transport makes the request", async () => {
  const server = await serve(({ headers }, response) => response.end(headers['x-by']));
  const transport = {
    request: (options, callback) => http.request(options, callback).setHeader('x-by', options.hostname),
  };
  expect(await same((api) => outcome(api.get(server.url, { transport })))).toMatchObject({ data: '127.0.0.1' });
});

test.each([{ httpAgent: {} }, { socketPath: 'api.sock' }, { proxy: { host: 'proxy.test' } }, { httpVersion: 2 }])(
  "%j is refused beside a transport of the user's own",
  async (config) => {
    const error = await failure(testAxios({ transport: mockTransport({}) }).get('http://api.test', config));
    expect(error).toMatchObject({ code: 'ERR_BAD_OPTION', message: expect.stringContaining(Object.keys(config)[0]) });
  },
);

// Every address here is on loopback. 127.0.0.1 is allowed where a test needs a public one, and 127.0.0.2 never is.
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compose, when } from '@shallot/core';
import { fetchTransport } from '@shallot/core/fetch';
import { nodeTransport } from '@shallot/core/node';
import { undiciTransport } from '@shallot/core/undici';
import { dedupe, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { guard } from '@shallot/middleware/guard';
import { oauth2 } from '@shallot/middleware/oauth2';
import { failure, fixed, listen, nodeTransports, reply, serve, sleep, testClient } from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { lookupOf, serveProxy, serveSocks, setProxyEnv } from '@shallot/testing/proxy';
import { certificates } from '@shallot/testing/tls';

const quick = () => standard({ retry: { delay: 0 } });
const onlyFirst = () => guard({ allow: ['127.0.0.1'] });
const named = ({ port }, scheme = 'http') => `${scheme}://site.test:${port}/`;
const inner = () => serve((_, response) => reply(response, 200), { host: '127.0.0.2' });

async function expectBlocked(call, reason = 'not a public address') {
  expect(await failure(call)).toMatchObject({ code: 'BLOCKED', message: expect.stringContaining(reason) });
}

describe.each(nodeTransports)('on %s', (_, createTransport) => {
  const clientOf = (use, settings = {}) =>
    testClient({ transport: createTransport({ lookup: lookupOf('127.0.0.1'), ...settings }), use: [quick(), use] });

  test('loopback is refused however it is spelled, with no connection', async () => {
    const server = await fixed(200);
    const api = clientOf(guard());
    for (const host of '127.0.0.1 127.1 2130706433 0x7f.1 0177.0.0.1 ①②⑦.0.0.1 [::ffff:127.0.0.1] localhost a.localhost. site.test'.split(
      ' ',
    )) {
      await expectBlocked(api.get(`http://${host}:${server.port}/`));
    }
    await expectBlocked(api.get(named(server, 'https')));
    expect(server.sockets).toHaveLength(0);
  });

  test('origins and ranges can be allowed', async () => {
    const [server, other] = [await fixed(200), await fixed(200)];
    for (const entry of [named(server), new URL(named(server)), '127.0.0.0/8', '::ffff:127.0.0.0/104', '127.0.0.1']) {
      await clientOf(guard({ allow: ['::1', entry] })).get(named(server));
    }
    const api = clientOf(guard({ allow: [named(server), '127.0.0.2/31'] }));
    for (const url of [named(other), server.url]) await expectBlocked(api.get(url));
  });

  test('a redirect is judged like the first request', async () => {
    const target = await inner();
    for (const location of [target.url, named(target)]) {
      const server = await fixed(302, { location });
      for (const allow of [[server.url], ['127.0.0.1']]) {
        await expectBlocked(clientOf(guard({ allow }), { lookup: lookupOf('127.0.0.2') }).get(server.url));
      }
      expect(server.requests).toHaveLength(2);
    }
    expect(target.sockets).toHaveLength(0);
  });

  test('a name that resolves differently for the retry gains nothing', async () => {
    const server = await fixed(503, { connection: 'close' });
    const answers = [lookupOf('127.0.0.1'), lookupOf('127.0.0.2')];
    await expectBlocked(clientOf(onlyFirst(), { lookup: (...args) => answers.shift()(...args) }).get(named(server)));
    expect(server.requests).toHaveLength(1);
  });

  test('of several addresses, only those that are allowed are tried', async () => {
    const server = await inner();
    const lookup = (_, __, done) =>
      done(
        null,
        ['127.0.0.2', '127.0.0.1'].map((address) => ({ address, family: 4 })),
      );
    expect(await failure(clientOf(onlyFirst(), { lookup }).get(named(server)))).toMatchObject({ code: 'NETWORK' });
    await expectBlocked(clientOf(guard(), { lookup }).get(named(server)));
    expect(server.sockets).toHaveLength(0);
  });

  test("an unguarded call's connection is no way round, and guarded calls keep theirs", async () => {
    const server = await fixed(200);
    const api = clientOf([]);
    await api.get(named(server));
    await expectBlocked(api.post(named(server), { use: guard(), body: 'a' }));
    // Each pause lets the connection go back to its pool.
    for (const use of [undefined, onlyFirst(), onlyFirst()])
      await sleep(10).then(() => api.get(named(server), { use }));
    await expectBlocked(api.get(named(server), { use: guard() }));
    expect([server.requests.length, server.sockets.length]).toEqual([4, 2]);
  });

  test('nor is an HTTP/2 connection, open or opening', async () => {
    let streams = 0;
    const server = await serveHttp2((stream) => answer(stream, String(++streams)));
    const api = clientOf([], { http2: true, tls: { ca: certificates().ca, servername: 'localhost' } });
    const url = named(server, 'https');
    for (let i = 0; i < 2; i += 1) await Promise.all([expectBlocked(api.get(url, { use: guard() })), api.get(url)]);
    await api.get(url, { use: onlyFirst() });
    expect(streams).toBe(3);
  });

  test('a proxy that resolves names is refused unless it is trusted, also from the environment', async () => {
    const [server, proxy, socks] = [await fixed(200), await serveProxy(), await serveSocks()];
    setProxyEnv({ http_proxy: proxy.url });
    for (const via of [proxy.url, { url: proxy.url, tunnel: true }, 'env', `socks5h://127.0.0.1:${socks.port}`]) {
      await expectBlocked(clientOf(onlyFirst(), { proxy: via }).get(server.url), 'cannot see');
    }
    for (const url of [server.url, `http://a.localhost:${server.port}`]) {
      await expectBlocked(clientOf(guard({ allowUnseen: true }), { proxy: proxy.url }).get(url));
    }
    expect([...proxy.sockets, ...socks.sockets]).toHaveLength(0);
    await clientOf(guard({ allow: ['127.0.0.1'], allowUnseen: true }), { proxy: proxy.url }).get(server.url);
    await clientOf(guard({ allow: [server.url] }), { proxy: proxy.url }).get(server.url);
  });

  test('through socks5, the address of the target is judged', async () => {
    const [server, socks] = [await fixed(200), await serveSocks()];
    const settings = { proxy: `socks5://127.0.0.1:${socks.port}` };
    await expectBlocked(clientOf(guard(), settings).get(named(server)));
    expect(socks.sockets).toHaveLength(0);
    await clientOf(onlyFirst(), settings).get(named(server));
  });

  test('a unix socket is refused', async () => {
    const socketPath = join(tmpdir(), `guard-${process.pid}-${Math.random()}.sock`);
    const server = await listen(http.createServer(), { socketPath });
    await expectBlocked(clientOf(guard(), { socketPath, lookup: undefined }).get('http://site.test/'), 'cannot see');
    expect(server.sockets).toHaveLength(0);
  });
});

test.each([
  ['fetch', () => ({ transport: fetchTransport() })],
  ['an agent', () => ({ transport: nodeTransport({ agent: { http: new http.Agent() } }) })],
  ['a dispatcher', () => ({ transport: undiciTransport({ dispatcher: new (require('undici').Agent)() }) })],
  ['createRequest', () => ({ node: { createRequest: (options) => http.request({ ...options, agent: false }) } })],
])('the address cannot be seen through %s', async (_, options) => {
  const server = await fixed(200, { connection: 'close' });
  const api = testClient(options());
  await expectBlocked(api.get(server.url, { use: onlyFirst() }), 'cannot see');
  expect(server.sockets).toHaveLength(0);
  await api.get(server.url, { use: guard({ allow: ['127.0.0.1'], allowUnseen: true }) });
});

test('a host that a hook puts in place of the URL is judged before any byte', async () => {
  const server = await inner();
  const node = { prepare: (options) => Object.assign(options, { host: '127.0.0.2' }) };
  await expectBlocked(testClient({ use: onlyFirst() }).get(`http://127.0.0.1:${server.port}`, { node }));
  await sleep(20);
  expect(server.sockets.filter(({ bytesRead }) => bytesRead > 0)).toEqual([]);
});

describe.each([
  ['first', (one, others) => [one, others]],
  ['last', (one, others) => [others, one]],
  ['in compose and when', (one, others) => [others, compose(when(() => true, one))]],
  ['called by a function', (one, others) => [others, (ctx, next) => one(ctx, next)]],
])('listed %s', (_, stack) => {
  test("it covers a layer's own request", async () => {
    const [server, tokens] = [await fixed(200), await inner()];
    const auth = oauth2({ tokenUrl: tokens.url, clientId: 'a', clientSecret: 'b' });
    await expectBlocked(testClient({ use: stack(onlyFirst(), [quick(), auth]) }).get(server.url));
    expect(tokens.sockets).toHaveLength(0);
  });

  test.each([
    ['cache', cache],
    ['dedupe', dedupe],
  ])('%s shares only between calls under the same guard', async (name, reuse) => {
    const server = await fixed(200, { 'cache-control': 'public, max-age=100' });
    const guards = [
      when((ctx) => ctx.state.kind === 'strict', guard()),
      when((ctx) => ctx.state.kind === 'loose', onlyFirst()),
    ];
    const transport = nodeTransport({ lookup: lookupOf('127.0.0.1') });
    const api = testClient({ transport, use: stack(compose(guards), [quick(), reuse()]) });
    const calls = [];
    for (const kind of ['none', 'loose', 'loose', 'strict']) {
      calls.push(api.get(named(server), { state: { kind } }).catch((error) => error));
      if (name === 'cache') await calls.at(-1);
    }
    expect((await Promise.all(calls)).map(({ status, code }) => status ?? code)).toEqual([200, 200, 200, 'BLOCKED']);
    expect(server.requests).toHaveLength(2);
  });
});

test("a derived client's guard cannot loosen its parent's", async () => {
  const server = await fixed(200);
  const parent = testClient({ transport: nodeTransport({ lookup: lookupOf('127.0.0.1') }), use: guard() });
  await expectBlocked(parent.extend({ use: guard({ allow: [named(server)] }) }).get(named(server)));
});

test('bad settings are refused', () => {
  for (const entry of [
    'site.test',
    'site.test:80',
    'http://a.test/b',
    'http://*.a.test',
    '10/8',
    '10.0.0.0/33',
    '10.0.0.0/',
    7,
  ]) {
    expect(() => guard({ allow: [entry] })).toThrow('allow[0] of guard must be an origin');
  }
  expect(() => guard({ allow: '127.0.0.1' })).toThrow('must be a list');
  expect(() => guard({ allowUnseen: 'no' })).toThrow('true or false');
  expect(() => guard({ deny: [] })).toThrow('no setting "deny"');
});

test('a redirect from an allowed origin is judged, even if fetch was told to follow it', async () => {
  const inner = await fixed(200);
  const allowed = await fixed(302, { location: inner.url });
  const transport = fetchTransport({ init: { redirect: 'follow' } });
  const api = testClient({ transport, use: [quick(), guard({ allow: [allowed.url] })] });
  expect(await failure(api.get(allowed.url))).toMatchObject({ code: 'BLOCKED' });
  expect(inner.requests).toHaveLength(0);
});

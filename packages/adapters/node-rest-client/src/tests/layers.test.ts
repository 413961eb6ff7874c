import { once } from 'node:events';
import http from 'node:http';
import zlib from 'node:zlib';
import { retry, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { Client } from '@shallot/node-rest-client';
import { nrcParsers, nrcSerializers } from '@shallot/node-rest-client/middleware';
import { closedPort, defer, failure, fixed, json, reply, serve, testClient } from '@shallot/testing';
import { forgetPipelines, loadCopy } from '@shallot/testing/copies';

const call = (verb, url, args = {}) =>
  new Promise((resolve, reject) => verb(url, args, (...outcome) => resolve(outcome)).on('error', reject));

function clientWith(...layers) {
  const client = new Client();
  client.pipeline.use(layers);
  return client;
}

describe('layers beneath legacy calls', () => {
  test.each([{ data: 'a' }, {}])('a layer can set the body of a call with %j', async (args) => {
    const server = await fixed(200);
    const client = clientWith((ctx, next) => {
      ctx.request.body = 'a longer body';
      return next();
    });
    await call(client.post, server.url, args);
    expect(server.requests[0].text).toBe('a longer body');
  });

  test("the module's wrap a client's, reach older clients, and see a native context", async () => {
    forgetPipelines();
    const nrc = loadCopy('@shallot/node-rest-client');
    const { url } = await fixed(200);
    const [client, other] = [new nrc.Client(), new nrc.Client()];
    await call(client.get, url);
    const seen = [];
    const noting = (name) => async (ctx, next) => {
      await Promise.resolve();
      seen.push(`${name} ${ctx.request.headers['content-type']} ${ctx.request.body}`);
      await next();
    };
    client.pipeline.use(noting('client'));
    nrc.pipeline.use(noting('module'));
    await call(client.post, url, { data: [1], headers: { 'Content-Type': 'application/json' } });
    await call(other.get, url);
    expect(seen).toEqual(['module application/json [1]', 'client application/json [1]', 'module undefined undefined']);
  });

  test("the module's reach a copy under another alias", async () => {
    forgetPipelines();
    loadCopy('@shallot/node-rest-client').pipeline.use((ctx) => ctx.respond({ body: { a: 1 } }));
    const { Client: Other } = loadCopy('@shallot/node-rest-client');
    expect((await call(new Other().get, await closedPort()))[0]).toEqual({ a: 1 });
  });

  test('retry() asks again for a body that is cut', async () => {
    const server = await serve(({ socket }, response, n) =>
      n > 1 ? json(response, n) : response.write('{', () => socket.end()),
    );
    expect((await call(clientWith(retry({ delay: 0 })).get, server.url))[0]).toBe(2);
  });

  test('an answer from cache() has req and responseUrl', async () => {
    const server = await fixed(200, { 'cache-control': 'max-age=600' });
    const client = clientWith(cache());
    await call(client.get, `${server.url}/a?b=1`);
    const [, response] = await call(client.get, `${server.url}/a?b=1`);
    expect(server.requests).toHaveLength(1);
    expect(response).toMatchObject({ req: { method: 'GET', path: '/a?b=1' }, responseUrl: `${server.url}/a?b=1` });
  });

  test('retry() resends the body, after a timeout too', async () => {
    const server = await serve((_, response, n) => n > 1 && json(response, n, n === 2 ? 503 : 200));
    const args = { data: 'a', requestConfig: { timeout: 1000 } };
    expect((await call(clientWith(retry({ delay: 0 })).put, server.url, args))[0]).toBe(3);
    expect(server.requests.map(({ text }) => text)).toEqual(['a', 'a', 'a']);
  });

  test.each([{ body: { a: 1 } }, { data: { a: 1 } }])('ctx.respond with %j', async (answer) => {
    const [data, response] = await call(
      clientWith((ctx) => ctx.respond({ status: 404, ...answer })).get,
      await closedPort(),
    );
    expect([data, response.statusCode, response instanceof http.IncomingMessage]).toEqual([{ a: 1 }, 404, true]);
  });

  test('under standard(), an error status still reaches the callback', async () => {
    const server = await serve((_, response) => json(response, { why: 1 }, 404));
    expect(await call(clientWith(standard()).get, server.url)).toMatchObject([{ why: 1 }, { statusCode: 404 }]);
  });

  test('what a layer throws is the error', async () => {
    const error = new Error('mine');
    expect(await failure(call(clientWith(() => Promise.reject(error)).get, await closedPort()))).toBe(error);
  });

  test('requestTimeout reaches a layer that is waiting', async () => {
    const ended = jest.fn();
    const client = clientWith((ctx) => new Promise(() => ctx.onEnd(ended)));
    const request = client.get(await closedPort(), { requestConfig: { timeout: 5 } }, () => {});
    await once(
      request.on('requestTimeout', (pending) => pending.abort()),
      'requestTimeout',
    );
    expect(ended).toHaveBeenCalledTimes(1);
  });

  test('nock intercepts', async () => {
    const nock = require('nock');
    defer(() => nock.restore());
    const url = await closedPort();
    nock(url).post('/items', 'a').reply(201, { id: 7 });
    const args = { data: 'a', requestConfig: { timeout: 9000, noDelay: true, keepAlive: true } };
    expect(await call(new Client().post, `${url}/items`, args)).toMatchObject([{ id: 7 }, { statusCode: 201 }]);
  });
});

describe('parsers and serializers in a native client', () => {
  const csv = {
    name: 'CSV',
    isDefault: false,
    match: ({ headers }) => (headers['Content-Type'] ?? headers['content-type']) === 'text/csv',
    parse: (bytes, _, done) => setImmediate(done, String(bytes).split(',')),
    serialize: (row, _, done) => setImmediate(done, row.join()),
  };
  const echo = () =>
    serve(({ headers, body }, response) =>
      reply(
        response,
        200,
        { 'content-type': headers['content-type'], 'content-encoding': 'gzip' },
        zlib.gzipSync(body),
      ),
    );
  const typed = (type, body) => ({ body, headers: { 'content-type': type } });

  test.each([
    ['alone', () => [nrcParsers(csv), nrcSerializers(csv)]],
    ['before standard()', () => [nrcParsers(csv), nrcSerializers(csv), standard()]],
    ['after standard()', () => [standard(), nrcSerializers(csv), nrcParsers(csv)]],
  ])('%s, they take their type and leave the rest', async (_, layers) => {
    const [server, api] = [await echo(), testClient({ use: layers() })];
    expect((await api.post(server.url, typed('text/csv', [1, 2]))).data).toEqual(['1', '2']);
    expect((await api.post(server.url, typed('application/json', { a: 1 }))).data).toEqual({ a: 1 });
  });

  test("a client's registries stay live", async () => {
    const { parsers, serializers } = new Client();
    const api = testClient({ use: [nrcParsers(parsers), nrcSerializers(serializers)] });
    parsers.add(csv);
    serializers.add(csv);
    expect((await api.post((await echo()).url, typed('text/csv', [1]))).data).toEqual(['1']);
  });

  test('an emitted error fails the call, unless the call takes the events', async () => {
    const { url } = await fixed(200, { 'content-type': 'application/json' }, '{');
    const api = testClient({ use: [nrcParsers()] });
    expect(await failure(api.get(url))).toMatchObject({ code: 'PARSE', status: 200 });
    const emit = jest.fn();
    await api.get(url, { nrc: { emit } });
    expect(emit.mock.calls).toEqual([['error', expect.stringMatching(/^Error parsing/)]]);
  });

  test('an invalid entry is refused at once', () => {
    expect(() => nrcParsers({ name: 'x' } as never)).toThrow(/invalid parser/);
    expect(() => nrcSerializers(null as never)).toThrow(/invalid serializer/);
  });
});

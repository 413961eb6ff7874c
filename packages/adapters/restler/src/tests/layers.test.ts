import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import zlib from 'node:zlib';
import { when } from '@shallot/core';
import { bearerAuth, dedupe, retry, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { cookies } from '@shallot/middleware/cookies';
import { restlerEvents } from '@shallot/restler/middleware';
import { closedPort, collect, defer, failure, fixed, json, reply, serve, testClient, until } from '@shallot/testing';
import { forgetPipelines, loadCopy } from '@shallot/testing/copies';

/** A copy of the module with these layers: there is no taking one out of a pipeline. */
function restlerWith(...layers) {
  forgetPipelines();
  const restler = loadCopy('@shallot/restler');
  restler.pipeline.use(layers);
  return restler;
}

const completed = (request) => new Promise((resolve) => request.on('complete', (...args) => resolve(args)));

function record(emitter) {
  const events = [];
  const { emit } = emitter;
  emitter.emit = (name, ...args) => events.push([name, ...args]) && emit.call(emitter, name, ...args);
  return { events, names: () => events.map(([name]) => name).join(' ') };
}

describe('layers beneath legacy calls', () => {
  test.each([undefined, 'a'])('a layer can replace the body %p', async (data) => {
    const server = await fixed(200);
    const restler = restlerWith((ctx, next) => {
      ctx.request.body = 'a longer body';
      return next();
    });
    await completed(restler.post(server.url, { data }));
    expect(server.requests[0].text).toBe('a longer body');
  });

  test('the wait before a retry is no timeout', async () => {
    const server = await serve(({ socket }, response, n) => (n === 1 ? socket.destroy() : json(response, n)));
    const request = restlerWith(retry({ delay: () => 1200 })).get(server.url, { timeout: 1000 });
    expect(await Promise.race([completed(request), once(request, 'timeout')])).toContain(2);
  });

  test('an async layer sees a native context for each hop, and can change it', async () => {
    const server = await serve((_, response, n) =>
      n === 1 ? reply(response, 302, { location: '/b' }) : json(response, 1),
    );
    const seen = [];
    const restler = restlerWith(
      bearerAuth(async () => 'token'),
      async (ctx, next) => {
        await next();
        seen.push([ctx.request.url.pathname, ctx.request.headers['x-own'], ctx.response.status]);
      },
    );
    const [data, response] = await completed(restler.get(`${server.url}/a`, { headers: { 'X-Own': '1' } }));
    expect([data, response instanceof http.IncomingMessage]).toEqual([1, true]);
    expect(seen).toEqual([
      ['/a', '1', 302],
      ['/b', '1', 200],
    ]);
    expect(server.requests[1].headers.authorization).toBe('Bearer token');
  });

  test('a layer can send the call elsewhere', async () => {
    const server = await fixed(200);
    const restler = restlerWith((ctx, next) => {
      ctx.request.url = new URL(`${server.url}/b`);
      return next();
    });
    await completed(restler.get(await closedPort()));
    expect(server.requests[0]).toMatchObject({ url: '/b', headers: { host: `127.0.0.1:${server.port}` } });
  });

  test('retry() resends the body, and one outcome is reported', async () => {
    const server = await serve(({ socket }, response, n) =>
      n === 1 ? socket.destroy() : json(response, n, n === 2 ? 503 : 200),
    );
    const request = restlerWith(retry({ delay: 0 })).put(server.url, { data: 'a', timeout: 10_000 });
    const log = record(request);
    expect((await completed(request))[0]).toBe(3);
    expect(log.names()).toBe('response response success 2XX 200 complete');
    expect(server.requests.map(({ text }) => text)).toEqual(['a', 'a', 'a']);
  });

  test('ctx.respond answers without the network', async () => {
    const request = restlerWith((ctx) => ctx.respond({ status: 404, body: { a: 1 } })).get(await closedPort());
    const log = record(request);
    const [data, response] = await completed(request);
    expect([data, response.statusCode, String(response.raw)]).toEqual([{ a: 1 }, 404, '{"a":1}']);
    expect(response).toBeInstanceOf(http.IncomingMessage);
    expect(log.names()).toBe('response fail 4XX 404 complete');
  });

  test('cookies() sees each hop, and cache() answers again', async () => {
    const coded = { 'content-type': 'application/json', 'content-encoding': 'gzip', 'cache-control': 'max-age=600' };
    const server = await serve(({ url, headers }, response) =>
      url === '/'
        ? reply(response, 302, { location: '/b', 'set-cookie': 'a=1' })
        : reply(response, 200, coded, zlib.gzipSync(JSON.stringify(headers.cookie))),
    );
    const restler = restlerWith(cookies(), cache());
    expect((await completed(restler.get(server.url)))[0]).toBe('a=1');
    expect((await completed(restler.get(`${server.url}/b`)))[0]).toBe('a=1');
    expect(server.requests).toHaveLength(2);
  });

  test('when() keeps a token and a retry to one origin', async () => {
    const cutOnce = ({ socket }, response, n) =>
      n > 1 ? response.end('whole') : response.write('part', () => socket.end());
    const [api, other] = [await serve(cutOnce), await serve(cutOnce)];
    const restler = restlerWith(when(api.url, retry({ delay: 0 }), bearerAuth('t')));
    expect((await completed(restler.get(api.url)))[0]).toBe('whole');
    expect((await completed(restler.get(other.url)))[0].code).toBe('ECONNRESET');
    const tokens = [api, other].map(({ requests }) => requests.map(({ headers }) => headers.authorization));
    expect(tokens).toEqual([['Bearer t', 'Bearer t'], [undefined]]);
  });

  test('the pipeline reaches a copy under another alias', async () => {
    restlerWith((ctx) => ctx.respond({ body: 'from the layer' }));
    expect((await completed(loadCopy('@shallot/restler').get(await closedPort())))[0]).toBe('from the layer');
  });

  describe('a body that is cut', () => {
    const cutOnce = () =>
      serve(({ socket }, response, n) => (n > 1 ? json(response, n) : response.write('{', () => socket.end())));

    test('is asked for again by retry(), and the wait is no timeout', async () => {
      const request = restlerWith(retry({ delay: 1200 })).get((await cutOnce()).url, { timeout: 1000 });
      const log = record(request);
      expect(await Promise.race([completed(request), once(request, 'timeout')])).toContain(2);
      expect(log.names()).toBe('response response success 2XX 200 complete');
    });

    test('is an error, with the response, when retry() gives up', async () => {
      const [error, response] = await completed(restlerWith(retry({ limit: 0 })).get((await cutOnce()).url));
      expect([error.code, response.statusCode]).toEqual(['ECONNRESET', 200]);
    });

    test('is an error if a listener has been reading it', async () => {
      const server = await cutOnce();
      const request = restlerWith(retry({ delay: 0 })).get(server.url);
      request.on('response', (response) => response.on('data', () => {}));
      expect((await completed(request))[0].code).toBe('ECONNRESET');
      expect(server.requests).toHaveLength(1);
    });
  });

  test('an answer from cache() describes the last request, also after a stored redirect', async () => {
    const headers = { 'cache-control': 'max-age=600', location: '/b?c=1' };
    const server = await serve(({ url }, response) => reply(response, url === '/' ? 301 : 200, headers));
    const restler = restlerWith(cache());
    await completed(restler.get(`${server.url}/b?c=1`));
    const request = restler.get(server.url, { headers: { 'X-Own': '1' } });
    const [, { req, socket }] = await completed(request);
    expect(server.requests).toHaveLength(2);
    expect(req).toBeInstanceOf(http.ClientRequest);
    expect(req).toMatchObject({ method: 'GET', host: '127.0.0.1', protocol: 'http:', path: '/b?c=1' });
    expect([req.getHeader('X-Own'), req.socket === socket, request.request === req]).toEqual(['1', true, true]);
    expect(request.url.path).toBe('/b?c=1');
  });

  test('each answer from dedupe() has req', async () => {
    const server = await fixed(200);
    const restler = restlerWith(dedupe());
    const answers = await Promise.all([1, 2].map(() => completed(restler.get(`${server.url}/a`))));
    expect([server.requests.length, ...answers.map(([, { req }]) => req.path)]).toEqual([1, '/a', '/a']);
  });

  test('under standard(), an error status is still a fail', async () => {
    const server = await serve((_, response) => json(response, { why: 1 }, 404));
    expect((await once(restlerWith(standard()).get(server.url), 'fail'))[0]).toEqual({ why: 1 });
  });

  test('what a layer throws is the error', async () => {
    const error = new Error('mine');
    expect(await completed(restlerWith(() => Promise.reject(error)).get(await closedPort()))).toEqual([error, null]);
  });

  test('timeout and abort reach a layer that is waiting', async () => {
    const reasons = [];
    const restler = restlerWith((ctx) => new Promise(() => ctx.onEnd((reason) => reasons.push(reason.code))));
    const url = await closedPort();
    await once(restler.get(url, { timeout: 5 }), 'timeout');
    expect(await completed(restler.get(url).abort())).toEqual([null, null]);
    await until(() => reasons.length === 2);
    expect(reasons).toEqual(['TIMEOUT', 'ABORTED']);
  });

  test('nock intercepts', async () => {
    const nock = require('nock');
    defer(() => nock.restore());
    const url = await closedPort();
    nock(url).post('/items', 'a=1').reply(201, { id: 7 });
    const [data, response] = await completed(restlerWith().post(`${url}/items`, { data: { a: 1 } }));
    expect([data, response.statusCode]).toEqual([{ id: 7 }, 201]);
  });
});

describe('restlerEvents in a native client', () => {
  function setUp(arrange = (events) => [events, standard({ retry: false })]) {
    const emitter = new EventEmitter();
    return { emitter, ...record(emitter), api: testClient({ use: arrange(restlerEvents(emitter)) }) };
  }

  test.each([
    ['first', undefined],
    ['last', (events) => [standard(), events]],
    ['alone', (events) => [events]],
  ])('placed %s, it reports the data that the call gives', async (_, arrange) => {
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const server = await fixed(201, headers, zlib.gzipSync('{"a":1}'));
    const { api, events, names } = setUp(arrange);
    expect((await api.get(server.url)).data).toEqual({ a: 1 });
    expect(names()).toBe('response success 2XX 201 complete');
    expect(events[1]).toMatchObject(['success', { a: 1 }, { statusCode: 201 }]);
  });

  test('an error status is a fail, and the call still rejects', async () => {
    const { api, names } = setUp((events) => [standard(), events]);
    expect(await failure(api.get((await fixed(404)).url))).toMatchObject({ code: 'HTTP_STATUS' });
    expect(names()).toBe('response fail 4XX 404 complete');
  });

  test('a network error needs no listener', async () => {
    const { api, events } = setUp();
    expect(await failure(api.get(await closedPort()))).toMatchObject({ code: 'NETWORK' });
    expect(events).toMatchObject([['complete', { code: 'ECONNREFUSED' }, null]]);
  });

  test('timeout and abort have their events', async () => {
    const { url } = await serve(() => {});
    const { api, emitter, events, names } = setUp();
    emitter.on('timeout', () => {});
    await failure(api.get(url, { timeout: 20 }));
    expect(events.splice(0)).toEqual([['timeout', 20]]);
    const controller = new AbortController();
    const call = failure(api.get(url, { signal: controller.signal }));
    controller.abort();
    await call;
    expect(names()).toBe('abort complete');
  });

  test('a stream is left unread', async () => {
    const { data } = await setUp().api.get((await fixed(200, {}, 'flow')).url, { responseType: 'stream' });
    expect(String(await collect(data))).toBe('flow');
  });

  test('it refuses what is no emitter', () => expect(() => restlerEvents({} as never)).toThrow(/EventEmitter/));
});

import { gzipSync } from 'node:zlib';
import { bearerAuth, standard } from '@shallot/middleware';
import { restInterceptor } from '@shallot/rest/middleware';
import { collect, failure, fixed, json, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { original, ours } from './helpers';

const interceptor = ours.load('interceptor');
const stock = (name, config) => restInterceptor(ours.load(`interceptor/${name}`), config);
const echo = () => serve(({ url, text, headers }, response) => json(response, { url, text, headers, error: null }));

test('handlers see legacy objects, are set up once, and change both ways', async () => {
  const server = await fixed(200, { 'x-one': '1' }, 'text');
  const init = jest.fn((config) => config);
  const custom = interceptor({
    init,
    request(request, { tag }) {
      this.seen = [request.method, request.path, request.headers['X-Own'], request.extra];
      request.headers['X-Tag'] = tag;
      return request;
    },
    response(response) {
      response.entity = [...this.seen, response.status.code, response.headers['X-One'], response.entity];
      return response;
    },
  });
  const api = testClient({ use: [restInterceptor(custom, { tag: 't' })] });
  await api.get(server.url);
  const { data } = await api.get(`${server.url}/a`, { headers: { 'x-own': 'o' }, rest: { extra: 'e' } });
  expect(data).toEqual(['GET', `${server.url}/a`, 'o', 'e', 200, '1', 'text']);
  expect([server.requests[1].headers['x-tag'], init.mock.calls.length]).toEqual(['t', 1]);
});

test.each([
  ['alone', (layer) => [layer], { body: { a: 1 } }],
  ['inside standard()', (layer) => [standard(), layer], { json: { a: 1 } }],
  ['outside standard()', (layer) => [layer, standard()], { body: { a: 1 } }],
])('mime converts each way once, %s', async (_, arrange, options) => {
  const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  const server = await fixed(200, headers, gzipSync('{"b":"é"}'));
  const api = testClient({ use: arrange(stock('mime', { mime: 'application/json' })) });
  expect((await api.post(server.url, options)).data).toEqual({ b: 'é' });
  expect(server.requests[0].text).toBe('{"a":1}');
});

test('bytes and streams pass through unaltered', async () => {
  const bytes = Buffer.from([0, 255, 128]);
  const { url } = await fixed(200, { 'content-type': 'application/octet-stream' }, bytes);
  const api = testClient({ use: [standard(), stock('csrf', { token: 't' })] });
  expect([...(await api.get(url)).data]).toEqual([...bytes]);
  expect(await collect((await api.get(url, { responseType: 'stream', maxResponseBytes: 1 })).data)).toEqual(bytes);
  expect((await failure(api.get(url, { maxResponseBytes: 1 }))).code).toBe('TOO_LARGE');
});

test('pathPrefix, template and entity work on a native call', async () => {
  const server = await echo();
  const api = testClient({
    use: [stock('entity'), stock('mime'), stock('pathPrefix', { prefix: `${server.url}/v1` }), stock('template')],
  });
  const { status, data } = await api.get('/users/{id}{?q}', { params: { id: 7, q: 'a b' } });
  expect([status, data.url]).toEqual([200, '/v1/users/7?q=a%20b']);
});

test("the original's own retry repeats the inner layers", async () => {
  const server = await serve((_, response, n) => reply(response, n < 3 ? 503 : 200));
  const use = [restInterceptor(original.load('interceptor/retry'), { initial: 1 }), stock('errorCode')];
  expect((await testClient({ use }).get(server.url)).status).toBe(200);
  expect(server.requests).toHaveLength(3);
});

test('a plain function that makes requests afresh keeps calls apart', async () => {
  const server = await echo();
  const afresh = (parent) => (request) => sleep(5).then(() => parent({ path: request.path }));
  const tag = (ctx, next) => {
    ctx.request.headers['x-call'] = ctx.state.call;
    return next();
  };
  const api = testClient({ use: [standard(), restInterceptor(afresh), tag] });
  const responses = await Promise.all(['a', 'b'].map((call) => api.get(`${server.url}/${call}`, { state: { call } })));
  expect(responses.map(({ data }) => data.url + data.headers['x-call'])).toEqual(['/aa', '/bb']);
});

test('location follows, without credentials to another origin', async () => {
  const other = await fixed(200, {}, 'file');
  const server = await fixed(302, { location: other.url });
  const api = testClient({ headers: { cookie: 'a=1' }, use: [stock('location'), bearerAuth('t')] });
  expect(await api.get(server.url)).toMatchObject({ url: `${other.url}/`, data: 'file' });
  expect(Object.keys(other.requests[0].headers).filter((name) => /cookie|authorization/.test(name))).toEqual([]);
});

test('a link can be followed after the call is over', async () => {
  const server = await serve(({ url }, response) => json(response, { url, links: [{ rel: 'next', href: '/2' }] }));
  const { data } = await testClient({ use: [stock('hateoas'), stock('mime')] }).get(server.url);
  expect((await data.next.entity()).url).toBe('/2');
});

describe('failures are native errors', () => {
  test('a status', async () => {
    const { url } = await serve((_, response) => json(response, { why: 'no' }, 404));
    const error = await failure(testClient({ use: [stock('errorCode'), stock('mime')] }).get(url));
    expect([error.code, error.status, error.response.data]).toEqual(['HTTP_STATUS', 404, { why: 'no' }]);
  });

  test('the network, which the interceptor sees as Node reports it', async () => {
    const { url } = await serve(({ socket }) => socket.destroy());
    const codes = [];
    const watch = interceptor({ response: (response) => codes.push(response.error.code) && response });
    codes.push((await failure(testClient({ use: [restInterceptor(watch)] }).get(url))).code);
    expect(codes).toEqual(['ECONNRESET', 'NETWORK']);
  });

  test('a timeout, which drops the connection', async () => {
    const server = await serve(() => {});
    expect((await failure(testClient({ use: [stock('timeout', { timeout: 50 })] }).get(server.url))).code).toBe(
      'TIMEOUT',
    );
    await until(() => server.open() === 0);
  });

  test('an abort, which stops a legacy retry', async () => {
    const controller = new AbortController();
    const { url } = await fixed(503);
    const outcomes = [];
    const failing = interceptor({
      success: (response) => setImmediate(() => controller.abort()) && Promise.reject(response),
    });
    const stack = (parent) =>
      interceptor({ response: ({ error }) => outcomes.push(error) })(
        failing(parent).wrap(ours.load('interceptor/retry'), { initial: 600_000 }),
      );
    const error = await failure(testClient({ use: [restInterceptor(stack)] }).get(url, { signal: controller.signal }));
    expect([error.code, outcomes]).toEqual(['ABORTED', ['precanceled']]);
  });

  test("a handler's own exception stays as it is", async () => {
    const thrown = new RangeError('mine');
    const throwing = interceptor({ request: () => Promise.reject(thrown) });
    expect(await failure(testClient({ use: [restInterceptor(throwing)] }).get((await fixed(200)).url))).toBe(thrown);
  });
});

test('the text of a response that an interceptor has made is data, on either side of standard()', async () => {
  const { url } = await fixed(200, { 'content-type': 'text/plain' }, 'quiet');
  const shout = interceptor({ response: (response) => ({ ...response, entity: response.entity.toUpperCase() }) });
  const layer = restInterceptor(shout);
  expect((await testClient({ use: [layer, standard()] }).get(url)).data).toBe('QUIET');
  expect((await testClient({ use: [standard(), layer] }).get(url)).data).toBe('QUIET');
});

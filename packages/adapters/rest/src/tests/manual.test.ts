// What each example of the rest.js manuals promises. oAuth and JSONP are in the browser tests, and wire has its own.
import { failure, fixed, json, reply, serve } from '@shallot/testing';
import { ours } from './helpers';

const { load, wrap } = ours;
const rest = load();
const interceptor = load('interceptor');
const registry = load('mime/registry');
const [mime, errorCode, pathPrefix] = ['mime', 'errorCode', 'pathPrefix'].map((name) => load(`interceptor/${name}`));
const byStatus = () => serve(({ url }, response) => json(response, { url }, Number(url.slice(-3)) || 200));

/** What reaches the root client. */
const requestFrom = async (name, config, request) =>
  (await load(`interceptor/${name}`)((given) => ({ request: given }), config)(request)).request;

describe('stock interceptors', () => {
  test.each([
    [{ username: 'admin', password: 'letmein' }, {}],
    [{}, { username: 'admin', password: 'letmein' }],
  ])('basicAuth with %j on %j', async (config, request) => {
    expect((await requestFrom('basicAuth', config, request)).headers).toEqual({
      Authorization: 'Basic YWRtaW46bGV0bWVpbg==',
    });
  });

  test.each([
    [{ token: 'abc' }, {}],
    [{}, { csrfToken: 'abc' }],
  ])('csrf with %j on %j', async (config, request) => {
    expect((await requestFrom('csrf', config, request)).headers).toEqual({ 'X-Csrf-Token': 'abc' });
  });

  test.each([
    [{}, { method: 'POST', entity: 'default', headers: { 'User-Agent': 'MyApp/1.0' } }],
    [
      { entity: 'own', headers: { Other: 'o' } },
      { entity: 'own', headers: { Other: 'o', 'User-Agent': 'MyApp/1.0' } },
    ],
    [{ headers: { 'User-Agent': 'own' } }, { headers: { 'User-Agent': 'own' } }],
  ])('defaultRequest on %j', async (request, expected) => {
    const defaults = { method: 'POST', entity: 'default', headers: { 'User-Agent': 'MyApp/1.0' } };
    expect(await requestFrom('defaultRequest', defaults, request)).toMatchObject(expected);
  });

  test.each([
    ['pathPrefix', { prefix: '/api/v1' }, '/users', '/api/v1/users'],
    ['pathPrefix', { prefix: 'http://example.com/messages' }, '1', 'http://example.com/messages/1'],
    ['template', { params: { lang: 'en' } }, '/words{/term:1,term}{?lang}', '/words/o/onion?lang=en'],
    ['params', { params: { lang: 'en' } }, '/words/{term}', '/words/onion?lang=en'],
  ])('%s with %j on %s', async (name, config, path, expected) => {
    const request = await requestFrom(name, config, { path, params: { term: 'onion' } });
    expect([request.path, 'params' in request]).toEqual([expected, name === 'pathPrefix']);
  });

  test('jsonp fills in the callback, and has the JSONP client as its parent', async () => {
    expect((await requestFrom('jsonp', { callback: { param: 'cb' } }, {})).callback.param).toBe('cb');
    expect((await requestFrom('jsonp', { callback: 'cb' }, {})).callback.param).toBe('cb');
    expect(load('interceptor/jsonp')().skip()).toBe(load('client/jsonp'));
  });

  test.each([
    [undefined, 399, 400],
    [{ code: 500 }, 499, 500],
  ])('errorCode with %j passes %d and rejects %d', async (config, passed, rejected) => {
    const { url } = await byStatus();
    const client = rest.wrap(errorCode, config);
    expect(await client(`${url}/${passed}`).status()).toBe(passed);
    expect((await failure(client(`${url}/${rejected}`))).status.code).toBe(rejected);
  });

  test('mime writes and reads JSON, and entity unwraps it', async () => {
    const server = await byStatus();
    const client = wrap(['mime', { mime: 'application/json' }], 'entity');
    expect(await client({ path: server.url, entity: { key: 'value' } })).toEqual({ url: '/' });
    const accept = 'application/json, application/json;q=0.8, text/plain;q=0.5, */*;q=0.2';
    expect(server.requests[0]).toMatchObject({ text: '{"key":"value"}', headers: { accept } });
  });

  test('hateoas gives a link to call, await, read or make a client for', async () => {
    const links = [{ rel: 'next', href: '/2' }];
    const server = await serve(({ url }, response) => json(response, { url, links }));
    const { entity } = await wrap('mime', 'hateoas')(server.url);
    const responses = await Promise.all([entity.next(), entity.next, entity.clientFor('next')({})]);
    expect([responses.map((response) => response.entity.url), entity.nextLink]).toEqual([['/2', '/2', '/2'], links[0]]);
  });

  test('location fetches what a POST has made', async () => {
    const { url } = await serve(({ method }, response) =>
      method === 'POST' ? reply(response, 201, { location: `${url}/1` }) : reply(response, 200, {}, 'made'),
    );
    const response = await wrap('location')({ method: 'POST', path: url, entity: 'made' });
    expect(response).toMatchObject({ entity: 'made', request: { method: 'GET', path: `${url}/1` } });
  });

  test('retry backs off up to its max, until a timeout ends it', async () => {
    jest.useFakeTimers({ now: 0 });
    try {
      const seconds = [];
      const failing = (request) => seconds.push(Date.now() / 1000) && Promise.reject({ request });
      const client = load('interceptor/retry')(failing, { initial: 1e3, max: 10e3 }).wrap(load('interceptor/timeout'), {
        timeout: 40e3,
      });
      const outcome = failure(client({}));
      await jest.advanceTimersByTimeAsync(40e3);
      expect([(await outcome).error, seconds, jest.getTimerCount()]).toEqual(['timeout', [0, 1, 3, 7, 15, 25, 35], 0]);
    } finally {
      jest.useRealTimers();
    }
  });
});

describe('composition', () => {
  test('pathPrefix, basicAuth, mime and errorCode in one chain', async () => {
    const server = await byStatus();
    const client = wrap(
      ['pathPrefix', { prefix: `${server.url}/api/v1` }],
      ['basicAuth', { username: 'user', password: 'pass' }],
      'mime',
      ['errorCode', { code: 400 }],
    );
    expect(await client('/users').entity()).toEqual({ url: '/api/v1/users' });
    expect(await failure(client('/404').entity())).toEqual({ url: '/api/v1/404' });
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('user:pass')}`);
  });

  test('nested calls make the same chain as wrap, which skip walks back', async () => {
    const { url } = await byStatus();
    const client = pathPrefix(errorCode(mime(), { code: 500 }), { prefix: url });
    expect(await client('/404').entity()).toEqual({ url: '/404' });
    expect(client.skip().skip().skip()).toBe(rest);
  });
});

describe('custom interceptors', () => {
  const parent = (request) => ({ request, entity: 'parent' });

  test('one that adds a header and reads the status', async () => {
    const server = await fixed(202);
    const log = [];
    const custom = interceptor({
      request: (request) => Object.assign(request, { headers: { 'X-Custom-Header': 'my-value' } }),
      response: (response) => log.push(response.status.code) && response,
    });
    await rest.wrap(custom)(server.url);
    expect([server.requests[0].headers['x-custom-header'], log]).toEqual(['my-value', [202]]);
  });

  test('one that logs each phase at a configured level', async () => {
    const { url } = await byStatus();
    const log = [];
    const logging = interceptor({
      init: (config) => Object.assign(config, { level: config.level ?? 'info' }),
      request: (request, { level }) => log.push(`${level} request`) && request,
      response: (response, { level }) => log.push(`${level} response ${response.status.code}`) && response,
      error: (response, { level }) => log.push(`${level} error ${response.status.code}`) && Promise.reject(response),
    });
    await rest.wrap(logging)(url);
    await failure(wrap('errorCode').wrap(logging, { level: 'debug' })(`${url}/500`));
    expect(log).toEqual(['info request', 'info response 200', 'debug request', 'debug error 500']);
  });

  test('a promise for the request is awaited, and `this` belongs to one call', async () => {
    let count = 0;
    const counting = interceptor({
      request(request) {
        this.count = count++;
        return load('util/delay')(request.delay, request);
      },
      response(response) {
        return [this.count, response.request.delay];
      },
    })(parent);
    expect(await Promise.all([counting({ delay: 10 }), counting({ delay: 0 })])).toEqual([
      [0, 10],
      [1, 0],
    ]);
  });

  test('success may reject; error may recover, and response may not', async () => {
    const failing = interceptor({ success: (response) => Promise.reject(response) })(parent);
    const same = (response) => response;
    expect(
      await failing
        .wrap(interceptor({ error: same }))()
        .entity(),
    ).toBe('parent');
    expect(
      await failure(
        failing
          .wrap(interceptor({ response: same }))()
          .entity(),
      ),
    ).toBe('parent');
  });

  test('client is the parent when none is given', async () => {
    expect(await interceptor({ client: parent })()().entity()).toBe('parent');
  });
});

describe('the MIME registry', () => {
  test('takes a converter for a new type', async () => {
    const server = await fixed(200, { 'content-type': 'application/vnd.numbers' }, '2.5');
    registry.register('application/vnd.numbers', { read: Number.parseFloat, write: (value) => value.toFixed(2) });
    const client = rest.wrap(mime, { mime: 'application/vnd.numbers' });
    expect([await client({ path: server.url, entity: 1 }).entity(), server.requests[0].text]).toEqual([2.5, '1.00']);
  });

  test('has children that leave it alone, for JSON with a reviver and a replacer', async () => {
    const stock = load('mime/type/application/json');
    const custom = stock.extend((key, value) => (key === 'n' ? value + 1 : value), ['n']);
    const child = registry.child();
    child.register('application/json', custom);
    expect(await registry.lookup('application/json')).toBe(stock);
    const found = await child.lookup('application/json');
    expect([found.read('{"n":1}'), found.write({ n: 1, other: 2 })]).toEqual([{ n: 2 }, '{"n":1}']);
  });
});

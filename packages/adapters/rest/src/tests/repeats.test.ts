import { failure, fixed, json, reply, serve, until } from '@shallot/testing';
import { ours } from './helpers';

const { load, wrap } = ours;
const interceptor = load('interceptor');
const asJson = ['mime', { mime: 'application/json' }];
const failingOnce = () => serve((_, response, n) => json(response, {}, n === 1 ? 503 : 200));
const sent = ({ requests }) => requests.map(({ url, text }) => `${url} ${text}`);

describe('a repeated request is the same request', () => {
  const rewriting = ({ url }) =>
    wrap(
      ['pathPrefix', { prefix: url }],
      ['pathPrefix', { prefix: '/v1' }],
      ['params', { params: { k: 1 } }],
      asJson,
      'errorCode',
    );
  const request = () => ({ path: '/{id}', params: { id: 7 }, entity: { n: 1 } });
  const twice = ['/v1/7?k=1 {"n":1}', '/v1/7?k=1 {"n":1}'];

  test('under retry', async () => {
    const server = await failingOnce();
    const given = request();
    const response = await rewriting(server).wrap(load('interceptor/retry'), { initial: 1 })(given);
    expect(sent(server)).toEqual(twice);
    expect(response.request).toBe(given);
  });

  test('under an interceptor from elsewhere, with a plain function in between', async () => {
    const server = await failingOnce();
    const inner = rewriting(server);
    const again = interceptor({ error: (response, _, meta) => meta.client(response.request) });
    await again((given) => inner(given))(request());
    expect(sent(server)).toEqual(twice);
  });

  test('when the caller sends one object twice, except for what the caller has changed', async () => {
    const server = await fixed(200);
    const client = rewriting(server);
    const given = request();
    await client(given);
    await client(given);
    await client(Object.assign(given, { entity: { n: 2 } }));
    expect(sent(server)).toEqual([...twice, '/v1/7?k=1 {"n":2}']);
  });
});

test("one call's settings never reach another through shared objects", async () => {
  const server = await fixed(200);
  const headers = {};
  await wrap(
    ['basicAuth', { username: 'ann' }],
    ['csrf', { token: 't' }],
    asJson,
  )({ path: server.url, headers, entity: 1 });
  expect(headers).toEqual({});
});

describe('retry and timeout', () => {
  test('a timeout ends the wait between attempts', async () => {
    const failing = jest.fn((request) => Promise.reject({ request, error: 'down' }));
    const outcomes = [];
    const watch = interceptor({ response: (response) => outcomes.push(response.error) && response });
    const client = load('interceptor/retry')(failing, { initial: 600_000 })
      .wrap(watch)
      .wrap(load('interceptor/timeout'), { timeout: 20 });
    expect((await failure(client('/'))).error).toBe('timeout');
    await until(() => outcomes.length > 0);
    expect([outcomes, failing.mock.calls.length]).toEqual([['precanceled'], 1]);
  });

  test('a transient timeout drops the connection and lets retry go on', async () => {
    const server = await serve((_, response, n) => n > 1 && reply(response, 200));
    const client = wrap(['timeout', { timeout: 200, transient: true }], ['retry', { initial: 1 }]);
    expect(await client(server.url).status()).toBe(200);
    await until(() => server.requests[0].socket.destroyed);
  });

  test.each([undefined, Number.POSITIVE_INFINITY])('a timeout of %s is none', async (timeout) => {
    const slow = (request) => new Promise((resolve) => setTimeout(resolve, 20, { request, entity: 'late' }));
    expect(await load('interceptor/timeout')(slow)({ timeout }).entity()).toBe('late');
  });

  test('retry does not repeat an entity that has no converter', async () => {
    const server = await fixed(200);
    const client = wrap(['mime', { mime: 'a/unknown' }], 'retry');
    expect((await failure(client({ path: server.url, entity: 1 }))).error).toBe('mime-unknown');
  });
});

describe('paths and types', () => {
  const echo = (request) => ({ request });
  const requestAfter = async (name, config, request) =>
    (await load(`interceptor/${name}`)(echo, config)(request)).request;

  test.each([
    ['/items{?size,sort}', { size: 50 }, '/items?size=50&sort=name'],
    ['/items{?size}', { size: undefined }, '/items?size=10'],
    ['/items{?size}', { size: null }, '/items'],
    ['/items{?ids,on*}', { ids: [1, 2], on: { a: true, b: 0 } }, '/items?ids=1,2&a=true&b=0'],
    ['/{tag}{/tag:1}', { tag: '🧅🧅' }, '/%F0%9F%A7%85%F0%9F%A7%85/%F0%9F%A7%85'],
    ['{?a,list}', { a: 1, list: ['x'] }, '?a=1&list=x'],
    ['{?at}', { at: new Date(0) }, '?at=1970-01-01T00%3A00%3A00.000Z'],
  ])('template expands %s with %j', async (path, params, expanded) => {
    const request = await requestAfter('template', { params: { size: 10, sort: 'name' } }, { path, params });
    expect(request.path).toBe(expanded);
  });

  test('template refuses an open brace', () => {
    expect(() => load('interceptor/template')(echo)('/a{b')).toThrow(/never closed/);
  });

  test.each([
    ['http://other.test', 'http://other.test'],
    ['/go?to=http://other.test/', '/api/go?to=http://other.test/'],
  ])('pathPrefix goes by how %s starts', async (path, expected) => {
    expect((await requestAfter('pathPrefix', { prefix: '/api' }, path)).path).toBe(expected);
  });

  test('mime and defaultRequest find headers in any case', async () => {
    const headers = { 'content-type': 'application/json', accept: 'a/b' };
    expect(await requestAfter('mime', {}, { headers, entity: { a: 1 } })).toMatchObject({ entity: '{"a":1}' });
    expect((await requestAfter('defaultRequest', { headers: { Accept: 'c/d' } }, { headers })).headers).toEqual(
      headers,
    );
  });
});

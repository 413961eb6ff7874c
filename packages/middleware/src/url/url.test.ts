import { createClient } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { standard, url } from '@shallot/middleware';
import { failure, fixed, testClient } from '@shallot/testing';
import fc from 'fast-check';

const api = createClient({ baseUrl: 'http://api.test', transport: mockTransport({ '*': {} }), use: url() });
const sent = async (target, options, client = api) =>
  (await client.get(target, options)).url.replace('http://api.test', '');

test.each([
  ['/users/{id}', { id: 7 }, '/users/7'],
  ['/users/{id}', { id: 'a/b?c#d e%20' }, '/users/a%2Fb%3Fc%23d%20e%2520'],
  ['/users/{id}/{big}/{no}', { id: 0, big: 2n ** 64n, no: false }, '/users/0/18446744073709551616/false'],
  ['/files/{+path}', { path: 'a/b c' }, '/files/a/b%20c'],
  ['/files/{+path}', { path: 'caf%C3%A9/50%\\\t' }, '/files/caf%C3%A9/50%25%5C%09'],
  ['/users/{user-id}', { 'user-id': "o'(x)*" }, '/users/o%27%28x%29%2A'],
  ['/files{/parts*}{.ext}', { parts: ['a', 'b'], ext: 'txt' }, '/files/a/b.txt'],
  ['/search{?q,page,absent}', { q: 'a&b=🧅', page: 2 }, '/search?q=a%26b%3D%F0%9F%A7%85&page=2'],
  ['/search{?filter*}', { filter: { a: 1, b: undefined } }, '/search?a=1'],
  ['/search{?tags,filter*}', { tags: [1, null], filter: { a: null, b: 2 } }, '/search?tags=1&b=2'],
  ['/users/{id}', { id: Object.create({ toString: () => '5f3a' }) }, '/users/5f3a'],
  ['/v{n}?next=/{to}', { n: '', to: '' }, '/v?next=/'],
  ['/search{?q}', undefined, '/search'],
  ['/days/{day}', { day: new Date(0) }, '/days/1970-01-01T00%3A00%3A00.000Z'],
  ['http://api.test:80{/id}', { id: 1 }, '/1'],
  ['/pods?path={.items}&p={/a}&q={?x}', undefined, '/pods?path={.items}&p={/a}&q={?x}'],
  ['/search?a=1{&page}', undefined, '/search?a=1'],
  ['/search{?q}&path={.items}', { q: 1, items: 2 }, '/search?q=1&path=.2'],
  ['/orders{?$top,page[size]}', { $top: 5, 'page[size]': 2 }, '/orders?%24top=5&page%5Bsize%5D=2'],
  ['/orders{?$top}', undefined, '/orders'],
  ['/{a%20b}/{größe:2}', { 'a b': 1, größe: 'abc' }, '/1/ab'],
  ['/{id}?where={"id":1}&n={$gt:5}', { id: 1, spare: 2 }, '/1?where={%22id%22:1}&n={$gt:5}'],
  ['/{21EC2020-3AEA-1069-A2DD-08002B30309D}', undefined, '/%7B21EC2020-3AEA-1069-A2DD-08002B30309D%7D'],
  ['/search{?q}', { q: undefined, spare: 1 }, '/search'],
  ['/emoji/:smile', {}, '/emoji/:smile'],
  ['/q?where={"a":1}&query={me}', undefined, '/q?where={%22a%22:1}&query={me}'],
])('template %s', async (template, params, expected) => {
  expect(await sent(template, { params })).toBe(expected);
});

test.each([
  ['/users/{id}', undefined, '{id}'],
  ['/users/{user-id}', undefined, '{user-id}'],
  ['/users', { id: 1 }, '`query`'],
  ['/users{?page}', { id: 1 }, '`query`'],
  ['/users', new URLSearchParams('id=1'), '`query`'],
  ['/users', 'id=1', '`query`'],
  [new URL('http://api.test/users/{id}'), { id: 1 }, '`query`'],
  ['/users/:id', { id: 1 }, '{id}, not :id'],
  ['/{org}/:id', { org: 1, id: 1 }, '{id}, not :id'],
  ...['/{id', '/{ id }', '/{{id}}', '/{id:x}', '/{id:0}', '/{id,}', '/{=id}', '/{}', '/?a={id', '/?a=1{&id:x}'].map(
    (template) => [template, { id: 1 }, 'malformed'],
  ),
  ['/users/{id}', { id: null }, '{id}'],
  ['/users/{id}', { id: '' }, 'empty'],
  ['/users/{id}/posts', { id: [] }, 'empty'],
  ['/users/{id}', { id: Promise.resolve(1) }, 'Promise'],
  ['/users/{constructor}', {}, '{constructor}'],
  ['/users/{id}/posts', { id: '..' }, '".."'],
  ['/users/{id}', { id: '.' }, '".."'],
  ['/users/{a}{b}', { a: '.', b: '.' }, '".."'],
  ['/files/{+path}', { path: 'a/%2e%2E/b' }, '".."'],
])('%s with %j would name another resource', async (template, params, text) => {
  expect(await failure(api.get(template, { params }))).toMatchObject({
    code: 'INVALID_REQUEST',
    message: expect.stringContaining(text),
  });
});

test.each([
  ['/', { a: [1, 2], b: undefined, c: null, d: '', e: false }, '/?a=1&a=2&d=&e=false'],
  ['/', { f: { a: 1 }, g: [{ b: 2 }] }, '/?f%5Ba%5D=1&g%5B0%5D%5Bb%5D=2'],
  ['/?sig=a%20b~&page=1&flag', { page: 2 }, '/?sig=a%20b~&flag&page=2'],
  ['/', new URLSearchParams('a=1&a=2'), '/?a=1&a=2'],
  ['/', [['a', 1]], '/?a=1'],
  ['/', '?a=b c', '/?a=b+c'],
  ['/', 'f=a%20eq%201&city=Li%E8ge&flag&$top=a,b:c', '/?f=a%20eq%201&city=Li%E8ge&flag&$top=a,b:c'],
  ['/', 'a=é#1&b=5%\r\n', '/?a=%C3%A9%231&b=5%25%0D%0A'],
  ['/?a=1', {}, '/?a=1'],
])('%s with the query %j', async (target, query, expected) => {
  expect(await sent(target, { query })).toBe(expected);
});

test("a call's query and params are combined with the client's", async () => {
  const client = api.extend({ baseUrl: 'http://api.test/{v}', params: { v: 'v2' }, query: { key: 'k', page: 1 } });
  expect(await sent('/{id}', { params: { id: 3 }, query: { page: 2 } }, client)).toBe('/v2/3?key=k&page=2');
});

test("a client's params need fill nothing, and leave braces in a query alone", async () => {
  const client = api.extend({ params: { key: 'k' } });
  expect(await sent('/a?path={.items}&q={me}&key={key}', {}, client)).toBe('/a?path={.items}&q={me}&key=k');
  expect((await failure(client.get('/{key}', { params: { page: 2 } }))).message).toContain('`query`');
});

test("a call's params may fill the base URL alone, which an absolute URL does without", async () => {
  const client = api.extend({ baseUrl: 'http://api.test/{v}' });
  expect(await sent('/a', { params: { v: 2 } }, client)).toBe('/2/a');
  expect(await sent('http://api.test/a', {}, client)).toBe('/a');
});

test.each([
  ['/?limit=500', {}, '/?limit=500&v=2'],
  ['/{?limit}', { params: { limit: 500 } }, '/?limit=500&v=2'],
  ['/?limit=500', { query: { limit: 10 } }, '/?limit=10&v=2'],
  [new URL('http://api.test/?v=3'), {}, '/?v=3&limit=10'],
  ['/', {}, '/?limit=10&v=2'],
])('the nearer field wins in %s with %j', async (target, options, expected) => {
  const client = api.extend({ baseUrl: 'http://api.test?v=1', query: { limit: 10, v: 2 } });
  expect(await sent(target, options, client)).toBe(expected);
});

test.each([
  ['/?v=9', '/?key=k&v=9'],
  ['/?a=%e9&&a', '/?v=1&key=k&a=%e9&&a'],
  ['/', '/?v=1&key=k'],
])('a field of the base URL gives way in %s', async (target, expected) => {
  expect(await sent(target, {}, api.extend({ baseUrl: 'http://api.test?v=1&key=k' }))).toBe(expected);
});

test.each([
  ['/{?absent}{&id}', '/?id=1'],
  ['/{?absent}&id={id}&b=2', '/?id=1&b=2'],
  ['/?a=1{?id}', '/?a=1&id=1'],
  ['/{?id}{?id}', '/?id=1&id=1'],
  ['/{id}&b', '/1&b'],
])('the fields of %s stay fields', async (target, expected) => {
  expect(await sent(target, { params: { id: 1 } })).toBe(expected);
});

test.each(['/{id}}', '/{id}/name}'])('the stray brace in %s is refused', async (target) => {
  expect((await failure(api.get(target, { params: { id: 1 } }))).message).toContain('malformed');
});

test('a value with no text form is refused', async () => {
  const circular = {};
  circular.self = circular;
  for (const query of [{ a: () => {} }, { a: new Map() }, { a: new Date(Number.NaN) }, circular, ['ab'], 5]) {
    expect((await failure(api.get('/', { query }))).code).toBe('INVALID_REQUEST');
  }
});

test('any text reaches the server as it was given', async () => {
  const server = await fixed(200);
  const client = testClient({ baseUrl: server.url, use: url() });
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
  const property = fc.asyncProperty(text, text, text, async (id, key, value) => {
    await client.get('/x{id}/end', { params: { id }, query: [[key, value]] });
    const { pathname, searchParams } = new URL(server.requests.at(-1).url, server.url);
    expect([pathname.split('/').map(decodeURIComponent), [...searchParams]]).toEqual([
      ['', `x${id}`, 'end'],
      [[key, value]],
    ]);
  });
  await fc.assert(property, { seed: 6570, numRuns: 150 });
});

test('a form given as text keeps its escapes', async () => {
  const server = await fixed(200);
  const form = 'filter=a%20eq%201&city=Li%e8ge&flag&sum=1+1';
  await testClient({ use: standard() }).post(server.url, { form });
  expect(server.requests[0].text).toBe(form);
});

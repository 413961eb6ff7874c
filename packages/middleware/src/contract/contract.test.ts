import { standard } from '@shallot/middleware';
import { contract } from '@shallot/middleware/contract';
import { failure, json, reply, serve, testClient } from '@shallot/testing';
import { z } from 'zod';

const User = z.object({ id: z.number(), joined: z.coerce.date() });
const Problem = z.object({ title: z.string() });
const endpoints = {
  get: { path: '/{org}/users/{id}', params: z.object({ id: z.int() }), response: User, errors: { 404: Problem } },
  list: {
    method: 'get',
    path: '/users',
    query: z.object({ size: z.number().default(20), tag: z.string().optional() }),
  },
  add: { method: 'POST', path: '/users', body: z.object({ name: z.string().trim().min(1) }) },
  logIn: { method: 'POST', path: '/session', body: z.object({ name: z.string() }), bodyType: 'form' },
  remove: { method: 'DELETE', path: '/users/{id}', response: z.void() },
};
const params = { org: 'a/b', id: 7 };

async function setUp(body, status = 200, layers = {}) {
  const server = await serve((_, response) => (body ? json(response, body, status) : reply(response, 204)));
  const client = testClient({ baseUrl: server.url, use: standard({ retry: false, ...layers }) });
  return { api: contract(client, endpoints), requests: server.requests };
}

test("fills in the path, passes on call options, and gives the schema's output", async () => {
  const { api, requests } = await setUp({ id: 7, joined: '2026-01-05', extra: 1 });
  const result = await api.get({ params, headers: { 'x-a': '1' } });
  expect(result).toMatchObject({ ok: true, status: 200, headers: { 'content-type': 'application/json' } });
  expect(result.data).toEqual({ id: 7, joined: new Date('2026-01-05') });
  expect(requests[0]).toMatchObject({ method: 'GET', url: '/a%2Fb/users/7', headers: { 'x-a': '1' } });
});

test('sends what the schemas make of the input', async () => {
  const { api, requests } = await setUp();
  await api.list();
  await api.add({ body: { name: ' Ada ', admin: true } });
  await api.logIn({ body: { name: 'a&b' } });
  expect(await api.remove({ params: { id: 1 } })).toMatchObject({ ok: true, status: 204, data: undefined });
  expect(requests.map(({ method, url, text }) => `${method} ${url} ${text}`)).toEqual([
    'GET /users?size=20 ',
    'POST /users {"name":"Ada"}',
    'POST /session name=a%26b',
    'DELETE /users/1 ',
  ]);
});

test.each([
  ['get', { params: { org: 'a', id: 1.5 } }, 'VALIDATION', /the params of get .* id: /],
  ['list', { query: { size: 'x' } }, 'VALIDATION', /the query of list .* size: /],
  ['add', undefined, 'VALIDATION', /the body of add/],
  ['remove', {}, 'INVALID_REQUEST', /no value for \{id\}/],
  ['list', { body: {} }, 'INVALID_REQUEST', /list takes no body/],
  ['add', { json: {} }, 'INVALID_REQUEST', /add takes no json/],
  ['list', { size: 1 }, 'INVALID_REQUEST', /"size"/],
])('%s(%j) sends nothing', async (name, input, code, message) => {
  const { api, requests } = await setUp();
  expect(await failure(api[name](input))).toMatchObject({ code, message: expect.stringMatching(message) });
  expect(requests).toEqual([]);
});

describe.each([true, false])('with httpErrors: %s', (httpErrors) => {
  const get = async (body, status) => (await setUp(body, status, { httpErrors })).api.get({ params });

  test('a declared status is an answer, and any other an error', async () => {
    expect(await get({ title: 'gone' }, 404)).toMatchObject({ ok: false, status: 404, data: { title: 'gone' } });
    expect(await failure(get({ title: 'no' }, 403))).toMatchObject({ code: 'HTTP_STATUS', status: 403 });
  });

  test.each([200, 404])('a %i that fails its schema is a VALIDATION error that keeps the body', async (status) => {
    const error = await failure(get({ odd: 1 }, status));
    expect([error.code, error.status, error.response.data]).toEqual(['VALIDATION', status, { odd: 1 }]);
    expect(error.issues.length).toBeGreaterThan(0);
  });
});

test.each([
  [{}, /a needs a path/],
  [{ path: '/users/:id' }, /as \{id\}, not :id/],
  [{ path: '/', respones: User }, /no setting "respones"/],
  [{ path: '/', query: { id: z.int() } }, /a.query must be a schema/],
  [{ path: '/', errors: { '4xx': Problem } }, /not 4xx/],
])('a faulty endpoint is refused when it is defined (%#)', (a, message) => {
  expect(() => contract(testClient(), { a })).toThrow(message);
});

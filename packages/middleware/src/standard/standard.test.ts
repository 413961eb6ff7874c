import { httpErrors, standard } from '@shallot/middleware';
import { failure, fixed, serve, testClient, until } from '@shallot/testing';
import { z } from 'zod';

const JSON_TYPE = { 'content-type': 'application/json' };
const client = (options = {}) => testClient({ use: standard({ retry: false, ...options }) });
const User = z.object({ id: z.number(), born: z.coerce.date() });

test('it is a list of named layers', () => {
  const names = ['url', 'serialize', 'timeout', 'validate', 'httpErrors', 'retry', 'parse', 'redirect', 'decompress'];
  expect(standard().map(({ name }) => name)).toEqual(names);
  expect(standard({ retry: false, parse: true }).map(({ name }) => name)).toEqual(
    names.filter((name) => name !== 'retry'),
  );
  expect(() => standard({ retries: 1 })).toThrow('"retries"');
});

test('the option of a layer that is off is an error', async () => {
  const server = await fixed(200);
  await expect(client().get(server.url, { retry: 2 })).rejects.toThrow('"retry"');
  expect(server.requests).toEqual([]);
});

describe('httpErrors', () => {
  test('the error has the response and its data', async () => {
    const server = await fixed(422, JSON_TYPE, '{"field":"name"}');
    const error = await failure(client().post(`${server.url}/users`, { schema: User }));
    expect(error).toMatchObject({
      code: 'HTTP_STATUS',
      status: 422,
      message: `POST ${server.url}/users: status 422 Unprocessable Entity`,
    });
    expect(error.response.data).toEqual({ field: 'name' });
  });

  test('an HTML page labelled JSON is still a status error', async () => {
    const error = await failure(client().get((await fixed(502, JSON_TYPE, '<h1>Bad Gateway</h1>')).url));
    expect([error.code, error.response.data]).toEqual(['HTTP_STATUS', '<h1>Bad Gateway</h1>']);
  });

  test("a streamed call's error body is read, as is one that no layer parses", async () => {
    const { url } = await fixed(400, JSON_TYPE, '["why"]');
    expect((await failure(client().get(url, { responseType: 'stream' }))).response.data).toEqual(['why']);
    expect((await failure(testClient({ use: httpErrors() }).get(url))).response.data).toEqual(['why']);
  });

  test('an error body that never ends does not hold up a streamed call', async () => {
    const server = await serve((_, response) => response.writeHead(400).write('...'));
    expect((await failure(client().get(server.url, { responseType: 'stream' }))).status).toBe(400);
    await until(() => server.open() === 0);
  });

  test('statuses can be accepted', async () => {
    const { url } = await fixed(404, JSON_TYPE, '[]');
    expect((await client().get(url, { acceptStatus: (status) => status === 404, schema: User })).data).toEqual([]);
    expect((await client({ httpErrors: false }).get(url)).status).toBe(404);
  });
});

describe('validate', () => {
  test("data is the schema's output", async () => {
    const { url } = await fixed(200, JSON_TYPE, '{"id":1,"born":0,"extra":true}');
    expect((await client().get(url, { schema: User })).data).toEqual({ id: 1, born: new Date(0) });
  });

  test('a mismatch says where, and keeps the response', async () => {
    const error = await failure(
      client().get((await fixed(200, JSON_TYPE, '[{"id":"1","born":0}]')).url, { schema: z.array(User) }),
    );
    expect(error).toMatchObject({ code: 'VALIDATION', message: expect.stringContaining('0.id: ') });
    expect([error.issues[0].path, error.response.data]).toEqual([[0, 'id'], [{ id: '1', born: 0 }]]);
  });

  test('any Standard Schema will do, async too; anything else is refused', async () => {
    const { url } = await fixed(200, JSON_TYPE, '2');
    const schema = { '~standard': { version: 1, vendor: 'test', validate: async (value) => ({ value: value * 2 }) } };
    expect((await client().get(url, { schema })).data).toBe(4);
    expect((await failure(client().get(url, { schema: { type: 'object' } }))).code).toBe('INVALID_REQUEST');
  });
});

test.each([
  [{ redirect: 3 }, 'redirect takes an object'],
  [{ redirect: { policy: 'manual' } }, 'must be a function'],
  [{ retry: { delay: '1s' } }, 'delay must be a number'],
  [{ retry: { methods: 'POST' } }, 'methods must be a list'],
])('%j is refused, as a setting and as a call option', async (options, text) => {
  expect(() => standard(options)).toThrow(text);
  const server = await fixed(200);
  expect(await failure(testClient({ use: standard() }).get(server.url, options))).toMatchObject({
    code: 'INVALID_REQUEST',
    message: expect.stringContaining(text),
  });
  expect(server.requests).toEqual([]);
});

test('settings for a layer that has none are refused', () => {
  expect(() => standard({ url: { baseUrl: 'http://api.test' } })).toThrow('url has no settings');
});

import { readBody } from '@shallot/core';
import { retry } from '@shallot/middleware';
import { bufferForRetry } from '@shallot/middleware/buffer';
import { collect, failure, serve, testClient, until } from '@shallot/testing';

const cutOnce = () =>
  serve(({ socket }, response, n) => (n > 1 ? response.end('whole') : response.write('part', () => socket.end())));
const endless = (status = 200, headers = {}) =>
  serve((_, response) => response.writeHead(status, headers).write('the start'));
const client = (options?) => testClient({ use: [bufferForRetry(options), retry({ delay: 0 })] });

test('a body that is cut is asked for again', async () => {
  const { body } = await client().get((await cutOnce()).url);
  expect(String(await collect(body))).toBe('whole');
});

test.each([
  ['the caller has seen some of it', { seen: () => true }],
  ['it is past the limit', { limit: () => 3 }],
  ['the limit is 0', { limit: () => 0 }],
])('the reader meets the cut if %s', async (_, options) => {
  const server = await cutOnce();
  const { body } = await client(options).get(server.url);
  expect(await failure(collect(body))).toMatchObject({ code: 'NETWORK' });
  expect(server.requests).toHaveLength(1);
});

test('a body past the limit arrives whole, or closes its connection when it is dropped', async () => {
  const api = client({ limit: () => 3 });
  const long = await serve((_, response) => response.write('a long ', () => response.end('body')));
  expect(String(await collect((await api.get(long.url)).body))).toBe('a long body');

  const server = await endless();
  const response = await api.get(server.url);
  await failure(readBody({ request: { method: 'GET', url: new URL(server.url), headers: {} }, response } as never, 1));
  await until(() => server.open() === 0);
});

test('it does not wait for a redirect, nor without retry()', async () => {
  expect((await client().get((await endless(302, { location: '/' })).url)).status).toBe(302);
  expect((await testClient({ use: bufferForRetry() }).get((await endless()).url)).status).toBe(200);
});

test('it refuses settings that it does not know', () => {
  expect(() => bufferForRetry({ max: 1 } as never)).toThrow(/max/);
  expect(() => bufferForRetry({ limit: 1 } as never)).toThrow(/must be a function/);
});

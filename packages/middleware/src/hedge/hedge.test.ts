import { Readable } from 'node:stream';
import { mockTransport } from '@shallot/core/mock';
import { concurrency } from '@shallot/middleware/concurrency';
import { dedupe } from '@shallot/middleware/dedupe';
import { hedge } from '@shallot/middleware/hedge';
import { standard } from '@shallot/middleware/standard';
import { defer, failure, fixed, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';

const client = (after, options = {}) => testClient({ use: [standard({ retry: false }), hedge({ after })], ...options });

/** Holds the first request until the second has come, then lets `script` answer both. */
async function pair(script) {
  let first;
  return serve((_, response, n) => {
    if (n === 1) first = response;
    else script(first, response);
  });
}

describe.each(realTransports)('on %s', (_, transport) => {
  test.each([0, 1])('attempt %d wins, and the other is cancelled', async (winner) => {
    const server = await pair((...responses) => reply(responses[winner], 200, {}, `from ${winner}`));
    const { data } = await client(20, { transport: transport() }).put(server.url, { body: 'same' });
    expect(data).toBe(`from ${winner}`);
    expect(server.requests.map(({ text }) => text)).toEqual(['same', 'same']);
    await until(() => server.requests[1 - winner].socket.destroyed);
  });
});

test('the second attempt is made when the time is up, not before, and there is no third', async () => {
  jest.useFakeTimers();
  defer(() => jest.useRealTimers());
  const transport = mockTransport({ '*': () => new Promise(() => {}) });
  const call = failure(client(200, { transport }).get('http://api.test/', { timeout: 5000 }));
  const counts = [];
  for (const ms of [199, 1, 4000, 1000]) {
    await jest.advanceTimersByTimeAsync(ms);
    counts.push(transport.calls.length);
  }
  expect([counts, (await call).code]).toEqual([[1, 2, 2, 2], 'TIMEOUT']);
});

test.each([
  ['an answer', {}],
  ['a failure', new Error('reset')],
])('after %s, no timer is left to make a second attempt', async (_, outcome) => {
  jest.useFakeTimers();
  defer(() => jest.useRealTimers());
  await testClient({ transport: mockTransport({ '*': outcome }), use: hedge({ after: 200 }) })
    .get('http://api.test/')
    .catch(() => {});
  expect(jest.getTimerCount()).toBe(0);
});

test('a quick answer or failure is not hedged', async () => {
  const server = await serve(({ url, socket }, response) => (url === '/' ? reply(response, 200) : socket.destroy()));
  await client(10_000).get(server.url);
  expect(await failure(client(10_000).get(`${server.url}/reset`))).toMatchObject({ code: 'NETWORK' });
  expect(server.requests).toHaveLength(2);
});

test.each([
  ['a POST', () => ({ method: 'POST', body: 'x' })],
  ['a PATCH', () => ({ method: 'PATCH', body: 'x' })],
  ['a stream', () => ({ method: 'PUT', body: Readable.from(['x']) })],
  ['a streamed part', () => ({ method: 'PUT', multipart: { file: Readable.from(['x']) } })],
])('%s is sent once, wherever the layer stands', async (_, options) => {
  const server = await serve((_, response) => setTimeout(reply, 60, response, 200));
  await client(1).request(server.url, options());
  await testClient({ use: [hedge({ after: 1 }), standard()] }).request(server.url, options());
  expect(server.requests).toHaveLength(2);
});

test.each([
  ['a reset', (response) => response.destroy()],
  ['a 503', (response) => reply(response, 503)],
])('%s on one attempt leaves the other to succeed', async (_, fail) => {
  const server = await pair((first, second) => {
    fail(second);
    setTimeout(reply, 40, first, 200, {}, 'late');
  });
  expect((await client(10).get(server.url)).data).toBe('late');
});

test('when both fail, a status is preferred to a network error', async () => {
  const server = await pair((first, second) => {
    reply(second, 503, {}, 'busy');
    setTimeout(() => first.destroy(), 40);
  });
  expect(await failure(client(10).get(server.url))).toMatchObject({ status: 503, response: { data: 'busy' } });
});

test('before standard(), a 404 is an answer', async () => {
  const server = await pair((_, second) => reply(second, 404));
  const api = testClient({ use: [hedge({ after: 10 }), standard()] });
  expect(await failure(api.get(server.url))).toMatchObject({ status: 404 });
});

test('an abort cancels both attempts', async () => {
  const controller = new AbortController();
  const server = await pair(() => controller.abort());
  expect(await failure(client(10).get(server.url, { signal: controller.signal }))).toMatchObject({ code: 'ABORTED' });
  await until(() => server.open() === 0);
});

test('listed before dedupe, it still sends a second request', async () => {
  const server = await pair((_, second) => reply(second, 200));
  const api = testClient({ use: [standard(), hedge({ after: 10 }), dedupe()] });
  await Promise.all([api.get(server.url), api.get(server.url)]);
  expect(server.requests).toHaveLength(2);
});

test('time spent in a queue does not start a second attempt', async () => {
  const server = await fixed(200);
  let entered = 0;
  const count = (_, next) => ++entered && next();
  const hold = (ctx, next) => (ctx.request.method === 'POST' ? sleep(100).then(next) : next());
  const api = testClient({ use: [hedge({ after: 10 }), count, concurrency({ limit: 1 }), hold] });
  const calls = [api.post(server.url), api.get(server.url)];
  await sleep(60);
  expect(entered).toBe(2);
  await Promise.all(calls);
});

test.each([undefined, {}, { after: -1 }, { after: '5' }, { after: Number.NaN }, { after: 1, delay: 2 }])(
  'refuses %j',
  (options) => expect(() => hedge(options as never)).toThrow(TypeError),
);

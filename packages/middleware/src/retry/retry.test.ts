import { Readable } from 'node:stream';
import { httpErrors, retry, standard } from '@shallot/middleware';
import { retryAfter } from '@shallot/middleware/retry';
import {
  drip,
  failure,
  fixed,
  head,
  json,
  raw,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';
import { certificates } from '@shallot/testing/tls';

const client = (options = {}, rest = {}) => testClient({ use: standard({ retry: { delay: 0, ...options } }), ...rest });
const recovering = (status, headers = {}) =>
  serve((_, res, n) => (n === 1 ? reply(res, status, headers) : json(res, 'back')));

test.each([408, 429, 500, 502, 503, 504])('a %i is tried again', async (status) => {
  expect((await client().get((await recovering(status)).url)).data).toBe('back');
});

test.each([
  [404, 'GET', {}, 1],
  [501, 'GET', {}, 1],
  [503, 'GET', {}, 3],
  [503, 'PUT', { json: 1 }, 3],
  [503, 'POST', { retry: 5 }, 1],
  [503, 'PATCH', {}, 1],
  [503, 'POST', { retry: { methods: ['post'] } }, 3],
  [404, 'GET', { retry: { statuses: [404], limit: 1 } }, 2],
  [503, 'GET', { retry: false }, 1],
  [503, 'GET', { retry: { limit: undefined } }, 3],
  [503, 'PUT', { body: Readable.from(['once']) }, 1],
])('%i to %s (%#)', async (status, method, options, requests) => {
  const server = await fixed(status);
  expect(await failure(client().request(server.url, { method, ...options }))).toMatchObject({
    code: 'HTTP_STATUS',
    status,
  });
  expect(server.requests).toHaveLength(requests);
  expect(new Set(server.requests.map(({ text }) => text)).size).toBe(1);
});

describe.each(realTransports)('on %s', (_, transport) => {
  const api = () => client({}, { transport: transport() });

  test('a reset is retried for a GET, never for a POST', async () => {
    const server = await serve(({ socket }) => socket.resetAndDestroy());
    expect((await failure(api().post(server.url))).code).toBe('NETWORK');
    expect(server.requests).toHaveLength(1);
    await failure(api().get(server.url));
    expect(server.requests).toHaveLength(4);
  });

  test('a kept-alive connection that the server drops is replaced', async () => {
    const used = new Set();
    const server = await serve(({ socket }, res) =>
      used.has(socket) ? socket.destroy() : used.add(socket) && json(res, 'fresh'),
    );
    const same = api();
    await same.get(server.url);
    await sleep(20);
    expect([(await same.get(server.url)).data, server.requests.length]).toEqual(['fresh', 3]);
  });

  test('after a cut body the caller gets the second body alone', async () => {
    const start = head('200 OK', 'Content-Length: 5');
    const server = await raw((socket, n) =>
      n === 1 ? drip(socket, [`${start}ab`], 30).then(() => socket.resetAndDestroy()) : socket.write(`${start}whole`),
    );
    expect((await api().get(server.url)).data).toBe('whole');
  });
});

test('a bad certificate and a bad body are not tried again', async () => {
  const untrusted = await serve(() => {}, { tls: certificates().server });
  const garbled = await fixed(200, { 'content-type': 'application/json' }, '{');
  await Promise.all([failure(client().get(untrusted.url)), failure(client().get(garbled.url))]);
  expect([untrusted.sockets.length, garbled.requests.length]).toEqual([1, 1]);
});

describe('Retry-After', () => {
  test.each([
    ['seconds', () => ['1', Date.now() + 1000]],
    ['a date', (due = Math.ceil(Date.now() / 1000) * 1000 + 1000) => [new Date(due).toUTCString(), due]],
  ])('in %s is obeyed', async (_, ask) => {
    const [value, due] = ask();
    const server = await recovering(503, { 'retry-after': value });
    await client().get(server.url);
    expect(server.requests[1].at).toBeGreaterThan(due - 50);
  });

  test.each([
    ['86400', {}],
    ['30', { timeout: 10_000 }],
  ])('of %s, past what the call can wait, ends it with the status', async (value, options) => {
    const server = await fixed(503, { 'retry-after': value });
    expect([(await failure(client().get(server.url, options))).status, server.requests.length]).toEqual([503, 1]);
  });

  test.each([
    ['-5', undefined],
    ['soon 1', undefined],
    ['', undefined],
    ['0.5', 500],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
    ['Sun Nov  6 08:49:37 1994', 0],
  ])('%j is %s', (value, expected) => expect(retryAfter({ headers: { 'retry-after': value } })).toBe(expected));

  test('an abort cuts the wait short', async () => {
    const server = await fixed(503, { 'retry-after': '50' });
    const controller = new AbortController();
    let context;
    const api = testClient({ use: [(ctx, next) => (context = ctx) && next(), standard()] });
    const call = failure(api.get(server.url, { signal: controller.signal }));
    await until(() => context.phase === 'backoff');
    controller.abort();
    expect([(await call).code, (await call).phase, server.requests.length]).toEqual(['ABORTED', 'backoff', 1]);
  });
});

test('the default delay grows', async () => {
  const server = await fixed(503);
  await failure(testClient({ use: standard() }).get(server.url));
  const [first, second, third] = server.requests.map(({ at }) => at);
  expect([second - first >= 120, third - second >= 245]).toEqual([true, true]);
});

test('a policy replaces the decision, and sees the parsed body', async () => {
  const server = await serve((_, res, n) => json(res, { done: n === 3 }));
  const policy = jest.fn(async ({ response }, byDefault) => byDefault || !response.data.done);
  expect((await client({ policy, limit: 5 }).post(server.url)).data).toEqual({ done: true });
  expect(policy.mock.calls.map(([{ attempt }]) => attempt)).toEqual([1, 2, 3]);
});

test('it understands an httpErrors beneath it', async () => {
  const api = testClient({ use: [retry({ delay: 0 }), httpErrors()] });
  expect((await api.get((await recovering(503)).url)).status).toBe(200);
});

test('the budget keeps an outage from tripling the load, for that origin alone', async () => {
  const api = client({ budget: { reserve: 5, ratio: 0.25, perSecond: 0 } });
  const down = await fixed(503);
  for (let i = 0; i < 41; i += 1) await failure(api.get(down.url));
  expect(down.requests).toHaveLength(41 + 5 + 10);
  expect((await api.get((await recovering(503)).url)).data).toBe('back');
});

test('the budget is on by default, and can be lifted', async () => {
  const [spared, hammered] = [await fixed(503), await fixed(503)];
  const burst = (api, { url }) => Promise.all(Array.from({ length: 100 }, () => failure(api.get(url))));
  await burst(client(), spared);
  await burst(client({ budget: false }), hammered);
  expect([spared.requests.length < 160, hammered.requests.length]).toEqual([true, 300]);
});

test('bad settings are named', async () => {
  expect(() => retry({ retries: 3 })).toThrow('"retries"');
  await expect(client().get((await fixed(200)).url, { retry: -1 })).rejects.toThrow('retry limit');
});

test.each([-300_000, 300_000])(
  "a Retry-After date is read against the response's Date, %d ms from our clock",
  (skew) => {
    const serverNow = Date.now() + skew;
    const at = (ms) => new Date(serverNow + ms).toUTCString();
    expect(retryAfter({ headers: { date: at(0), 'retry-after': at(2000) } })).toBe(2000);
    expect(retryAfter({ headers: { date: at(0), 'retry-after': at(-2000) } })).toBe(0);
  },
);

test.each(realTransports)('on %s, a response over a limit is not asked for again', async (_, transport) => {
  const api = client({}, { transport: transport() });
  const longHeaders = await fixed(200, { 'x-long': 'a'.repeat(20_000) });
  await failure(api.get(longHeaders.url));
  const longBody = await fixed(200, {}, 'a'.repeat(20));
  expect(await failure(api.get(longBody.url, { maxResponseBytes: 10 }))).toMatchObject({ code: 'TOO_LARGE' });
  expect([longHeaders.requests.length, longBody.requests.length]).toEqual([1, 1]);
});

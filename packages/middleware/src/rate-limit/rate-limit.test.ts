import { rateLimit } from '@shallot/middleware/rate-limit';
import { standard } from '@shallot/middleware/standard';
import { failure, fixed, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { Keyv } from 'keyv';

// The clocks of the limiter and of the note are read a moment apart.
const SLACK = 25;

function client(url, settings, options = {}) {
  const sent = [];
  const note = (ctx, next) => sent.push({ path: ctx.request.url.pathname, at: Date.now() }) && next();
  const api = testClient({ baseUrl: url, use: [standard({ retry: false }), rateLimit(settings), note], ...options });
  return { api, sent };
}

describe.each(realTransports)('on %s', (_, transport) => {
  test('keeps to the limit, in the order of the calls', async () => {
    const { api, sent } = client((await fixed(200)).url, { limit: 3, per: 150 }, { transport: transport() });
    const paths = Array.from({ length: 8 }, (_, n) => `/${n}`);
    const start = Date.now();
    await Promise.all(paths.map((path) => api.get(path)));
    expect(sent.map(({ path }) => path)).toEqual(paths);
    for (const [n, { at }] of sent.entries()) expect(at - start).toBeGreaterThanOrEqual(Math.floor(n / 3) * 150);
  });
});

test('no burst gets through at the boundary of a window', async () => {
  const { api, sent } = client((await fixed(200)).url, { limit: 4, per: 400 });
  await api.get('/');
  await sleep(300);
  const start = Date.now();
  await Promise.all(Array.from({ length: 7 }, () => api.get('/')));
  expect(sent[5].at - start).toBeGreaterThanOrEqual(400);
});

test('the whole limit goes at once, for each origin, and the queue holds only the rest', async () => {
  const [one, other] = [await fixed(200), await fixed(200)];
  const { api } = client(one.url, { limit: 5, per: 60_000, maxQueue: 2 });
  const calls = Array.from({ length: 10 }, () =>
    api.get('/').then(
      ({ status }) => status,
      ({ code }) => code,
    ),
  );
  expect(await Promise.all(calls.slice(0, 5))).toEqual(Array(5).fill(200));
  expect(await Promise.all(calls.slice(7))).toEqual(Array(3).fill('QUEUE_FULL'));
  expect(await failure(api.get('/'))).toMatchObject({ code: 'QUEUE_FULL' });
  expect((await api.get(other.url)).status).toBe(200);
  await api.close();
  expect(await Promise.all(calls.slice(5, 7))).toEqual(['ABORTED', 'ABORTED']);
});

test('a call that gives up while waiting is never sent, and costs the others nothing', async () => {
  const { api, sent } = client((await fixed(200)).url, { limit: 1, per: 600 });
  const first = api.get('/first');
  const quitters = [api.get('/aborted', { signal: AbortSignal.timeout(10) }), api.get('/late', { timeout: 10 })];
  const last = api.get('/last');
  expect(await Promise.all(quitters.map(failure))).toMatchObject([
    { code: 'ABORTED' },
    { code: 'TIMEOUT', phase: 'queue' },
  ]);
  await Promise.all([first, last]);
  expect(sent.map(({ path }) => path)).toEqual(['/first', '/last']);
});

test('a 429 with Retry-After pauses every caller to that origin', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 429 : 200, { 'retry-after': '1' }));
  const { api, sent } = client(server.url, { limit: 100, per: 1000 });
  await failure(api.post('/'));
  const calls = [api.get('/a'), api.get('/b')];
  await api.get(`${(await fixed(200)).url}/elsewhere`);
  await Promise.all(calls);
  expect(sent.map(({ path }) => path)).toEqual(['/', '/elsewhere', '/a', '/b']);
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(1000 - SLACK);
});

test('the pause reaches calls that were already waiting', async () => {
  let refused;
  const server = await serve((_, response, n) =>
    n === 1 ? reply(response, 429, { 'retry-after': '2' }) : reply(response, 200),
  );
  const { api, sent } = client(server.url, { limit: 1, per: 1000 });
  await Promise.all([failure(api.get('/')).then(() => (refused = Date.now())), api.get('/')]);
  expect(sent[1].at - refused).toBeGreaterThan(1500);
});

test.each([
  [{ 'retry-after': '86400' }, { maxRetryAfter: 20 }],
  [{ 'retry-after': 'soon' }, {}],
  [{}, {}],
])('a 429 with %j does not stop the client', async (headers, settings) => {
  const { api } = client((await fixed(429, headers)).url, { limit: 10, ...settings });
  for (let n = 0; n < 2; n++) expect(await failure(api.get('/'))).toMatchObject({ status: 429 });
});

test('listed before standard(), it still counts every hop and attempt', async () => {
  const server = await serve((_, response, n) => reply(response, n === 1 ? 503 : 302, { location: '/' }));
  const api = testClient({ use: [rateLimit({ limit: 3, per: 60_000 }), standard({ retry: { delay: 0 } })] });
  api.get(server.url).catch(() => {});
  await until(() => server.requests.length === 3);
  await sleep(80);
  expect(server.requests).toHaveLength(3);
});

test('a limit too high for a slot each lets nearly all of it through, and no more', async () => {
  const api = testClient({ use: [rateLimit({ limit: 10_002, per: 600_000, maxQueue: 0 }), (ctx) => ctx.respond()] });
  const calls = await Promise.allSettled(Array.from({ length: 10_002 }, () => api.get('http://host.test')));
  expect(calls.filter(({ status }) => status === 'fulfilled')).toHaveLength(10_000);
});

test.each([undefined, { per: 1 }, { limit: 1, per: 0 }, { limit: 1, per: '1s' }, { limit: 1, window: 1 }])(
  'refuses %j',
  (options) => expect(() => rateLimit(options as never)).toThrow(TypeError),
);

test('refuses a store that cannot count atomically', () => {
  for (const store of [new Keyv(), new Map(), 'redis://host']) {
    expect(() => rateLimit({ limit: 1, store: store as never })).toThrow(/must be a Redis client/);
  }
});

import { bearerAuth } from '@shallot/middleware/bearer-auth';
import { concurrency } from '@shallot/middleware/concurrency';
import { standard } from '@shallot/middleware/standard';
import {
  closedPort,
  collect,
  failure,
  fixed,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';

async function gated() {
  const held = [];
  const server = await serve((_, response) => held.push(response));
  return { ...server, held, paths: () => server.requests.map(({ url }) => url) };
}

describe.each(realTransports)('on %s', (_, transport) => {
  test('never has more than the limit in flight, and keeps the order', async () => {
    let active = 0;
    let peak = 0;
    const started = [];
    const server = await serve(async (_, response) => {
      peak = Math.max(peak, ++active);
      await sleep(10);
      active -= 1;
      reply(response, 200);
    });
    const note = (ctx, next) => started.push(ctx.request.url.pathname) && next();
    const api = testClient({
      transport: transport(),
      baseUrl: server.url,
      use: [standard(), concurrency({ limit: 3 }), note],
    });
    const paths = Array.from({ length: 15 }, (_, n) => `/${n}`);
    await Promise.all(paths.map((path) => api.get(path)));
    expect(peak).toBeLessThanOrEqual(3);
    expect(started).toEqual(paths);
  });
});

test('origins do not wait for each other', async () => {
  const [slow, quick] = [await gated(), await fixed(200)];
  const api = testClient({ use: [standard(), concurrency({ limit: 2 })] });
  for (let n = 0; n < 3; n++) api.get(slow.url).catch(() => {});
  await until(() => slow.held.length === 2);
  expect((await api.get(quick.url)).status).toBe(200);
  expect(slow.held).toHaveLength(2);
});

test('a call that is aborted or times out while waiting is never sent', async () => {
  const server = await gated();
  const api = testClient({ baseUrl: server.url, use: [standard(), concurrency({ limit: 1 })] });
  const controller = new AbortController();
  const first = api.get('/first');
  const aborted = failure(api.get('/aborted', { signal: controller.signal }));
  const late = failure(api.get('/late', { timeout: 20 }));
  const last = api.get('/last');
  controller.abort();
  expect(await aborted).toMatchObject({ code: 'ABORTED' });
  expect(await late).toMatchObject({ code: 'TIMEOUT', phase: 'queue' });
  for (const n of [0, 1]) {
    await until(() => server.held[n]);
    server.held[n].end();
  }
  await Promise.all([first, last]);
  expect(server.paths()).toEqual(['/first', '/last']);
});

test('a full queue refuses at once', async () => {
  const server = await gated();
  const api = testClient({ baseUrl: server.url, use: [standard(), concurrency({ limit: 1, maxQueue: 2 })] });
  for (let n = 0; n < 3; n++) api.get('/').catch(() => {});
  expect(await failure(api.get('/'))).toMatchObject({ code: 'QUEUE_FULL' });
});

test.each(['read', 'dropped'])('a streamed body holds its place until it is %s', async (how) => {
  const server = await gated();
  const api = testClient({ baseUrl: server.url, use: [standard(), concurrency({ limit: 1 })] });
  const streaming = api.get('/stream', { responseType: 'stream' });
  api.get('/next').catch(() => {});
  await until(() => server.held[0]);
  server.held[0].write('a');
  const { data } = await streaming;
  await sleep(50);
  expect(server.paths()).toEqual(['/stream']);
  if (how === 'read') {
    server.held[0].end('b');
    expect(String(await collect(data))).toBe('ab');
  } else for await (const _ of data) break;
  await until(() => server.held[1]);
});

test.each(['before', 'after'])(
  'listed %s standard(), failures, redirects and retries give their place back',
  async (where) => {
    const server = await serve(({ url }, response, n) => {
      if (url === '/') reply(response, 302, { location: '/end' }, 'x'.repeat(200_000));
      else reply(response, n === 2 ? 503 : 200);
    });
    const use = [standard({ retry: { delay: 0 } }), concurrency({ limit: 1 })];
    const api = testClient({ use: where === 'before' ? use.reverse() : use });
    const nowhere = await closedPort();
    for (let n = 0; n < 2; n++) expect(await failure(api.get(nowhere))).toMatchObject({ code: 'NETWORK' });
    for (let n = 0; n < 2; n++) expect((await api.get(server.url)).status).toBe(200);
  },
);

test('a busy origin keeps its limit while a thousand others come and go', async () => {
  const server = await gated();
  const others = (ctx, next) => (ctx.request.url.port ? next() : ctx.respond());
  const api = testClient({ use: [concurrency({ limit: 1, maxQueue: 0 }), others] });
  api.get(server.url).catch(() => {});
  for (let n = 0; n < 1100; n++) await api.get(`http://host${n}.test`);
  expect(await failure(api.get(server.url))).toMatchObject({ code: 'QUEUE_FULL' });
});

test.each([
  undefined,
  {},
  { limit: 0 },
  { limit: 1.5 },
  { limit: '2' },
  { limit: 1, max: 2 },
  { limit: 1, maxQueue: -1 },
])('refuses %j', (options) => expect(() => concurrency(options as never)).toThrow(TypeError));

test.each([
  ['before', (auth, limit) => [auth, limit]],
  ['after', (auth, limit) => [limit, auth]],
])('a token function listed %s it may fetch its token through the same client', async (_, order) => {
  const server = await serve(({ url, headers }, response) => {
    // The first token expires while the other calls wait.
    if (url === '/first') token = undefined;
    reply(response, 200, {}, url === '/token' ? 'new' : headers.authorization);
  });
  let token = Promise.resolve('old');
  const auth = bearerAuth((ctx) => {
    if (ctx.target === '/token') return undefined;
    token ??= api.get('/token').then(({ data }) => data);
    return token;
  });
  const api = testClient({ baseUrl: server.url, use: [standard(), order(auth, concurrency({ limit: 1 }))] });
  const answers = await Promise.all(['/first', ...Array(5).fill('/next')].map((path) => api.get(path)));
  expect(answers.map(({ data }) => data)).toEqual(['Bearer old', ...Array(5).fill('Bearer new')]);
});

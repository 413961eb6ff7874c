// Cache and rate limit across processes, on a real Redis.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import KeyvRedis, { createKeyv } from '@keyv/redis';
import { createClient } from '@redis/client';
import { cache } from '@shallot/middleware/cache';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { standard } from '@shallot/middleware/standard';
import { defer, failure, fixed, reply, serve, sleep, testClient, until } from '@shallot/testing';
import { startRedis } from '@shallot/testing/redis';
import { Keyv } from 'keyv';

jest.setTimeout(60_000);

async function processes(count, redis, settings) {
  const start = async () => {
    const child = fork(
      `${__dirname}/process.fixture.cjs`,
      [redis.url, JSON.stringify({ storeTimeout: 20_000, ...settings })],
      { execArgv: [] },
    );
    defer(() => child.kill());
    const died = once(child, 'exit').then(([code]) => Promise.reject(new Error(`a process exited with ${code}`)));
    const answer = async () => (await Promise.race([once(child, 'message'), died]))[0];
    await answer();
    return (...calls) => child.send(calls) && answer();
  };
  return Promise.all(Array.from({ length: count }, start));
}

const times = (count, call) => Array(count).fill(call);

/** Request n may not arrive before window n / limit opens. A busy machine can only make it later. */
function expectPaced(requests, start, limit, per) {
  const early = requests.filter(({ at }, n) => at - start < Math.floor(n / limit) * per - 5);
  expect(early.map(({ at }) => at - start)).toEqual([]);
}

const cacheable = () =>
  serve((_, response, n) => reply(response, 200, { 'cache-control': 'max-age=600' }, `answer ${n}`));

test('four processes together stay within one limit', async () => {
  const [redis, server] = [await startRedis(), await fixed(200, {}, 'ok')];
  const four = await processes(4, redis, { limit: 10, per: 1000 });
  const start = Date.now();
  expect(await Promise.all(four.map((ask) => ask(...times(10, { url: server.url }))))).toEqual(
    times(4, times(10, 'ok')),
  );
  expectPaced(server.requests, start, 10, 1000);
});

test("one process's 429 pauses another", async () => {
  const redis = await startRedis();
  const server = await serve((_, response, n) => reply(response, n === 1 ? 429 : 200, { 'retry-after': '2' }));
  const [one, other] = await processes(2, redis, { limit: 100, per: 1000 });
  expect(await one({ url: server.url })).toEqual([429]);
  await sleep(300);
  await other({ url: server.url });
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(1990);
});

test('one process hits what another cached, for the same credential, until either invalidates it', async () => {
  const [redis, server] = [await startRedis(), await cacheable()];
  const [one, other] = await processes(2, redis, { limit: 100, per: 1000 });
  const as = (authorization, method = 'GET') => ({ url: server.url, method, headers: { authorization } });
  expect(await one(as('ann'))).toEqual(['answer 1']);
  expect(await other(as('ann'), as('bob'))).toEqual(['answer 1', 'answer 2']);
  await other(as('bob', 'PUT'));
  expect(await one(as('ann'))).toEqual(['answer 4']);
});

test('when Redis is killed mid-run, every call succeeds at the local limit; when it is back, sharing resumes', async () => {
  const [redis, server] = [await startRedis(), await cacheable()];
  const two = await processes(2, redis, { limit: 4, per: 500, storeTimeout: 500 });
  const callsOf = (name) => Array.from({ length: 16 }, (_, n) => ({ url: `${server.url}/${name}/${n}` }));
  const start = Date.now();
  const running = Promise.all(two.map((ask, name) => ask(...callsOf(name))));
  await until(() => server.requests.length >= 6);
  await redis.kill();
  expect((await running).flat()).toEqual(times(32, expect.stringMatching(/^answer/)));
  for (const name of [0, 1])
    expectPaced(
      server.requests.filter(({ url }) => url.startsWith(`/${name}/`)),
      start,
      4,
      500,
    );

  await redis.restart();
  const isShared = async (url) => (await two[0]({ url }))[0] === (await two[1]({ url }))[0];
  for (let n = 0; !(await isShared(`${server.url}/again/${n}`)); n++) expect(n).toBeLessThan(150);
});

function owned(store) {
  const { client = store } = store.store ?? store;
  defer(() => client.isOpen && client.destroy());
  return store;
}

test.each([
  ['a node-redis client', (url) => createClient({ url }).connect()],
  ['a Keyv adapter', (url) => new KeyvRedis(url)],
  ['a Keyv', (url) => new Keyv({ store: new KeyvRedis(url) })],
])('rateLimit shares a window that is no whole second through %s', async (_, open) => {
  const [redis, server] = [await startRedis(), await fixed(200)];
  const onStoreError = jest.fn();
  const settings = { limit: 2, per: 300, storeTimeout: 20_000, onStoreError };
  const client = async () => testClient({ use: rateLimit({ ...settings, store: owned(await open(redis.url)) }) });
  const clients = [await client(), await client()];
  const start = Date.now();
  await Promise.all(
    times(3, clients)
      .flat()
      .map((api) => api.get(server.url)),
  );
  expectPaced(server.requests, start, 2, 300);
  expect(onStoreError).not.toHaveBeenCalled();

  const inspector = owned(await createClient({ url: redis.url }).connect());
  for (const key of await inspector.keys('*#[0-9]')) expect(await inspector.pTTL(key)).toBeLessThanOrEqual(300);
});

test('the turn counter does not expire while in use, which would restart the ring at a taken slot', async () => {
  const [redis, server] = [await startRedis(), await fixed(200)];
  const store = owned(await createClient({ url: redis.url }).connect());
  const api = testClient({ use: [standard(), rateLimit({ limit: 5, per: 600_000, store, storeTimeout: 20_000 })] });
  await api.get(server.url);
  const [counter] = await store.keys('*#turn');
  await store.pExpire(counter, 1000);
  await api.get(server.url);
  await sleep(1100);
  expect((await api.get(server.url, { timeout: 5000 })).status).toBe(200);
});

test('limits with different names are separate', async () => {
  const [redis, server] = [await startRedis(), await fixed(200)];
  const store = owned(new KeyvRedis(redis.url));
  const client = (name) =>
    testClient({ use: [standard(), rateLimit({ limit: 1, per: 600_000, store, name, storeTimeout: 20_000 })] });
  await client('a').get(server.url);
  await client('b').get(server.url);
  expect(await failure(client('a').get(server.url, { timeout: 200 }))).toMatchObject({
    code: 'TIMEOUT',
    phase: 'queue',
  });
});

test('a Redis that is down from the start is reported, and fails no call', async () => {
  const [redis, server] = [await startRedis(), await cacheable()];
  await redis.kill();
  const onStoreError = jest.fn();
  const settings = { store: owned(createKeyv(redis.url)), storeTimeout: 100, onStoreError };
  const api = testClient({ use: [standard(), cache(settings), rateLimit({ limit: 100, ...settings })] });
  for (const n of [1, 2, 3]) expect((await api.get(server.url)).data).toBe(`answer ${n}`);
  expect(onStoreError).toHaveBeenCalledWith(expect.objectContaining({ code: 'ECONNREFUSED' }));
});

import { readFileSync } from 'node:fs';
import { mockTransport } from '@shallot/core/mock';
import { cache } from '@shallot/middleware/cache';
import { standard } from '@shallot/middleware/standard';
import { reply, serve, sleep, testClient } from '@shallot/testing';
import { Keyv } from 'keyv';

async function setUp() {
  const server = await serve((_, response, n) =>
    reply(response, 200, { 'cache-control': 'max-age=100' }, `answer ${n}`),
  );
  const clientOn = (store, settings = {}) => {
    const api = testClient({ baseUrl: server.url, use: [standard(), cache({ store, ...settings })] });
    return { api, get: async (path = '/', headers = {}) => (await api.get(path, { headers })).data };
  };
  return { server, clientOn };
}

/** An adapter on a Map, whose methods can be replaced. */
function adapter(map = new Map()) {
  return {
    get: async (key) => map.get(key),
    set: async (key, value) => map.set(key, value),
    delete: async (key) => map.delete(key),
  };
}

test.each([
  ['a Keyv', () => new Keyv({ namespace: 'mine' })],
  ['an adapter', adapter],
  ['a Map', () => new Map()],
])('two clients share entries and invalidations through %s', async (_, makeStore) => {
  const { clientOn } = await setUp();
  const store = makeStore();
  const { namespace } = store;
  const [one, other] = [clientOn(store), clientOn(store)];
  expect([await one.get(), await other.get()]).toEqual(['answer 1', 'answer 1']);
  await other.api.delete('/');
  expect(await one.get()).toBe('answer 3');
  expect(store.namespace).toBe(namespace);
});

test('no credential or URL reaches the store', async () => {
  const map = new Map();
  const { get } = (await setUp()).clientOn(map);
  await get('/?token=hunter2', { authorization: 'hunter2', cookie: 'hunter2' });
  expect(map.size).toBe(2);
  expect(JSON.stringify([...map])).not.toContain('hunter2');
});

test('first entries for two credentials, written at once to a slow store, are both kept', async () => {
  const quick = adapter();
  const { get } = (await setUp()).clientOn({
    ...quick,
    set: (key, value) => sleep(20).then(() => quick.set(key, value)),
  });
  const both = () => Promise.all([get('/', { authorization: 'a' }), get('/', { authorization: 'b' })]);
  expect(await both()).toEqual(await both());
});

describe.each(['url', 'entry'])('a damaged %s record', (kind) => {
  test.each([
    ['cut short', (text) => text.slice(0, 40)],
    ['altered', (text) => text.replace('generation', 'Generation').replace(btoa('answer 1'), btoa('answer 9'))],
    ['from a later version', (text) => text.replace('"version":1', '"version":2')],
    ['some other value', () => '{"value":[1]}'],
    ['not text', () => 7],
  ])('that is %s is fetched again and replaced', async (_, damage) => {
    const map = new Map();
    const { get } = (await setUp()).clientOn(map);
    await get();
    const key = [...map.keys()].find((name) => name.includes(kind));
    map.set(key, damage(map.get(key)));
    expect([await get(), await get()]).toEqual(['answer 2', 'answer 2']);
  });
});

test("one credential's entry, found under another's key, is refused", async () => {
  const map = new Map();
  const { get } = (await setUp()).clientOn(map);
  for (const authorization of ['a', 'b']) await get('/', { authorization });
  const [a, b] = [...map.keys()].filter((name) => name.includes('entry'));
  map.set(b, map.get(a));
  expect(await get('/', { authorization: 'b' })).toBe('answer 3');
});

test.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['throws', () => JSON.parse('')],
  ['never answers', () => new Promise(() => {})],
])('a store that %s costs only a trip to the network', async (_, fail) => {
  const onStoreError = jest.fn();
  const { api, get } = (await setUp()).clientOn(
    { get: fail, set: fail, delete: fail },
    { storeTimeout: 30, onStoreError },
  );
  expect([await get(), await get(), (await api.post('/')).data]).toEqual(['answer 1', 'answer 2', 'answer 3']);
  expect(onStoreError).toHaveBeenCalled();
});

test('a silent store is left alone until it answers', async () => {
  const store = adapter();
  const { get: read } = store;
  const waiting = [];
  store.get = () => new Promise((resolve) => waiting.push(resolve));
  const { get } = (await setUp()).clientOn(store, { storeTimeout: 200 });
  for (let n = 0; n < 3; n++) await get();
  expect(waiting).toHaveLength(1);
  store.get = read;
  waiting[0]();
  await sleep(0);
  expect([await get(), await get()]).toEqual(['answer 4', 'answer 4']);
});

test('an invalidation that the store missed still holds in this process', async () => {
  const { api, get } = (await setUp()).clientOn({ ...adapter(), delete: () => Promise.reject(new Error('down')) });
  await get();
  await sleep(3);
  await api.put('/');
  expect([await get(), await get()]).toEqual(['answer 3', 'answer 3']);
});

test('records of format version 1 open', async () => {
  const store = new Map(Object.entries(JSON.parse(readFileSync(`${__dirname}/store-v1.fixture.json`, 'utf8'))));
  const api = testClient({ transport: mockTransport(), use: [standard(), cache({ store })] });
  const headers = { authorization: 'Bearer example', 'accept-language': 'en' };
  expect(await api.get('https://api.example.com/me?a=1', { headers })).toMatchObject({
    data: { name: 'é' },
    cacheStatus: 'hit',
  });
});

test.each([
  { store: 'redis://host' },
  { store: {} },
  { store: new Map(), maxBytes: 1 },
  { maxBytes: -1 },
  { ttl: 1 },
  { storeTimeout: 0 },
])('refuses %j', (options) => expect(() => cache(options as never)).toThrow(TypeError));

test.each([
  ['a time to live', undefined, () => 0],
  ['a time of expiry', { expires: true }, Date.now],
])('an adapter that takes %s is given one', async (_, capabilities, start) => {
  const set = jest.fn();
  await (await setUp()).clientOn({ ...adapter(), set, capabilities }).get();
  const left = set.mock.calls[0][2] - start();
  expect(left > 100_000 && left < 86_400_000).toBe(true);
});

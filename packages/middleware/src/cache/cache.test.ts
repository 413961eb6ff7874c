import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { standard } from '@shallot/middleware/standard';
import { collect, failure, fixed, realTransports, reply, serve, testClient, until } from '@shallot/testing';

const FRESH = { 'cache-control': 'max-age=100' };
const realNow = Date.now;
let offset = 0;

function travel(seconds) {
  offset += seconds * 1000;
  jest.spyOn(Date, 'now').mockImplementation(() => realNow() + offset);
}

afterEach(() => {
  offset = 0;
  jest.restoreAllMocks();
});

async function setUp(handler, settings = {}, options = {}) {
  const server = await serve((request, response, n) => {
    response.setHeader('date', new Date(Date.now()).toUTCString());
    return typeof handler === 'function' ? handler(request, response, n) : reply(response, 200, handler, `${n}`);
  });
  const api = testClient({ baseUrl: server.url, use: [standard({ retry: false }), cache(settings)], ...options });
  return { server, api, get: async (headers = {}, path = '/') => (await api.get(path, { headers })).data };
}

describe.each(realTransports)('on %s', (_, transport) => {
  test('a compressed response is stored, served with its age, and revalidated', async () => {
    const { server, api } = await setUp(
      ({ headers }, response) => {
        const fields = { ...FRESH, etag: '"a"', 'content-type': 'application/json', 'content-encoding': 'gzip' };
        if (headers['if-none-match'] === '"a"') response.writeHead(304, { ...FRESH, 'x-new': 'yes' }).end();
        else reply(response, 200, fields, gzipSync('{"a":1}'));
      },
      {},
      { transport: transport() },
    );
    const expected = { status: 200, data: { a: 1 }, url: `${server.url}/` };
    expect(await api.get('/')).toMatchObject({ ...expected, cacheStatus: 'miss' });
    travel(50);
    expect(await api.get('/')).toMatchObject({
      ...expected,
      cacheStatus: 'hit',
      headers: { age: expect.stringMatching(/^5\d$/) },
    });
    travel(51);
    expect(await api.get('/')).toMatchObject({ ...expected, cacheStatus: 'revalidated' });
    expect(await api.get('/')).toMatchObject({ ...expected, cacheStatus: 'hit', headers: { 'x-new': 'yes' } });
    expect(server.requests).toHaveLength(2);
  });

  test('a streamed body is passed on as it comes, and stored when whole', async () => {
    const [start, rest] = [randomBytes(10), randomBytes(300_000)];
    let finish;
    const { server, api } = await setUp(
      (_, response) => {
        response.writeHead(200, FRESH).write(start);
        finish = () => response.end(rest);
      },
      {},
      { transport: transport(), responseType: 'stream' },
    );
    const chunks = [];
    for await (const chunk of (await api.get('/')).body) if (chunks.push(chunk) === 1) finish();
    expect(Buffer.concat(chunks).equals(Buffer.concat([start, rest]))).toBe(true);
    expect((await collect((await api.get('/')).body)).equals(Buffer.concat(chunks))).toBe(true);
    expect(server.requests).toHaveLength(1);
  });
});

const inAnHour = () => new Date(Date.now() + 3_600_000).toUTCString();

test.each([
  [true, { 'cache-control': 'MAX-AGE="100", must-revalidate' }],
  [true, { 'cache-control': 'private, max-age=100, x="no-store, y"' }],
  [true, { expires: inAnHour() }],
  [true, { 'last-modified': 'Sunday, 06-Nov-94 08:49:37 GMT' }],
  [false, {}],
  [false, { 'cache-control': 'max-age=100, No-Store' }],
  [false, { 'cache-control': 'max-age=100, no-cache' }],
  [false, { 'cache-control': 'max-age=100x', expires: inAnHour() }],
  [false, { 'cache-control': 's-maxage=100' }],
  [false, { expires: '2099' }],
  [false, { ...FRESH, age: '100' }],
  [false, { ...FRESH, age: 'young' }],
  [false, { ...FRESH, date: 'Sun, 06 Nov 1994 08:49:37 GMT' }],
  [false, { ...FRESH, vary: 'a, *' }],
])('reuse is %s with %j', async (reused, headers) => {
  const { get } = await setUp(headers);
  expect([await get(), await get()]).toEqual(['1', reused ? '1' : '2']);
});

test.each([
  [true, 's-maxage=100', {}],
  [false, 'max-age=100, private', {}],
  [false, 'max-age=100', { authorization: 'a' }],
  [true, 'max-age=100, public', { authorization: 'a' }],
])('as a shared cache, reuse is %s with %s and %j', async (reused, directives, headers) => {
  const { get } = await setUp({ 'cache-control': directives }, { shared: true });
  expect([await get(headers), await get(headers)]).toEqual(['1', reused ? '1' : '2']);
});

test.each([
  [50, 'no-cache', '2'],
  [0, 'max-age=0', '2'],
  [50, 'max-age=10', '2'],
  [50, 'min-fresh=60', '2'],
  [150, 'max-stale=10', '2'],
  [150, 'max-stale=90', '1'],
  [50, 'only-if-cached', '1'],
])('after %d s, a request with %s gets response %s', async (seconds, directive, expected) => {
  const { get } = await setUp(FRESH);
  await get();
  travel(seconds);
  expect(await get({ 'cache-control': directive })).toBe(expected);
});

test('no-store in a request stores nothing, and only-if-cached sends nothing', async () => {
  const { server, get } = await setUp(FRESH);
  await get({ 'cache-control': 'no-store' });
  expect(await failure(get({ 'cache-control': 'only-if-cached' }))).toMatchObject({ status: 504 });
  expect(server.requests).toHaveLength(1);
});

test.each([
  [404, 1],
  [429, 2],
  [503, 2],
])('a %d with max-age is fetched %d time(s) for two calls', async (status, count) => {
  const { server, get } = await setUp((_, response) => reply(response, status, FRESH));
  for (let n = 0; n < 2; n++) expect(await failure(get())).toMatchObject({ status });
  expect(server.requests).toHaveLength(count);
});

test('variants are kept side by side', async () => {
  const { get } = await setUp({ ...FRESH, vary: 'Accept-Language' });
  const answers = [];
  for (const language of ['en, de', 'fr', undefined, 'EN,de', 'fr', undefined])
    answers.push(await get({ 'accept-language': language }));
  expect(answers).toEqual(['1', '2', '3', '1', '2', '3']);
});

test('a permanent redirect is stored', async () => {
  const { server, get } = await setUp(({ url }, response) =>
    url === '/' ? reply(response, 301, { ...FRESH, location: '/new' }) : reply(response, 200, {}, 'here'),
  );
  expect([await get(), await get()]).toEqual(['here', 'here']);
  expect(server.requests.map(({ url }) => url)).toEqual(['/', '/new', '/new']);
});

test("HEAD, a range and the caller's own validators are answered from a fresh entry", async () => {
  const { server, api, get } = await setUp((_, response) => reply(response, 200, { ...FRESH, etag: '"a"' }, 'abcdef'));
  await get();
  expect(await api.head('/')).toMatchObject({ status: 200, data: undefined, headers: { 'content-length': '6' } });
  expect((await api.get('/', { headers: { 'if-none-match': '"z", W/"a"' } })).status).toBe(304);
  expect(await get({ 'if-none-match': '"z"' })).toBe('abcdef');
  expect(await api.get('/', { headers: { range: 'bytes=1-2' } })).toMatchObject({
    status: 206,
    data: 'bc',
    headers: { 'content-range': 'bytes 1-2/6' },
  });
  expect([await get({ range: 'bytes=-2' }), await get({ range: 'bytes=3-99' })]).toEqual(['ef', 'def']);
  expect(server.requests).toHaveLength(1);
  for (const headers of [{ range: 'bytes=6-' }, { range: 'bytes=0-1,3-4' }, { 'if-match': '"a"' }]) await get(headers);
  expect(server.requests).toHaveLength(4);
});

test('a part, or the answer to a HEAD, is never taken for the whole', async () => {
  const { api, get } = await setUp(({ headers }, response) =>
    reply(response, headers.range ? 206 : 200, FRESH, headers.range ? 'a' : 'abc'),
  );
  await api.head('/');
  await get({ range: 'bytes=0-0' });
  expect(await get()).toBe('abc');
});

test('Last-Modified revalidates; a 304 about another ETag leads to a plain request', async () => {
  const modified = 'Sun, 06 Nov 1994 08:49:37 GMT';
  const { server, get } = await setUp(({ headers }, response, n) => {
    const fields = { 'cache-control': 'no-cache', 'last-modified': modified, etag: n < 3 ? '"a"' : '"b"' };
    reply(response, headers['if-modified-since'] === modified ? 304 : 200, fields, `${n}`);
  });
  expect([await get(), await get(), await get()]).toEqual(['1', '1', '4']);
  expect(server.requests[3].headers['if-none-match']).toBeUndefined();
});

test('Set-Cookie goes to the call that received it, and is not stored', async () => {
  const { api } = await setUp(({ headers }, response, n) =>
    reply(response, headers['if-none-match'] ? 304 : 200, { ...FRESH, etag: '"a"', 'set-cookie': `n=${n}` }),
  );
  const cookie = async (headers = {}) => (await api.get('/', { headers })).headers['set-cookie'];
  const seen = [await cookie(), await cookie(), await cookie({ 'cache-control': 'no-cache' }), await cookie()];
  expect(seen).toEqual([['n=1'], undefined, ['n=2'], undefined]);
});

describe('invalidation', () => {
  test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'PURGE'])('%s drops every variant and credential', async (method) => {
    const { api, get } = await setUp(FRESH);
    await get({ authorization: 'a' });
    await get({ authorization: 'b' });
    await get({}, '/other');
    await api.request('/#fragment', { method });
    expect([await get({ authorization: 'a' }), await get({ authorization: 'b' }), await get({}, '/other')]).toEqual([
      '5',
      '6',
      '3',
    ]);
  });

  test('follows Location and Content-Location within the origin, and not an error', async () => {
    const other = await fixed(200, FRESH);
    const { api, get } = await setUp(({ method, url }, response, n) => {
      if (method === 'GET') reply(response, 200, FRESH, `${n}`);
      else reply(response, url === '/a' ? 403 : 201, { location: '/a', 'content-location': other.url });
    });
    await get({}, '/a');
    await api.get(other.url);
    await failure(api.post('/a'));
    expect(await get({}, '/a')).toBe('1');
    await api.post('/');
    expect([await get({}, '/a'), (await api.get(other.url)).cacheStatus]).toEqual(['4', 'hit']);
  });

  test('follows a write that failed on the way back', async () => {
    const { api, get } = await setUp(({ method, socket }, response, n) =>
      method === 'GET' ? reply(response, 200, FRESH, `${n}`) : socket.destroy(),
    );
    await get();
    await failure(api.post('/'));
    expect(await get()).toBe('3');
  });

  test('reaches a response that was already on its way', async () => {
    const held = [];
    const { api, get } = await setUp((_, response, n) =>
      n === 1 ? held.push(response) : reply(response, 200, FRESH, 'new'),
    );
    const early = get();
    await until(() => held[0]);
    await api.put('/');
    reply(held[0], 200, FRESH, 'old');
    expect([await early, await get()]).toEqual(['old', 'new']);
  });
});

describe('stale responses', () => {
  test('stale-while-revalidate answers at once, and refreshes once in the background', async () => {
    const held = [];
    const headers = { 'cache-control': 'max-age=100, stale-while-revalidate=100' };
    const store = new Map();
    const { api, get } = await setUp(
      (_, response, n) => (n === 2 ? held.push(response) : reply(response, 200, headers, `${n}`)),
      { store },
    );
    await get();
    travel(150);
    expect(await Promise.all([api.get('/'), api.get('/')])).toMatchObject(
      Array(2).fill({ data: '1', cacheStatus: 'stale' }),
    );
    await until(() => held[0]);
    reply(held[0], 200, headers, 'refreshed');
    await until(() => [...store.values()].join().includes(btoa('refreshed')));
    expect(await get()).toBe('refreshed');
    travel(250);
    expect(await get()).toBe('3');
  });

  test('a failed refresh is tried again by the next request', async () => {
    const headers = { 'cache-control': 'max-age=0, stale-while-revalidate=100' };
    const { server, get } = await setUp(({ socket }, response, n) =>
      n === 1 ? reply(response, 200, headers, 'kept') : socket.destroy(),
    );
    while (server.requests.length < 3) {
      expect(await get()).toBe('kept');
      await new Promise(setImmediate);
    }
  });

  const failures = [
    ['a 503', (response) => reply(response, 503), 'HTTP_STATUS'],
    ['a reset', (response) => response.destroy(), 'NETWORK'],
  ];

  test.each(failures)('stale-if-error covers %s, for as long as it says', async (_, fail, code) => {
    const headers = { 'cache-control': 'max-age=100, stale-if-error=100' };
    const { api, get } = await setUp((_, response, n) =>
      n === 1 ? reply(response, 200, headers, 'kept') : fail(response),
    );
    api.use(circuitBreaker({ failures: 1, halfOpenAfter: 30_000 }));
    await get();
    travel(150);
    for (let n = 0; n < 2; n++)
      expect(await api.get('/')).toMatchObject({ status: 200, data: 'kept', cacheStatus: 'stale' });
    travel(60);
    expect(await failure(get())).toMatchObject({ code });
  });

  test.each(['', 'must-revalidate, stale-if-error=99, stale-while-revalidate=99', 'no-cache, stale-if-error=999'])(
    'none is served with "%s"',
    async (directives) => {
      const headers = { 'cache-control': `max-age=100, ${directives}`, etag: '"a"' };
      const { get } = await setUp((_, response, n) => reply(response, n === 1 ? 200 : 500, headers));
      await get();
      travel(110);
      expect(await failure(get())).toMatchObject({ status: 500 });
    },
  );
});

test('a body that is cut short or abandoned is not stored', async () => {
  const { server, api, get } = await setUp(({ socket }, response, n) => {
    if (n === 3) return reply(response, 200, FRESH, 'whole');
    response.writeHead(200, FRESH).write('part', () => n === 1 && socket.destroy());
  });
  expect(await failure(get())).toMatchObject({ code: 'NETWORK' });
  for await (const _ of (await api.get('/', { responseType: 'stream' })).body) break;
  await until(() => server.open() === 0);
  expect(await get({ accept: '*/*' })).toBe('whole');
});

test('callers may write to their bytes', async () => {
  const { api } = await setUp(FRESH, {}, { responseType: 'bytes' });
  for (let n = 0; n < 3; n++) {
    const { data } = await api.get<Buffer>('/');
    expect(String(data)).toBe('1');
    data.fill(0);
  }
});

test.each([true, false])(
  'a body over maxEntryBytes is passed on and not stored (length declared: %s)',
  async (declared) => {
    const body = 'x'.repeat(2000);
    const { server, get } = await setUp(
      (_, response) => (declared ? reply(response, 200, FRESH, body) : response.writeHead(200, FRESH).end(body)),
      { maxEntryBytes: 1999 },
    );
    expect([await get(), await get(), server.requests.length]).toEqual([body, body, 2]);
  },
);

test('the default store keeps what was used last, within maxBytes', async () => {
  const { api } = await setUp((_, response) => reply(response, 200, FRESH, 'x'.repeat(10_000)), { maxBytes: 50_000 });
  const statuses = [];
  for (const path of ['a', 'b', 'c', 'a', 'd', 'a', 'b']) statuses.push((await api.get(path)).cacheStatus);
  expect(statuses).toEqual(['miss', 'miss', 'miss', 'hit', 'miss', 'hit', 'miss']);
});

test('what a caller does to a response from memory does not reach the next', async () => {
  const { api } = await setUp((_, response) => reply(response, 200, FRESH, 'abc'));
  for (const cacheStatus of ['miss', 'hit', 'hit']) {
    const response = await api.get('/', { responseType: 'bytes' });
    expect([response.cacheStatus, String(response.data), response.headers.etag]).toEqual([
      cacheStatus,
      'abc',
      undefined,
    ]);
    response.data.fill(0);
    response.headers.etag = '"mine"';
  }
});

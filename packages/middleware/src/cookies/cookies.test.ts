import { readFileSync } from 'node:fs';
import { cache } from '@shallot/middleware/cache';
import { cookies, loadJar, saveJar } from '@shallot/middleware/cookies';
import { csrf } from '@shallot/middleware/csrf';
import { standard } from '@shallot/middleware/standard';
import { failure, realTransports, reply, serve, testClient, until } from '@shallot/testing';
import { CookieJar } from 'tough-cookie';

/** Sets the cookies in `set`, redirects to `to`, and answers with the cookies it was sent. */
function site(options = {}) {
  return serve(({ url, headers }, response) => {
    const query = new URL(url, 'http://site').searchParams;
    const location = query.get('to');
    const status = Number(query.get('status') ?? (location ? 302 : 200));
    reply(
      response,
      status,
      { 'set-cookie': query.getAll('set'), ...(location && { location }) },
      // As bytes: with a body of text, Node would write the headers as UTF-8 too.
      Buffer.from(`[${headers.cookie ?? ''}]`),
    );
  }, options);
}

async function setUp(layer = cookies()) {
  const server = await site();
  const api = testClient({ baseUrl: server.url, use: [standard(), layer] });
  const set = (...set) => api.get('/', { query: { set } });
  return {
    server,
    api,
    set,
    jar: layer.jar,
    sent: async (path = '/', options = {}) => (await api.get(path, options)).data,
  };
}

afterEach(() => jest.restoreAllMocks());

describe.each(realTransports)('on %s', (_, transport) => {
  test.each(['before', 'after'])('listed %s standard(), every hop sets and gets cookies', async (where) => {
    const server = await site();
    const use = [standard(), cookies()];
    const api = testClient({ transport: transport(), use: where === 'before' ? use.reverse() : use });
    const { data } = await api.post(server.url, { query: { set: ['a=1', 'b=1'], to: '/?set=b%3D2&to=/' } });
    expect(data).toBe('[a=1; b=2]');
    expect(server.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, 'a=1; b=1', 'a=1; b=2']);
  });
});

const bytesOf = (text) => Buffer.from(text).toString('latin1');

test.each(realTransports)('on %s, UTF-8 names and values come back whole', async (_, transport) => {
  const server = await site();
  const api = testClient({ transport: transport(), use: [standard(), cookies()] });
  await api.get(server.url, { query: { set: ['a=città', 'città = 1 ; Max-Age=60', 'b=日本 à; Path=/'].map(bytesOf) } });
  await api.post(server.url, { json: 'é' });
  expect(server.requests[1].headers.cookie).toBe(bytesOf('a=città; città=1; b=日本 à'));
});

test('a cookie that was put in the jar as text is sent as UTF-8', async () => {
  const { server, jar, sent } = await setUp();
  await jar.setCookie('a=日本', server.url);
  await sent();
  expect(server.requests[0].headers.cookie).toBe(bytesOf('a=日本'));
});

test.each([
  ['/my%20app', '/my%20app/home', '/my%20apple'],
  ['/my app', '/my%20app/100%', '/my'],
  ['/caf%c3%a9/', '/café/menu', '/cafe/menu'],
  [bytesOf('/città'), '/città', '/citt'],
  ['/caf\xe9', '/caf%E9/a%20b', '/café'],
  ['/a%2Fb', '/a%2Fb', '/a/b'],
  ['/a%2520b', '/a%2520b', '/a%20b'],
])('Path=%s matches %s and not %s, and can be deleted', async (path, inside, outside) => {
  const { set, sent } = await setUp();
  await set(`a=1; Path=${path}`);
  await set(`a=2; Path=${path}`);
  expect([await sent(inside), await sent(outside)]).toEqual(['[a=2]', '[]']);
  await set(`a=; Path=${path}; Max-Age=0`);
  expect(await sent(inside)).toBe('[]');
});

test('a default path and the same path with escapes name one cookie', async () => {
  const { set, sent } = await setUp();
  await sent('/é%20x/login', { query: { set: 'a=1' } });
  await set('a=2; Path=/%C3%A9%20x');
  expect(await sent('/é%20x')).toBe('[a=2]');
});

test('a redirect takes no cookies to another host, and finds them again on return', async () => {
  const { server, api } = await setUp();
  const other = await site({ host: '127.0.0.2' });
  const to = `${other.url}/?${new URLSearchParams({ set: 'theirs=1', to: server.url })}`;
  expect((await api.get('/', { query: { set: 'ours=1', to }, headers: { cookie: 'given=1' } })).data).toBe('[ours=1]');
  expect(other.requests[0].headers.cookie).toBeUndefined();
});

test('path, domain, Secure and expiry are obeyed, and bad cookies ignored', async () => {
  const { set, sent } = await setUp();
  await set(
    'all=1',
    'deep=1; Path=/a',
    'tls=1; Secure',
    'foreign=1; Domain=example.com',
    'old=1; Max-Age=0',
    '',
    '=;;',
  );
  expect([await sent('/a/b'), await sent('/ab')]).toEqual(['[deep=1; all=1]', '[all=1]']);
  await set('all=; Expires=Thu, 01 Jan 1970 00:00:00 GMT');
  expect(await sent()).toBe('[]');
});

test('Max-Age counts from when the cookie was set, however often it is used', async () => {
  const { set, sent, jar } = await setUp();
  await set('a=1; Max-Age=100; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'b=1; Max-Age=99999999999999999999');
  const later = Date.now() + 101_000;
  const [cookie] = await jar.store.getAllCookies();
  cookie.lastAccessed = new Date(later - 1000);
  jest.spyOn(Date, 'now').mockReturnValue(later);
  expect(await sent()).toBe('[b=1]');
});

test("error responses set cookies, and the caller's own come first", async () => {
  const { api, sent } = await setUp();
  await failure(api.get('/', { query: { set: ['a=1', 'b=1'], status: 403 } }));
  expect(await sent('/', { headers: { cookie: 'a=mine' } })).toBe('[a=mine; b=1]');
});

test('a given jar is read and written, and other layers have their own', async () => {
  const jar = new CookieJar();
  const { server, set, sent } = await setUp(cookies({ jar }));
  await jar.setCookie('seed=1', server.url);
  await set('new=1');
  expect([await sent(), await jar.getCookieString(server.url)]).toEqual(['[seed=1; new=1]', 'seed=1; new=1']);
  expect(await (await setUp()).sent()).toBe('[]');
});

test("a cookie that is set during the cache's background refresh is kept", async () => {
  const stale = { 'cache-control': 'max-age=0, stale-while-revalidate=60' };
  const server = await serve((_, response, n) =>
    reply(response, 200, { ...stale, ...(n === 2 && { 'set-cookie': 'a=1' }) }),
  );
  const session = cookies();
  const api = testClient({ use: [standard(), session, cache()] });
  await api.get(server.url);
  await api.get(server.url);
  await until(() => session.jar.getCookieStringSync(server.url) === 'a=1');
  await api.post(server.url);
  expect(server.requests[2].headers.cookie).toBe('a=1');
});

test('a cookie from a layer that answers in place of the network is kept', async () => {
  const session = cookies();
  const answer = (ctx) => ctx.respond({ headers: { 'set-cookie': 'a=1' } });
  await testClient({ use: [session, answer] }).get('http://api.example.com/');
  expect(await session.jar.getCookieString('http://api.example.com/')).toBe('a=1');
});

test('csrf finds its cookie in either order', async () => {
  const server = await site();
  const api = testClient({ use: [standard(), csrf(), cookies()] });
  await api.get(server.url, { query: { set: 'XSRF-TOKEN=t' } });
  await api.post(server.url);
  expect(server.requests[1].headers['x-xsrf-token']).toBe('t');
});

test('a flood of cookies is trimmed to the most recent, and an oversized one refused', async () => {
  const { set, jar } = await setUp();
  await set(`big=${'x'.repeat(4100)}`);
  expect(await jar.store.getAllCookies()).toEqual([]);
  for (let round = 0; round < 5; round++)
    await set(...Array.from({ length: 100 }, (_, n) => `c=1; Path=/${round}/${n}`));
  const paths = (await jar.store.getAllCookies()).map(({ path }) => path);
  expect(paths).toHaveLength(180);
  expect(paths).toContain('/4/99');
  expect(Object.keys(jar.store.idx['127.0.0.1'])).toHaveLength(180);
});

test('a jar is saved and loaded', async () => {
  const { set, jar } = await setUp();
  await set('b=1; Max-Age=600', 'a=2; HttpOnly');
  expect(await (await setUp(cookies({ jar: loadJar(await saveJar(jar)) }))).sent()).toBe('[b=1; a=2]');
});

test('a jar of format version 1 opens', async () => {
  const jar = loadJar(readFileSync(`${__dirname}/jar-v1.fixture.json`, 'utf8'));
  expect(await (await setUp(cookies({ jar }))).sent()).toBe('[session=abc]');
});

test.each([
  ['/caf%C3%A9', '/café/x'],
  ['/caf\xc3\xa9', '/café/x'],
  ['/café', '/café/x'],
  ['/日本', '/日本'],
  ['/a%2Fb', '/a%2Fb'],
  ['/a%2520b', '/a%2520b'],
])('a cookie saved with the path %s is sent, and again once it has been saved anew', async (path, asked) => {
  const server = await site();
  const cookie = { key: 'a', value: '1', domain: '127.0.0.1', hostOnly: true, path };
  const jar = loadJar(JSON.stringify({ format: 'shallot-cookie-jar', version: 1, cookies: [cookie] }));
  for (const one of [jar, loadJar(await saveJar(jar))]) {
    const api = testClient({ baseUrl: server.url, use: [standard(), cookies({ jar: one })] });
    expect([(await api.get(asked)).data, (await api.get('/')).data]).toEqual(['[a=1]', '[]']);
  }
});

test.each([
  ['secret=1', /not JSON$/],
  ['null', /not a saved cookie jar/],
  ['{"format":"shallot-cookie-jar","version":2,"cookies":[]}', /version 2/],
  ['{"format":"shallot-cookie-jar","version":1,"cookies":[{}]}', /cookie 1 .* damaged/],
])('loadJar refuses %s', (text, message) => expect(() => loadJar(text)).toThrow(message));

test('refuses what is no jar', () => {
  for (const options of [{ jar: {} }, { store: 1 }, new CookieJar()])
    expect(() => cookies(options as never)).toThrow(TypeError);
});

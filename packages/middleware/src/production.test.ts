// The identity, caching and load layers together.
import { layer } from '@shallot/core';
import { basicAuth } from '@shallot/middleware/basic-auth';
import { bearerAuth } from '@shallot/middleware/bearer-auth';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { concurrency } from '@shallot/middleware/concurrency';
import { cookies } from '@shallot/middleware/cookies';
import { dedupe } from '@shallot/middleware/dedupe';
import { hedge } from '@shallot/middleware/hedge';
import { oauth2 } from '@shallot/middleware/oauth2';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { standard } from '@shallot/middleware/standard';
import { defer, json, realTransports, reply, serve, sleep, testClient } from '@shallot/testing';
import fc from 'fast-check';

const PUBLIC = { 'cache-control': 'public, max-age=100' };

/** Tells each caller who it is, in a response that claims to be for everyone. */
function mirror() {
  return serve(({ url, headers }, response) => {
    if (url.startsWith('/login/')) return reply(response, 200, { 'set-cookie': `user=${url.slice(7)}; Path=/` });
    const who = headers.authorization ?? headers['x-api-key'] ?? headers['x-tenant'] ?? headers.cookie;
    reply(response, 200, PUBLIC, who ?? new URL(url, 'http://host').searchParams.get('key') ?? 'nobody');
  });
}

const setHeader = (name) => (ctx, next) => {
  if (ctx.state.user) ctx.request.headers[name] = ctx.state.user;
  return next();
};

describe.each([
  ['cache', cache],
  ['dedupe', dedupe],
])('%s keeps credentials apart', (name, reuse) => {
  // In turn for the cache, at once for dedupe.
  async function ask(calls) {
    if (name === 'dedupe') return (await Promise.all(calls.map((call) => call()))).map(({ data }) => data);
    const answers = [];
    for (const call of calls) answers.push((await call()).data);
    return answers;
  }
  const as = (api, url, users) => ask(users.map((user) => () => api.get(url, { state: { user } })));

  describe.each([
    ['outside', (signer) => [standard(), signer, reuse()]],
    ['inside', (signer) => [standard(), reuse(), signer]],
    ['inside, with standard() between', (signer) => [reuse(), standard(), signer]],
  ])('with the signer %s', (_, stack) => {
    test.each([
      ['bearerAuth', bearerAuth((ctx) => ctx.state.user as string), 'Bearer '],
      ['a layer with the auth role', layer({ role: 'auth' }, setHeader('x-api-key')), ''],
    ])('%s: each user reuses its own', async (_, signer, prefix) => {
      const server = await mirror();
      const answers = await as(testClient({ use: stack(signer) }), server.url, [
        undefined,
        'ann',
        'bob',
        'ann',
        undefined,
      ]);
      expect(answers).toEqual(['nobody', `${prefix}ann`, `${prefix}bob`, `${prefix}ann`, 'nobody']);
      expect(server.requests).toHaveLength(3);
    });

    const setQuery = (ctx, next) => {
      if (ctx.state.user) ctx.request.url.search = `key=${ctx.state.user}`;
      return next();
    };

    test.each([
      ['Authorization', setHeader('authorization')],
      ['an API key', setHeader('x-api-key')],
      ['a key in the query', setQuery],
    ])('a plain function that adds %s', async (_, signer) => {
      const api = testClient({ use: stack(signer) });
      const users = ['ann', 'bob', undefined, 'ann'];
      const server = await mirror();
      const answers = await as(api, server.url, users.slice(0, 3));
      expect(answers).toEqual(['ann', 'bob', 'nobody']);
      expect(await as(api, server.url, users)).toEqual(['ann', 'bob', 'nobody', 'ann']);
    });
  });

  test.each(realTransports)('on %s, by header and by user info', async (_, transport) => {
    const server = await mirror();
    const api = testClient({ transport: transport(), use: [standard(), reuse()] });
    const calls = ['ann', 'bob', 'ann'].flatMap((user) => [
      () => api.get(server.url, { headers: { cookie: user } }),
      () => api.get(server.url.replace('//', `//${user}:pw@`)),
    ]);
    expect(await ask(calls)).toEqual(['ann', 'bob', 'ann'].flatMap((user) => [user, `Basic ${btoa(`${user}:pw`)}`]));
    expect(server.requests).toHaveLength(4);
  });

  test('in clients derived from one, each with its own jar or password', async () => {
    const server = await mirror();
    const base = testClient({ baseUrl: server.url, use: [standard(), reuse()] });
    const [ann, bob, cy] = [cookies(), cookies(), basicAuth('cy')].map((use) => base.extend({ use }));
    await ann.get('/login/ann');
    await bob.get('/login/bob');
    const answers = await ask([base, ann, bob, cy, ann].map((api) => () => api.get('/')));
    expect(answers).toEqual(['nobody', 'user=ann', 'user=bob', `Basic ${btoa('cy:')}`, 'user=ann']);
  });
});

test('the cache takes any header for a credential that ctx.sign set or credentialHeaders names', async () => {
  const server = await mirror();
  const sign = (ctx, next) => ctx.sign('x-tenant', ctx.state.user) ?? next();
  for (const use of [
    [sign, cache()],
    [setHeader('x-tenant'), cache({ credentialHeaders: ['X-Tenant'] })],
  ]) {
    const api = testClient({ use: [standard(), use] });
    for (const user of ['ann', 'bob']) expect((await api.get(server.url, { state: { user } })).data).toBe(user);
  }
});

async function origin() {
  const seen = new Set();
  return serve(({ url, method, headers }, response, n) => {
    const { pathname, search } = new URL(url, 'http://host');
    const isFirst = !seen.has(url);
    seen.add(url);
    if (pathname === '/token') json(response, { access_token: isFirst ? 'revoked' : 'good' });
    else if (headers.authorization !== 'Bearer good') reply(response, 401);
    else if (pathname === '/login') reply(response, 303, { 'set-cookie': 'session=1', location: '/home' });
    else if (pathname === '/flaky' && isFirst) reply(response, 503);
    else json(response, { method, search, cookie: headers.cookie, n }, 200, { 'cache-control': 'max-age=100' });
  });
}

const everything = (url) => [
  cookies(),
  oauth2({ tokenUrl: `${url}/token`, clientId: 'a', clientSecret: 'b' }),
  cache(),
  dedupe(),
  circuitBreaker({ failures: 3 }),
  hedge({ after: 10_000 }),
  concurrency({ limit: 2 }),
  rateLimit({ limit: 1000, per: 1000 }),
];

test('all the layers work together in any order, on any transport', async () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 9 });
  const works = fc.asyncProperty(orders, fc.constantFrom(...realTransports), async (order, [, transport]) => {
    const server = await origin();
    const layers = [standard({ retry: { delay: 0 } }), ...everything(server.url)];
    const api = testClient({ baseUrl: server.url, transport: transport(), use: order.map((index) => layers[index]) });
    expect((await api.post('/login', { json: {} })).data).toMatchObject({ method: 'GET', cookie: 'session=1' });
    const read = async (q) => (await api.get('/flaky', { query: { q } })).data;
    const [one, twin, other] = await Promise.all([read(1), read(1), read(2)]);
    expect([one, other]).toMatchObject([{ search: '?q=1' }, { search: '?q=2' }]);
    expect([twin, await read(1)]).toEqual([one, one]);
    expect(server.requests.filter(({ url }) => url === '/token')).toHaveLength(2);
  });
  await fc.assert(works, { seed: 6, numRuns: 30 });
});

test('no timer holds the process once the calls are over', async () => {
  const made = jest.spyOn(globalThis, 'setTimeout');
  defer(() => made.mockRestore());
  const server = await origin();
  const api = testClient({
    baseUrl: server.url,
    use: [standard(), everything(server.url), rateLimit({ limit: 4, per: 60_000 })],
  });
  await api.get('/');
  await expect(api.get('/waits', { timeout: 50 })).rejects.toMatchObject({ code: 'TIMEOUT', phase: 'queue' });
  await sleep(10);
  await new Promise(setImmediate);
  const timers = made.mock.results.map(({ value }) => value);
  expect(timers.length).toBeGreaterThan(5);
  expect(timers.filter((timer) => timer.hasRef() && !timer._destroyed)).toEqual([]);
});

/** Each gives a function that makes a legacy GET, perhaps as a user, with the layers beneath it. */
const adapters = {
  restler(layers) {
    const restler = require('@shallot/restler');
    restler.pipeline.use(layers);
    return (url, username) =>
      new Promise((resolve) => restler.get(url, username && { username, password: 'pw' }).on('complete', resolve));
  },
  'node-rest-client'(layers) {
    const { Client, pipeline } = require('@shallot/node-rest-client');
    pipeline.use(layers);
    const anonymous = new Client();
    return (url, user) =>
      new Promise((resolve, reject) =>
        (user ? new Client({ user, password: 'pw' }) : anonymous).get(url, resolve).on('error', reject),
      );
  },
  rail(layers) {
    const client = new (require('@shallot/rail'))();
    client.use('json', { auto: true });
    client.use('redirect', { codes: [303] });
    client.pipeline.use(layers);
    return (url, user) =>
      new Promise((resolve, reject) => {
        const options = { url, request: user && { headers: { Authorization: `Basic ${btoa(`${user}:pw`)}` } } };
        client
          .call(options, (response) => resolve(response.json))
          .on('error', reject)
          .end();
      });
  },
  rest(layers) {
    const rest = require('@shallot/rest');
    const [mime, basic, location] = ['mime', 'basicAuth', 'location'].map((name) =>
      require(`@shallot/rest/interceptor/${name}`),
    );
    rest.pipeline.use(layers);
    const client = rest.wrap(mime).wrap(basic).wrap(location);
    return (path, username) => client({ path, username, password: username && 'pw' }).then(({ entity }) => entity);
  },
};

test.each(Object.keys(adapters))('all the layers work beneath %s', async (name) => {
  const server = await origin();
  const get = adapters[name](everything(server.url));
  expect(await get(`${server.url}/login`)).toMatchObject({ cookie: 'session=1' });
  const [one, twin] = await Promise.all([get(`${server.url}/a`), get(`${server.url}/a`)]);
  expect(one).toMatchObject({ method: 'GET', cookie: 'session=1' });
  expect([twin, await get(`${server.url}/a`)]).toEqual([one, one]);
  expect(server.requests.map(({ url }) => url)).toEqual(['/token', '/login', '/token', '/login', '/home', '/a']);

  const personal = await serve(({ headers }, response) =>
    json(response, { who: atob(headers.authorization.slice(6)) }, 200, PUBLIC),
  );
  for (const user of ['ann', 'bob', 'ann']) expect(await get(personal.url, user)).toEqual({ who: `${user}:pw` });
  expect(personal.requests).toHaveLength(2);
});

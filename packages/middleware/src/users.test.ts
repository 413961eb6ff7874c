// Users are kept apart, however the layers are combined.
import { AsyncLocalStorage } from 'node:async_hooks';
import { compose, createClient, layer, readBody, when } from '@shallot/core';
import { beforeSend, isSecretHeader } from '@shallot/core/kit';
import { mockTransport } from '@shallot/core/mock';
import {
  basicAuth,
  bearerAuth,
  concurrency,
  csrf,
  dedupe,
  hedge,
  idempotencyKey,
  log,
  progress,
  resume,
  retry,
  standard,
  timeout,
  trace,
} from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { cache } from '@shallot/middleware/cache';
import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { cookies } from '@shallot/middleware/cookies';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { oauth2 } from '@shallot/middleware/oauth2';
import { otel } from '@shallot/middleware/otel';
import { rateLimit } from '@shallot/middleware/rate-limit';
import { failure, fixed, json, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';
import fc from 'fast-check';
import koaCompose from 'koa-compose';

const API = 'http://api.test/';
const PUBLIC = { 'cache-control': 'public, max-age=100' };
const current = new AsyncLocalStorage();

const setHeader = (name, userOf) => (ctx, next) => {
  const user = userOf(ctx);
  if (user) ctx.request.headers[name] ??= user;
  return next();
};

const SIGNERS = {
  'bearerAuth, from state': () => bearerAuth((ctx) => ctx.state.user),
  'a plain function, from an option': () => setHeader('Authorization', (ctx) => ctx.options.user),
  'a plain function, from async storage': () => setHeader('x-rapidapi-key', () => current.getStore()),
  'ctx.sign, under any name': () => (ctx, next) => {
    if (ctx.state.user) ctx.sign('x-who', ctx.state.user);
    return next();
  },
};

const forEachUser = (make) => () =>
  compose(['ann', 'bob', 'cy', 'dee'].map((user) => when((ctx) => ctx.state.user === user, make(user))));

// These write their header as the request leaves.
const LATE_SIGNERS = {
  awsSigV4: forEachUser((accessKeyId) =>
    awsSigV4({ region: 'eu-west-1', service: 's3', credentials: { accessKeyId, secretAccessKey: 'secret' } }),
  ),
  digestAuth: forEachUser((username) => digestAuth({ username, password: 'secret' })),
  'a layer of beforeSend': () => (ctx, next) => beforeSend(ctx, SIGNERS['ctx.sign, under any name']()) ?? next(),
};
const ALL_SIGNERS = { ...SIGNERS, ...LATE_SIGNERS };

const whoIs = (headers) => {
  const credential = headers.authorization ?? headers['x-rapidapi-key'] ?? headers['x-who'] ?? 'nobody';
  return /(?:Credential=|username=")(\w+)/.exec(credential)?.[1] ?? credential.replace('Bearer ', '');
};

const callAs = (api, url, user, options = {}) =>
  current.run(user, () => api.get(url, { state: { user }, user, headers: { 'x-known': Boolean(user) }, ...options }));

const declareUser = layer({ reads: ['user'] }, (_, next) => next());

test("in any order and subset of the layers, nobody gets what is another's, and nothing is left open", async () => {
  const layers = {
    cache,
    dedupe,
    cookies,
    otel,
    resume,
    idempotencyKey,
    csrf: () => csrf('token'),
    retry: () => retry({ delay: 0, budget: false }),
    timeout: () => timeout(15_000),
    hedge: () => hedge({ after: 5 }),
    breaker: () => circuitBreaker({ failures: 1000 }),
    concurrency: () => concurrency({ limit: 2 }),
    rateLimit: () => rateLimit({ limit: 5, per: 5 }),
    progress: () => progress(() => {}),
    log: () => log({ logger: () => {} }),
    trace: () => trace(() => {}),
    audit: () => (ctx, next) => next().then(() => readBody(ctx)),
  };
  const wrappers = [(one) => one, compose, (one) => when(() => true, one), (one) => (ctx, next) => one(ctx, next)];
  const stacks = fc.record({
    names: fc.shuffledSubarray(Object.keys(layers)),
    signer: fc.constantFrom(...Object.keys(ALL_SIGNERS)),
    places: fc.tuple(fc.nat(18), fc.nat(18)),
    wrapping: fc.array(fc.nat(3), { minLength: 18, maxLength: 18 }),
    transport: fc.nat(realTransports.length - 1),
  });

  const holds = fc.asyncProperty(stacks, async ({ names, signer, places, wrapping, transport }) => {
    const away = await serve(({ headers }, response) => json(response, whoIs(headers)));
    const home = await serve(async ({ url, headers }, response, n) => {
      await sleep(n % 4 === 0 ? 10 : 0);
      if (url === '/moved') reply(response, 302, { location: '/me' });
      else if (url === '/away') reply(response, 302, { location: away.url });
      else if (signer === 'digestAuth' && headers['x-known'] === 'true' && !headers.authorization)
        reply(response, 401, { 'www-authenticate': 'Digest realm="home", nonce="n", qop="auth"' });
      else json(response, whoIs(headers), n === 2 ? 503 : 200, PUBLIC);
    });
    const use = names.map((name, i) => wrappers[wrapping[i]](layers[name]()));
    use.splice(places[0], 0, standard({ retry: { delay: 0 } }));
    use.splice(places[1], 0, when(home.url, ALL_SIGNERS[signer]()));
    const open = new Set();
    const count = (ctx, next) => open.add(ctx) && ctx.onEnd(() => open.delete(ctx)) && next();
    const innermost = layer({ inside: ['reuse', 'hedge', 'resume'] }, (ctx, next) => count(ctx, next));
    const api = testClient({
      baseUrl: home.url,
      transport: realTransports[transport][1](),
      use: [count, declareUser, use, innermost],
    });

    const users = [undefined, 'ann', 'bob', 'ann', 'cy'];
    // The first call is anonymous, so that nothing has yet shown that this client signs.
    expect((await callAs(api, '/me', undefined)).data).toBe('nobody');
    for (const path of ['/me', '/moved', '/me', '/away']) {
      const dropped = callAs(api, path, 'dee', { signal: AbortSignal.timeout(1) }).catch(() => {});
      const answers = await Promise.all(users.map((user) => callAs(api, path, user)));
      expect(answers.map(({ data }) => data)).toEqual(users.map((user) => (path !== '/away' && user) || 'nobody'));
      await dropped;
    }
    await until(() => open.size === 0);
    await api.close();
    // The connections of fetch are not the client's to close.
    if (realTransports[transport][0] !== 'fetch') await until(() => home.open() + away.open() === 0);
  });
  await fc.assert(holds, { seed: 13, numRuns: 40, endOnFailure: true });
}, 120_000);

describe.each([
  ['cache', cache],
  ['dedupe', dedupe],
])('%s', (name, reuse) => {
  /** A transport that tells no observer. */
  function ownTransport(sign = () => undefined) {
    const send = async ({ headers }, ctx) => {
      send.count += 1;
      await sleep(5);
      return ctx.respond({ headers: PUBLIC, body: { who: sign(ctx) ?? whoIs(headers) } });
    };
    return { name: 'own', send: Object.assign(send, { count: 0 }) };
  }
  // In turn for the cache, at once for dedupe.
  async function ask(api, users) {
    const calls = [];
    for (const user of users) {
      calls.push(callAs(api, API, user));
      if (name === 'cache') await calls.at(-1);
    }
    return (await Promise.all(calls)).map(({ data }) => data.who);
  }

  describe.each(Object.keys(SIGNERS))('with %s further in', (signer) => {
    test.each([
      ['listed', () => reuse()],
      ['inside koa-compose', () => koaCompose([reuse()])],
    ])('shares only between calls of one user: %s', async (_, make) => {
      const transport = ownTransport();
      const api = createClient({ transport, use: [declareUser, standard(), make(), SIGNERS[signer]()] });
      expect(await ask(api, [undefined, 'ann', 'bob', 'ann'])).toEqual(['nobody', 'ann', 'bob', 'ann']);
      expect(transport.send.count).toBe(3);
    });
  });

  test('stops sharing when a layer that asked to be inside it signs', async () => {
    const signer = layer({ inside: ['reuse'] }, SIGNERS['ctx.sign, under any name']());
    const api = createClient({ transport: ownTransport(), use: [declareUser, standard(), reuse(), signer] });
    expect(await ask(api, ['ann', 'bob', undefined, 'cy'])).toEqual(['ann', 'bob', 'nobody', 'cy']);
  });

  test('shares nothing beneath a layer that may sign in beforeSend', async () => {
    const signer = LATE_SIGNERS['a layer of beforeSend']();
    const api = createClient({ transport: ownTransport(), use: [declareUser, standard(), signer, reuse()] });
    expect(await ask(api, [undefined, 'ann', 'bob', 'ann'])).toEqual(['nobody', 'ann', 'bob', 'ann']);
  });

  test('keeps apart the values of an option that the transport reads', async () => {
    const transport = { ...ownTransport((ctx) => ctx.options.user), reads: ['user'] };
    const api = createClient({ transport, use: [standard(), reuse()] });
    expect(await ask(api, [undefined, 'ann', 'bob', 'ann'])).toEqual(['nobody', 'ann', 'bob', 'ann']);
    expect(transport.send.count).toBe(3);
  });

  test('keeps apart transports that may each add a credential', async () => {
    const base = createClient({ use: [declareUser, standard(), reuse()] });
    for (const user of ['ann', 'bob']) {
      expect(await ask(base.extend({ transport: ownTransport(() => user) }), [undefined])).toEqual([user]);
    }
  });

  test('hands outer layers the state that was written inside it', async () => {
    let seen;
    const outer = (ctx, next) => next().then(() => (seen = ctx.state.region));
    const inner = layer({ inside: ['reuse'] }, (ctx, next) => (ctx.state.region = 'eu') && next());
    await createClient({ transport: ownTransport(), use: [outer, standard(), reuse(), inner] }).get(API);
    expect(seen).toBe('eu');
  });
});

describe('a layer listed after the cache', () => {
  async function requestsFor(headers, after) {
    const server = await fixed(200, headers, 'a');
    const api = testClient({ use: [standard(), cache(), (ctx, next) => next().then(() => after(ctx))] });
    for (let i = 0; i < 2; i += 1) await api.get(server.url).catch(() => {});
    return server.requests.length;
  }
  const setCacheControl = (value) => (ctx) => Object.assign(ctx.response.headers, { 'cache-control': value });

  test.each([
    ['can make a response fresh', { 'cache-control': 'no-store' }, setCacheControl('max-age=100'), 1],
    ['can keep one from the store', PUBLIC, setCacheControl('no-store'), 2],
    ['can refuse one', PUBLIC, () => Promise.reject(new Error('bad')), 2],
    ['can read the body', PUBLIC, (ctx) => readBody(ctx), 1],
  ])('%s', async (_, headers, after, requests) => {
    expect(await requestsFor(headers, after)).toBe(requests);
  });
});

describe('the nearer credential wins', () => {
  const overwrite = (value) => layer({ role: 'auth' }, (ctx, next) => ctx.sign('authorization', value) ?? next());
  const guest = () => bearerAuth('guest');

  async function sentBy(parent, child, call = {}) {
    const transport = mockTransport({ '*': {} });
    await createClient({ transport, ...parent })
      .extend(child)
      .get(API, call);
    return transport.calls.map(({ headers }) => whoIs(headers));
  }

  describe.each([
    ['bearerAuth', () => ({ use: [standard(), bearerAuth('admin')] })],
    ['a layer before standard()', () => ({ use: [basicAuth('admin'), standard()] })],
    ['oauth2, which is not asked', () => ({ use: oauth2({ tokenUrl: API, clientId: 'a', clientSecret: 'b' }) })],
    ['an auth layer that always signs', () => ({ use: overwrite('admin') })],
    ['a plain function', () => ({ use: setHeader('authorization', () => 'admin') })],
    ['a default header', () => ({ headers: { Authorization: 'admin' } })],
  ])("over a parent's %s", (_, parent) => {
    test.each([
      ["a derived client's layer", { use: guest() }, {}],
      ['one inside when', { use: when(API, guest()) }, {}],
      ["a call's layer", { use: bearerAuth('child') }, { use: guest() }],
      ["the caller's header", { use: bearerAuth('child') }, { headers: { authorization: 'guest' } }],
    ])('%s', async (_, child, call) => {
      expect(await sentBy(parent(), child, call)).toEqual(['guest']);
    });
  });

  test.each([
    ['the first in one list', {}, { use: [bearerAuth('first'), bearerAuth('second')] }, 'first'],
    ["a client's header over its own layer", {}, { headers: { authorization: 'own' }, use: guest() }, 'own'],
    [
      "the parent's, where the nearer supplies none",
      { headers: { authorization: 'admin' } },
      { use: csrf('t') },
      'admin',
    ],
    ["the parent's, outside when", { use: bearerAuth('admin') }, { use: when('http://other.test', guest()) }, 'admin'],
  ])('%s', async (_, parent, child, expected) => {
    expect(await sentBy(parent, child)).toEqual([expected]);
  });
});

test('a second standard() takes the place of the first, and a second retry nests', async () => {
  const transport = mockTransport({ '*': { status: 503 } });
  const parent = createClient({ transport, use: standard({ retry: { limit: 1, delay: 0 } }) });
  const attempts = async (use) => {
    await failure(parent.extend({ use }).put(API, { json: { a: 1 }, query: { q: 1 } }));
    return transport.calls.splice(0).map(({ url, text }) => url.search + text);
  };
  expect(await attempts(standard({ retry: 0 }))).toEqual(['?q=1{"a":1}']);
  expect(await attempts(retry({ limit: 1, delay: 0 }))).toHaveLength(4);
});

describe.each([
  ['rateLimit', () => rateLimit({ limit: 1, per: 150 })],
  ['concurrency', () => concurrency({ limit: 1 })],
])('a token is fetched after the wait in %s', (_, queue) => {
  test.each([
    ['listed after it', (auth) => [queue(), auth], 2],
    ['listed before it', (auth) => [auth, queue()], 3],
    ['with a cache, which needs it first', (auth) => [cache(), queue(), auth], 3],
  ])('%s', async (_, stack, fetches) => {
    const server = await serve(({ headers }, response) => sleep(30).then(() => json(response, whoIs(headers))));
    let fetched = 0;
    const auth = bearerAuth(() => `after ${server.requests.length}, number ${++fetched}`);
    const api = testClient({ use: [standard(), stack(auth)] });
    const [, second] = await Promise.all([api.get(`${server.url}/a`), api.get(`${server.url}/b`)]);
    expect(second.data).toBe(`after 1, number ${fetches}`);
  });
});

test.each([
  ['breaker, hedge', (breaker, hedged) => [breaker, hedged]],
  ['hedge, breaker', (breaker, hedged) => [hedged, breaker]],
])('a silent origin counts once against the circuit while its hedge is queued: %s', async (_, order) => {
  const server = await serve(() => {});
  const layers = order(circuitBreaker({ failures: 2 }), hedge({ after: 50 }));
  const api = testClient({ use: [standard({ timeout: 400 }), layers, concurrency({ limit: 1 })] });
  const codes = [];
  for (let i = 0; i < 3; i += 1) codes.push((await failure(api.get(server.url))).code);
  expect(codes).toEqual(['TIMEOUT', 'TIMEOUT', 'CIRCUIT_OPEN']);
});

test('headers that hold a secret are known as real APIs spell them', () => {
  const secret = `x-rapidapi-key apikey X-Goog-Api-Key dd-application-key x-auth-key x-amz-security-token PRIVATE-TOKEN
    ocp-apim-subscription-key x-algolia-api-key x-mashape-key x-parse-master-key cf-access-client-secret x-apitoken
    cf-access-jwt-assertion x-signature x-mbx-apikey ok-access-passphrase x-csrftoken x-session-id x_api_key key`;
  const plain = `accept idempotency-key sec-websocket-key surrogate-key keep-alive x-monkey x-author www-authenticate
    access-control-allow-credentials x-ratelimit-remaining-tokens x-next-page-token x-request-id x-bypass`;
  expect(secret.split(/\s+/).filter((name) => !isSecretHeader(name))).toEqual([]);
  expect(plain.split(/\s+/).filter(isSecretHeader)).toEqual([]);
});

import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { concurrency } from '@shallot/middleware/concurrency';
import { oauth2 } from '@shallot/middleware/oauth2';
import { standard } from '@shallot/middleware/standard';
import { failure, fixed, json, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';

const grant = (n, more = {}) => ({ access_token: `token-${n}`, token_type: 'Bearer', expires_in: 3600, ...more });

async function setUp({
  settings = {},
  issue = (response, n) => json(response, grant(n)),
  arrange = (use) => use,
  ...options
} = {}) {
  const revoked = new Set();
  const issuer = await serve((_, response, n) => issue(response, n));
  const server = await serve(({ url, headers: { authorization = '' } }, response) => {
    const status = revoked.has(authorization.slice(7)) || revoked.has('all') ? 401 : 200;
    setTimeout(reply, url === '/slow' ? 150 : 0, response, status, {}, authorization);
  });
  const layer = oauth2({ tokenUrl: `${issuer.url}/token`, clientId: 'app', clientSecret: 'hunter2', ...settings });
  const api = testClient({ baseUrl: server.url, use: arrange([standard({ retry: false }), layer]), ...options });
  const forms = () => issuer.requests.map(({ text }) => Object.fromEntries(new URLSearchParams(text)));
  return { issuer, server, api, revoked, forms, used: async () => (await api.get('/')).data };
}

function travel(ms) {
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + ms);
}

afterEach(() => jest.restoreAllMocks());

describe.each(realTransports)('on %s', (_, transport) => {
  test('any number of 401s, early or late, cause one refresh and one replay each', async () => {
    const { issuer, server, api, revoked, used } = await setUp({ transport: transport() });
    expect(await Promise.all([used(), used(), used()])).toEqual(Array(3).fill('Bearer token-1'));
    revoked.add('token-1');
    const calls = Array.from({ length: 30 }, (_, n) => api.post(n % 3 ? '/' : '/slow', { json: n }));
    expect((await Promise.all(calls)).map(({ data }) => data)).toEqual(Array(30).fill('Bearer token-2'));
    expect(issuer.requests).toHaveLength(2);
    for (let n = 0; n < 30; n++) expect(server.requests.filter(({ text }) => text === `${n}`)).toHaveLength(2);
  });
});

test('the client-credentials request follows RFC 6749', async () => {
  const settings = { clientId: 'a:b c', clientSecret: 'p&é+', scope: ['read', 'write'], params: { audience: 'x' } };
  const { issuer, forms, used } = await setUp({ settings });
  await used();
  expect(forms()).toEqual([{ grant_type: 'client_credentials', scope: 'read write', audience: 'x' }]);
  expect(issuer.requests[0]).toMatchObject({
    method: 'POST',
    headers: {
      authorization: `Basic ${btoa('a%3Ab+c:p%26%C3%A9%2B')}`,
      'content-type': 'application/x-www-form-urlencoded',
    },
  });
});

test.each([
  [{ clientAuth: 'body' }, { grant_type: 'client_credentials', client_id: 'app', client_secret: 'hunter2' }],
  [
    { clientSecret: undefined, refreshToken: 'r' },
    { grant_type: 'refresh_token', refresh_token: 'r', client_id: 'app' },
  ],
])('with %j the client is named in the body', async (settings, form) => {
  const { issuer, forms, used } = await setUp({ settings });
  await used();
  expect(forms()).toEqual([form]);
  expect(issuer.requests[0].headers.authorization).toBeUndefined();
});

test('listed before standard(), nothing of the call goes into the token request', async () => {
  const { issuer, api, revoked } = await setUp({ arrange: (use) => use.reverse() });
  revoked.add('token-1');
  const onRequest = jest.fn();
  const { data } = await api.post('/', {
    query: { q: 1 },
    json: {},
    headers: { 'x-api-key': 'k' },
    node: { onRequest },
  });
  expect(data).toBe('Bearer token-2');
  expect(issuer.requests[0].url).toBe('/token');
  expect(issuer.requests[0].headers['x-api-key']).toBeUndefined();
  expect(onRequest).toHaveBeenCalledTimes(2);
});

test('a token is replaced ahead of its expiry, and serves on if that fails', async () => {
  const issue = (response, n) => (n === 2 ? reply(response, 503) : json(response, grant(n, { expires_in: '3600' })));
  const { issuer, used } = await setUp({ issue });
  await used();
  travel(3_500_000);
  expect([await used(), issuer.requests.length]).toEqual(['Bearer token-1', 1]);
  travel(50_000);
  expect([await used(), await used(), issuer.requests.length]).toEqual(['Bearer token-1', 'Bearer token-1', 2]);
  travel(6000);
  expect(await used()).toBe('Bearer token-3');
});

test('a short-lived token is used for half its life, and one without expiry until it is refused', async () => {
  const { used } = await setUp({
    issue: (response, n) => json(response, grant(n, { expires_in: n === 1 ? 40 : null })),
  });
  expect([await used(), await used()]).toEqual(['Bearer token-1', 'Bearer token-1']);
  travel(21_000);
  expect(await used()).toBe('Bearer token-2');
  travel(1e10);
  expect(await used()).toBe('Bearer token-2');
});

test('rotated refresh tokens are handed over and used', async () => {
  const onRefreshToken = jest.fn();
  const issue = (response, n) => json(response, grant(n, { refresh_token: n === 2 ? undefined : `r${n}` }));
  const { forms, used } = await setUp({ issue, settings: { refreshToken: 'r0', onRefreshToken } });
  for (let n = 0; n < 3; n++) {
    await used();
    travel(3_600_000);
  }
  expect(forms().map((form) => form.refresh_token)).toEqual(['r0', 'r1', 'r1']);
  expect(onRefreshToken.mock.calls).toEqual([['r1'], ['r3']]);
});

test('a failure to save a refresh token is reported, and the token is not lost', async () => {
  const onRefreshToken = jest.fn().mockRejectedValueOnce(new Error('disk full'));
  const issue = (response, n) => json(response, grant(n, { refresh_token: 'r1' }));
  const { forms, used } = await setUp({ issue, settings: { refreshToken: 'r0', onRefreshToken } });
  expect(await failure(used())).toMatchObject({ message: 'disk full' });
  await used();
  expect(forms()[1].refresh_token).toBe('r1');
  expect(onRefreshToken.mock.calls).toEqual([['r1'], ['r1']]);
});

test('the abort of the call that asked for a token spares the others', async () => {
  const held = [];
  const { api, used } = await setUp({ issue: (response) => held.push(response) });
  const controller = new AbortController();
  const [first, second] = [failure(api.get('/', { signal: controller.signal })), used()];
  await until(() => held[0]);
  controller.abort();
  expect(await first).toMatchObject({ code: 'ABORTED' });
  json(held[0], grant(1));
  expect([await second, held.length]).toEqual(['Bearer token-1', 1]);
});

test.each(['time limit', 'derived client'])("the token request outlives the asking call's %s", async (what) => {
  const held = [];
  const { api, used } = await setUp({ issue: (response) => held.push(response) });
  const child = api.extend();
  const first = failure(child.get('/', what === 'time limit' ? { timeout: { headers: 20, total: 300 } } : {}));
  await until(() => held[0]);
  const second = used();
  if (what === 'derived client') await child.close();
  await first;
  json(held[0], grant(1));
  expect([await second, held.length]).toEqual(['Bearer token-1', 1]);
});

test.each([
  ['its own origin', []],
  ["the API's origin", []],
  ["the API's origin, under two limits", [concurrency({ limit: 1 })]],
])('a token that expires in a queue is renewed at %s', async (where, more) => {
  let [issued, release] = [0, undefined];
  const handle = ({ url, headers }, response) => {
    if (url === '/token') json(response, grant(++issued));
    else if (url === '/held') release = () => json(response, null);
    else json(response, headers.authorization);
  };
  const server = await serve(handle);
  const issuer = where === 'its own origin' ? await serve(handle) : server;
  const settings = { tokenUrl: `${issuer.url}/token`, clientId: 'a', clientSecret: 'b', tokenTimeout: 3000 };
  const api = testClient({ baseUrl: server.url, use: [standard(), oauth2(settings), concurrency({ limit: 1 }), more] });
  const held = api.get('/held');
  await until(() => release);
  const queued = [api.post('/'), api.post('/')];
  await sleep(20);
  travel(3_600_000);
  release();
  await held;
  expect((await Promise.all(queued)).map(({ data }) => data)).toEqual(['Bearer token-2', 'Bearer token-2']);
});

test("a derived client's token outranks the parent's, after a 401 too", async () => {
  const { api } = await setUp();
  const issuer = await serve((_, response, n) => json(response, { access_token: `child-${n}` }));
  const server = await serve(({ headers }, response, n) =>
    reply(response, n === 1 ? 401 : 200, {}, headers.authorization),
  );
  const child = api.extend({ use: oauth2({ tokenUrl: issuer.url, clientId: 'a', clientSecret: 'b' }) });
  await child.get(server.url);
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer child-1', 'Bearer child-2']);
  expect((await api.get('/')).data).toBe('Bearer token-1');
});

test('a second 401 is the answer, and a stream is not sent again', async () => {
  const { server, api, revoked } = await setUp();
  revoked.add('all');
  expect(await failure(api.get('/'))).toMatchObject({ code: 'HTTP_STATUS', status: 401 });
  expect(await failure(api.put('/', { body: Readable.from(['x']) }))).toMatchObject({ status: 401 });
  expect(server.requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'PUT']);
  revoked.clear();
  expect((await api.get('/')).data).toBe('Bearer token-3');
});

test('a refresh that fails is made once for all, and tried again by a later call', async () => {
  const issue = (response, n) => (n === 2 ? json(response, { error: 'invalid_grant' }, 400) : json(response, grant(n)));
  const { issuer, api, revoked, used } = await setUp({ issue });
  await used();
  revoked.add('token-1');
  const errors = await Promise.all(['/', '/', '/slow'].map((path) => failure(api.get(path))));
  expect(errors).toMatchObject(
    Array(3).fill({ code: 'TOKEN_REFUSED', cause: { status: 400, error: 'invalid_grant' } }),
  );
  expect(issuer.requests).toHaveLength(2);
  expect(await used()).toBe('Bearer token-3');
});

test("another origin gets no token, and its 401 no refresh; a caller's own header stays", async () => {
  const other = await fixed(401);
  const hop = await fixed(302, { location: other.url });
  const { issuer, api } = await setUp();
  expect(await failure(api.get(hop.url))).toMatchObject({ status: 401 });
  expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  expect((await api.get('/', { headers: { authorization: 'Own x' } })).data).toBe('Own x');
  expect(issuer.requests).toHaveLength(1);
});

test.each([
  ['VALIDATION', 200, '<html>hunter2'],
  ['VALIDATION', 200, '{"refresh_token":"hunter2"}'],
  ['VALIDATION', 200, '{"access_token":"hunter2\\r\\nx: y"}'],
  ['VALIDATION', 200, '{"access_token":"hunter2","token_type":"mac"}'],
  ['VALIDATION', 200, '{"access_token":"hunter2","token_type":"DPoP"}'],
  ['TOKEN_REFUSED', 200, 'error=bad_verification_code&error_description=hunter2'],
  ['TOKEN_REFUSED', 200, '{"error":"invalid_client"}'],
  ['TOKEN_REFUSED', 401, '{"error":"bad hunter2","error_description":"hunter2"}'],
  ['TOKEN_REFUSED', 307, ''],
])('%s for a token reply of %d %s, with no secret shown', async (code, status, body) => {
  const { server, issuer, used } = await setUp({
    issue: (response) => reply(response, status, { location: '/moved' }, body),
  });
  const error = await failure(used());
  expect(error).toMatchObject({ code, url: `${issuer.url}/token` });
  expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2');
  expect([issuer.requests.length, server.requests.length]).toEqual([1, 0]);
});

describe('what providers send', () => {
  test.each([
    ['{"access_token":"t","token_type":"BearerToken","expires_in":"3599.0"}', 2],
    ['\ufeff{"access_token":"Bearer t","token_type":"bot","expires_in":0,"error":null}', 1],
    ['{"access_token":"t","token_type":1,"expires_in":"soon","refresh_token":7}', 1],
    ['{"access_token":"t","token_type":"","expires_in":-1}', 1],
    ['{"access_token":"t","expires_in":true}', 1],
    ['access_token=t&scope=a%2Cb&expires=3600\n', 2],
  ])('%j gives a token; a day later there have been %d requests', async (body, requests) => {
    const { issuer, used } = await setUp({ issue: (response) => reply(response, 200, {}, body) });
    expect([await used(), await used(), issuer.requests.length]).toEqual(['Bearer t', 'Bearer t', 1]);
    travel(86_400_000);
    await used();
    expect(issuer.requests).toHaveLength(requests);
  });

  test('a reply that is compressed unasked is read', async () => {
    const body = gzipSync(JSON.stringify(grant(1)));
    const { used } = await setUp({ issue: (response) => reply(response, 200, { 'content-encoding': 'gzip' }, body) });
    expect(await used()).toBe('Bearer token-1');
  });

  const whole = (status, body) => (response) => reply(response, status, {}, body);
  const cut = (body) => (response) => response.write(body, () => response.destroy());

  test.each([
    ['another type of token', 'r1', whole(200, '{"access_token":"t","token_type":"mac","refresh_token":"r1"}')],
    ['no access token', 'r1', whole(200, 'refresh_token=r1')],
    ['an error', 'r1', whole(403, '{"error":"access_denied","refresh_token":"r1"}')],
    ['an envelope', 'r1', whole(200, '{"data":{"refresh_token":"r1"}}')],
    ['broken JSON', 'r/1', whole(200, 'Warning: x\n{"refresh_token": "r\\/1",}')],
    ['too much', 'r1', whole(200, `{"refresh_token":"r1","id_token":"${'x'.repeat(2 ** 20)}"}`)],
    ['a cut', 'r1', cut('{"refresh_token":"r1","acc')],
    ['a cut in a form', 'r1', cut('refresh_token=r1&acc')],
    ['a cut in the token', 'r0', cut('access_token=t&refresh_token=r')],
    ['a remark on the field', 'r0', whole(400, '{"refresh_token":"is not valid"}')],
  ])('after a reply with %s, the refresh token is %s', async (_, kept, first) => {
    const onRefreshToken = jest.fn();
    const issue = (response, n) => (n === 1 ? first(response) : json(response, grant(n)));
    const { forms, used } = await setUp({ issue, settings: { refreshToken: 'r0', onRefreshToken } });
    await failure(used());
    expect(onRefreshToken.mock.calls).toEqual(kept === 'r0' ? [] : [[kept]]);
    await used();
    expect(forms()[1].refresh_token).toBe(kept);
  });
});

describe('a token endpoint that is busy', () => {
  test('is asked again after a 5xx, once for all calls, a POST too', async () => {
    const issue = (response, n) => (n < 3 ? reply(response, 500 + n) : json(response, grant(n)));
    const { issuer, api } = await setUp({ issue });
    const responses = await Promise.all([api.post('/'), api.get('/'), api.get('/')]);
    expect(responses.map(({ data }) => data)).toEqual(Array(3).fill('Bearer token-3'));
    expect(issuer.requests).toHaveLength(3);
  });

  test('is given up after three tries', async () => {
    const { issuer, used } = await setUp({ issue: (response) => reply(response, 503, { 'retry-after': '0' }) });
    expect(await failure(used())).toMatchObject({ code: 'TOKEN_REFUSED', cause: { status: 503 } });
    expect(issuer.requests).toHaveLength(3);
  });

  const limited = (seconds) => (response, n) =>
    n === 1 ? reply(response, 429, { 'retry-after': seconds }) : json(response, grant(n));

  test('is waited for after a short 429', async () => {
    const { issuer, used } = await setUp({ issue: limited('0.3') });
    expect(await used()).toBe('Bearer token-2');
    expect(issuer.requests[1].at - issuer.requests[0].at).toBeGreaterThanOrEqual(290);
  });

  test('is left alone after a long 429, and calls fail at once', async () => {
    const { issuer, used } = await setUp({ issue: limited('600') });
    for (let n = 0; n < 3; n++) expect(await failure(used())).toMatchObject({ cause: { status: 429 } });
    expect(issuer.requests).toHaveLength(1);
    travel(600_000);
    expect(await used()).toBe('Bearer token-2');
  });
});

test('params may name a grant, whose refresh token is used for as long as it is taken', async () => {
  const onRefreshToken = jest.fn();
  const params = { grant_type: 'password', username: 'ann', password: 'p', scope: 'read' };
  const issue = (response, n) =>
    n === 3 ? json(response, { error: 'invalid_grant' }, 400) : json(response, grant(n, { refresh_token: `r${n}` }));
  const { forms, used } = await setUp({ issue, settings: { params, onRefreshToken } });
  for (const n of [1, 2, 4]) {
    expect(await used()).toBe(`Bearer token-${n}`);
    travel(3_600_000);
  }
  const refresh = (refresh_token) => ({ grant_type: 'refresh_token', refresh_token, scope: 'read' });
  expect(forms()).toEqual([params, refresh('r1'), refresh('r2'), params]);
  expect(onRefreshToken.mock.calls).toEqual([['r1'], ['r2'], ['r4']]);
});

test.each([
  [{}, 'shallot'],
  [{ 'user-agent': 'my-app/1' }, 'my-app/1'],
])("with the client's headers %j, the token request's User-Agent is %s", async (headers, agent) => {
  const { issuer, api } = await setUp({ headers, arrange: (use) => use.slice(1) });
  await api.get('/');
  expect(issuer.requests[0].headers['user-agent']).toBe(agent);
});

describe('onRefreshToken', () => {
  const rotate = (more) => (response, n) => json(response, grant(n, { refresh_token: `r${n}`, ...more }));

  test('may save through the same client, and the waiting call goes after it', async () => {
    const settings = { refreshToken: 'r0', onRefreshToken: (token) => api.put('/vault', { body: token }) };
    const { api, server, issuer, used } = await setUp({ issue: rotate(), settings });
    expect(await used()).toBe('Bearer token-1');
    expect(server.requests.map(({ url, text }) => url + text)).toEqual(['/vaultr1', '/']);
    expect(issuer.requests).toHaveLength(1);
  });

  test.each([
    ['VALIDATION', { token_type: 'mac' }],
    ['HTTP_STATUS', {}],
  ])('fails with %s, and starts no second refresh, if its own call has no good token', async (code, more) => {
    const settings = { refreshToken: 'r0', onRefreshToken: () => api.put('/vault') };
    const { api, issuer, revoked, used } = await setUp({ issue: rotate(more), settings });
    revoked.add('all');
    expect(await failure(used())).toMatchObject({ code });
    expect(issuer.requests).toHaveLength(1);
  });

  test('is not awaited for ever', async () => {
    const settings = { refreshToken: 'r0', onRefreshToken: () => new Promise(() => {}), tokenTimeout: 1500 };
    await expect((await setUp({ issue: rotate(), settings })).used()).rejects.toThrow('onRefreshToken did not finish');
  });
});

test('a silent token endpoint times out', async () => {
  const { issuer, used } = await setUp({ issue: () => {}, settings: { tokenTimeout: 50 } });
  expect(await failure(used())).toMatchObject({ code: 'TIMEOUT' });
  await sleep(20);
  await until(() => issuer.open() === 0);
});

test.each(['inside', 'outside'])(
  'a limit of one, %s, does not deadlock a refresh at the same origin',
  async (where) => {
    const server = await serve(({ url, headers }, response, n) => {
      if (url === '/token') json(response, grant(n));
      else reply(response, headers.authorization === 'Bearer token-1' ? 401 : 200);
    });
    const use = [
      oauth2({ tokenUrl: `${server.url}/token`, clientId: 'a', clientSecret: 'b' }),
      concurrency({ limit: 1 }),
    ];
    const api = testClient({ use: [standard(), where === 'inside' ? use : use.reverse()] });
    expect(await Promise.all([api.get(server.url), api.get(server.url)])).toMatchObject([
      { status: 200 },
      { status: 200 },
    ]);
  },
);

test.each([
  { tokenUrl: '/token' },
  { clientId: '' },
  { clientSecret: undefined },
  { refreshToken: '' },
  { clientAuth: 'jwt' },
  { scopes: 'a' },
  { params: { refresh_token: 'r' } },
  { params: { scope: 'a' }, scope: 'b' },
  { params: new URLSearchParams('a=1') },
])('refuses %j', (changes) => {
  const options = { tokenUrl: 'https://id.test/token', clientId: 'a', clientSecret: 'b', ...changes };
  expect(() => oauth2(options as never)).toThrow(TypeError);
});

test.each([
  ['a long number', '{"access_token":"a","refresh_token":12345678901234567890}', '12345678901234567890'],
  ['XML', '<OAuth><access_token>a</access_token><refresh_token>r2</refresh_token></OAuth>', 'r2'],
])('a refresh token in %s is saved', async (_, body, token) => {
  const onRefreshToken = jest.fn();
  const issue = (response) => reply(response, 200, {}, body);
  const { used } = await setUp({ settings: { refreshToken: 'r1', onRefreshToken }, issue });
  await Promise.allSettled([used()]);
  expect(onRefreshToken.mock.calls).toEqual([[token]]);
});

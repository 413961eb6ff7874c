import { compose, when } from '@shallot/core';
import { bearerAuth, dedupe, progress, standard } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import { cookies } from '@shallot/middleware/cookies';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { failure, fixed, realTransports, reply, serve, testClient } from '@shallot/testing';
import { digestParams, serveDigest } from '@shallot/testing/digest';

const ann = () => digestAuth({ username: 'ann', password: 's3cret' });
const quick = () => standard({ retry: { delay: 0 } });
const clientOf = ({ url }, use = ann(), options = {}) =>
  testClient({ baseUrl: url, responseType: 'text', use: [quick(), use], ...options });
const sent = (server, name) => server.requests.map((request) => digestParams(request)[name]);
const stream = () => new Blob(['streamed']).stream();

describe.each(['MD5', 'MD5-sess', 'SHA-256', 'SHA-256-sess', 'SHA-512-256', 'sha-512-256-SESS'])('%s', (algorithm) => {
  test.each([
    ['qop="auth"', 'auth'],
    ['qop="auth-int"', 'auth-int'],
    ['qop="auth-conf, auth-int, auth"', 'auth'],
    ['opaque=""', undefined],
  ])('%s', async (params, qop) => {
    const server = await serveDigest({ challenges: [`algorithm=${algorithm}, ${params}`] });
    const api = clientOf(server);
    expect((await api.post('/a b?c=é#d', { json: { é: 1 } })).data).toBe('ann');
    expect((await api.get('/')).data).toBe('ann');
    expect(sent(server, 'qop')).toEqual([undefined, qop, qop]);
  });
});

test.each(realTransports)('one challenge serves later calls, in turn and at once, on %s', async (_, transport) => {
  const server = await serveDigest();
  const api = clientOf(server, ann(), { transport: transport() });
  await api.get('/');
  await Promise.all(Array.from({ length: 16 }, (_, i) => api.get(`/${i}/a`)));
  expect(server.requests).toHaveLength(18);
  expect(sent(server, 'nc')).toEqual(expect.arrayContaining(['00000001', '0000000a', '00000011']));
});

test.each([
  ['first', (auth) => [auth, quick()]],
  ['in compose and when', (auth) => [quick(), compose(when(() => true, auth))]],
  ['called by a function', (auth) => [(ctx, next) => auth(ctx, next), quick()]],
  ['after a cache', (auth) => [quick(), cache(), dedupe(), auth]],
])('listed %s, it answers afresh for each redirect and retry', async (_, stack) => {
  const statuses = [307, 503, 307, 200];
  const handler = (_, response) => reply(response, statuses.shift(), { location: '/there' });
  const server = await serveDigest({ handler });
  await testClient({ use: stack(ann()) }).get(`${server.url}/here`);
  expect(sent(server, 'uri')).toEqual([undefined, '/here', '/there', '/here', '/there']);
});

describe('challenges', () => {
  async function answerTo(header) {
    const server = await serve((_, response, n) =>
      reply(response, n === 1 ? 401 : 200, { 'www-authenticate': header }),
    );
    await clientOf(server).get('/', { acceptStatus: () => true });
    return server.requests[1] && digestParams(server.requests[1]);
  }

  test.each([
    [['Digest nonce=a', 'Digest nonce=b, algorithm=SHA-512-256', 'Digest nonce=c, algorithm=SHA-256'], { nonce: 'b' }],
    ['Digest nonce=a, algorithm=SHA-3, Digest nonce=b, Digest nonce=c, qop=auth', { nonce: 'c' }],
    ['Negotiate YWJj==, Basic realm="Digest nonce=a, b", DIGEST NONCE = "b",Realm="r"', { nonce: 'b', realm: 'r' }],
    ['Digest realm="a \\"b\\", c\\\\", nonce=YS/+Yg==, Bearer realm="x"', { realm: 'a "b", c\\', nonce: 'YS/+Yg==' }],
    ['Digest realm="caf\xe9", nonce="a", opaque="o"', { realm: 'caf\xe9', opaque: 'o' }],
  ])('%j', async (header, expected) => expect(await answerTo(header)).toMatchObject(expected));

  test.each([
    'Basic realm="a"',
    'Digest realm="a"',
    'Digest nonce=a, algorithm=SHA-1',
    'Digest nonce=a, qop=auth-conf',
  ])('%s gets no answer', async (header) => expect(await answerTo(header)).toBeUndefined());
});

test.each([
  ['qop=auth, charset=UTF-8', 'username*'],
  ['qop=auth', 'username'],
  ['qop=auth, algorithm=SHA-512-256, userhash=true', 'userhash'],
])('a name and password beyond ASCII, with %s', async (challenge, param) => {
  const [username, password] = ['Jäsøn "Doe" 日本', 'pä:ss'];
  const server = await serveDigest({ users: { [username]: password }, challenges: [challenge] });
  await clientOf(server, digestAuth({ username, password })).get('/');
  expect(sent(server, param)[1]).toBeDefined();
});

test('a stale nonce is replaced, and calls at once each answer their own', async () => {
  const server = await serveDigest({ uses: 1 });
  const api = clientOf(server);
  await api.get('/');
  await Promise.all([1, 2, 3, 4, 5].map(() => api.get('/')));
  expect(server.requests).toHaveLength(12);
});

test('it gives up on a server that calls every nonce stale', async () => {
  const server = await serveDigest({ uses: 0 });
  expect(await failure(clientOf(server).get('/'))).toMatchObject({ status: 401 });
  expect(server.requests).toHaveLength(4);
});

test('nextnonce is used, and a nonce that is given again keeps its count', async () => {
  const handler = (_, response) => reply(response, 200, { 'authentication-info': 'qop=auth, nextnonce="next"' });
  const server = await serveDigest({ handler });
  const api = clientOf(server);
  for (let i = 0; i < 3; i += 1) await api.get('/');
  expect(sent(server, 'nonce')).toEqual([undefined, 'n1', 'next', 'next']);
  expect(sent(server, 'nc')).toEqual([undefined, '00000001', '00000001', '00000002']);
});

test('each realm of an origin is asked for once', async () => {
  const server = await serveDigest({ realmOf: (path) => path.split('/')[1] });
  const api = clientOf(server);
  for (const path of ['/a/1', '/b/1', '/a/2', '/b/2']) await api.get(path);
  expect(server.requests).toHaveLength(6);
});

test('a wrong password is tried once a call, and gives the 401', async () => {
  const server = await serveDigest();
  const api = clientOf(server, digestAuth({ username: 'ann', password: 'wrong' }));
  for (let i = 0; i < 2; i += 1)
    expect(await failure(api.get('/'))).toMatchObject({ code: 'HTTP_STATUS', status: 401 });
  expect(sent(server, 'username')).toEqual([undefined, 'ann', undefined, 'ann']);
});

test('another origin gets no answer, and no header', async () => {
  const away = await serveDigest();
  const home = await serveDigest({ handler: (_, response) => reply(response, 302, { location: away.url }) });
  expect(await failure(clientOf(home).get('/'))).toMatchObject({ status: 401 });
  expect(away.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  expect(home.requests[0].headers.authorization).toBeUndefined();
});

test('a cookie that comes with the challenge goes back with the answer', async () => {
  const server = await serveDigest({ headers: { 'set-cookie': 'node=7' } });
  await clientOf(server, [cookies(), ann()]).get('/');
  expect(server.requests[1].headers.cookie).toBe('node=7');
});

describe('a stream', () => {
  test('cannot be sent twice, but needs no second time once the challenge is known', async () => {
    const server = await serveDigest();
    const api = clientOf(server);
    const error = await failure(api.put('/', { body: stream() }));
    expect(error).toMatchObject({ code: 'INVALID_REQUEST', status: 401, message: expect.stringContaining('twice') });
    await api.put('/', { body: stream() });
    expect(server.requests.at(-1).text).toBe('streamed');
  });

  test('cannot be hashed for auth-int, as a form can', async () => {
    const server = await serveDigest({ challenges: ['qop="auth-int"'] });
    const api = clientOf(server, [ann(), progress()]);
    await api.post('/', { multipart: { file: new Blob(['a']) } });
    expect((await failure(api.put('/', { body: stream() }))).message).toContain('auth-int');
    expect(server.requests).toHaveLength(2);
  });
});

test.each([
  ['cache', cache],
  ['dedupe', dedupe],
])('%s shares between calls with one password, and not with a wrong one', async (name, reuse) => {
  const headers = { 'cache-control': 'public, max-age=100', vary: 'authorization' };
  const server = await serveDigest({ handler: (_, response) => reply(response, 200, headers) });
  const as = (password) => when((ctx) => ctx.state.password === password, digestAuth({ username: 'ann', password }));
  const api = clientOf(server, [reuse(), as('s3cret'), as('wrong')]);
  const calls = [];
  for (const password of ['s3cret', 's3cret', 'wrong', undefined]) {
    calls.push(api.get('/', { state: { password }, acceptStatus: () => true }));
    if (name === 'cache') await calls.at(-1);
  }
  expect((await Promise.all(calls)).map(({ status }) => status)).toEqual([200, 200, 401, 401]);
  expect(server.requests).toHaveLength(5);
});

describe('the nearer credential wins', () => {
  test("over a parent's token or header", async () => {
    const server = await serveDigest();
    const parent = clientOf(server, bearerAuth('admin'), { headers: { authorization: 'default' } });
    expect((await parent.extend({ use: ann() }).get('/')).data).toBe('ann');
    expect(server.requests[0].headers.authorization).toBeUndefined();
  });

  test("over a parent's digestAuth", async () => {
    const server = await serveDigest({ users: { ann: 's3cret', bob: 'b' } });
    const bob = clientOf(server).extend({ use: digestAuth({ username: 'bob', password: 'b' }) });
    expect((await bob.get('/')).data).toBe('bob');
  });

  test.each([
    ["a derived client's token", { use: bearerAuth('guest') }],
    ["the caller's header", { headers: { authorization: 'Bearer guest' } }],
  ])('%s is sent once, as it is', async (_, options) => {
    const server = await fixed(401, { 'www-authenticate': 'Digest nonce=a' });
    await failure(clientOf(server).get('/', options));
    expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer guest']);
  });
});

test('bad settings are refused', () => {
  expect(() => digestAuth()).toThrow('needs a username and a password');
  expect(() => digestAuth({ username: 'a' })).toThrow('needs a username and a password');
  expect(() => digestAuth({ username: 'a', password: '', realm: 'r' })).toThrow('no setting "realm"');
});

import { createHash } from 'node:crypto';
import { compose, createClient, when } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { bearerAuth, concurrency, dedupe, idempotencyKey, progress, standard } from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { cache } from '@shallot/middleware/cache';
import { failure, fixed, realTransports, reply, serve, sleep, testClient } from '@shallot/testing';
import { expectAwsSigned } from '@shallot/testing/aws';

const KEY = { accessKeyId: 'AKID', secretAccessKey: 's3cret' };
const region = 'eu-west-1';
const signer = (service = 'execute-api', credentials = KEY) => awsSigV4({ region, service, credentials });
const quick = () => standard({ retry: { delay: 0 } });
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

const expectSigned = (request, service = 'execute-api') =>
  expectAwsSigned(request, { region, service, credentials: KEY });

async function send(path, options = {}, service = undefined, client = {}) {
  const server = await fixed(200);
  await testClient({ use: [quick(), signer(service)], ...client }).request(new URL(server.url + path), options);
  return server.requests[0];
}

test.each([
  ['/test.txt', { range: 'bytes=0-9' }, 'f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41'],
  ['/?lifecycle', {}, 'fea454ca298b7da1c68078a5d1bdbfbbe0d65c699e0f91ac7a200a0136783543'],
  ['/?max-keys=2&prefix=J', {}, '34b48302e7b5fa45bde8084f4b7868a86f0a534bc59db6670ed5711ef69dc6f7'],
])("the signature of %s is that in S3's documentation", async (path, headers, signature) => {
  const transport = mockTransport({ '*': {} });
  const credentials = { accessKeyId: 'EXAMPLE', secretAccessKey: 'wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY' };
  const api = createClient({ transport, use: awsSigV4({ region: 'us-east-1', service: 's3', credentials }) });
  await api.get(`https://examplebucket.s3.amazonaws.com${path}`, {
    headers: { ...headers, 'x-amz-date': '20130524T000000Z' },
  });
  expect(transport.calls[0].headers.authorization).toContain(`Signature=${signature}`);
});

describe.each(['execute-api', 's3'])('%s', (service) => {
  test.each([
    '/',
    '//a//b/',
    "/a b/é/(c)!*'$&+,;=:@~",
    '/a%2fb/%7e/100%25',
    '/?b=2&a-b=1&a=3&A=4&flag&empty=',
    "/?q=a+b%2Bc d&é=*!'()/:&eq=a=b&percent=100%&constructor=1",
  ])('%s', async (path) => expectSigned(await send(path, {}, service), service));
});

test('a repeated key is sorted by its values', async () => expectSigned(await send('/?a=2&a=10&a=&a=1')));

test.each([
  ['s3', '/a+b (1)//c%2Fd?q=a+b', '/a%2Bb%20%281%29//c/d?q=a%20b'],
  ['s3', '/a/..%2Fb', '/a/..%2Fb'],
  ['execute-api', '/a+b(1)//c%2Fd?z=,&a', '/a+b(1)//c%2Fd?z=,&a'],
])('for %s, %s is sent as %s', async (service, path, sent) => {
  const request = await send(path, {}, service);
  expect(request.url).toBe(sent);
  expectSigned(request, service);
});

describe.each(realTransports)('on %s', (_, transport) => {
  test.each([
    ['JSON', () => ({ json: { é: 1 } })],
    ['a Blob', () => ({ body: new Blob([new Uint8Array(300_000)]) })],
    ['a form', () => ({ multipart: { a: 'b', file: new Blob(['c']) } })],
    ['untidy headers', () => ({ headers: { 'X-Amz-Meta-A': '  a   b ', 'x-list': ['1', '2'], 'x-number': 3 } })],
  ])('%s', async (_, options) => {
    const request = await send('/', { method: 'PUT', ...options() }, 's3', { transport: transport() });
    expect(request.headers['x-amz-content-sha256']).toBe(sha256(request.body));
    expectSigned(request, 's3');
  });

  test('a stream is sent unsigned and whole', async () => {
    const options = { method: 'PUT', body: new Blob(['abc']).stream(), headers: { 'content-length': 3 } };
    const request = await send('/', options, 's3', { transport: transport() });
    expect([request.headers['x-amz-content-sha256'], request.text]).toEqual(['UNSIGNED-PAYLOAD', 'abc']);
    expectSigned(request, 's3');
  });
});

test("the caller's Host and payload hash are signed as given", async () => {
  const headers = { host: 'bucket.test', 'x-amz-content-sha256': 'UNSIGNED-PAYLOAD' };
  const request = await send('/', { method: 'PUT', body: 'a', headers });
  expect(request.headers).toMatchObject(headers);
  expectSigned(request);
});

test('hashing a body is no upload to progress', async () => {
  const loaded = [];
  const onUploadProgress = (event) => loaded.push(event.loaded);
  const use = [quick(), signer(), progress()];
  expectSigned(await send('/', { method: 'PUT', body: new Uint8Array(100_000), onUploadProgress }, undefined, { use }));
  expect(Math.max(...loaded)).toBe(100_000);
});

test.each([
  ['first', (auth) => [auth, quick()]],
  ['in compose and when', (auth) => [quick(), compose(when(() => true, auth))]],
  ['called by a function', (auth) => [(ctx, next) => auth(ctx, next), quick()]],
  ['after a cache', (auth) => [quick(), cache(), auth]],
])('listed %s, it signs each attempt and redirect as later layers leave it', async (_, stack) => {
  const server = await serve((_, response, n) => reply(response, [503, 307, 200][n - 1], { location: '/there' }));
  let asked = 0;
  const keyNumber = (n) => ({ ...KEY, sessionToken: `token ${n}` });
  const later = (ctx, next) => {
    ctx.request.url.searchParams.set('later', 'yes');
    ctx.request.headers['X-Amz-Later'] = 'yes';
    return next();
  };
  const use = [stack(signer(undefined, async () => keyNumber(++asked))), later, idempotencyKey()];
  await testClient({ use }).post(server.url, { json: 1, query: { a: 1 } });
  expect(server.requests.map(({ headers }) => headers['x-amz-security-token'])).toEqual([
    'token 1',
    'token 2',
    'token 3',
  ]);
  for (const request of server.requests) expectSigned(request);
});

test('credentials are asked for again after a queue', async () => {
  const server = await serve((_, response) => sleep(30).then(() => reply(response, 200)));
  const auth = signer(undefined, () => ({ ...KEY, sessionToken: `after ${server.requests.length}` }));
  const api = testClient({ use: [auth, concurrency({ limit: 1 })] });
  await Promise.all([api.get(server.url), api.get(server.url)]);
  expect(server.requests[1].headers['x-amz-security-token']).toBe('after 1');
});

test('another origin gets nothing of the signature', async () => {
  const away = await fixed(200);
  const home = await fixed(307, { location: away.url });
  await testClient({ use: [signer('s3', { ...KEY, sessionToken: 't' }), quick()] }).get(home.url);
  expect(Object.keys(away.requests[0].headers).filter((name) => /^(auth|x-amz)/.test(name))).toEqual([]);
});

test.each([
  ['cache', cache],
  ['dedupe', dedupe],
])('%s shares between calls with one key, and never between keys', async (name, reuse) => {
  const headers = { 'cache-control': 'public, max-age=100', vary: 'authorization, x-amz-date' };
  const server = await serve((_, response, n) => reply(response, 200, { ...headers, 'x-n': n }));
  const api = testClient({ use: [quick(), reuse(), signer('s3', (ctx) => ({ ...KEY, ...ctx.state }))] });
  const others = [{ accessKeyId: 'other' }, { secretAccessKey: 'other' }, { sessionToken: 'a' }, { sessionToken: 'b' }];
  const calls = [];
  for (const state of [{}, ...others, {}, ...others]) {
    calls.push(api.get(`${server.url}/a(1)?b=c+d`, { state }));
    if (name === 'cache') await calls.at(-1);
  }
  const numbers = (await Promise.all(calls)).map((response) => response.headers['x-n']);
  expect(new Set(numbers).size).toBe(5);
  expect(numbers.slice(5)).toEqual(numbers.slice(0, 5));
});

test('the nearer credential wins', async () => {
  const server = await fixed(200);
  const signed = testClient({ use: signer('s3', { ...KEY, sessionToken: 'parent' }) });
  await signed.extend({ use: bearerAuth('guest') }).get(server.url);
  await signed.get(server.url, { headers: { authorization: 'Bearer guest' } });
  await signed.extend({ use: signer() }).get(server.url);
  await testClient({ use: bearerAuth('admin') }).get(server.url, { use: signer() });
  for (const { headers } of server.requests) expect(headers['x-amz-security-token']).toBeUndefined();
  for (const { headers } of server.requests.slice(0, 2)) expect(headers.authorization).toBe('Bearer guest');
  for (const request of server.requests.slice(2)) expectSigned(request);
});

test('what cannot be signed is refused', async () => {
  expect(() => awsSigV4({ service: 's3', credentials: KEY })).toThrow('name of a region');
  expect(() => awsSigV4({ region, service: 's3' })).toThrow('accessKeyId');
  expect(() => awsSigV4({ region, service: 's3', credentials: KEY, sign: true })).toThrow('no setting "sign"');
  const use = signer('s3', () => ({ accessKeyId: 'a' }));
  for (const [call, reason] of [
    [() => send('/', {}, 's3', { use }), 'secretAccessKey'],
    [() => send('/?a=%E8'), 'not UTF-8'],
    [() => send('/', { headers: { 'x-amz-date': 'today' } }), 'x-amz-date'],
  ]) {
    expect(await failure(call())).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringContaining(reason) });
  }
});

test.each(realTransports)('on %s, text beyond ASCII is signed as the bytes that are sent', async (_, transport) => {
  // A server reads these bytes as UTF-8, and so does the verifier.
  const name = Buffer.from('é日').toString('latin1');
  const options = { method: 'PUT', body: 'a', headers: { 'x-amz-meta-name': name, 'x-note': 'é' } };
  const request = await send('/', options, 's3', { transport: transport() });
  expect(request.headers).toMatchObject(options.headers);
  expect(request.headers.authorization).not.toContain('x-note');
  expectSigned({ ...request, headers: { ...request.headers, 'x-amz-meta-name': 'é日' } }, 's3');
});

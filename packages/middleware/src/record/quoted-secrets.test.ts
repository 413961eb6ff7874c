import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeSend } from '@shallot/core/kit';
import { mockTransport } from '@shallot/core/mock';
import { basicAuth, bearerAuth, log, standard } from '@shallot/middleware';
import { awsSigV4 } from '@shallot/middleware/aws-sigv4';
import { digestAuth } from '@shallot/middleware/digest-auth';
import { record } from '@shallot/middleware/record';
import { defer, failure, fixed, reply, serve, testClient } from '@shallot/testing';

const SECRET = 'Fwo/GZXIvYXdz+EBYaDH==';
const TEXT = { 'content-type': 'text/plain' };
const aws = (sessionToken = SECRET) =>
  awsSigV4({
    region: 'r',
    service: 's3',
    credentials: { accessKeyId: 'ASIAEXAMPLE', secretAccessKey: 's', sessionToken },
  });

let file;
beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  defer(() => rmSync(folder, { recursive: true }));
  file = join(folder, 'a.har');
});

const saved = () => readFileSync(file, 'utf8');
const lastResponse = () => JSON.parse(saved()).log.entries.at(-1).response;
const recorder = (...use) => testClient({ use: [standard(), record({ file, mode: 'record' }), ...use] });
const player = (...use) =>
  testClient({ transport: mockTransport(), use: [standard(), record({ file, mode: 'replay' }), ...use] });

function signBeforeSend(ctx, next) {
  beforeSend(ctx, (last, send) => {
    last.sign('x-who', SECRET);
    return send();
  });
  return next();
}

test.each([
  ['a session token', [aws()], {}],
  ['a bearer token', [bearerAuth(SECRET)], {}],
  ['a Basic password', [basicAuth({ username: 'ada', password: SECRET })], {}],
  ['a header signed as the request leaves', [signBeforeSend], {}],
  ['an API key', [], { headers: { 'X-Api-Key': SECRET } }],
  ['a cookie', [], { headers: { cookie: `a=b; id=${SECRET}` } }],
  ['a key in the query', [], { query: { key: SECRET } }],
])('%s that a reply quotes reaches the caller, but no recording', async (_, use, options) => {
  const { url } = await fixed(200, { ...TEXT, 'x-echo': `got ${SECRET}` }, `é <T>${SECRET}</T>`);
  const { data } = await recorder(...use).get(url, options);
  expect(data).toBe(`é <T>${SECRET}</T>`);
  expect(saved()).not.toContain('GZXIvYXdz');
  expect((await player(...use).get(url, options)).data).toBe('é <T>REDACTED</T>');
});

test.each([
  ['a session token', aws()],
  ['a bearer token', bearerAuth(SECRET)],
])('%s that a reply quotes reaches no log', async (_, auth) => {
  const { url } = await serve((_, response) => response.writeHead(403, SECRET, { 'x-echo': `got ${SECRET}` }).end());
  const records = [];
  const logger = (entry) => records.push(entry);
  await failure(testClient({ use: [standard(), auth, log({ logger, headers: true })] }).get(url));
  expect(records).toMatchObject([
    { error: { message: 'status 403 REDACTED' }, responseHeaders: { 'x-echo': 'got REDACTED' } },
  ]);
});

test("the password in a URL's user info is hidden", async () => {
  const { url } = await fixed(200, TEXT, `${SECRET} ${btoa(`ada:${SECRET}`)}`);
  await recorder().get(url.replace('//', `//ada:${encodeURIComponent(SECRET)}@`));
  expect(lastResponse().content.text).toBe('REDACTED REDACTED');
});

test.each([
  ['a URL', encodeURIComponent(SECRET)],
  ['a URL in a URL', encodeURIComponent(encodeURIComponent(SECRET))],
  ['JSON', 'Fwo\\/GZXIvYXdz\\u002BEBYaDH\\u003d\\u003d'],
  ['XML', 'Fwo&#x2F;GZXIvYXdz&#43;EBYaDH=='],
  ["S3's list of bytes", Buffer.from(SECRET).toString('hex').match(/../g).join(' ')],
])('a secret is found as %s spells it', async (_, spelled) => {
  const { url } = await fixed(200, TEXT, `(${spelled})`);
  await recorder(aws()).get(url);
  expect(lastResponse().content.text).toBe('(REDACTED)');
});

test('a very long secret is hidden', async () => {
  const token = Array.from({ length: 2000 }, (_, index) => `n${index}`).join('/');
  const { url } = await fixed(200, TEXT, token);
  await recorder(aws(token)).get(url);
  expect(lastResponse().content.text).toMatch(/^(REDACTED)+$/);
});

test('a refusal that quotes the signature and the token leaves them in no error or recording', async () => {
  const { url } = await serve(({ headers }, response) => {
    response.writeHead(403, `Bad ${headers['x-amz-security-token']}`, TEXT);
    response.end(`ASIAEXAMPLE ${headers.authorization.slice(-64)}`);
  });
  const error = await failure(recorder(aws()).get(url));
  expect(error.message).toMatch(/status 403 Bad REDACTED$/);
  expect(lastResponse()).toMatchObject({ statusText: 'Bad REDACTED', content: { text: 'REDACTED REDACTED' } });
});

test('a Digest answer is hidden, and its challenge still replays', async () => {
  const { url } = await serve(({ headers: { authorization } }, response) =>
    authorization
      ? reply(response, 200, TEXT, authorization)
      : reply(response, 401, { 'www-authenticate': 'Digest realm="r", nonce="0123456789"' }),
  );
  const login = () => digestAuth({ username: 'ada', password: 'secret' });
  await recorder(login()).get(url);
  expect((await player(login()).get(url)).data).toBe('Digest REDACTED');
});

test('a secret that a redirect carries to another origin is hidden there too, and replays', async () => {
  const other = await fixed(200, TEXT, SECRET);
  const { url } = await fixed(302, { location: `${other.url}/?t=${encodeURIComponent(SECRET)}` });
  await recorder(aws()).get(url);
  expect(saved()).not.toContain('GZXIvYXdz');
  expect((await player(aws()).get(url)).data).toBe('REDACTED');
});

test('a file that has a secret in a path still matches', async () => {
  const { url } = await fixed(200, TEXT, 'hello');
  await recorder(bearerAuth('long-token')).get(`${url}/long-token`);
  expect(saved()).not.toContain('long-token');
  writeFileSync(file, saved().replace('/REDACTED', '/long-token'));
  expect((await player(bearerAuth('long-token')).get(`${url}/long-token`)).data).toBe('hello');
});

test('short values and ordinary cookies are left in a reply', async () => {
  const text = 'a token for portuguese in settings';
  const { url } = await fixed(200, TEXT, text);
  await recorder(bearerAuth('token')).get(url, { headers: { cookie: 'lang=portuguese' }, query: { key: 'settings' } });
  expect(lastResponse().content.text).toBe(text);
});

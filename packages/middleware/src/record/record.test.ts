import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { mockTransport } from '@shallot/core/mock';
import { bearerAuth, standard } from '@shallot/middleware';
import { paginate } from '@shallot/middleware/paginate';
import { record } from '@shallot/middleware/record';
import { sse } from '@shallot/middleware/sse';
import { collect, defer, failure, fixed, json, reply, serve, testClient, until } from '@shallot/testing';
import { all } from '@shallot/testing/streams';

let file;
beforeEach(() => {
  const folder = mkdtempSync(join(tmpdir(), 'shallot-'));
  defer(() => rmSync(folder, { recursive: true }));
  file = join(folder, 'a.har');
});

const layers = () => standard({ retry: { delay: 0 } });
const recorder = (mode = 'record') => testClient({ use: [layers(), record({ file, mode })] });
// A mock with no routes: a replay that reached for the network would fail.
const player = (options = {}) =>
  testClient({ transport: mockTransport(), use: [record({ file, mode: 'replay', ...options }), layers()] });
const entries = () => JSON.parse(readFileSync(file, 'utf8')).log.entries;

test('writes an entry of HAR 1.2 for each request, before the call is over', async () => {
  const { url } = await serve((_, response, n) =>
    n === 1
      ? reply(response, 303, { location: '/b' })
      : reply(response, 200, { 'content-encoding': 'gzip', 'content-type': 'text/plain' }, gzipSync('é')),
  );
  await recorder().post(`${url}/a?x=1#top`, { json: { n: 1 } });
  const { log } = JSON.parse(readFileSync(file, 'utf8'));
  expect(log).toMatchObject({ version: '1.2', creator: { name: 'shallot', version: expect.any(String) } });
  const message = {
    httpVersion: 'HTTP/1.1',
    cookies: [],
    headers: expect.any(Array),
    headersSize: -1,
    bodySize: expect.any(Number),
  };
  const [{ timings, time, startedDateTime }] = log.entries;
  expect(time).toBe(timings.send + timings.wait + timings.receive);
  expect(new Date(startedDateTime).toISOString()).toBe(startedDateTime);
  expect(log.entries).toMatchObject([
    {
      request: {
        ...message,
        method: 'POST',
        url: `${url}/a?x=1`,
        queryString: [{ name: 'x', value: '1' }],
        postData: { mimeType: 'application/json', text: '{"n":1}' },
      },
      response: { ...message, status: 303, statusText: 'See Other', redirectURL: '/b' },
      cache: {},
    },
    { response: { content: { size: 2, mimeType: 'text/plain', text: 'é' } } },
  ]);
  expect(await player().post(`${url}/a?x=1`, { json: { n: 1 } })).toMatchObject({
    status: 200,
    url: `${url}/b`,
    data: 'é',
  });
});

test.each([
  ['random bytes', 'image/png', randomBytes(200_000)],
  ['a byte order mark', 'text/plain', Buffer.from('\ufeffé')],
  ['Latin-1', 'text/plain; charset=iso-8859-1', Buffer.from('é')],
  ['nothing', 'text/plain', Buffer.alloc(0)],
])('%s goes out and comes back byte for byte', async (_, type, bytes) => {
  const { url } = await serve(({ body }, response) => reply(response, 200, { 'content-type': type }, body));
  for (const client of [recorder(), player()]) {
    const { data, headers } = await client.put(url, { body: Readable.from([bytes]), responseType: 'bytes' });
    expect([bytes.equals(data), headers['content-type']]).toEqual([true, type]);
  }
  expect(await failure(player().put(url, { body: Buffer.concat([bytes, Buffer.of(255)]) }))).toMatchObject({
    code: 'NO_MATCH',
  });
});

test('equal requests get their responses in order, and then the last again', async () => {
  const { url } = await serve((_, response, n) => json(response, n, n === 1 ? 503 : 200));
  const poll = async (client) => [(await client.get(url)).data, (await client.get(url)).data];
  expect(await poll(recorder('auto'))).toEqual([2, 3]);
  const client = player();
  expect([await poll(client), await poll(client)].flat()).toEqual([2, 3, 3, 3]);
});

test('the order of fields and a multipart boundary do not count, but a long id does', async () => {
  const { url } = await serve((_, response, n) => json(response, n));
  const headers = { 'content-type': 'application/json' };
  const multipart = { note: 'a', file: new Blob([Buffer.of(0, 255)]) };
  const client = recorder();
  await client.post(`${url}?a=1&b=%20`, { json: { a: 1, b: 2 } });
  await client.post(url, { multipart });
  await client.post(url, { headers, body: '{"id":9007199254740992}' });
  expect((await player().post(url, { multipart })).data).toBe(2);
  expect((await player().post(`${url}?b=+&a=1`, { json: { b: 2, a: 1 } })).data).toBe(1);
  expect(await failure(player().post(url, { headers, body: '{"id":9007199254740993}' }))).toMatchObject({
    code: 'NO_MATCH',
  });
});

test('no credential is written, and a replay works with others', async () => {
  const { url } = await serve((_, response) =>
    json(response, { access_token: 'hunter2', key: 'data' }, 200, {
      'set-cookie': ['a=hunter2', 'b=hunter2'],
      location: '/?code=hunter2',
    }),
  );
  const calls = (client, secret) => {
    const options = { query: { api_key: secret }, headers: { cookie: `s=${secret}` } };
    const bodies = ['form', 'json', 'multipart'].map((kind) => ({ [kind]: { password: secret, a: 1 } }));
    client.use(bearerAuth(secret));
    return Promise.all(bodies.map((body) => client.post(url.replace('//', `//u:${secret}@`), { ...options, ...body })));
  };
  expect((await calls(recorder(), 'hunter2'))[0].data.access_token).toBe('hunter2');
  expect(readFileSync(file, 'utf8')).not.toContain('hunter2');
  const replayed = {
    data: { access_token: 'REDACTED', key: 'data' },
    headers: { 'set-cookie': ['a=REDACTED', 'b=REDACTED'] },
  };
  expect(await calls(player(), 'other')).toMatchObject([replayed, replayed, replayed]);
});

test('a listing with page tokens replays to its end', async () => {
  const { url } = await serve((_, response, n) =>
    json(response, n, 200, n < 4 ? { link: `</?page_token=t${n}>; rel=next` } : {}),
  );
  await all(paginate(recorder(), url));
  expect((await all(paginate(player(), url))).map(({ data }) => data)).toEqual([1, 2, 3, 4]);
});

test('an endless stream is recorded as far as it was read, and never replayed as whole', async () => {
  const server = await serve((_, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: a\n\n'),
  );
  for (const client of [recorder(), player()]) {
    const events = sse(client, server.url);
    expect((await events.next()).value.data).toBe('a');
    await events.return();
  }
  await until(() => server.open() === 0);
  expect(await failure(collect((await player().get(server.url, { responseType: 'stream' })).body))).toMatchObject({
    code: 'NETWORK',
  });
});

test('auto adds what is missing, and record starts anew; the file is replaced, never written in place', async () => {
  const { url, requests } = await fixed(200);
  await recorder('auto').get(`${url}/a`);
  const { ino } = statSync(file);
  await recorder('auto').get(`${url}/b`);
  expect(statSync(file).ino).not.toBe(ino);
  await Promise.all(['a', 'b', 'c', 'd'].map((path) => recorder('auto').get(`${url}/${path}`)));
  expect([requests.length, entries().length]).toEqual([4, 4]);
  await recorder().get(`${url}/a`);
  expect(entries()).toHaveLength(1);
  expect(readdirSync(dirname(file))).toEqual(['a.har']);
});

test('a miss names the nearest request; match can leave a part out', async () => {
  const { url } = await fixed(200);
  const client = recorder();
  for (const path of ['/orders/7', '/users/1?token=hunter2', '/health']) await client.get(url + path);
  const error = await failure(player().get(`${url}/users/2?token=hunter2`));
  expect(error.code).toBe('NO_MATCH');
  expect(error.message).toContain(`the nearest is GET ${url}/users/1?token=REDACTED, which differs in path`);
  await expect(player().get('http://api.test/health')).rejects.toThrow(/health, which differs in origin$/);
  expect((await player({ match: ['method', 'path'] }).get('http://api.test/health')).status).toBe(200);
});

describe('stored files', () => {
  const fixture = (name) => join(__dirname, 'fixtures', name);
  const site = 'https://shop.example.com';

  test('format 1 opens', async () => {
    file = fixture('format-1.har');
    expect(await player().post(`${site}/thumbnail`, { body: Buffer.of(0, 255), responseType: 'bytes' })).toMatchObject({
      status: 201,
      data: Buffer.of(255, 0),
    });
  });

  test.each([
    ['plain', (text) => text],
    ['a byte order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])("a HAR with browsers' habits replays: %s", async (_, save) => {
    writeFileSync(file, save(readFileSync(fixture('browser.har'), 'utf8')));
    const client = player();
    const cart = await client.get(`${site}/old`, { query: { token: 'other' } });
    expect(cart.data).toEqual({ name: 'café' });
    expect(cart.headers).toEqual({
      'content-type': 'application/json; charset=utf-8',
      'content-length': '16',
      'set-cookie': ['a=1', 'b=2'],
    });
    expect(await client.get(`${site}/logo`, { responseType: 'bytes' })).toMatchObject({
      status: 200,
      data: Buffer.of(137, 80),
    });
    expect((await client.post(`${site}/login`, { form: { user: 'a b', password: 'other' } })).status).toBe(204);
    await expect(client.get(`${site}/video`)).rejects.toThrow(/saved without the body/);
    expect(await failure(client.get(`${site}/blocked`))).toMatchObject({ code: 'NETWORK' });
  });

  test.each([
    ['', /it is empty/],
    ['{\n"cookie": hunter2', /it is not valid JSON( at line 2)?$/],
    ['{"log":{"entries":[{"request":{"url":"x"}}]}}', /log.entries.0.request.method/],
    ['{"log":{"_format":2,"entries":[]}}', /later version/],
  ])('%j is refused, and left as it is', async (text, reason) => {
    writeFileSync(file, text);
    expect(await failure(recorder('auto').get((await fixed(200)).url))).toMatchObject({
      code: 'RECORDING',
      message: expect.stringMatching(reason),
    });
    expect(readFileSync(file, 'utf8')).toBe(text);
  });

  test('a file that is missing, or cannot be written, is an error', async () => {
    await expect(player().get(site)).rejects.toThrow(/a.har does not exist/);
    writeFileSync(file, '');
    file = join(file, 'b.har');
    await expect(recorder().get((await fixed(200)).url)).rejects.toThrow(/b.har cannot be written/);
    expect(() => record({ file, mode: 'play' })).toThrow(/mode must be/);
  });
});

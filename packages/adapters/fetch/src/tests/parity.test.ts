// Each program runs on Node's fetch and on ours, and must give the same result.
import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { brotliCompressSync, deflateRawSync, gzipSync } from 'node:zlib';
import { createFetch } from '@shallot/fetch';
import { standard } from '@shallot/middleware';
import {
  closedPort,
  defer,
  failure,
  fixed,
  head,
  json,
  nodeTransports,
  raw,
  reply,
  serve,
  until,
} from '@shallot/testing';

const echo = () =>
  serve(({ method, url, headers: { host, connection, ...headers }, text }, response) => {
    const { status, to } = Object.fromEntries(new URL(url, 'http://api.test').searchParams);
    if (to) reply(response, Number(status), { location: to });
    else json(response, { method, url, headers: Object.fromEntries(Object.entries(headers).sort()), text });
  });

async function facts(response) {
  const { status, statusText, ok, url, redirected, type, body } = response;
  const headers = [...response.headers].filter(([name]) => name !== 'date');
  return { status, statusText, ok, url, redirected, type, headers, hasBody: !!body, text: await response.text() };
}

const outcome = (promise) => promise.then(facts).catch(({ name, message }) => ({ name, message }));
const stream = () => new Blob(['streamed']).stream();

describe.each([
  ['with no options', () => ({})],
  ...nodeTransports
    .filter(([name]) => name !== 'node')
    .map(([name, make]) => [`on ${name}`, () => ({ transport: make() })]),
  [
    'with standard()',
    () => ({
      use: standard({ retry: false, decompress: { acceptEncoding: false } }),
    }),
  ],
])('%s', (_, options) => {
  async function same(program) {
    const ours = createFetch(options());
    defer(ours.close);
    const expected = JSON.parse(JSON.stringify(await program(fetch)));
    expect(JSON.parse(JSON.stringify(await program(ours)))).toEqual(expected);
    return expected;
  }

  test('a URL with an empty query and a fragment', async () => {
    const { url } = await fixed(204);
    expect(await same(async (fetch) => (await fetch(`${url}/a?#b`)).url)).toBe(`${url}/a?`);
  });

  test('a reason phrase in UTF-8', async () => {
    const server = await raw((socket) => socket.end('HTTP/1.1 200 Créé à 100%\r\nConnection: close\r\n\r\n'));
    expect(await same(async (fetch) => (await fetch(server.url)).statusText)).toBe('Créé à 100%');
  });

  test.each([200, 204, 205, 304, 404, 407, 503, 999])('the status %i', async (status) => {
    const lines = ['Set-Cookie: a=1', 'Set-Cookie: b=2', 'X-List: 1', 'X-List: 2', 'Connection: close'];
    const server = await raw((socket) => socket.end(head(`${status} As said`, ...lines, 'Content-Length: 0')));
    await same((fetch) => Promise.all(['GET', 'HEAD'].map((method) => outcome(fetch(server.url, { method })))));
  });

  test.each([
    ['nothing', () => undefined],
    ['text', () => 'é'],
    ['an object', () => ({ a: 1 })],
    ['part of a buffer', () => Buffer.from('0123').subarray(1, 3)],
    ['URLSearchParams', () => new URLSearchParams({ a: 'b c' })],
    ['a Blob', () => new Blob(['x'], { type: 'text/csv' })],
    ['a web stream', stream],
    ['a Node stream', () => Readable.from(['a', 'b'])],
  ])('%s as a body, given directly and in a Request', async (_, body) => {
    const { url } = await echo();
    const init = () => ({ method: 'POST', body: body(), duplex: 'half' });
    await same(async (fetch) => [
      await (await fetch(url, init())).json(),
      await (await fetch(new Request(url, init()))).json(),
    ]);
  });

  test('a FormData, with its line breaks made CRLF', async () => {
    const { url } = await echo();
    const body = new FormData();
    body.append('a"\n', 'x\ny');
    body.append('file', new Blob(['b']), 'n.txt');
    await same(async (fetch) => {
      const { headers, text } = await (await fetch(url, { method: 'POST', body })).json();
      return [headers['content-length'], text.replaceAll(headers['content-type'].split('=')[1], '')];
    });
  });

  test('bytes are sent as they were at the call', async () => {
    const { url } = await echo();
    await same(async (fetch) => {
      const body = Buffer.from('before');
      const sent = fetch(url, { method: 'PUT', body });
      body.fill('x');
      return (await sent).json();
    });
  });

  test.each([
    {},
    { headers: { Host: 'other.test', 'X-Text': 'é', 'If-None-Match': '"1"' } },
    { headers: { range: 'bytes=0-1' }, mode: 'no-cors' },
    { cache: 'no-store' },
    { cache: 'no-cache' },
    { referrer: 'http://app.test/page?q#part' },
    { referrer: 'http://app.test/page?q#part', referrerPolicy: 'unsafe-url' },
  ])('the headers for %j, to a URL with braces', async (init) => {
    const { url } = await echo();
    await same(async (fetch) => (await fetch(`${url}/{id}?{q}`, init)).json());
  });

  test.each([300, 301, 302, 303, 307, 308])('a %i in each mode, to each origin, with each body', async (status) => {
    const [home, other] = [await echo(), await echo()];
    const headers = { authorization: 'secret', cookie: 'a=1' };
    await same(async (fetch) => {
      const results = [];
      for (const to of ['/end', `${other.url}/end`]) {
        const url = `${home.url}/?status=${status}&to=${to}`;
        for (const redirect of ['follow', 'manual', 'error']) {
          results.push(await outcome(fetch(url, { method: 'POST', body: 'kept?', headers, redirect })));
        }
        results.push(await outcome(fetch(url, { method: 'POST', body: stream(), duplex: 'half' })));
      }
      return results;
    });
  });

  test.each(['/', 'data:,a', 'http://[', 'http://a:b@other.test'])('a redirect to %s fails', async (location) => {
    const { url } = await fixed(302, { location });
    expect(await same((fetch) => outcome(fetch(url)))).toEqual({ name: 'TypeError', message: 'fetch failed' });
  });

  test.each([
    ['gzip', gzipSync('hello')],
    ['deflate', deflateRawSync('hello')],
    ['GZIP, br', brotliCompressSync(gzipSync('hello'))],
    ['unknown', 'hello'],
    ['gzip', 'not gzip'],
  ])('the coding %s', async (coding, body) => {
    const { url } = await fixed(200, { 'content-encoding': coding }, body);
    await same((fetch) => outcome(fetch(url)));
  });

  test('a 421 is asked for once more', async () => {
    const server = await fixed(421);
    const ask = async (fetch) => [
      (await fetch(server.url, { method: 'POST', body: 'a' })).status,
      server.requests.splice(0).length,
    ];
    expect(await same(ask)).toEqual([421, 2]);
  });

  test('integrity', async () => {
    const { url } = await fixed(200, {}, 'hi');
    const hash = (name, text) => `${name}-${createHash(name).update(text).digest('base64')}`;
    const lists = [
      hash('sha256', 'hi'),
      hash('sha384', 'no'),
      `${hash('sha256', 'hi')} ${hash('sha512', 'no')}`,
      'md5-x',
    ];
    const results = await same((fetch) => Promise.all(lists.map((integrity) => outcome(fetch(url, { integrity })))));
    expect(results.map(({ text }) => text)).toEqual(['hi', undefined, undefined, 'hi']);
  });

  test('URLs that name no server, and bad arguments', async () => {
    const urls = [
      'data:text/plain;base64,aGk=',
      'data:x',
      URL.createObjectURL(new Blob(['a'])),
      'about:blank',
      '/path',
    ];
    await same((fetch) => Promise.all([...urls.map((url) => fetch(url)), fetch('data:,', { body: 'a' })].map(outcome)));
  });

  test('a refused connection and a cut body', async () => {
    const nobody = await closedPort();
    const cut = await raw((socket) => socket.end(`${head('200 OK', 'Content-Length: 9')}part`));
    await same(async (fetch) => {
      const { code, syscall, port } = (await failure(fetch(nobody))).cause;
      return [code, syscall, port, await outcome(fetch(nobody)), await outcome(fetch(cut.url))];
    });
  });

  test("an abort gives the signal's reason at each stage, and drops the connection", async () => {
    const server = await serve(({ url }, response) => url === '/body' && response.write('part'));
    const reasons = await same(async (fetch) => {
      const early = await failure(fetch(server.url, { signal: AbortSignal.abort('early') }));
      const [waiting, reading] = [new AbortController(), new AbortController()];
      const seen = server.requests.length;
      const unanswered = failure(fetch(new Request(server.url, { signal: waiting.signal })));
      await until(() => server.requests.length > seen);
      waiting.abort('waiting');
      const reader = (await fetch(`${server.url}/body`, { signal: reading.signal })).body.getReader();
      reading.abort('reading');
      const closed = await failure(reader.closed);
      await until(() => server.requests.every(({ socket }) => socket.destroyed));
      return [early, await unanswered, closed];
    });
    expect(reasons).toEqual(['early', 'waiting', 'reading']);
  });

  test('a Response is plain, immutable, cloneable, and has a byte stream', async () => {
    const { url } = await fixed(200, { 'content-type': 'text/csv' }, 'abc');
    await same(async (fetch) => {
      const response = await fetch(url);
      const [copy, second] = [response.clone(), response.clone()];
      expect(() => copy.headers.set('a', 'b')).toThrow();
      const reader = response.body.getReader({ mode: 'byob' });
      const reads = [await reader.read(new Uint8Array(9)), await reader.read(new Uint8Array(9))];
      return [
        response.constructor === Response,
        Object.keys(response),
        reads,
        await facts(copy),
        (await second.blob()).type,
      ];
    });
  });
});

test('headers that should come once are joined when a server repeats them', async () => {
  const lines = [
    'Content-Type: text/plain',
    'content-type: text/html',
    'ETag: "1"',
    'ETag: "2"',
    'X-List: 1',
    'X-List: 2',
  ];
  const server = await raw((socket) => socket.end(head('200 OK', ...lines, 'Connection: close')));
  const ours = createFetch();
  defer(ours.close);
  const expected = await facts(await fetch(server.url));
  expect(expected.headers).toContainEqual(['etag', '"1", "2"']);
  expect(JSON.stringify(await facts(await ours(server.url)))).toBe(JSON.stringify(expected));
});

// What every transport that reaches the network must do. No layers are installed.
import { createHash } from 'node:crypto';
import http from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import {
  chunk,
  closedPort,
  collect,
  drip,
  failure,
  fixed,
  head,
  listen,
  raw,
  realTransports,
  reply,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';

const BLOCK = Buffer.alloc(64 * 1024, 'x');
const BLOCKS = 1024;

/** Waits until `count` has stopped growing. */
async function settles(count) {
  for (let last = -1; count() === 0 || count() !== last; await sleep(200)) last = count();
  return count();
}

describe.each(realTransports)('%s', (name, createTransport) => {
  const client = () => testClient({ transport: createTransport() });
  const text = async (call) => String(await collect((await call).body));

  describe('requests', () => {
    test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'PURGE'])('%s arrives as given', async (method) => {
      const server = await fixed(200);
      await client().request(`${server.url}/a b/é?q=%26&r#no`, {
        method,
        headers: { 'X-Note': 'é, "b"' },
        body: 'zoë',
      });
      const headers = { 'x-note': 'é, "b"', 'content-length': '4', host: `127.0.0.1:${server.port}` };
      expect(server.requests).toMatchObject([{ method, url: '/a%20b/%C3%A9?q=%26&r', headers, text: 'zoë' }]);
      expect(server.requests[0].headers['content-type']).toBeUndefined();
    });

    const large = Buffer.alloc(700_000, 'abc');
    test.each([
      ['nothing', () => undefined, '', '0'],
      ['an empty string', () => '', '', '0'],
      ['part of an array', () => new Uint8Array([1, 97, 98, 2]).subarray(1, 3), 'ab', '2'],
      ['an ArrayBuffer', () => new Uint8Array([97]).buffer, 'a', '1'],
      ['many bytes', () => large, String(large), '700000'],
      ['a Blob', () => new Blob(['a', 'é']), 'aé', '3'],
      ['an empty Blob', () => new Blob([]), '', '0'],
      ['a Node stream', () => Readable.from(['a', '', Buffer.from('é')]), 'aé', undefined],
      ['a web stream', () => new Blob(['aé']).stream(), 'aé', undefined],
    ])('a body of %s', async (_, body, expected, length) => {
      const server = await fixed(200);
      await client().post(server.url, { body: body() });
      expect([server.requests[0].text, server.requests[0].headers['content-length']]).toEqual([expected, length]);
    });

    test('a streamed DELETE is framed', async () => {
      const server = await fixed(200);
      await client().delete(server.url, { body: Readable.from(['a', 'b']) });
      expect(server.requests[0].text).toBe('ab');
    });

    async function* failing() {
      yield 'abc';
      await sleep(30);
      throw new Error('the disk is gone');
    }
    test.each([
      ['fails', failing, {}, 'the disk is gone'],
      ['fails after its declared length', failing, { 'content-length': 3 }, 'the disk is gone'],
      ['is too short', () => Readable.from(['abc']), { 'content-length': 4 }, 'shorter'],
      ['is too long', () => Readable.from(['ab', 'c', 'd']), { 'content-length': 3 }, 'longer'],
      ['holds objects', () => Readable.from(['a', {}]), {}, 'text or bytes'],
    ])('a stream that %s is an error, and no whole request', async (_, body, headers, reason) => {
      const server = await fixed(200);
      const error = await failure(client().post(server.url, { body: body(), headers }));
      expect(error).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringContaining(reason) });
      await until(() => server.requests.every(({ socket }) => socket.destroyed));
      expect(server.requests.filter(({ complete }) => complete)).toEqual([]);
    });

    test('an upload goes no faster than the server reads', async () => {
      let made = 0;
      let incoming;
      const server = await listen(http.createServer((request, response) => (incoming = { request, response })));
      async function* source() {
        for (; made < BLOCKS; made += 1) yield BLOCK;
      }
      const call = client().put(server.url, { body: source() });
      await until(() => incoming);
      expect(await settles(() => made)).toBeLessThan(BLOCKS / 2);
      incoming.response.end(String((await collect(incoming.request)).length));
      expect(await text(call)).toBe(String(BLOCKS * BLOCK.length));
    });

    test('a refusal in the middle of an upload is heard, and the source is closed', async () => {
      const server = await listen(http.createServer((_, response) => reply(response, 413, {}, 'too much')));
      const body = new Readable({ read() {} });
      body.push('start');
      const response = await client().put(server.url, { body });
      expect([response.status, await text(response)]).toEqual([413, 'too much']);
      await until(() => body.destroyed);
    });
  });

  describe('responses', () => {
    test('headers are a plain object, with repeats joined and cookies listed', async () => {
      const lines = [
        'X-A: 1',
        'x-a: 2',
        'Set-Cookie: a=1',
        'Set-Cookie: b=2',
        '__proto__: x',
        'constructor: y',
        'X-L: é',
      ];
      const server = await raw((socket) => socket.end(head('201 Made It', ...lines, 'Content-Length: 0'), 'latin1'));
      const { status, statusText, headers } = await client().get(server.url);
      expect([status, statusText]).toEqual([201, 'Made It']);
      expect(headers).toMatchObject({ 'x-a': '1, 2', 'set-cookie': ['a=1', 'b=2'], 'x-l': 'é' });
      expect(Object.getPrototypeOf(Object.getPrototypeOf(headers))).toBeNull();
    });

    test.each([302, 404, 503])('a %i is only a response', async (status) => {
      const server = await fixed(status, { location: '/next', 'retry-after': '0' }, 'as is');
      const response = await client().get(server.url);
      expect([response.status, await text(response), server.requests.length]).toEqual([status, 'as is', 1]);
    });

    test('the body matches its Content-Encoding', async () => {
      const packed = gzipSync('hello');
      const { headers, body } = await client().get((await fixed(200, { 'content-encoding': 'gzip' }, packed)).url);
      // fetch cannot be told to leave a body alone.
      const expected = name === 'fetch' ? [undefined, Buffer.from('hello')] : ['gzip', packed];
      expect([headers['content-encoding'], await collect(body)]).toEqual(expected);
    });

    test.each([
      ['HEAD', head('200 OK', 'Content-Length: 512')],
      ['GET', head('204 No Content')],
      ['GET', head('304 Not Modified', 'ETag: "1"')],
      ['GET', head('304 Not Modified', 'Content-Length: 512')],
      ['GET', head('204 No Content', 'Content-Length: 512')],
      ['GET', `${head('204 No Content', 'Content-Length: 4')}null`],
      ['GET', `${head('204 No Content', 'Transfer-Encoding: chunked')}0\r\n\r\n`],
      ['HEAD', `${head('200 OK', 'Content-Length: 4')}body`],
    ])('a bodiless answer to %s ends at its headers', async (method, answer) => {
      const server = await raw((socket) => socket.write(answer));
      expect(await text(client().request(server.url, { method }))).toBe('');
    });

    test('bytes past the end of a body are not part of it', async () => {
      const server = await raw((socket) => socket.write(`${head('200 OK', 'Content-Length: 5')}whole, and more`));
      expect(await text(client().get(server.url))).toBe('whole');
    });

    // undici, and so Node's fetch, drop the connection on a 100 that they did not ask for.
    const interim = ['103 Early Hints', ...(/got|node/.test(name) ? ['100 Continue'] : [])];
    test.each(interim)('a %s is read past', async (status) => {
      const server = await raw((socket) =>
        drip(socket, [head(status, 'Link: </a>'), `${head('200 OK', 'Content-Length: 2')}ok`]),
      );
      const response = await client().get(server.url);
      expect([response.status, response.headers.link, await text(response)]).toEqual([200, undefined, 'ok']);
    });

    test('without framing, the body runs until the close', async () => {
      const server = await raw((socket) =>
        drip(socket, ['HTTP/1.0 200 OK\r\n\r\n', 'a', 'b']).then(() => socket.end()),
      );
      expect(await text(client().get(server.url))).toBe('ab');
    });

    test('a download goes no faster than it is read, and arrives whole', async () => {
      let written = 0;
      const [sent, received] = [createHash('md5'), createHash('md5')];
      function* blocks() {
        for (; written < BLOCKS; written += 1) {
          const block = Buffer.alloc(BLOCK.length, String(written));
          sent.update(block);
          yield block;
        }
      }
      const server = await serve((_, response) => Readable.from(blocks()).pipe(response));
      const { body } = await client().get(server.url);
      expect(await settles(() => written)).toBeLessThan(BLOCKS / 2);
      for await (const part of body) received.update(part);
      expect([written, received.digest('hex')]).toEqual([BLOCKS, sent.digest('hex')]);
    });

    test('leaving the loop closes the connection', async () => {
      const server = await serve((_, response) => response.write('more to come'));
      for await (const part of (await client().get(server.url)).body) if (part.length > 0) break;
      await until(() => server.requests[0].socket.destroyed);
    });
  });

  describe('failures', () => {
    const sized = `${head('200 OK', 'Content-Length: 100')}part`;
    test.each([
      ['a short body', (socket) => socket.end(sized)],
      ['a missing last chunk', (socket) => socket.end(head('200 OK', 'Transfer-Encoding: chunked') + chunk('part'))],
      ['a reset in the body', (socket) => drip(socket, [sized], 30).then(() => socket.resetAndDestroy())],
      ['a close before the headers', (socket) => socket.end()],
      ['an answer that is not HTTP', (socket) => socket.write('SSH-2.0-OpenSSH\r\n\r\n')],
      [
        'an upgrade that nobody asked for',
        (socket) => socket.write(head('101 Switching', 'Connection: upgrade', 'Upgrade: x')),
      ],
    ])('%s is a network error', async (_, script) => {
      const server = await raw(script);
      expect((await failure(text(client().get(server.url)))).code).toBe('NETWORK');
      expect(server.heads).toHaveLength(1);
    });

    test('a refused connection has its cause', async () => {
      expect(await failure(client().get(await closedPort()))).toMatchObject({
        code: 'NETWORK',
        cause: { code: 'ECONNREFUSED' },
      });
    });

    test.each([
      ['headers', ''],
      ['body', sized],
    ])('an abort while waiting for the %s closes the connection', async (phase, sent) => {
      const server = await raw((socket) => socket.write(sent));
      const controller = new AbortController();
      const call = client().get(server.url, { signal: controller.signal });
      const failed = failure(text(call));
      await (sent ? call : until(() => server.heads.length > 0));
      controller.abort();
      expect(await failed).toMatchObject({ code: 'ABORTED', phase });
      await until(() => server.sockets[0].destroyed);
    });
  });

  test('reaches an IPv6 literal', async () => {
    const server = await serve(({ headers }, response) => response.end(headers.host), { host: '::1' }).catch(
      () => undefined,
    );
    // Some containers have no IPv6 loopback; an address that maps to IPv4 is still a literal.
    const url =
      server?.url ??
      `http://[::ffff:7f00:1]:${(await serve(({ headers }, response) => response.end(headers.host))).port}`;
    expect(await text(client().get(url))).toBe(new URL(url).host);
  });
});

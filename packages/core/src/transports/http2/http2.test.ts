import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import { gotTransport } from '@shallot/core/got';
import { standard } from '@shallot/middleware';
import {
  collect,
  drip,
  failure,
  json,
  listen,
  nodeTransports,
  serve,
  sleep,
  testClient,
  until,
} from '@shallot/testing';
import { answer, serveHttp2 } from '@shallot/testing/http2';
import { certificates } from '@shallot/testing/tls';

const { ca, server: tls } = certificates();
const { NGHTTP2_CANCEL, NGHTTP2_INTERNAL_ERROR, NGHTTP2_NO_ERROR } = http2.constants;
const [DATA, HEADERS, RST_STREAM, SETTINGS, END_STREAM, END_HEADERS] = [0, 1, 3, 4, 1, 4];
const FIRST_REQUEST = String.fromCharCode(HEADERS, END_STREAM | END_HEADERS, 0, 0, 0, 1);

// Node's server cannot reset a stream without ending it first, so these frames are written out.
function serveFrames(...frames) {
  const frame = ([type, flags, stream, payload]) =>
    Buffer.concat([Buffer.of(0, 0, payload.length, type, flags, 0, 0, 0, stream), Buffer.from(payload)]);
  const server = createTlsServer({ ...tls, ALPNProtocols: ['h2'] }, (socket) => {
    let received = '';
    socket.on('error', () => {}).write(frame([SETTINGS, 0, 0, []]));
    socket.on('data', function reply(chunk) {
      received += chunk.toString('latin1');
      if (received.includes(FIRST_REQUEST)) drip(socket.off('data', reply), frames.map(frame));
    });
  });
  return listen(server, { tls });
}

async function echo(stream, headers) {
  const body = String(await collect(stream.iterator({ destroyOnReturn: false })));
  stream.respond({ ':status': 201, 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] });
  stream.end(JSON.stringify([headers[':method'], headers[':path'], body]));
}

describe.each(nodeTransports)('%s over HTTP/2', (_, createTransport) => {
  const client = () =>
    testClient({ transport: createTransport({ http2: true, tls: { ca } }), use: standard({ retry: false }) });

  test('requests share one connection, which close ends', async () => {
    const server = await serveHttp2(echo);
    const api = client();
    const { status, headers, data } = await api.get(`${server.url}/a?b`);
    expect([status, headers['set-cookie'], data]).toEqual([201, ['a=1', 'b=2'], ['GET', '/a?b', '']]);
    expect(Object.keys(headers).filter((name) => name.startsWith(':'))).toEqual([]);
    await sleep(20);
    expect((await api.delete(server.url, { body: 'é' })).data).toEqual(['DELETE', '/', 'é']);
    await sleep(20);
    expect((await api.put(server.url, { body: Readable.from(['a', 'b']) })).data).toEqual(['PUT', '/', 'ab']);
    expect(server.sockets).toHaveLength(1);
    await api.close();
    await until(() => server.open() === 0);
  });

  test('falls back to HTTP/1.1', async () => {
    const server = await serve((_, response) => json(response, 'one'), { tls });
    const api = client();
    const responses = await Promise.all([api.get(server.url), api.get(server.url)]);
    expect(responses.map(({ data }) => data)).toEqual(['one', 'one']);
  });

  test.each([
    ['an error', {}, (stream) => stream.destroy(new Error(String(NGHTTP2_INTERNAL_ERROR)))],
    ['a lost session', {}, (stream) => stream.session.destroy()],
    ['a lost socket', {}, (_, server) => server.sockets[0].resetAndDestroy()],
    ['a quiet reset', { 'content-length': 100 }, (stream) => stream.close(NGHTTP2_NO_ERROR)],
  ])('a body cut by %s is no answer', async (_, headers, cut) => {
    const server = await serveHttp2((stream) => {
      stream.respond({ ':status': 200, ...headers });
      stream.write('part', () => sleep(30).then(() => cut(stream, server)));
    });
    expect((await failure(client().get(server.url))).code).toBe('NETWORK');
  });

  test('a reset without an error is a cut, unless the body has ended', async () => {
    const ok = [HEADERS, END_HEADERS, 1, [0x88]];
    const reset = [RST_STREAM, 0, 1, [0, 0, 0, NGHTTP2_NO_ERROR]];
    const cut = await serveFrames(ok, [DATA, 0, 1, 'part'], reset);
    expect((await failure(client().get(cut.url))).code).toBe('NETWORK');
    const whole = await serveFrames(ok, [DATA, END_STREAM, 1, 'whole'], reset);
    expect((await client().get(whole.url)).data).toBe('whole');
  });

  test.each([
    ['its headers', undefined, (stream) => stream.respond({ ':status': 204 })],
    ['an empty body', undefined, (stream) => stream.end(stream.respond())],
    [
      'trailers',
      'whole',
      (stream) => {
        stream.respond({}, { waitForTrailers: true });
        stream.on('wantTrailers', () => stream.sendTrailers({ sum: '1' })).end('whole');
      },
    ],
  ])('a response may end with %s', async (_, data, answer) => {
    expect((await client().get((await serveHttp2(answer)).url)).data).toBe(data);
  });

  test('a timeout resets its stream and spares the others', async () => {
    let stalled;
    const server = await serveHttp2((stream, headers) =>
      headers[':path'] === '/stall' ? (stalled = stream) : echo(stream, headers),
    );
    const api = client();
    await api.get(server.url);
    expect(await failure(api.get(`${server.url}/stall`, { timeout: { headers: 200 } }))).toMatchObject({
      phase: 'headers',
    });
    await until(() => stalled?.closed);
    expect([NGHTTP2_CANCEL, NGHTTP2_NO_ERROR]).toContain(stalled.rstCode);
    expect((await api.get(server.url)).status).toBe(201);
  });

  test('an upload that fails is reset, not ended', async () => {
    let received;
    const server = await serveHttp2((stream) => (received = stream.resume()));
    async function* body() {
      yield 'part';
      await until(() => received);
      throw new Error('the disk is gone');
    }
    expect((await failure(client().put(server.url, { body: body() }))).code).toBe('INVALID_REQUEST');
    await until(() => received.closed);
    expect(received.rstCode).not.toBe(NGHTTP2_NO_ERROR);
  });
});

describe('what every transport shares', () => {
  const client = () =>
    testClient({ transport: gotTransport({ http2: true, tls: { ca } }), use: standard({ retry: false }) });

  test('sends of TE only what HTTP/2 allows', async () => {
    const server = await serveHttp2((stream, { te }) => answer(stream, te ?? 'none'));
    const sent = async (te) => (await client().get(server.url, { headers: { te } })).data;
    expect([await sent('gzip'), await sent('deflate, trailers')]).toEqual(['none', 'trailers']);
  });

  /** Invites an upload of any size, and reads none of it. */
  function serveWithoutReading() {
    const widest = [0x7f, 0, 0, 0];
    const settings = [0, 0, 6, SETTINGS, 0, 0, 0, 0, 0, 0, 4, ...widest];
    const windowUpdate = [0, 0, 4, 8, 0, 0, 0, 0, 0, ...widest];
    const server = createTlsServer({ ...tls, ALPNProtocols: ['h2'] }, (socket) =>
      socket.on('error', () => {}).write(Buffer.of(...settings, ...windowUpdate)),
    );
    return listen(server, { tls });
  }

  test('fails where Node gives up the session in silence, but not where a server is only slow', async () => {
    const undecodable = await serveFrames([HEADERS, END_HEADERS, 1, Array(6).fill(0xff)]);
    const short = await serveHttp2((stream) => {
      stream.respond({ ':status': 200, 'content-length': 9 });
      stream.end('ok');
    });
    const [unanswering, unreading] = [await serveFrames(), await serveWithoutReading()];
    const patience = new AbortController();
    const { signal } = patience;
    const slow = Promise.all([
      failure(client().get(unanswering.url, { signal })),
      failure(client().post(unreading.url, { signal, body: Buffer.alloc(20_000_000) })),
    ]);
    const broken = await Promise.all([undecodable, short].map(({ url }) => failure(client().get(url))));
    expect(broken).toMatchObject([{ code: 'NETWORK' }, { code: 'NETWORK' }]);
    await sleep(1200);
    patience.abort();
    expect(await slow).toMatchObject([{ code: 'ABORTED' }, { code: 'ABORTED' }]);
  });
});

import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { inherits } from 'node:util';
import RAIL from '@shallot/rail';
import { closedPort, collect, defer, failure, fixed, head, listen, raw, serve, sleep, until } from '@shallot/testing';
import { certificates } from '@shallot/testing/tls';
import { answer, buffering, watch } from './helpers';

describe('abort()', () => {
  test('closes the connection, and emits abort once and no error', async () => {
    const server = await serve(() => {});
    const call = RAIL.call(server.url).end();
    const log = watch(call);
    await until(() => server.requests.length === 1);
    call.abort();
    call.abort();
    await until(() => server.open() === 0);
    expect(log.order).toEqual(['request', 'abort']);
    expect([call.aborted, call.request, call.__request()]).toEqual([true, null, false]);
  });

  test('in the tick of end() sends nothing, and tells the callback', async () => {
    const server = await fixed(200);
    const call = RAIL.call(server.url);
    const log = watch(call);
    const ended = new Promise((resolve) => call.end('body', resolve));
    call.abort();
    expect(await ended).toMatchObject({ message: 'Not connected' });
    await answer(RAIL.call({ url: `${server.url}/later`, buffer: true }));
    expect([log.order, server.requests.map(({ url }) => url)]).toEqual([['abort'], ['/later']]);
  });

  test('during a buffered body gives no response', async () => {
    const server = await serve((_, response) => response.write('part'));
    const client = buffering();
    const call = client.call(server.url).end();
    const log = watch(call);
    await once(client, 'plugin-response');
    call.abort();
    await until(() => server.open() === 0);
    expect(log.order).toEqual(['request', 'abort']);
  });

  test('during a streamed body never ends the response', async () => {
    const server = await serve((_, response) => response.write('part'));
    const call = RAIL.call(server.url);
    const reading = failure(collect(await answer(call)));
    call.abort();
    expect(await reading).toMatchObject({ code: 'ECONNRESET' });
  });

  test('after the response has ended does nothing', async () => {
    const server = await fixed(200, {}, 'done');
    const call = buffering().call(server.url);
    const log = watch(call);
    await answer(call);
    call.abort();
    await answer(buffering().call(server.url));
    expect([log.order, server.sockets.length]).toEqual([['request', 'response'], 1]);
  });
});

describe('the request body', () => {
  test('is held back while the server does not read', async () => {
    let incoming;
    const server = await listen(
      http.createServer((request, response) => {
        incoming = request.on('end', () => response.end());
      }),
    );
    const total = 1024;
    let made = 0;
    const source = new Readable({ read: () => source.push(made++ < total ? Buffer.alloc(65536) : null) });
    const call = source.pipe(buffering().call({ url: server.url, method: 'PUT' }));
    await until(() => incoming);
    await sleep(200);
    expect(made).toBeLessThan(total / 2);
    let received = 0;
    incoming.on('data', (chunk) => (received += chunk.length));
    await once(call, 'response');
    expect(received).toBe(total * 65536);
  });

  test('arrives whole and in order through a bailout', async () => {
    const server = await fixed(200);
    const chunks = Array.from({ length: 40 }, (_, index) => Buffer.alloc(30_000, index));
    const call = buffering().call({ url: server.url, method: 'PUT', maxReplayBuffer: 200_000 });
    call.__buffer();
    await once(Readable.from(chunks).pipe(call), 'response');
    expect(server.requests[0].body.equals(Buffer.concat(chunks))).toBe(true);
    expect([call._buffer, call.__buffer()]).toEqual([null, false]);
  });

  test('whose source fails is not ended', async () => {
    const server = await fixed(200);
    const source = new PassThrough();
    const piping = failure(pipeline(source, RAIL.call({ url: server.url, method: 'PUT' })));
    source.write('part');
    await until(() => server.requests.length === 1);
    source.destroy(new Error('disk'));
    expect(await piping).toMatchObject({ message: 'disk' });
    await until(() => server.open() === 0);
    expect(server.requests[0].complete).toBe(false);
  });

  test('does not go on in a new request after a failure', async () => {
    const server = await raw((socket) => socket.destroy());
    const call = RAIL.call({ url: server.url, method: 'POST' });
    const log = watch(call);
    call.write('first');
    await log.wait('error');
    call.write('second');
    expect(await new Promise((resolve) => call.end('third', resolve))).toMatchObject({ code: 'ECONNRESET' });
    expect([server.sockets.length, log.error.length]).toEqual([1, 1]);
  });

  test('goes on after an early answer', async () => {
    let text;
    const server = await listen(
      http.createServer(async (request, response) => {
        response.end('early');
        text = String(await collect(request));
      }),
    );
    const call = buffering().call({ url: server.url, method: 'POST' });
    call.write('one ');
    await once(call, 'response');
    call.end('two');
    await until(() => text);
    expect(text).toBe('one two');
  });

  test.each(['GET', 'DELETE'])('of a %s is framed', async (method) => {
    const server = await fixed(200);
    await answer(buffering().call({ url: server.url, method }), 'body');
    expect(server.requests.map(({ text }) => text)).toEqual(['body']);
  });

  test('that belies its Content-Length is an error', async () => {
    const server = await fixed(200);
    const call = RAIL.call({ url: server.url, method: 'PUT', headers: { 'Content-Length': 1 } });
    expect(await failure(answer(call, 'é'))).toMatchObject({ code: 'INVALID_REQUEST' });
  });

  test('waits for 100 Continue', async () => {
    const server = await fixed(200);
    const call = buffering().call({ url: server.url, method: 'PUT', headers: { Expect: '100-continue' } });
    await once(call.__request() as http.ClientRequest, 'continue');
    await answer(call, 'body');
    expect(server.requests[0].text).toBe('body');
  });
});

describe('a body that is cut short', () => {
  const cutting = () => raw((socket) => socket.end(`${head('200 OK', 'Content-Length: 500')}the start`));

  test('is an error, and no response, while it is being buffered', async () => {
    const log = watch(RAIL.call({ url: (await cutting()).url, buffer: true }).end());
    expect(await log.wait('error')).toMatchObject({ code: 'ECONNRESET' });
    expect(log.order).toEqual(['request', 'error']);
  });

  test.each([true, false])('is reported once when streamed (the response has a listener: %s)', async (listens) => {
    const server = await serve((_, response) => response.write('part'));
    const call = RAIL.call(server.url);
    const heard: string[] = [];
    call.on('error', () => heard.push('call'));
    const response = (await answer(call)).resume();
    if (listens) response.on('error', () => heard.push('response'));
    server.sockets[0].destroy();
    await until(() => response.closed && heard.length > 0);
    expect(heard).toEqual([listens ? 'response' : 'call']);
  });
});

describe('options', () => {
  test("a call's header replaces a default of another case", async () => {
    const server = await fixed(200);
    const client = buffering({ request: { headers: { Accept: 'default', 'X-Gone': 'default' } } });
    await answer(client.call({ url: server.url, headers: { accept: 'own', 'x-gone': null } }));
    expect(server.requests[0].headers).toMatchObject({ accept: 'own' });
    expect(server.requests[0].headers['x-gone']).toBeUndefined();
  });

  test('text in a path stays text', async () => {
    const { port, requests } = await fixed(200);
    await answer(buffering().call({ proto: 'http', port, path: '/é 日\r\nX: y' }));
    expect(requests[0].url).toBe('/%C3%A9%20%E6%97%A5%0D%0AX:%20y');
  });

  test('a host cannot smuggle another', async () => {
    const { port, sockets } = await fixed(200);
    const call = RAIL.call({ proto: 'http', host: `127.0.0.1:${port}/`, port });
    expect(await failure(answer(call))).toMatchObject({ code: 'ERR_INVALID_URL' });
    expect(sockets).toHaveLength(0);
  });

  test('a bad header, proto or URL throws', async () => {
    const url = await closedPort();
    expect(() => RAIL.call({ url, headers: { a: 'b\r\nc: d' } }).end()).toThrow(/Invalid character/);
    expect(() => RAIL.call({ proto: 'ftp' as never }).end()).toThrow(/proto must be/);
    expect(() => RAIL.call('/relative')).toThrow(/absolute/);
  });

  test('the agent is used, and the global one without it', async () => {
    const server = await fixed(200);
    const agent = new http.Agent({ keepAlive: true });
    const name = agent.getName({ host: '127.0.0.1', port: server.port });
    await answer(buffering().call({ url: server.url, agent }));
    await until(() => agent.freeSockets[name]);
    expect(http.globalAgent.freeSockets[name]).toBeUndefined();
    await answer(buffering().call(server.url));
    await until(() => http.globalAgent.freeSockets[name]);
  });

  test('certificates are verified against ca', async () => {
    const { ca, server: tls } = certificates();
    const { url } = await serve((_, response) => response.end('secure'), { tls });
    expect(await failure(answer(RAIL.call(url)))).toMatchObject({ code: 'UNABLE_TO_VERIFY_LEAF_SIGNATURE' });
    expect(String((await answer(buffering({ request: { ca } }).call(url))).buffer)).toBe('secure');
  });
});

describe('http2', () => {
  async function h2(handler) {
    const { ca, server: tls } = certificates();
    const server = await listen(http2.createSecureServer(tls, handler), { tls });
    return {
      ...server,
      client: buffering({ proto: 'http2', request: { ca, port: server.port }, json: { auto: true }, redirect: {} }),
    };
  }

  test('sends bodies, follows redirects and shares one connection', async () => {
    const { client, url, sockets } = await h2(async (request, response) => {
      if (request.url === '/old') return response.writeHead(302, { location: `${url}/new` }).end();
      const body = String(await collect(request));
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify([request.url, body]));
    });
    const posted = await answer(client.call({ method: 'POST' }), 'ping');
    expect([posted.httpVersion, posted.json]).toEqual(['2.0', ['/', 'ping']]);
    expect((await answer(client.call(`${url}/old`))).json).toEqual(['/new', '']);
    expect(sockets).toHaveLength(1);
  });

  test('abort() resets the stream', async () => {
    let stream;
    const { client } = await h2((request) => (stream = request.stream));
    const call = client.call().end();
    await until(() => stream);
    call.abort();
    await until(() => stream.closed);
    expect(stream.rstCode).toBe(http2.constants.NGHTTP2_CANCEL);
  });

  test('a reset body is an error', async () => {
    const { client } = await h2(({ stream }, response) =>
      response.write('part', () => stream.destroy(new Error('reset'))),
    );
    expect((await failure(answer(client.call()))) as Error).toMatchObject({
      message: expect.stringMatching(/stream/i),
    });
  });
});

describe('the plugin API', () => {
  test('each __emit runs one interceptor, in order, and each only once', () => {
    const call = RAIL().call();
    const seen: unknown[] = [];
    const first = (_call, options, error) => seen.push(['first', options === call._stack[0], error]);
    call.on('error', (error) => seen.push(['listener', error]));
    for (const interceptor of [first, first, () => seen.push('second')]) call.__intercept('error', interceptor);
    for (const n of [1, 2, 3]) call.__emit('error', n);
    call.__intercept('error', first);
    call.__clear();
    call.__emit('error', 4);
    expect(seen).toEqual([['first', true, 1], 'second', ['listener', 3], ['listener', 4]]);
  });

  test('__configure takes changes to plugin options too', () => {
    const call = RAIL.call({ port: 1, buffer: true, json: true });
    expect(call.__configure({ path: '/next', json: false })).toMatchObject({
      request: { port: 1, path: '/next' },
      buffer: true,
      json: false,
    });
    expect(call._pointer).toBe(1);
  });

  test('__abort() makes way for another request', async () => {
    const server = await serve(({ url }, response) => url === '/second' && response.end('second'));
    const client = buffering();
    const call = client.call(server.url).end();
    const log = watch(call);
    const aborted = once(client, 'plugin-abort');
    await until(() => server.requests.length === 1);
    expect([call.__request(), call.__abort(), call.__abort()]).toEqual([true, true, false]);
    call.__configure({ path: '/second' });
    (call.__request() as http.ClientRequest).end();
    expect(await log.wait('response')).toMatchObject({ buffer: Buffer.from('second') });
    await aborted;
    await until(() => server.sockets[0].destroyed);
    expect(log.order).toEqual(['request', 'request', 'response']);
  });

  test('a listener may ask again after the response', async () => {
    const server = await serve((_, response, n) => response.end(`${n}`));
    const call = buffering().call(server.url);
    await answer(call);
    await sleep(10);
    (call.__request() as http.ClientRequest).end();
    expect(String((await once(call, 'response'))[0].buffer)).toBe('2');
  });

  test("the request has the real one's socket and events", async () => {
    const server = await fixed(200);
    const call = buffering().call(server.url);
    const request = call.__request() as http.ClientRequest;
    const seen: string[] = [];
    for (const event of ['socket', 'finish', 'response', 'close']) request.on(event, () => seen.push(event));
    const response = await answer(call);
    await until(() => seen.includes('close'));
    expect(seen).toEqual(['socket', 'finish', 'response', 'close']);
    expect(request.socket?.remotePort).toBe(server.port);
    expect(response).toBeInstanceOf(http.IncomingMessage);
    expect(() => request.setHeader('late', '1')).toThrow(/after they are sent/);
  });

  test('a buffer asked for at the request still gets the whole body', async () => {
    const server = await fixed(200);
    const client = buffering().on('plugin-request', (call) => call.__buffer());
    const call = client.call({ url: server.url, method: 'PUT' });
    await answer(call, 'body');
    expect([server.requests[0].text, String(call._buffer?.chunks)]).toEqual(['body', 'body']);
  });

  test('an upgraded connection is handed to its listener', async () => {
    const server = await raw((socket) => socket.write(head('101 Switching', 'Connection: Upgrade', 'Upgrade: echo')));
    const call = RAIL.call({ url: server.url, headers: { Connection: 'Upgrade', Upgrade: 'echo' } }).end();
    const log = watch(call);
    const [, socket] = await once(call.request as http.ClientRequest, 'upgrade');
    await sleep(10);
    server.sockets[0].write('over');
    expect([String(await once(socket, 'data')), log.order]).toEqual(['over', ['request']]);
  });

  test('a plugin may be a class, or inherit from a built-in one', () => {
    function Big(this: object, rail) {
      RAIL.plugins.buffer.call(this, rail, { max: 5 });
    }
    inherits(Big, RAIL.plugins.buffer);
    class Modern {
      constructor(
        _rail,
        readonly options,
      ) {}
    }
    const client = RAIL();
    expect(client.use('big', (rail) => new Big(rail))).toMatchObject({ max: 5 });
    expect(client.use('modern', Modern, { a: 1 })).toMatchObject({ options: { a: 1 } });
  });
});

test('nock intercepts calls', async () => {
  const nock = require('nock');
  defer(() => nock.restore());
  const url = await closedPort();
  nock(url).post('/users', 'body').reply(201, { id: 1 });
  expect((await answer(RAIL.call({ url: `${url}/users`, method: 'POST', json: true }), 'body')).json).toEqual({
    id: 1,
  });
});

import http from 'node:http';
import RAIL from '@shallot/rail';
import { closedPort, collect, failure, fixed, json, reply, serve, sleep, until } from '@shallot/testing';
import { certificates } from '@shallot/testing/tls';
import { z } from 'zod';
import { answer, buffering, failing, watch } from './helpers';

const redirecting = (location: string, status = 302) =>
  serve((_, response, n) => (n === 1 ? reply(response, status, { location }) : response.end('there')));

describe('buffer and json', () => {
  test.each(['data', 'iterator', 'readable'])('a bailout leaves the whole body to be read by %s', async (way) => {
    const body = Buffer.from(Array.from({ length: 300_000 }, (_, index) => index % 251));
    const { url } = await fixed(200, {}, body);
    const chunks: Buffer[] = [];
    await new Promise((resolve) => {
      const read = async (response) => {
        response.on('end', resolve);
        if (way === 'data') response.on('data', (chunk) => chunks.push(chunk));
        else if (way === 'iterator') for await (const chunk of response) chunks.push(chunk);
        else response.on('readable', () => chunks.push(response.read() ?? Buffer.alloc(0)));
      };
      new RAIL({ buffer: { default: true, max: 100_000 } }).call(url, read).end();
    });
    expect(Buffer.concat(chunks).equals(body)).toBe(true);
  });

  test.each([{ json: true }, { validate: { body: z.string() } }])(
    'a body past buffer.max is an error to a caller who asked only for JSON (%#)',
    async (options) => {
      const { url, sockets } = await serve((_, response) =>
        response.writeHead(200, { 'content-type': 'application/json' }).write(`"${'x'.repeat(100)}`),
      );
      const log = watch(new RAIL({ buffer: { max: 10 }, validate: {} }).call({ url, ...options }).end());
      expect(await log.wait('error')).toMatchObject({ code: 'TOO_LARGE' });
      await until(() => sockets[0].destroyed);
      expect(log.order).toEqual(['request', 'warn', 'error']);
    },
  );

  test('a caller who asked for a buffer too gets the bailout, which is not valid', async () => {
    const { url } = await serve((_, response) => json(response, 'x'.repeat(100)));
    const client = new RAIL({ buffer: { max: 10 }, validate: {} });
    const response = await answer(client.call({ url, buffer: true, validate: { body: z.string() } }));
    expect(response).toMatchObject({ bailout: true, validate: { body: [[null, 'object', 'undefined', null]] } });
    expect(await collect(response)).toHaveLength(102);
  });

  test.each([
    ['application/json', Buffer.from('\ufeff"é"')],
    ['Application/JSON; charset=iso-8859-1', Buffer.from('"é"', 'latin1')],
    ['application/json; charset=iso-8859-1', Buffer.from('"é"')],
    ['application/json; charset=utf-16le', Buffer.from('"é"', 'utf16le')],
  ])('decodes %s', async (type, body) => {
    const { url } = await fixed(200, { 'content-type': type }, body);
    expect((await answer(RAIL.call({ url, json: true }))).json).toBe('é');
  });
});

describe('redirect', () => {
  test.each([
    ['GET', 302, 2],
    ['GET', 308, 2],
    ['POST', 302, 1],
    ['GET', 303, 1],
    ['GET', 307, 1],
  ])('by default a %s answered %i makes %i requests', async (method, status, count) => {
    const { url, requests } = await fixed(status, { location: '/' });
    expect((await answer(RAIL.call({ url, method, buffer: true }))).statusCode).toBe(status);
    expect(requests).toHaveLength(count);
  });

  test.each([
    ['/guide/', '/guide/'],
    ["/a//b?c='d'&next=http://x.test/y/../z", '/a//b?c=%27d%27&next=http://x.test/y/../z'],
    ["/a?c='d'", "/a?c='d'"],
    ['/a b#fragment', '/a%20b'],
    [Buffer.from('/é').toString('latin1'), '/%C3%A9'],
    ['?page=2', '/home/test?page=2'],
    ['../other/', '/home/other/'],
  ])('Location %s is requested as %s', async (location, path) => {
    const { url, requests } = await redirecting(location);
    await answer(RAIL.call({ url: `${url}/home/test?q=/a/b`, buffer: true }));
    expect(requests[1].url).toBe(path);
  });

  test.each(['http:', ''])('credentials and Host stay behind on the way to another origin (%s//)', async (scheme) => {
    const other = await fixed(200);
    const { url } = await redirecting(`${scheme}//127.0.0.1:${other.port}/file`);
    const client = buffering({ redirect: {}, request: { headers: { 'X-Api-Key': 'k' } } });
    await answer(
      client.call({ url, headers: { Authorization: 'a', cookie: 'c=1', Host: 'api.test', Accept: 'text/plain' } }),
    );
    expect(other.requests[0].headers).toEqual({
      accept: 'text/plain',
      host: `127.0.0.1:${other.port}`,
      connection: 'keep-alive',
    });
  });

  test.each(['ftp://files.test/', 'http://['])('Location %s is not followed', async (location) => {
    const log = watch(RAIL.call({ url: (await redirecting(location)).url, buffer: true }).end());
    expect(await log.wait('response')).toMatchObject({ statusCode: 302 });
    expect(log.warn).toEqual([['redirect', 'blocked', 'invalid location']]);
  });

  test('goes up to https past an http agent, and down only if allowed', async () => {
    const { ca, server: tls } = certificates();
    const end = await fixed(200);
    const secure = await serve((_, response) => reply(response, 302, { location: end.url }), { tls });
    const { url } = await fixed(302, { location: secure.url });
    const client = buffering({ redirect: { limit: 5 }, request: { ca, agent: new http.Agent() } });
    const log = watch(client.call(url).end());
    await log.wait('response');
    expect(log.warn).toEqual([['redirect', 'blocked', 'protocol downgrade']]);
    expect((await answer(client.call({ url, redirect: { allowDowngrade: true } }))).statusCode).toBe(200);
  });

  test.each(['endless', 'stalled', 'cut'])('is followed although its own body is %s', async (kind) => {
    const server = await serve(({ socket }, response, n) => {
      if (n > 1) return response.end('there');
      const more = () => kind === 'endless' && response.write(Buffer.alloc(65536), (error) => error || more());
      response.writeHead(302, { location: '/next' }).write('part', kind === 'cut' ? () => socket.end() : more);
    });
    expect(String(await collect(await answer(RAIL.call(server.url))))).toBe('there');
    await until(() => server.sockets[0].destroyed);
  });

  test("the caller's options are never changed", async () => {
    const { url } = await serve(({ url }, response) => reply(response, url === '/' ? 302 : 500, { location: '/new' }));
    const options = { url, buffer: true, redirect: { limit: 1 }, retry: { limit: 1, interval: 0 }, timeout: {} };
    const before = structuredClone(options);
    const log = watch(RAIL.call(options).end());
    await log.wait('response');
    expect([log.order, options]).toEqual([['request', 'redirect', 'retry', 'response'], before]);
  });
});

describe('retry', () => {
  test('a chunk may be filled again once its write has called back', async () => {
    const { url, requests } = await failing(503);
    const call = RAIL.call({ url, method: 'POST', buffer: true, retry: { limit: 1, interval: 0 } });
    const chunk = Buffer.from('aa');
    await new Promise((resolve) => call.write(chunk, resolve));
    await answer(call, chunk.fill('b'));
    expect(requests.map(({ text }) => text)).toEqual(['aabb', 'aabb']);
  });

  test('a listener can move the call, credentials and all, to another port', async () => {
    const spare = await fixed(200);
    const options = { method: 'POST', headers: { Authorization: 'a' }, buffer: true, retry: { limit: 1, interval: 0 } };
    const call = RAIL.call({ url: await closedPort(), ...options });
    call.on('retry', (options) => Object.assign(options.request, { port: spare.port }));
    await answer(call, 'body');
    expect(spare.requests[0]).toMatchObject({ text: 'body', headers: { authorization: 'a' } });
  });

  test('abort() during the wait ends the call', async () => {
    const server = await failing(503);
    const call = RAIL.call({ url: server.url, retry: { limit: 1, interval: 30 } }).end();
    const log = watch(call);
    call.on('retry', () => setImmediate(() => call.abort()));
    await log.wait('abort');
    await sleep(100);
    expect([log.order, server.requests.length]).toEqual([['request', 'retry', 'abort'], 1]);
  });

  test('a body past the replay buffer is not sent again in part', async () => {
    const server = await failing(503);
    const call = RAIL.call({
      url: server.url,
      method: 'PUT',
      buffer: true,
      maxReplayBuffer: 2,
      retry: { limit: 1, interval: 0 },
    });
    const log = watch(call);
    expect((await answer(call, 'long')).statusCode).toBe(503);
    expect([log.warn, server.requests.length]).toEqual([[['retry', 'blocked', 'request body not buffered']], 1]);
  });

  test('the limit counts statuses and failures to connect together, across redirects', async () => {
    const location = await closedPort();
    const { url } = await serve((_, response, n) => reply(response, n === 1 ? 503 : 302, { location }));
    const log = watch(RAIL.call({ url, retry: { limit: 2, interval: 0 } }).end());
    expect(await log.wait('error')).toMatchObject({ code: 'ECONNREFUSED' });
    expect(log.retry.map((args) => args.slice(2))).toEqual([
      ['codes', 503],
      ['connect', 'ECONNREFUSED'],
    ]);
  });

  test('loaded before validate, it retries only what is invalid', async () => {
    const server = await serve((_, response, n) => json(response, n));
    const client = new RAIL({ retry: { limit: 5, interval: 0, validate: true }, validate: {} });
    expect((await answer(client.call({ url: server.url, validate: { body: z.literal(2) } }))).json).toBe(2);
  });
});

describe('timeout', () => {
  test.each(['response', 'socket'])('a %s timeout only gives notice', async (type) => {
    let late;
    const { url } = await serve((_, response) => (late = response));
    const log = watch(RAIL.call({ url, buffer: true, timeout: { [type]: 20 } }).end());
    await until(() => late && log.timeout.length);
    late.end('late');
    expect(await log.wait('response')).toMatchObject({ buffer: Buffer.from('late') });
    expect([log.timeout[0][0], log.order]).toEqual([type, ['request', 'timeout', 'response']]);
  });

  test('its listener can abort, which stops the other timer', async () => {
    const server = await serve(() => {});
    const call = RAIL.call({ url: server.url, timeout: { response: 20, socket: 20 } }).end();
    const log = watch(call);
    call.on('timeout', () => call.abort());
    await log.wait('abort');
    await sleep(100);
    expect([log.order, server.open()]).toEqual([['request', 'timeout', 'abort'], 0]);
  });
});

describe('cookies', () => {
  async function site(jar = {}) {
    const server = await serve(({ headers }, response) => {
      reply(response, 200, headers['x-set'] ? { 'set-cookie': headers['x-set'] } : {}, headers.cookie ?? '');
    });
    // Every name leads to this server.
    const lookup = (_host, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }]);
    const agent = new http.Agent({ lookup });
    const client = buffering({ proto: 'http', cookies: { jar }, request: { port: server.port, agent } });
    const get = async (host, headers = {}) => String((await answer(client.call({ host, headers }))).buffer ?? '');
    return { get, set: (host, line) => get(host, { 'x-set': line }) };
  }

  test.each([
    ['a=1', 'api.shop.test', 'a=1'],
    ['a=1', 'shop.test', ''],
    ['a=1', 'v2.api.shop.test', ''],
    ['a=1; Domain=.shop.test', 'www.shop.test', 'a=1'],
    ['a=1; Domain=test', 'bank.test', ''],
    ['a=1; Domain=bank.test', 'bank.test', ''],
    ['a=1; Max-Age=0', 'api.shop.test', ''],
    ['a=1; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'api.shop.test', ''],
    ['a=1; Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:00 GMT', 'api.shop.test', 'a=1'],
    ['__proto__=1; value=2', 'api.shop.test', '__proto__=1'],
  ])('after %s from api.shop.test, %s gets %j', async (line, host, expected) => {
    const { get, set } = await site();
    await set('api.shop.test', line);
    expect(await get(host)).toBe(expected);
  });

  test("a given jar serves subdomains, beside the caller's own cookies", async () => {
    const { get } = await site({ 'shop.test': { a: { value: '1' }, tls: { value: '2', secure: true } } });
    expect(await get('api.shop.test', { cookie: 'own=0; a=old' })).toBe('own=0; a=1');
  });

  test('a Secure cookie from https is not sent over http', async () => {
    const { ca, server: tls } = certificates();
    const secure = await serve((_, response) => reply(response, 200, { 'set-cookie': ['a=1; Secure', 'b=2'] }), {
      tls,
    });
    const plain = await fixed(200);
    const client = buffering({ cookies: {}, request: { ca } });
    for (const { url } of [secure, secure, plain]) await answer(client.call(url));
    expect([secure.requests[1].headers.cookie, plain.requests[0].headers.cookie]).toEqual(['a=1; b=2', 'b=2']);
  });

  test('a cookie deleted by a redirect is not sent on', async () => {
    const server = await serve((_, response, n) =>
      reply(response, n === 1 ? 302 : 200, { location: '/', 'set-cookie': 'a=; Max-Age=0' }),
    );
    const jar = { '127.0.0.1': { a: { value: '1' } } };
    await answer(buffering({ cookies: { jar }, redirect: {} }).call(server.url));
    expect(server.requests.map(({ headers }) => headers.cookie)).toEqual(['a=1', undefined]);
  });
});

describe('validate', () => {
  async function validation(value, validate, options = {}) {
    const { url } = await serve((_, response) => json(response, value));
    return (await answer(new RAIL({ validate: options }).call({ url, validate }))).validate;
  }

  test('takes zod schemas for the body and the headers', async () => {
    const body = z.object({ id: z.number(), tags: z.array(z.string()) });
    const headers = z.object({ 'content-type': z.literal('application/json') });
    expect(await validation({ id: 1, tags: [] }, { body, headers })).toBeNull();
    expect(await validation({ id: 'x', tags: [1] }, { body }, { breakOnError: false })).toEqual({
      headers: null,
      body: [
        ['id', 'number', 'type', expect.any(String)],
        ['tags.0', 'string', 'type', expect.any(String)],
      ],
    });
    expect((await validation({}, { body }))?.body).toHaveLength(1);
  });

  test.each(['headers', 'body'])('waits for an async schema of the %s', async (part) => {
    const schema = (passes) => z.unknown().refine(async () => passes, 'no');
    expect(await validation(1, { [part]: schema(true) })).toBeNull();
    expect((await validation(1, { [part]: schema(false) }))?.[part]).toEqual([[null, 'valid', 'custom', 'no']]);
  });

  test('a falsy body is a body', async () => {
    expect(await validation(0, { body: { id: 'n', type: 'number' } })).toBeNull();
  });

  test('an unknown schema id is an error event', async () => {
    expect(await failure(validation(1, { body: 'nowhere' }))).toMatchObject({ message: 'Unknown schema "nowhere"' });
  });

  test('a response that no schema could check is not valid', async () => {
    const { url } = await serve((_, response) => json(response, {}));
    const log = watch(RAIL.call({ url, validate: { body: 'nowhere' } }).end());
    const body = [[null, 'valid', 'schema', expect.stringContaining('nowhere')]];
    expect(await log.wait('response')).toMatchObject({ validate: { body } });
  });

  test('an inline schema leaves a registered one of the same id alone', async () => {
    const { url } = await serve((_, response) => json(response, 1));
    const client = new RAIL({ validate: { schemas: [{ id: 'n', type: 'number' }] } });
    expect(
      (await answer(client.call({ url, validate: { body: { id: 'n', type: 'string' } } }))).validate,
    ).not.toBeNull();
    expect((await answer(client.call({ url, validate: { body: 'n' } }))).validate).toBeNull();
  });
});

test('auth refuses a body that it cannot sign', async () => {
  const server = await fixed(200);
  const call = new RAIL({ auth: {}, maxReplayBuffer: 2 }).call({ url: server.url, method: 'PUT' });
  expect(await failure(answer(call, 'long'))).toMatchObject({ message: expect.stringContaining('maxReplayBuffer') });
  expect(server.sockets).toHaveLength(0);
});

describe('a plugin that follows a Location with __configure', () => {
  const secrets = { authorization: 'a', cookie: 'c=1', 'x-api-key': 'k' };

  async function follow(url: string, headers = {}): Promise<void> {
    const client = buffering();
    client.on('plugin-response', (call, _options, { headers: { location } }) => {
      if (!location) return;
      call.__intercept('response', () => {
        call.__configure({ url: new URL(location, url).href, headers });
        call.__request((_error, request) => request.end());
      });
    });
    await answer(client.call({ url, headers: { ...secrets, accept: 'x/y' } }));
  }

  test('keeps credentials on their origin', async () => {
    const { url, requests } = await redirecting('/next');
    await follow(url);
    expect(requests[1].headers).toMatchObject(secrets);
  });

  test.each([{}, { authorization: 'own' }])('takes to another origin only those it gives: %j', async (headers) => {
    const other = await fixed(200);
    await follow((await redirecting(other.url)).url, headers);
    const host = `127.0.0.1:${other.port}`;
    expect(other.requests[0].headers).toEqual({ ...headers, accept: 'x/y', host, connection: 'keep-alive' });
  });
});

describe('a host that code assigns', () => {
  const headers = { Authorization: 'Bearer home', Cookie: 'a=1', 'X-Plain': 'kept' };
  const KEPT = { sent: ['Bearer home', 'a=1', 'kept'], warnings: [] };
  const DROPPED = {
    sent: [undefined, undefined, 'kept'],
    warnings: [['call', 'blocked', 'credentials for another host']],
  };
  const inListener = (_client, call, move) => call.on('retry', move);
  const inPlugin = (client, _call, move) => client.on('plugin-configure', (_, options) => move(options));

  /** Moves a call to `host` after a 503, whose Location names `named`. */
  async function moved(arrange, host: string, named?: string) {
    const other = await fixed(200);
    const home = await fixed(503, named ? { location: `http://${named}:${other.port}/` } : {});
    const client = buffering({ retry: { limit: 1, interval: 0 } });
    const call = client.call({ url: home.url, headers });
    const log = watch(call);
    arrange(client, call, ({ request }) => Object.assign(request, { host, port: other.port }));
    await answer(call);
    const { authorization, cookie, 'x-plain': plain } = other.requests[0].headers;
    return { sent: [authorization, cookie, plain], warnings: log.warn ?? [] };
  }

  describe.each([inListener, inPlugin])('%p', (arrange) => {
    test.each([undefined, 'elsewhere.test'])('keeps the credentials if the Location names %s', async (named) => {
      expect(await moved(arrange, 'localhost', named)).toEqual(KEPT);
    });

    test.each([
      ['localhost', 'LOCALHOST'],
      ['127.0.0.1', '127.0.0.1'],
      ['127.0.0.1', '127.1'],
    ])('loses them if it is %s, from a Location to %s', async (host, named) => {
      expect(await moved(arrange, host, named)).toEqual(DROPPED);
    });
  });

  test('from a Location gets those that are set for it', async () => {
    const arrange = (_client, call, move) =>
      call.on('retry', (options) => Object.assign(move(options).headers, { Cookie: 'b=2' }));
    expect((await moved(arrange, 'localhost', 'localhost')).sent).toEqual([undefined, 'b=2', 'kept']);
  });

  test.each([
    ['error', closedPort, 'Bearer home'],
    ['response', async () => (await fixed(503)).url, 'Bearer home'],
    ['response', async () => (await fixed(200)).url, undefined],
  ])('with __configure keeps them only after a failure (%#)', async (event, homeUrl, authorization) => {
    const other = await fixed(200);
    const call = buffering().call({ url: await homeUrl(), headers });
    call.__intercept(event, () => {
      call.__abort();
      call.__configure({ host: 'localhost', port: other.port });
      call.__request((_error, request) => request.end());
    });
    await answer(call);
    expect(other.requests[0].headers.authorization).toBe(authorization);
  });

  test('before the first request is where the credentials belong', async () => {
    const server = await fixed(200);
    const client = buffering({ proto: 'http' });
    client.on('plugin-configure', (_, { request }) => Object.assign(request, { host: '127.0.0.1', port: server.port }));
    await answer(client.call({ host: 'service.test', headers }));
    expect(server.requests[0].headers.authorization).toBe('Bearer home');
  });
});

test('the cache plugin that rail never finished says what to use', () => {
  expect(() => new RAIL().use('cache', require('@shallot/rail/lib/plugins/cache'))).toThrow(/middleware\/cache/);
});

import { execFile } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createClient, createPipeline, layer, readBody } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { collect, failure, fixed, raw, serve, sleep, testClient, until } from '@shallot/testing';
import compose from 'koa-compose';

const anything = () => mockTransport({ '*': {} });
const mark = (order, name) => async (_, next) => {
  order.push(`${name} in`);
  await next();
  order.push(`${name} out`);
};

describe('calls', () => {
  test('the default transport reaches a server, and the body is read once', async () => {
    const server = await fixed(418, { 'X-Kind': 'pot' }, 'short and stout');
    const client = createClient();
    const response = await client.get(`${server.url}/tea#cup`);
    expect(response).toMatchObject({ status: 418, url: `${server.url}/tea`, headers: { 'x-kind': 'pot' } });
    expect(response.timings?.firstByte).toBeGreaterThanOrEqual(0);
    expect(String(await collect(response.body))).toBe('short and stout');
    await expect(collect(response.body)).rejects.toThrow('already been read');
    await client.close();
  });

  test.each(['get', 'post', 'put', 'patch', 'delete', 'head', 'options'])('%s works detached', async (verb) => {
    const transport = anything();
    const { [verb]: call } = createClient({ transport });
    await call('http://api.test/');
    expect(transport.calls[0].method).toBe(verb.toUpperCase());
  });

  test.each([
    ['http://api.test/v1', 'users', 'http://api.test/v1/users'],
    ['http://api.test/v1/', '/users', 'http://api.test/v1/users'],
    ['http://api.test/v1', '/users?a=1', 'http://api.test/v1/users?a=1'],
    ['http://api.test/v1', '', 'http://api.test/v1'],
    ['http://api.test/v1', '?a=1', 'http://api.test/v1?a=1'],
    ['http://api.test/v1?key=$&', 'users?a=1', 'http://api.test/v1/users?key=$&&a=1'],
    ['http://api.test/v1?v=2', 'users', 'http://api.test/v1/users?v=2'],
    ['http://api.test/v1', 'users:batch', 'http://api.test/v1/users:batch'],
    ['http://api.test/v1', '//other.test/x', 'http://api.test/v1/other.test/x'],
    ['http://api.test/v1', 'https://other.test/x', 'https://other.test/x'],
  ])('%s + %s', async (baseUrl, target, expected) => {
    expect((await createClient({ baseUrl, transport: anything() }).get(target)).url).toBe(expected);
  });

  test('headers are merged whatever their case, and undefined removes one', async () => {
    const transport = anything();
    const client = createClient({ transport, headers: new Headers({ 'X-A': '1', 'X-B': '2' }) });
    await client.get('http://api.test', { headers: { 'x-A': 3, 'X-b': undefined, Cookie: ['a=1', 'b=2'] } });
    expect(transport.calls[0].headers).toEqual({ 'x-a': '3', cookie: 'a=1; b=2' });
  });

  test('pairs may repeat a header, and together replace its default', async () => {
    const transport = anything();
    const headers = [
      ['X-Tag', 'a'],
      ['x-tag', 'b'],
    ];
    await createClient({ transport, headers: { 'x-tag': 'default' } }).get('http://api.test', { headers });
    expect(transport.calls[0].headers['x-tag']).toBe('a, b');
  });

  test("the caller's options, URL and state are left alone", async () => {
    const options = Object.freeze({ headers: Object.freeze({ a: '1' }), state: Object.freeze({ n: 1 }) });
    const url = new URL('http://api.test/a');
    const client = createClient({ transport: anything() }).use((ctx, next) => {
      ctx.state.n += 1;
      ctx.request.headers.b = String(ctx.state.n);
      ctx.request.url.pathname = '/b';
      return next();
    });
    expect((await client.get(url, options)).url).toBe('http://api.test/b');
    expect(url.pathname).toBe('/a');
  });

  test.each([
    ['a relative URL', '/users', {}, 'baseUrl'],
    ['a broken URL', 'http://[', {}, 'not valid'],
    ['no URL', undefined, {}, 'string or a URL'],
    ['another scheme', 'ftp://api.test/', {}, 'http or https'],
    ['a method with a space', 'http://api.test', { method: 'GET /x' }, 'method'],
    ['a line break in a header', 'http://api.test', { headers: { note: 'a\r\nb: c' } }, 'header note'],
    ['a bad header name', 'http://api.test', { headers: { 'a b': 'c' } }, 'header name'],
    ['an object as body', 'http://api.test', { body: { a: 1 } }, 'json'],
    ['a wrong length', 'http://api.test', { body: 'é', headers: { 'content-length': 1 } }, 'has 2 bytes'],
    ['a length without a body', 'http://api.test', { headers: { 'content-length': 5 } }, 'has 0 bytes'],
    ['a signal that is none', 'http://api.test', { signal: new AbortController() }, 'AbortSignal'],
    ['an option nothing reads', 'http://api.test', { json: {} }, '"json"'],
  ])('%s is refused before anything is sent', async (_, url, options, text) => {
    const transport = anything();
    const error = await failure(createClient({ transport }).request(url, options));
    expect(error).toMatchObject({ code: 'INVALID_REQUEST', message: expect.stringContaining(text) });
    expect(transport.calls).toEqual([]);
  });

  test('a plain layer may read an option of its own; a declared one need not be read', async () => {
    const transport = anything();
    const client = createClient({ transport }).use(
      layer({ reads: ['late'] }, (_, next) => next()),
      (ctx, next) => {
        ctx.request.headers.tenant = ctx.options.tenant;
        return next();
      },
    );
    await client.get('http://api.test', { tenant: 'a', late: 1, unset: undefined });
    expect(transport.calls[0].headers.tenant).toBe('a');
  });

  test('an unread option is an error even when a layer answers', async () => {
    const client = createClient({ use: (ctx) => ctx.respond() });
    await expect(client.get('http://api.test', { tiemout: 1 })).rejects.toThrow('"tiemout"');
  });

  test("a URL's user info becomes Basic credentials", async () => {
    const transport = anything();
    const response = await createClient({ transport }).get('http://zo%C3%AB:50%@api.test/');
    expect(transport.calls[0].headers.authorization).toBe(`Basic ${Buffer.from('zoë:50%').toString('base64')}`);
    expect([response.url, transport.calls[0].url.href]).toEqual(['http://api.test/', 'http://api.test/']);
  });

  test('credentialOrigin keeps credentials from a URL that leads elsewhere', async () => {
    const transport = anything();
    const client = createClient({ transport, headers: { authorization: 'a', 'x-api-key': 'b', accept: 'c' } });
    await client.get('http://api.test/2', { credentialOrigin: 'http://api.test/1' });
    await client.get('http://other.test/2', { credentialOrigin: 'http://api.test/1' });
    expect(transport.calls.map(({ headers }) => Object.keys(headers).length)).toEqual([3, 1]);
  });

  test('a stream that fails before it is sent does not crash the process', async () => {
    const client = createClient({ transport: anything(), use: (_, next) => sleep(50).then(next) });
    const error = await failure(client.post('http://api.test', { body: createReadStream('/no/such/file') }));
    expect(error).toMatchObject({ code: 'INVALID_REQUEST', cause: { code: 'ENOENT' } });
  });

  test('a stream that is never sent is closed; one that was sent is not sent again', async () => {
    const client = createClient({ transport: anything() });
    const [unsent, sent] = [Readable.from(['a']), Readable.from(['a'])];
    await failure(client.post('nowhere', { body: unsent }));
    expect(unsent.destroyed).toBe(true);
    await client.post('http://api.test', { body: sent });
    await expect(client.post('http://api.test', { body: sent })).rejects.toThrow('cannot be sent again');
  });
});

describe('layers', () => {
  test('the first wraps all the others; presets and composed functions fit in', async () => {
    const order = [];
    const client = createClient({ transport: anything(), use: [mark(order, 'a'), false, [[mark(order, 'b')]]] });
    expect(client.use(compose([mark(order, 'c')]))).toBe(client);
    await client.get('http://api.test');
    expect(order).toEqual(['a in', 'b in', 'c in', 'c out', 'b out', 'a out']);
  });

  test('extend leaves the parent alone, and the other way round', async () => {
    const order = [];
    const transport = anything();
    const parent = createClient({ transport, baseUrl: 'http://api.test', headers: { a: '1' } });
    const child = parent.extend({ headers: { b: '2' }, use: [mark(order, 'child')] });
    parent.use(mark(order, 'parent'));
    await parent.get('/');
    await child.get('/');
    expect(order).toEqual(['parent in', 'parent out', 'child in', 'child out']);
    expect(transport.calls.map(({ headers }) => headers)).toEqual([{ a: '1' }, { a: '1', b: '2' }]);
  });

  test('a call can have layers of its own', async () => {
    const order = [];
    const client = createClient({ transport: anything(), use: mark(order, 'client') });
    await client.get('http://api.test', { use: mark(order, 'call') });
    await client.get('http://api.test');
    expect(order).toEqual(['client in', 'call in', 'call out', 'client out', 'client in', 'client out']);
  });

  test('a layer that names roles moves no further than it must', () => {
    const make = (id, traits = {}) =>
      Object.assign(
        layer(traits, () => {}),
        { id },
      );
    const [cache, log] = [make('cache', { inside: ['auth'] }), make('log', { outside: ['auth'] })];
    const order = (...layers) =>
      createPipeline(layers)
        .layers.map(({ id }) => id)
        .join(' ');
    expect(order(cache, make('a'), make('auth', { role: 'auth' }), make('b'), log)).toBe('a log auth cache b');
    expect(order(cache, make('a'), log)).toBe('cache a log');
  });

  test('a pipeline stays live inside a client', async () => {
    const order = [];
    const inner = createPipeline();
    const client = createClient({ transport: anything(), use: [createPipeline(inner), mark(order, 'last')] });
    await client.get('http://api.test');
    inner.use(mark(order, 'new'));
    await client.get('http://api.test');
    expect(order.slice(2)).toEqual(['new in', 'last in', 'last out', 'new out']);
  });

  test('respond answers without the network', async () => {
    const transport = anything();
    const headers = { 'Set-Cookie': ['a=1', 'b=2'] };
    const client = createClient({ transport, use: (ctx) => ctx.respond({ status: 201, headers, body: { a: 1 } }) });
    const response = await client.get('http://api.test');
    expect(response.headers).toEqual({ 'set-cookie': ['a=1', 'b=2'], 'content-type': 'application/json' });
    expect([response.status, String(await collect(response.body)), transport.calls]).toEqual([201, '{"a":1}', []]);
  });

  test('a response that a layer replaces lets go of its connection', async () => {
    const server = await serve((_, response) => response.write('endless'));
    await testClient({ use: (ctx, next) => next().then(() => ctx.respond()) }).get(server.url);
    await until(() => server.open() === 0);
    expect(server.sockets).toHaveLength(1);
  });

  test('misuse is named', async () => {
    expect(() => createClient().use({})).toThrow('functions');
    expect(() => createClient({ transport: mockTransport })).toThrow('factory');
    await expect(createClient({ use: () => {} }).get('http://api.test')).rejects.toMatchObject({ code: 'NO_RESPONSE' });
    const twice = createClient({ transport: anything(), use: (_, next) => next().then(next) });
    await expect(twice.get('http://api.test')).rejects.toThrow('multiple times');
  });

  test.each(['{}', "{ role: 'auth', leavesUrl: true }"])(
    'a next() that is not awaited fails the call, and not the process: %s',
    async (traits) => {
      const server = await serve(() => {});
      const script = `
      const { createClient, layer } = require('@shallot/core');
      const { nodeTransport } = require('@shallot/core/node');
      const api = createClient({ transport: nodeTransport(), use: layer(${traits}, (_, next) => void next()) });
      api.get('${server.url}').catch((error) => console.log(error.code));`;
      const { stdout } = await promisify(execFile)(process.execPath, ['--require', 'tsx/cjs', '--eval', script]);
      expect(stdout).toBe('NO_RESPONSE\n');
    },
    30_000,
  );

  test("a layer's own error reaches the caller as it is", async () => {
    const error = new RangeError('mine');
    await expect(createClient({ use: () => Promise.reject(error) }).get('http://api.test')).rejects.toBe(error);
  });

  test('readBody stops at its limit', async () => {
    const transport = mockTransport({ '*': { body: '12345' } });
    const limited = (limit) => createClient({ transport, use: (ctx, next) => next().then(() => readBody(ctx, limit)) });
    await expect(limited(Number.NaN).get('http://api.test')).rejects.toThrow('must be a number');
    await limited(5).get('http://api.test');
    await expect(limited(4).get('http://api.test')).rejects.toMatchObject({ code: 'TOO_LARGE' });
  });
});

describe('ending', () => {
  test('an aborted signal sends nothing', async () => {
    const transport = anything();
    const error = await failure(
      createClient({ transport }).get('http://api.test', { signal: AbortSignal.abort('no') }),
    );
    expect([error.code, error.cause, transport.calls]).toEqual(['ABORTED', 'no', []]);
  });

  test('an abort ends a call whose layer hangs, and that layer sends nothing later', async () => {
    const transport = anything();
    const controller = new AbortController();
    let held;
    const hang = (ctx, next) => new Promise(() => (held = { ctx, next }));
    const call = createClient({ transport, use: hang }).get('http://api.test', { signal: controller.signal });
    controller.abort();
    expect(await failure(call)).toMatchObject({ code: 'ABORTED', phase: 'layers' });
    expect(held.ctx.signal.aborted).toBe(true);
    await failure(held.next());
    expect(transport.calls).toEqual([]);
  });

  test('a layer can add a signal of its own', async () => {
    const server = await raw(() => {});
    const client = testClient().use((ctx, next) => {
      ctx.signal = AbortSignal.any([ctx.signal, AbortSignal.timeout(20)]);
      return next();
    });
    expect((await failure(client.get(server.url))).code).toBe('ABORTED');
  });

  test('a shared signal keeps no listener of a finished call', async () => {
    const { signal } = new AbortController();
    const client = createClient({ transport: anything() });
    for (let i = 0; i < 20; i += 1) await client.get('http://api.test', { signal });
    expect(require('node:events').getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('any number of calls share one listener on their signal, and all are aborted', async () => {
    const controller = new AbortController();
    const client = createClient({ transport: mockTransport({ '*': () => new Promise(() => {}) }) });
    const calls = Array.from({ length: 20 }, () =>
      failure(client.get('http://api.test', { signal: controller.signal })),
    );
    expect(require('node:events').getEventListeners(controller.signal, 'abort')).toHaveLength(1);
    controller.abort();
    expect(await Promise.all(calls)).toMatchObject(Array(20).fill({ code: 'ABORTED' }));
  });

  test("another call's failure, given as a signal's reason, is only the cause", async () => {
    const client = createClient({ transport: mockTransport() });
    const cause = await failure(client.get('http://api.test/first'));
    const error = await failure(client.get('http://api.test/second', { signal: AbortSignal.abort(cause) }));
    expect(error).toMatchObject({ code: 'ABORTED', url: 'http://api.test/second', cause: { code: 'NO_MATCH' } });
  });

  test("close aborts a client's own calls and spares its parent's", async () => {
    const waiting = [];
    const server = await serve((_, response) => waiting.push(response));
    const parent = testClient();
    const child = parent.extend();
    const [kept, lost] = [parent.get(server.url), failure(child.get(server.url))];
    await until(() => waiting.length === 2);
    await child.close();
    expect(await lost).toMatchObject({ code: 'ABORTED', message: expect.stringContaining('closed') });
    for (const response of waiting) response.end('done');
    expect(String(await collect((await kept).body))).toBe('done');
    await until(() => server.open() === 0);
  });
});

import { once } from 'node:events';
import type { ClientRequest } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { bearerAuth, concurrency, decompress, redirect, retry, standard, timeout } from '@shallot/middleware';
import { cache } from '@shallot/middleware/cache';
import RAIL from '@shallot/rail';
import { closedPort, failure, fixed, json, reply, serve, sleep, until } from '@shallot/testing';
import { forgetPipelines, loadCopy } from '@shallot/testing/copies';
import { answer, buffering, failing, TokenPlugin, watch } from './helpers';

function beneath(layers, options?: RAIL.ClientOptions) {
  const client = buffering(options);
  client.pipeline.use(layers);
  return client;
}

/** A layer that waits until it is told to go on. */
function gate() {
  const state = { reached: false, open: () => {} };
  const layer = async (_ctx, next) => {
    state.reached = true;
    await new Promise<void>((resolve) => (state.open = resolve));
    await next();
  };
  return Object.assign(state, { layer });
}

test("the module's layers wrap the client's, and see a native request", async () => {
  const { url, requests } = await fixed(200);
  const seen: unknown[] = [];
  RAIL.pipeline.use((ctx, next) => {
    if (ctx.request.url.origin === url)
      seen.push({
        ...ctx.request,
        headers: { ...ctx.request.headers },
        url: ctx.request.url.href,
        body: String(ctx.request.body),
      });
    return next();
  });
  const client = beneath((ctx, next) => {
    seen.push('client');
    ctx.request.url.pathname = '/moved';
    ctx.request.headers['x-layer'] = 'yes';
    return next();
  });
  await answer(client.call({ url: `${url}/a?b`, method: 'put', headers: { 'X-Own': 1 } }), 'body');
  expect(seen).toEqual([{ method: 'PUT', url: `${url}/a?b`, headers: { 'x-own': '1' }, body: 'body' }, 'client']);
  expect(requests[0]).toMatchObject({ url: '/moved?b', headers: { 'x-layer': 'yes' } });
});

describe('a call is one run of the pipeline', () => {
  function counted(options?: RAIL.ClientOptions) {
    const counts = { started: 0, finished: 0, sends: 0 };
    const instrument = (inner, index) =>
      index > 0
        ? inner
        : (ctx, next) => {
            counts.started += 1;
            return inner(ctx, next).finally(() => (counts.finished += 1));
          };
    const count = (_ctx, next) => {
      counts.sends += 1;
      return next();
    };
    return { counts, client: beneath(Object.assign(count, { instrument }), options) };
  }

  test('and each of its requests one send', async () => {
    const { counts, client } = counted({ retry: { limit: 1, interval: 5 } });
    client.use('token', TokenPlugin);
    expect(String((await answer(client.call((await failing(401, 503)).url))).buffer)).toBe('answer 3');
    await until(() => counts.finished);
    expect(counts).toEqual({ started: 1, finished: 1, sends: 3 });
  });

  test.each([
    ['call.abort()', (call) => call.abort()],
    ['request.abort()', (call) => call.request.abort()],
    ['request.destroy()', (call) => call.request.destroy()],
  ])('which %s ends', async (_, stop) => {
    const server = await serve(() => {});
    const { counts, client } = counted();
    const call = client.call(server.url).end();
    watch(call);
    await until(() => server.requests.length === 1);
    stop(call);
    await until(() => counts.finished && server.open() === 0);
    expect(counts).toEqual({ started: 1, finished: 1, sends: 1 });
  });
});

describe('while a layer holds the request back', () => {
  test('__request() gives one that takes headers, settings and a body', async () => {
    const server = await fixed(200);
    const held = gate();
    const call = beneath(held.layer).call({ url: server.url, method: 'POST' });
    const request = call.__request() as ClientRequest;
    request.setHeader('X-Early', 'yes').setNoDelay(true);
    request.write('one ');
    await until(() => held.reached);
    expect(request.write(Buffer.alloc(100_000, 'x'))).toBe(false);
    expect(server.sockets).toHaveLength(0);
    held.open();
    await once(request, 'drain');
    request.end(' two');
    await once(call, 'response');
    expect(server.requests[0]).toMatchObject({ headers: { 'x-early': 'yes' }, text: `one ${'x'.repeat(100_000)} two` });
  });

  test('it spells its headers as a real one does', async () => {
    const server = await fixed(200);
    const held = gate();
    const call = beneath(held.layer).call({ url: server.url, headers: { 'X-One': '1', 'X-Gone': '2' } });
    const request = call.__request() as ClientRequest;
    request.setHeader('x-ONE', '3').appendHeader('X-Two', '4').removeHeader('x-gone');
    expect(request.getRawHeaderNames()).toEqual(['x-ONE', 'Host', 'X-Two']);
    request.end();
    held.open();
    await once(call, 'response');
    expect(server.requests[0].rawHeaders.slice(0, 5)).toEqual(['x-ONE', '3', 'X-Two', '4', 'Host']);
  });

  test('abort() keeps it from the network', async () => {
    const server = await fixed(200);
    const held = gate();
    const call = beneath(held.layer).call(server.url).end();
    const log = watch(call);
    await until(() => held.reached);
    call.abort();
    held.open();
    await sleep(50);
    expect([log.order, server.sockets.length]).toEqual([['request', 'abort'], 0]);
  });
});

test('a body lost while a layer holds the response back is an error', async () => {
  const server = await serve(({ socket }, response) => response.write('part', () => socket.end()));
  const client = beneath(async (_ctx, next) => {
    await next();
    await until(() => server.open() === 0);
  });
  expect(await failure(answer(client.call(server.url)))).toMatchObject({ code: 'ECONNRESET' });
});

describe('retry()', () => {
  test.each([
    ['without', {}],
    ['with', { auth: {} }],
  ])('sends a finished body again, %s a replay buffer', async (_, options) => {
    const server = await failing(503, 503);
    const call = beneath(retry({ delay: 0 }), options).call({ url: server.url, method: 'PUT' });
    const log = watch(call);
    call.write('a'.repeat(200_000));
    call.write('b');
    await answer(call, 'c');
    expect(server.requests.map(({ text }) => text.slice(199_999))).toEqual(['abc', 'abc', 'abc']);
    expect(log.order).toEqual(['request', 'response']);
  });

  test('never sends a part of a streamed body', async () => {
    const server = await failing(503);
    const call = beneath(retry({ delay: 0 })).call({ url: server.url, method: 'PUT' });
    call.write('a');
    await until(() => server.requests.length === 1);
    expect([(await answer(call, 'b')).statusCode, server.requests.length]).toEqual([503, 1]);
  });
});

describe('ctx.respond', () => {
  test('is seen by the plugins', async () => {
    const client = beneath((ctx) => ctx.respond({ status: 201, headers: { 'set-cookie': 'a=1' }, body: { id: 1 } }), {
      json: { auto: true },
      cookies: {},
    });
    const response = await answer(client.call(await closedPort()));
    expect(response).toMatchObject({ statusCode: 201, json: { id: 1 }, cookies: { a: { value: '1' } } });
  });

  test('lets an upload that nobody reads finish', async () => {
    const call = beneath((ctx) => ctx.respond()).call({ url: await closedPort(), method: 'PUT' });
    Readable.from(Array(20).fill(Buffer.alloc(65536))).pipe(call);
    const [[response]] = await Promise.all([once(call, 'response'), once(call, 'finish')]);
    expect(response.statusCode).toBe(200);
  });
});

test("a layer's exception is the call's error", async () => {
  const error = new Error('refused');
  expect(await failure(answer(beneath(() => Promise.reject(error)).call(await closedPort())))).toBe(error);
});

test('layers may decode, parse and redirect', async () => {
  const server = await serve(({ url }, response) => {
    if (url === '/') reply(response, 307, { location: '/zipped' });
    else reply(response, 200, { 'content-encoding': 'gzip', 'content-type': 'application/json' }, gzipSync('[1]'));
  });
  for (const layers of [[redirect(), decompress()], standard()]) {
    expect((await answer(beneath(layers, { json: { auto: true } }).call(server.url))).json).toEqual([1]);
  }
});

test.each([{ total: 200 }, { idle: 50 }])('timeout(%j) ends a stalled body', async (limits) => {
  const server = await serve((_, response) => response.write('part'));
  expect(await failure(answer(beneath(timeout(limits)).call(server.url)))).toMatchObject({ code: 'TIMEOUT' });
  await until(() => server.open() === 0);
});

test("a redirect by rail frees its slot, and leaves a layer's credentials behind", async () => {
  const other = await serve((_, response) => json(response, 1));
  const first = await fixed(302, { location: other.url }, 'moved');
  await answer(beneath([concurrency({ limit: 1 }), bearerAuth('secret')], { redirect: {} }).call(first.url));
  expect([first, other].map(({ requests }) => requests[0].headers.authorization)).toEqual(['Bearer secret', undefined]);
});

test("the module's layers reach a copy under another alias", async () => {
  forgetPipelines();
  loadCopy('@shallot/rail').pipeline.use((ctx) => ctx.respond({ status: 201 }));
  expect((await answer(loadCopy('@shallot/rail').call(await closedPort()))).statusCode).toBe(201);
});

test('an answer from cache() has req', async () => {
  const server = await fixed(200, { 'cache-control': 'max-age=600' }, 'kept');
  const client = beneath(cache());
  await answer(client.call(`${server.url}/a?b=1`));
  expect(await answer(client.call(`${server.url}/a?b=1`))).toMatchObject({ req: { method: 'GET', path: '/a?b=1' } });
  expect(server.requests).toHaveLength(1);
});

describe('under retry(), a body that is cut', () => {
  const cutOnce = () =>
    serve(({ socket }, response, n) => {
      if (n > 1) return json(response, n);
      return response.writeHead(200, { 'content-type': 'application/json' }).write('[', () => socket.end());
    });
  const retrying = () => beneath(retry({ delay: 0 }), { buffer: {}, json: {}, timeout: {} });

  test.each([{ buffer: true }, { json: true }])('is asked for again with %j', async (options) => {
    const call = retrying().call({ url: (await cutOnce()).url, ...options });
    const log = watch(call);
    expect(String((await answer(call)).buffer)).toBe('2');
    expect(log.order).toEqual(['request', 'response']);
  });

  test('is an error of the response that the caller is reading', async () => {
    const server = await cutOnce();
    const response = await answer(retrying().call(server.url));
    expect((await failure(once(response.resume(), 'end'))).code).toBe('ECONNRESET');
    expect(server.requests).toHaveLength(1);
  });

  test('has no response timeout while it arrives, and one again for the next attempt', async () => {
    const server = await serve(
      ({ socket }, response, n) => n === 1 && response.write('[', () => sleep(1300).then(() => socket.end())),
    );
    const call = retrying().call({ url: server.url, buffer: true, timeout: { response: 1000 } });
    await once(call.end(), 'timeout');
    expect(server.requests).toHaveLength(2);
    call.abort();
  });
});

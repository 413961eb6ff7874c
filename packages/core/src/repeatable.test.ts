import { Readable } from 'node:stream';
import { createClient, layer, repeatable } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { collect, failure, json, serve, sleep, testClient, until } from '@shallot/testing';
import compose from 'koa-compose';

const twice = () => repeatable(async (_, send) => send().then(() => send()));
const statuses = (...list) => mockTransport({ '*': list.map((status) => ({ status })) });

test('nothing that an inner layer did to one attempt reaches the next', async () => {
  const seen = [];
  const meddle = (ctx, next) => {
    const { request, state, options } = ctx;
    seen.push([
      request.method,
      request.url.href,
      { ...request.headers },
      request.body,
      { ...state },
      options.method,
      ctx.own,
      ctx.response,
    ]);
    Object.assign(request, { method: 'PUT', body: 'changed' });
    request.url.searchParams.append('n', '1');
    request.headers.extra = 'x';
    state.dirty = true;
    options.method = 'PUT';
    ctx.own = 'changed';
    return next();
  };
  const outer = (ctx, next) => Object.assign(ctx, { own: 'outer' }) && next();
  const client = createClient({ transport: statuses(200), use: [outer, twice(), meddle] });
  await client.post('http://api.test/', { body: 'b', state: { given: 1 } });
  const clean = ['POST', 'http://api.test/', {}, 'b', { given: 1 }, 'POST', 'outer', undefined];
  expect(seen).toEqual([clean, clean]);
});

test('outer layers see the state of the attempt that was kept', async () => {
  let attempts = 0;
  let state;
  const keepFirst = repeatable(async (ctx, send) => {
    const first = await send();
    await send();
    ctx.state.given = 'by the repeater';
    return first;
  });
  const outer = (ctx, next) => next().then(() => (state = ctx.state));
  const inner = (ctx, next) => (ctx.state.attempt = ++attempts) && next();
  const client = createClient({ transport: statuses(201, 202), use: [outer, keepFirst, inner] });
  expect((await client.get('http://api.test', { state: { given: 1 } })).status).toBe(201);
  expect(state).toEqual({ given: 'by the repeater', attempt: 1 });
});

test.each([
  ['returned', (_, send) => send().then((first) => send().then(() => first)), 201],
  ['assigned', async (ctx, send) => void (ctx.response = [await send(), await send()][0]), 201],
  ['the last one sent', async (_, send) => void [await send(), await send()], 202],
  ['made by respond', async (ctx, send) => void [await send(), ctx.respond({ status: 203 })], 203],
])('the response is %s', async (_, repeater, status) => {
  const client = createClient({ transport: statuses(201, 202), use: repeatable(repeater) });
  expect((await client.get('http://api.test')).status).toBe(status);
});

test('send takes changes; repeatable layers nest; outer layers run once', async () => {
  const transport = statuses(200);
  const outer = jest.fn((_, next) => next());
  const mirror = repeatable(async (_, send) => send().then(() => send({ url: new URL('http://mirror.test') })));
  await createClient({ transport, use: [outer, twice(), mirror] }).get('http://api.test');
  expect(transport.calls.map(({ url }) => url.host)).toEqual(['api.test', 'mirror.test', 'api.test', 'mirror.test']);
  expect(outer).toHaveBeenCalledTimes(1);
});

test('an undeclared option is found by a layer beneath, and missed without one', async () => {
  const client = createClient({ transport: statuses(200), use: [twice()] });
  await expect(client.get('http://api.test', { mine: 1 })).rejects.toThrow('"mine"');
  client.use((ctx, next) => ctx.options.mine && next());
  expect((await client.get('http://api.test', { mine: 1 })).status).toBe(200);
});

test('the loser of a race is cancelled', async () => {
  const server = await serve((_, response, n) => n === 2 && json(response, 'second'));
  const race = repeatable((_, send) => Promise.race([send(), until(() => server.requests.length).then(() => send())]));
  const response = await testClient({ use: race }).get(server.url);
  expect(String(await collect(response.body))).toBe('"second"');
  await until(() => server.requests[0].socket.destroyed);
});

test('a detached attempt outlives its call, but not its client', async () => {
  const server = await serve(() => {});
  let background;
  const client = testClient().use(
    repeatable(async (ctx, send) => {
      background = failure(send({}, { detached: true }));
      return ctx.respond();
    }),
  );
  await client.get(server.url);
  await until(() => server.requests.length === 1);
  await sleep(20);
  expect(server.open()).toBe(1);
  await client.close();
  expect((await background).code).toBe('ABORTED');
});

test("an attempt's signal cancels it alone", async () => {
  const repeater = (_, send) => send({}, { signal: AbortSignal.abort() }).catch(() => send());
  const transport = statuses(200);
  await createClient({ transport, use: repeatable(repeater) }).get('http://api.test');
  expect(transport.calls).toHaveLength(1);
});

test('a stream is never sent a second time', async () => {
  const transport = statuses(200);
  const call = createClient({ transport, use: twice() }).put('http://api.test', { body: Readable.from(['a', 'b']) });
  expect((await failure(call)).code).toBe('INVALID_REQUEST');
  expect(transport.calls.map(({ text }) => text)).toEqual(['ab']);
});

test('hidden inside another function, it says what to do', async () => {
  const client = createClient({ transport: statuses(200), use: compose([twice()]) });
  await expect(client.get('http://api.test')).rejects.toThrow('give it to use()');
});

test('an instrument wraps every layer and the transport, by name', async () => {
  const names = [];
  const instrument = (inner) => (ctx, next) => names.push(inner.name) && inner(ctx, next);
  const again = repeatable(async function again(_, send) {
    return send().then(() => send());
  });
  const spy = layer({ instrument }, function spy(_, next) {
    return next();
  });
  await createClient({ transport: statuses(200), use: [again, spy] }).get('http://api.test');
  expect(names).toEqual(['again', 'spy', 'mockTransport', 'spy', 'mockTransport']);
});

test.each([
  ['returned', (_ctx, _send, next) => next()],
  ['awaited', async (_ctx, _send, next) => await next()],
])('what an inner layer returns is not the response of a next() that is %s', async (_, repeater) => {
  const counting = (_ctx, next) => next().then(() => 5);
  const client = createClient({ transport: statuses(201), use: [repeatable(repeater), counting] });
  expect((await client.get('http://api.test')).status).toBe(201);
});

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

test.each([
  ['returned', (_ctx, _send, next) => next()],
  ['awaited', async (_ctx, _send, next) => await next()],
])('a next() that is %s leaves the state as the inner layers left it', async (_, repeater) => {
  let seen;
  const outer = (ctx, next) => next().then(() => (seen = ctx.state.by));
  const middle = (ctx, next) => next().then(() => (ctx.state.by = 'middle'));
  const inner = (ctx, next) => (ctx.state.by = 'inner') && next();
  await createClient({ transport: statuses(200), use: [outer, repeatable(repeater), middle, twice(), inner] }).get(
    'http://api.test',
  );
  expect(seen).toBe('middle');
});

describe('a shortcut', () => {
  const URL = 'http://api.test/';
  const unlessOk = { begin: (ctx) => !ctx.options.state?.unusual, isFinal: ({ status }) => status === 200 };

  /** A layer that sends again after anything but a 200, and a list of what its first send() gave. */
  function again(shortcut) {
    const firsts = [];
    const repeater = async (_, send) => {
      const first = await send().catch((error) => error);
      firsts.push(first.status ?? first.message);
      return first.status === 200 ? first : send();
    };
    return { firsts, layer: repeatable(repeater, {}, shortcut) };
  }

  test.each([
    ['keeps a final response from the repeater', [200], {}, [], 1],
    ['gives the repeater any other, without sending again', [503, 200], {}, [503], 2],
    ['leaves an unusual call to the repeater', [200], { state: { unusual: true } }, [200], 1],
  ])('%s', async (_, replies, options, expected, requests) => {
    const { firsts, layer } = again(unlessOk);
    const transport = statuses(...replies);
    const { status } = await createClient({ transport, use: layer }).get(URL, options);
    expect([status, firsts, transport.calls.length]).toEqual([200, expected, requests]);
  });

  test('gives the repeater a failure', async () => {
    const { firsts, layer } = again(unlessOk);
    const failOnce = (_, next) => (firsts.length === 0 ? Promise.reject(new Error('first')) : next());
    const { status } = await createClient({ transport: statuses(200), use: [layer, failOnce] }).get(URL);
    expect([status, firsts]).toEqual([200, ['first']]);
  });

  test.each([[[200]], [[503, 200]]])('isolates its attempts, and hands on the kept state: %j', async (replies) => {
    const marks = [];
    let outside;
    const outer = (ctx, next) => next().then(() => (outside = [ctx.request.headers.mark, ctx.state.attempt]));
    const inner = (ctx, next) => {
      ctx.state.attempt = marks.push(ctx.request.headers.mark);
      ctx.request.headers.mark = 'x';
      return next();
    };
    await createClient({ transport: statuses(...replies), use: [outer, again(unlessOk).layer, inner] }).get(URL);
    expect(marks).toEqual(replies.map(() => undefined));
    expect(outside).toEqual([undefined, replies.length]);
  });

  test('without isFinal, runs the inner layers once on the same context', async () => {
    const contexts = new Set();
    const note = (ctx, next) => contexts.add(ctx) && next();
    const { firsts, layer } = again({ begin: () => true });
    const { status } = await createClient({ transport: statuses(503), use: [note, layer, note] }).get(URL);
    expect([status, firsts, contexts.size]).toEqual([503, [], 1]);
  });

  test('an abort unwinds through it, though an inner layer never returns', async () => {
    let heard;
    const outer = (_, next) => next().catch((error) => Promise.reject((heard = error)));
    const passing = repeatable((_, send) => send(), {}, unlessOk);
    const hang = (ctx) => new Promise(() => ctx.abort());
    const error = await failure(createClient({ use: [outer, passing, hang] }).get(URL));
    expect([error.code, heard]).toEqual(['ABORTED', error]);
  });

  test('what isFinal throws fails the call', async () => {
    const error = new RangeError('mine');
    const isFinal = () => {
      throw error;
    };
    const client = createClient({ transport: statuses(200), use: again({ begin: () => true, isFinal }).layer });
    await expect(client.get(URL)).rejects.toBe(error);
  });
});

test('discard frees a connection at once, and only that one', async () => {
  const server = await serve((_, response) => response.write('endless'));
  let open;
  const repeater = async (_, send) => {
    const [first, second] = [await send(), await send()];
    send.discard(first);
    await until(() => server.requests[0].socket.destroyed);
    open = server.requests.map(({ socket }) => !socket.destroyed);
    return second;
  };
  await testClient({ use: repeatable(repeater) }).get(server.url);
  expect(open).toEqual([false, true]);
});

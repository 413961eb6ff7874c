// What one call keeps to itself, and what it lets go of.
import { AsyncLocalStorage } from 'node:async_hooks';
import { PassThrough } from 'node:stream';
import { createClient, layer, onBodyEnd, readBody, repeatable } from '@shallot/core';
import { mockTransport } from '@shallot/core/mock';
import { collect, defer, failure, realTransports, serve, sleep, testClient, until } from '@shallot/testing';
import koaCompose from 'koa-compose';

const API = 'http://api.test/';
const anything = () => mockTransport({ '*': { body: 'text' } });

describe('a layer that changes a nested option', () => {
  const make = () => ({
    deep: { list: [{ n: 0 }] },
    search: new URLSearchParams('n=0'),
    map: new Map([['a', { n: 0 }]]),
    bare: Object.assign(Object.create(null), { n: 0 }),
    rules: { limits: [0], policy() {} },
  });
  const meddle = (seen) =>
    layer({ merges: ['rules'] }, ({ options: { deep, search, map, bare, rules } }, next) => {
      search.append('n', '1');
      seen.push([++deep.list[0].n, search.size - 1, ++map.get('a').n, ++bare.n, ++rules.limits[0]]);
      return next();
    });

  test.each(['defaults', 'options that are used again'])('leaves %s alone', async (where) => {
    const [seen, options] = [[], make()];
    const parent = createClient({ transport: anything(), use: meddle(seen), ...(where === 'defaults' && options) });
    for (const client of [parent, parent.extend(), parent]) await client.get(API, where === 'defaults' ? {} : options);
    expect(seen).toEqual(Array(3).fill([1, 1, 1, 1, 1]));
  });

  test("copies default state, and keeps the caller's own", async () => {
    const [defaults, own] = [{ tags: [] }, []];
    const use = (ctx, next) => ctx.state.tags.push('a') && ctx.state.own.push(ctx.state.tags.length) && next();
    const client = createClient({ transport: anything(), use, state: defaults });
    for (let i = 0; i < 2; i += 1) await client.get(API, { state: { own } });
    expect([defaults.tags, own]).toEqual([[], [1, 1]]);
  });

  test('keeps instances and objects with methods, and copes with circles and odd keys', async () => {
    const given = { service: { run() {} }, error: new Error('a'), data: JSON.parse('{"__proto__":{"a":1}}') };
    given.data.self = given.data;
    let got;
    await createClient({ transport: anything(), use: (ctx, next) => (got = { ...ctx.options }) && next() }).get(
      API,
      given,
    );
    expect(got.service).toBe(given.service);
    expect(got.error).toBe(given.error);
    expect([got.data.self === got.data, Object.keys(got.data), got.data.a]).toEqual([
      true,
      ['__proto__', 'self'],
      undefined,
    ]);
  });
});

describe('a header that a layer writes with capitals', () => {
  const write = (name, value) => (ctx, next) => Object.assign(ctx.request.headers, { [name]: value }) && next();
  const fillIn = (ctx, next) =>
    Object.assign(ctx.request.headers, { accept: ctx.request.headers.accept ?? 'b' }) && next();

  test.each([
    ['is seen by the next layer', [write('Accept', 'a'), fillIn], 'a'],
    ['wins inside koa-compose', koaCompose([write('ACCEPT', 'a'), fillIn]), 'a'],
    ['can be replaced', [write('Accept', 'a'), write('accept', 'c')], 'c'],
    ['can remove one', [fillIn, write('Accept', undefined)], undefined],
  ])('%s', async (_, use, accept) => {
    const transport = anything();
    await createClient({ transport, use }).get(API);
    expect(transport.calls[0].headers).toEqual({ accept });
  });
});

test("white space around a header's value is stripped, and a no-break space is not", async () => {
  const transport = anything();
  await createClient({ transport }).get(API, { headers: { a: ' \tone two\r\n', b: 'voil\xc3\xa0' } });
  expect(transport.calls[0].headers).toEqual({ a: 'one two', b: 'voil\xc3\xa0' });
});

test('readBody leaves the body for the layers further out, and for the caller', async () => {
  const seen = [];
  const look = async (ctx, next) => next().then(async () => seen.push(String(await readBody(ctx))));
  const { body } = await createClient({ transport: anything(), use: [look, look] }).get(API);
  expect([...seen, String(await collect(body))]).toEqual(['text', 'text', 'text']);
});

test('an option is not missed if the call was answered before a plain function could read it', async () => {
  const reader = (ctx, next) => ctx.options.label && next();
  expect((await createClient({ use: [(ctx) => ctx.respond(), reader] }).get(API, { label: 'a' })).status).toBe(200);
});

test('each attempt has its own phase, and the call that of the furthest', async () => {
  const phases = ['headers', 'queue'];
  const own = [];
  const wait = (ctx) => {
    ctx.phase = phases.shift();
    ctx.onEnd(() => own.push(ctx.phase));
    return new Promise(() => {});
  };
  const both = repeatable((_, send) => Promise.race([send(), send()]));
  const error = await failure(createClient({ use: [both, wait] }).get(API, { signal: AbortSignal.timeout(10) }));
  expect([error.phase, own.sort()]).toEqual(['headers', ['headers', 'queue']]);
});

test('listeners that throw or reject are printed, and stop neither the others nor close()', async () => {
  const printed = jest.spyOn(console, 'error').mockImplementation(() => {});
  defer(() => printed.mockRestore());
  const server = await serve((_, response) => response.write('endless'));
  const heard = [];
  const slip = () => JSON.parse('');
  const client = testClient().use(async (ctx, next) => {
    for (const listener of [slip, async () => slip(), () => heard.push('end')]) ctx.onEnd(listener);
    ctx.observe(() => (phase) => phase === 'done' && slip());
    await next();
    for (const listener of [slip, () => heard.push('body')]) onBodyEnd(ctx.response, listener);
  });
  await Promise.all([client.get(server.url), client.get(server.url)]);
  await client.close();
  await until(() => server.open() === 0);
  expect([heard.sort(), printed.mock.calls.length]).toEqual([['body', 'body', 'end', 'end'], 8]);
});

describe('a failed call frees', () => {
  const refuse = () => Promise.reject(new Error('refused'));
  const kinds = {
    async 'a Node stream'() {
      const body = new PassThrough();
      return [body, () => body.destroyed];
    },
    async 'a web stream'() {
      let closed = false;
      return [new ReadableStream({ cancel: () => void (closed = true) }), () => closed];
    },
    async 'a generator that has begun'() {
      let closed = false;
      const body = (async function* () {
        try {
          yield* ['a', 'b'];
        } finally {
          closed = true;
        }
      })();
      await body.next();
      return [body, () => closed];
    },
    async 'the body of a response'() {
      const server = await serve((_, response) => response.write('endless'));
      return [(await testClient().get(server.url)).body, () => server.open() === 0];
    },
  };

  describe.each(Object.keys(kinds))('%s', (kind) => {
    test.each([
      ['given as the body', (body) => createClient({ use: refuse }).put(API, { body })],
      ['given to a call with a bad URL', (body) => createClient().put('nowhere', { body })],
      ['set by a layer', (body) => createClient({ use: (ctx) => (ctx.request.body = body) && refuse() }).put(API)],
      [
        'in an option that a layer would have sent',
        (body) =>
          createClient({ use: [refuse, layer({ sends: ['parts'] }, () => {})] }).put(API, { parts: { a: [{ body }] } }),
      ],
    ])('%s', async (_, call) => {
      const [body, isClosed] = await kinds[kind]();
      await failure(call(body));
      await until(isClosed);
      expect(isClosed()).toBe(true);
    });
  });
});

test.each(realTransports)(
  'on %s, callbacks and bodies run in the async context of their call',
  async (_, transport) => {
    const server = await serve(async (_, response) => {
      response.write('a');
      await sleep(10);
      response.end('b');
    });
    const current = new AsyncLocalStorage();
    const seen = new Set();
    const note = (user, what) => seen.add(`${what} ${user === current.getStore()}`);
    const client = testClient({ transport: transport() }).use(async (ctx, next) => {
      const { user } = ctx.state;
      ctx.onEnd(() => note(user, 'end'));
      ctx.observe(() => () => note(user, 'phase'));
      await next();
      onBodyEnd(ctx.response, () => note(user, 'body end'));
    });
    async function* upload(user) {
      for (let i = 0; i < 8; i += 1) {
        note(user, 'upload');
        yield new Uint8Array(100_000);
      }
    }
    for (const user of ['ann', 'bob', 'cy']) {
      const { body } = await current.run(user, () => client.post(server.url, { state: { user }, body: upload(user) }));
      await collect(body);
    }
    expect([...seen].sort()).toEqual(['body end true', 'end true', 'phase true', 'upload true']);
  },
);

test("a layer's own request outlasts a derived client, and ends with the first", async () => {
  const server = await serve(() => {});
  let outcome;
  const own = repeatable(async (ctx, send) => {
    failure(send({}, { detached: true, options: {} })).then((error) => (outcome = error));
    return ctx.respond();
  });
  const parent = testClient({ use: own });
  const child = parent.extend();
  await child.get(server.url);
  await until(() => server.requests.length === 1);
  await child.close();
  await sleep(30);
  expect(outcome).toBeUndefined();
  await parent.close();
  await until(() => outcome);
  expect(outcome.code).toBe('ABORTED');
});

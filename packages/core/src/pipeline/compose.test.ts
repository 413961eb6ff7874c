import { compose, createClient, createPipeline, layer, repeatable, when } from '@shallot/core';
import { beforeSend, preset } from '@shallot/core/kit';
import { mockTransport } from '@shallot/core/mock';
import { failure } from '@shallot/testing';
import koaCompose from 'koa-compose';

const HOME = 'http://home.test';
const AWAY = 'http://away.test';

const twice = () => repeatable(async (_, send) => send().then(() => send()));
const mark = (name, traits = {}) =>
  layer(traits, (ctx, next) => {
    ctx.request.headers.marks = `${ctx.request.headers.marks ?? ''}${name}`;
    return next();
  });

/** The marks on each request that one call sends. */
async function sent(use, url = HOME, options = {}) {
  const transport = mockTransport({ '*': {} });
  await createClient({ transport, use }).get(url, options);
  return transport.calls.map(({ headers }) => headers.marks ?? '');
}

const called = (inner) => (ctx, next) => inner(ctx, next);

describe.each([
  ['listed', (one) => one],
  ['called by a plain function', called],
  ['inside another compose', (one) => compose([false, one])],
  ['inside when', (one) => when(HOME, one)],
  ['inside when, called by a plain function', (one) => called(when(HOME, one))],
])('%s', (_, use) => {
  test('a repeatable layer repeats the rest of the stack', async () => {
    expect(await sent([mark('a'), use(twice()), mark('b')])).toEqual(['ab', 'ab']);
  });

  test('so does one among composed layers', async () => {
    expect(await sent([use(compose(mark('a'), twice(), mark('b'))), mark('c')])).toEqual(['abc', 'abc']);
  });

  test('a layer finds its place', async () => {
    const late = compose(mark('a', { inside: ['c'] }), mark('b'));
    expect(await sent([use(late), mark('c', { role: 'c' }), mark('d')])).toEqual(['bcad']);
  });
});

describe('inside koa-compose', () => {
  test('layers that move keep their order among themselves', async () => {
    const layers = [mark('a', { role: 'a', inside: ['c'] }), mark('b', { inside: ['a'] }), mark('x')];
    expect(await sent([koaCompose(layers), mark('c', { role: 'c' }), twice()])).toEqual(['xcab', 'xcab']);
  });

  test('plain layers work through compose()', async () => {
    expect(await sent([koaCompose([compose(mark('a'), mark('b')), mark('c')])])).toEqual(['abc']);
  });

  test.each([
    ['alone', twice()],
    ['within compose()', compose(twice())],
  ])('a repeatable layer is refused: %s', async (_, one) => {
    expect(await failure(sent(koaCompose([one, mark('a')])))).toMatchObject({
      code: 'INVALID_REQUEST',
      message: expect.stringContaining('compose()'),
    });
  });
});

describe('when', () => {
  test.each([
    ['an origin', HOME],
    ['an origin as people write it', 'HTTP://Home.test:80/'],
    ['a URL', new URL(HOME)],
    ['a list', ['http://other.test', HOME]],
    ['a function', (ctx) => ctx.request.url.host === 'home.test'],
  ])('takes %s', async (_, test) => {
    const use = when(test, mark('a'));
    const urls = [`${HOME}/x`, AWAY, `${HOME}:81`, `${HOME}.example`];
    expect((await Promise.all(urls.map((url) => sent(use, url)))).flat()).toEqual(['a', '', '', '']);
  });

  test.each(['home.test', `${HOME}/v1`, 'http://*.test', 'http://ann:pw@home.test', undefined])(
    'refuses %s',
    (test) => {
      expect(() => when(test, mark('a'))).toThrow('takes an origin');
    },
  );

  test('refuses a test that gives a promise', async () => {
    await expect(sent(when(async () => false, mark('a')))).rejects.toThrow('not a promise');
  });

  test('asks once for all its layers, though they change the request', async () => {
    expect(await sent(when((ctx) => !ctx.request.headers.marks, mark('a'), mark('b')))).toEqual(['ab']);
  });

  test('stops at a request to another origin', async () => {
    const failover = repeatable((_, send) => send().then(() => send({ url: new URL(AWAY) })));
    expect(await sent(when(HOME, failover, mark('a')))).toEqual(['a', '']);
  });

  test('lets no option of a layer that it passed over be dropped, unless that is a default', async () => {
    const use = when(HOME, mark('a', { reads: ['late'] }));
    expect(await sent(use, HOME, { late: 1 })).toEqual(['a']);
    await expect(sent(use, AWAY, { late: 1 })).rejects.toThrow('"late"');
    const client = createClient({ transport: mockTransport({ '*': {} }), use, late: 1 });
    expect((await client.get(AWAY)).status).toBe(200);
  });

  test('keeps an instrument to its requests', async () => {
    const instrument = (inner) => koaCompose([mark('.'), inner]);
    const use = [mark('a'), when(HOME, mark('b', { instrument }))];
    expect([await sent(use), await sent(use, AWAY)]).toEqual([['.a.b.'], ['a']]);
  });

  test('an instrument among its layers does not change when the others are judged', async () => {
    const prepare = (ctx, next) => (ctx.state.wanted = true) && next();
    const layers = [mark('a', { instrument: (inner) => inner }), mark('b')];
    expect(await sent([prepare, when((ctx) => ctx.state.wanted, layers)])).toEqual(['ab']);
  });

  test('follows a pipeline that grows', async () => {
    const [pipeline, transport] = [createPipeline(), mockTransport({ '*': {} })];
    const client = createClient({ transport, use: when(HOME, compose(pipeline)) });
    await client.get(HOME);
    pipeline.use(mark('a'));
    await client.get(HOME);
    expect(transport.calls.map(({ headers }) => headers.marks)).toEqual([undefined, 'a']);
  });
});

test('traits given to composed layers are those of each', async () => {
  const both = layer({ inside: ['c'] }, compose(mark('a'), mark('b')));
  expect(await sent([both, mark('c', { role: 'c' })])).toEqual(['cab']);
});

test('"*" is every layer but those that ask to be inside, and those left out', async () => {
  const last = mark('*', { role: 'last', inside: ['*', '!kept'] });
  const [inner, innermost] = [mark('i', { role: 'inner', inside: ['last'] }), mark('j', { inside: ['inner'] })];
  expect(await sent([last, innermost, inner, mark('a'), mark('k', { role: 'kept' })])).toEqual(['a*ijk']);
});

test('an instrument is given the layer itself, and may pass a next of its own to one that repeats', async () => {
  const [own, seen] = [mark('a', { role: 'mine' }), []];
  const instrument = (inner) => seen.push(inner) && ((ctx, next) => inner(ctx, () => next()));
  expect(await sent([own, twice(), mark('b', { instrument })])).toEqual(['ab', 'ab']);
  expect(seen).toContain(own);
});

test('beforeSend runs for each request, after every layer, the first added last', async () => {
  const add = (name) => (ctx, next) => beforeSend(ctx, mark(name)) ?? next();
  expect(await sent([add('1'), twice(), add('2'), mark('a')])).toEqual(['a21', 'a21']);
});

describe('a preset', () => {
  const set = (...names) =>
    preset(
      'set',
      names.map((name) => Object.defineProperty(mark(name), 'name', { value: name })),
    );

  test('takes the place of an earlier one, itself included', async () => {
    const first = set('a', 'b');
    expect(await sent([first, mark('x'), set('c')])).toEqual(['cx']);
    expect(await sent([first[0], mark('x'), first[1], set('A', 'a', 'b', 'c')])).toEqual(['Aaxbc']);
    expect(await sent([first, set('c', 'd')[0]])).toEqual(['abc']);
    expect(await sent([first, mark('x')], HOME, { use: first })).toEqual(['abx']);
  });

  test('inside when, does so for its requests only', async () => {
    const use = [set('a', 'b'), mark('x'), when(HOME, set('c'))];
    expect([await sent(use), await sent(use, AWAY)]).toEqual([['cx'], ['abx']]);
  });
});

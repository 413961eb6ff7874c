import { repeatable } from '@shallot/core';
import { basicAuth, bearerAuth, csrf, standard } from '@shallot/middleware';
import { failure, fixed, reply, serve, testClient } from '@shallot/testing';

const LAYERS = [
  [
    'basicAuth',
    () => basicAuth({ username: 'zoë', password: 'a:b' }),
    'authorization',
    `Basic ${Buffer.from('zoë:a:b').toString('base64')}`,
  ],
  ['bearerAuth', () => bearerAuth('abc'), 'authorization', 'Bearer abc'],
  ['an async bearerAuth', () => bearerAuth(async () => 'abc'), 'authorization', 'Bearer abc'],
  ['csrf', () => csrf({ token: 'abc' }), 'x-csrf-token', 'abc'],
  ['csrf with its own header', () => csrf({ token: () => 'abc', header: 'X-Guard' }), 'x-guard', 'abc'],
];

describe.each(LAYERS)('%s', (_, create, header, value) => {
  test.each(['before', 'after'])('%s standard(), signs its own origin and no other', async (place) => {
    const other = await fixed(200);
    const home = await serve((_, response, n) => reply(response, 307, { location: n === 1 ? '/same' : other.url }));
    await testClient({ use: place === 'before' ? [create(), standard()] : [standard(), create()] }).post(home.url);
    expect([...home.requests, ...other.requests].map(({ headers }) => headers[header])).toEqual([
      value,
      value,
      undefined,
    ]);
  });

  test('is not carried off by a layer that changes the host', async () => {
    const [home, mirror] = [await fixed(200), await fixed(200)];
    const failover = repeatable((_, send) => send({ url: new URL(mirror.url) }));
    await testClient({ use: [create(), failover] }).post(home.url);
    expect(mirror.requests[0].headers[header]).toBeUndefined();
  });

  test("leaves a call's own header alone", async () => {
    const server = await fixed(200);
    await testClient({ use: create() }).post(server.url, { headers: { [header]: 'mine' } });
    expect(server.requests[0].headers[header]).toBe('mine');
  });
});

test('a token function is asked for each attempt, and may give nothing', async () => {
  const server = await fixed(503);
  const tokens = ['one', undefined, 'three'];
  await failure(
    testClient({ use: [standard({ retry: { delay: 0 } }), bearerAuth(() => tokens.shift())] }).get(server.url),
  );
  expect(server.requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer one',
    undefined,
    'Bearer three',
  ]);
});

test('csrf copies its cookie, for unsafe methods only', async () => {
  const server = await fixed(200);
  const api = testClient({ use: csrf(), headers: { cookie: 'NOT-XSRF-TOKEN=1; XSRF-TOKEN=a%3Db' } });
  await api.get(server.url);
  await api.delete(server.url);
  expect(server.requests.map(({ headers }) => headers['x-xsrf-token'])).toEqual([undefined, 'a=b']);
});

test('credentials that cannot work are refused at once', () => {
  expect(() => basicAuth('a:b', 'c')).toThrow('colon');
  expect(() => basicAuth({ username: 'a', pass: 'b' })).toThrow('"pass"');
  expect(() => bearerAuth(undefined)).toThrow('token');
  expect(() => csrf({ token: '' })).toThrow('token');
});

test.each([
  ['a layer', { use: bearerAuth('parent') }],
  ['a default header', { headers: { authorization: 'Bearer parent' } }],
])(
  "an auth layer that a plain function calls outranks %s of the parent's, and sees its other headers",
  async (_, options) => {
    const server = await fixed(200);
    const own = bearerAuth((ctx) => `for ${ctx.request.headers['x-api-key']}`);
    const parent = testClient(options).extend({ headers: { 'x-api-key': 'k' } });
    await parent.extend({ use: (ctx, next) => own(ctx, next) }).get(server.url);
    expect(server.requests[0].headers.authorization).toBe('Bearer for k');
  },
);

test.each([
  ['bearerAuth', bearerAuth('sk-0123456789')],
  ['ctx.sign', (ctx, next) => ctx.sign('x-tenant', 'sk-0123456789') ?? next()],
])('a token of %s that the server quotes in its reason phrase does not reach the error', async (_, auth) => {
  const server = await serve((_, response) => response.writeHead(401, 'Bad token sk-0123456789').end());
  const { message } = await failure(testClient({ use: [standard(), auth] }).get(server.url));
  expect(message).toMatch(/status 401 Bad token REDACTED$/);
});

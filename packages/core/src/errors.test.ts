import { inspect } from 'node:util';
import { createClient, isShallotError, ShallotError } from '@shallot/core';
import { redactUrl } from '@shallot/core/kit';
import { standard } from '@shallot/middleware';
import { closedPort, failure, json, raw, realTransports, serve, sleep, testClient } from '@shallot/testing';

const printed = (error) => [error.stack, inspect(error, { depth: 20, showHidden: true }), JSON.stringify(error)].join();

describe.each(realTransports)('on %s', (_, transport) => {
  const echoing = async () =>
    (await serve(({ headers }, res) => json(res, headers, 403, { 'set-cookie': 's=SECRET' }))).url;
  const resetting = async () => (await raw((socket) => socket.resetAndDestroy())).url;
  const garbling = async () =>
    (await raw((socket) => socket.end('HTTP/1.1 200 OK\r\n?\r\nSet-Cookie: s=SECRET\r\n'))).url;
  const cutting = async () => (await raw((socket) => socket.end('HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nab'))).url;

  test.each([
    ['HTTP_STATUS', echoing],
    ['NETWORK', resetting],
    ['NETWORK', cutting],
    ['NETWORK', garbling],
    ['NETWORK', closedPort],
  ])('a printed %s error shows no credential', async (code, start) => {
    const url = `${(await start()).replace('//', '//ann:SECRET@')}/a?page=2&api_key=SECRET`;
    const headers = { authorization: 'Bearer SECRET', cookie: 'sid=SECRET' };
    const client = testClient({ transport: transport(), use: standard({ retry: false }) });
    const error = await failure(client.post(url, { headers, form: { password: 'SECRET' } }));
    expect(error.code).toBe(code);
    expect(error.message).toMatch(/^POST http:\/\/127\.0\.0\.1:\d+\/a\?page=2&api_key=REDACTED: ./);
    expect(printed(error)).not.toContain('SECRET');
  });
});

test.each([
  ['http://ann:SECRET@[/', {}],
  ['http://ann:SEC/RET#SECRET@host/', {}],
  ['ann:SECRET@host/path', {}],
  ['http://api.test', { headers: { authorization: 'SECRET\n' } }],
  ['http://api.test', { headers: { 'authorization: SECRET': '' } }],
])('a refused request shows no credential: %s %j', async (url, options) => {
  expect(printed(await failure(createClient().get(url, options)))).not.toContain('SECRET');
});

test.each([
  ['https://a.test/@me?q=a@b&monkey=1', 'https://a.test/@me?q=a@b&monkey=1'],
  [
    'https://a.test/?access%5Ftoken=1&X-Amz-Signature=2',
    'https://a.test/?access%5Ftoken=REDACTED&X-Amz-Signature=REDACTED',
  ],
  ['https://a.test/cb#access_token=1&state=2', 'https://a.test/cb#access_token=REDACTED&state=2'],
  ['https://tok@a.test/?user[password]=1', 'https://a.test/?user[password]=REDACTED'],
])('redactUrl(%s)', (url, expected) => expect(redactUrl(url)).toBe(expected));

test("the stack has the caller's line, awaited or not", async () => {
  const url = await closedPort();
  const error = await new Promise((resolve) => {
    (function theCaller() {
      testClient().get(url).catch(resolve);
    })();
  });
  expect(error.stack).toMatch(/at theCaller \(.*errors\.test\.ts:\d+/);
  expect(error.cause.code).toBe('ECONNREFUSED');
});

test('in a burst of calls, the stack still has the line that awaits', async () => {
  const client = createClient({ use: (ctx) => sleep(1).then(() => ctx.abort()) });
  async function theCaller() {
    await client.get('http://api.test');
  }
  const errors = await Promise.all(Array.from({ length: 300 }, () => failure(theCaller())));
  expect(errors.filter(({ stack }) => !/theCaller \(.*errors\.test\.ts/.test(stack))).toEqual([]);
});

test('errors are recognised across copies of the package', () => {
  let other;
  jest.isolateModules(() => {
    other = require('@shallot/core');
  });
  const error = new other.ShallotError('TIMEOUT', 'late');
  expect(other.ShallotError).not.toBe(ShallotError);
  expect([isShallotError(error), isShallotError(error, 'TIMEOUT'), error instanceof ShallotError]).toEqual([
    true,
    true,
    true,
  ]);
  expect([isShallotError(error, 'PARSE'), isShallotError(new Error()), isShallotError(null)]).toEqual([
    false,
    false,
    false,
  ]);
  expect(error instanceof class extends ShallotError {}).toBe(false);
  expect(JSON.parse(JSON.stringify(error))).toEqual({ name: 'ShallotError', code: 'TIMEOUT', message: 'late' });
});

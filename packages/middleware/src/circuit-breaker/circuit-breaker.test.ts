import { circuitBreaker } from '@shallot/middleware/circuit-breaker';
import { standard } from '@shallot/middleware/standard';
import { failure, fixed, realTransports, reply, serve, sleep, testClient, until } from '@shallot/testing';

async function setUp(settings, { before = false, ...options } = {}) {
  const held = [];
  const server = await serve(({ url, socket }, response) => {
    if (url === '/reset') socket.destroy();
    else if (url === '/hold') held.push(response);
    else if (url === '/cut') response.writeHead(200, { 'content-length': 9 }).write('part', () => socket.destroy());
    else reply(response, Number(url.slice(1)));
  });
  const use = [standard({ retry: false }), circuitBreaker(settings)];
  const api = testClient({ baseUrl: server.url, use: before ? use.reverse() : use, ...options });
  const outcome = (path, given = {}) =>
    api.get(path, given).then(
      ({ status }) => status,
      (error) => (error.code === 'HTTP_STATUS' ? error.status : error.code),
    );
  const outcomes = async (...paths) => {
    const all = [];
    for (const path of paths) all.push(await outcome(path));
    return all;
  };
  return { server, held, api, outcome, outcomes };
}

describe.each(realTransports)('on %s', (_, transport) => {
  test.each([false, true])('resets, 5xx and cut bodies open it (before standard: %s)', async (before) => {
    const { server, outcomes } = await setUp({ failures: 3 }, { before, transport: transport() });
    expect(await outcomes('/reset', '/503', '/cut', '/200')).toEqual(['NETWORK', 503, 'NETWORK', 'CIRCUIT_OPEN']);
    expect(server.requests).toHaveLength(3);
  });
});

test.each([false, true])('only failures in a row count, and a 4xx is none (before standard: %s)', async (before) => {
  const { outcomes } = await setUp({ failures: 2 }, { before });
  const statuses = [500, 200, 500, 404, 500, 429, 404, 500, 500];
  expect(await outcomes(...statuses.map((status) => `/${status}`), '/200')).toEqual([...statuses, 'CIRCUIT_OPEN']);
});

test('timeouts count, and aborts do not', async () => {
  const { outcome } = await setUp({ failures: 2 });
  for (let n = 0; n < 3; n++) expect(await outcome('/hold', { signal: AbortSignal.timeout(10) })).toBe('ABORTED');
  expect(await outcome('/hold', { timeout: 20 })).toBe('TIMEOUT');
  expect(await outcome('/hold', { timeout: { headers: 20 } })).toBe('TIMEOUT');
  expect(await outcome('/200')).toBe('CIRCUIT_OPEN');
});

test('each origin has its own circuit', async () => {
  const { outcomes } = await setUp({ failures: 1 });
  expect(await outcomes('/500', '/200', (await fixed(200)).url)).toEqual([500, 'CIRCUIT_OPEN', 200]);
});

test.each([
  [200, 200],
  [500, 'CIRCUIT_OPEN'],
])('one probe goes through; after its %d comes %s', async (status, after) => {
  const { held, outcome } = await setUp({ failures: 1, halfOpenAfter: 400 });
  await outcome('/500');
  await sleep(420);
  const probe = outcome('/hold');
  expect(await Promise.all([outcome('/200'), outcome('/200')])).toEqual(['CIRCUIT_OPEN', 'CIRCUIT_OPEN']);
  await until(() => held[0]);
  reply(held[0], status);
  expect(await probe).toBe(status);
  expect(await outcome('/200')).toBe(after);
});

test('an aborted probe proves nothing: the next call is the probe', async () => {
  const { outcome, outcomes } = await setUp({ failures: 2, halfOpenAfter: 400 });
  await outcomes('/500', '/500');
  await sleep(420);
  expect(await outcome('/hold', { signal: AbortSignal.timeout(10) })).toBe('ABORTED');
  expect(await outcomes('/500', '/200')).toEqual([500, 'CIRCUIT_OPEN']);
});

test('a probe with an endless body closes it', async () => {
  const { held, outcome } = await setUp({ failures: 1, halfOpenAfter: 0 });
  await outcome('/500');
  const probe = outcome('/hold', { responseType: 'stream' });
  await until(() => held[0]);
  held[0].write('more to come');
  expect([await probe, await outcome('/200')]).toEqual([200, 200]);
});

test('retry stops at an open circuit', async () => {
  const server = await fixed(503);
  const api = testClient({ use: [standard({ retry: { limit: 9, delay: 0 } }), circuitBreaker({ failures: 2 })] });
  expect(await failure(api.get(server.url))).toMatchObject({ code: 'CIRCUIT_OPEN', method: 'GET' });
  expect(server.requests).toHaveLength(2);
});

test('isFailure chooses the statuses', async () => {
  const { outcomes } = await setUp({ failures: 1, isFailure: (status) => status === 429 });
  expect(await outcomes('/500', '/429', '/200')).toEqual([500, 429, 'CIRCUIT_OPEN']);
});

test.each([3, { failures: 0 }, { failures: '3' }, { halfOpenAfter: -1 }, { threshold: 3 }])('refuses %j', (options) =>
  expect(() => circuitBreaker(options as never)).toThrow(TypeError),
);

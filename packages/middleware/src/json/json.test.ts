import { json, standard } from '@shallot/middleware';
import { failure, fixed, testClient } from '@shallot/testing';

const exact = json({ bigint: true });

async function get(body, ...layers) {
  const server = await fixed(200, { 'content-type': 'application/json' }, body);
  return (await testClient({ use: [standard(), layers] }).get(server.url)).data;
}

async function written(value, ...layers) {
  const server = await fixed(200);
  await testClient({ use: [standard(), layers] }).post(server.url, { json: value });
  return server.requests[0].text;
}

describe('with bigint', () => {
  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992n],
    ['[-9007199254740993,1]', [-9007199254740993n, 1]],
    ['{"id":\n18446744073709551615}', { id: 18446744073709551615n }],
    ['["\\"12345678901234567890","\\\\",12345678901234567890]', ['"12345678901234567890', '\\', 12345678901234567890n]],
    ['{"12345678901234567890":1}', { '12345678901234567890': 1 }],
    ['[0.50000000000000000000,10000000000000000000.0,10000000000000000000e-19]', [0.5, 1e19, 1]],
    [' ', undefined],
  ])('%s is read exactly', async (text, value) => {
    expect(await get(text, exact)).toEqual(value);
  });

  test.each([
    ['{12345678901234567890:1}', 'PARSE'],
    ['[012345678901234567890]', 'PARSE'],
    [`${'['.repeat(513)}12345678901234567890${']'.repeat(513)}`, 'PARSE'],
    ['1'.repeat(5000), 'TOO_LARGE'],
  ])('bad JSON is still refused (%#)', async (text, code) => {
    expect((await failure(get(text, exact))).code).toBe(code);
  });

  test('what was read is written back unchanged', async () => {
    const text = '{"__proto__":[-12345678901234567891,"12345678901234567891",1.5],"at":null}';
    expect(await written(await get(text, exact), exact)).toBe(text);
  });

  test("a program's own BigInt toJSON does not turn them into text", async () => {
    BigInt.prototype.toJSON = () => 'text';
    try {
      expect(await written([1n, { toJSON: () => 2n }, new Date(0)], exact)).toBe('[1,2,"1970-01-01T00:00:00.000Z"]');
    } finally {
      delete BigInt.prototype.toJSON;
    }
  });
});

test('without bigint, numbers stay numbers, and a bigint is refused with advice', async () => {
  expect(await get('9007199254740993', json())).toBe(2 ** 53);
  await expect(written({ id: 1n })).rejects.toThrow('json({ bigint: true })');
});

test.each([0, 2_000_000])('depth has the same limit in a body with %d bytes of padding', async (padding) => {
  const nested = (depth) => `${'[{"a":'.repeat(256)}${depth > 512 ? '[]' : '"[{"'}${'}]'.repeat(256)}`;
  expect(JSON.stringify(await get(nested(512) + ' '.repeat(padding)))).toBe(nested(512));
  await expect(get(nested(513) + ' '.repeat(padding))).rejects.toThrow('more than 512 deep');
});

test('objects, and the members of each, are limited', async () => {
  const limited = json({ maxObjects: 3 });
  expect(await get('{"a":{"a":1,"b":2,"c":3},"b":[],"c":"{:"}', limited)).toHaveProperty('c', '{:');
  for (const text of ['[{},{},{}]', '{"a":1,"b":{},"c":3,"d":4}']) {
    expect(await failure(get(text, limited))).toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('maxObjects'),
    });
  }
});

test('a bad setting is refused', () => {
  expect(() => json({ bigInt: true })).toThrow('"bigInt"');
  expect(() => json({ bigint: 'always' })).toThrow('true or false');
});

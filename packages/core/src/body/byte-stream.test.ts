import { ByteStream } from '@shallot/core/kit';
import { all } from '@shallot/testing/streams';

const BYTES = Buffer.from(Array.from({ length: 50_000 }, (_, n) => n % 251));

function pushEach(stream, bytes) {
  for (const byte of bytes) stream.push(Uint8Array.of(byte));
}

test('tiny chunks that wait are joined, in order', async () => {
  const stream = new ByteStream();
  const reader = stream[Symbol.asyncIterator]();
  pushEach(stream, BYTES.subarray(0, 1500));
  const early = [(await reader.next()).value, (await reader.next()).value];
  pushEach(stream, BYTES.subarray(1500));
  stream.end();
  const chunks = await all(reader, early);
  expect(Buffer.concat(chunks).equals(BYTES)).toBe(true);
  expect(chunks.length).toBeLessThan(1100);
});

test('a body of tiny chunks is read whole, and held to its limit', async () => {
  const read = (limit) => {
    const stream = new ByteStream();
    const whole = stream.readAll(limit);
    pushEach(stream, BYTES);
    stream.end();
    return whole;
  };
  expect(BYTES.equals(await read(BYTES.length))).toBe(true);
  expect(await read(BYTES.length - 1)).toBeUndefined();
});

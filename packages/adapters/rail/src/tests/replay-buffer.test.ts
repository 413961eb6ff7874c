import { Writable } from 'node:stream';
import RAIL from '@shallot/rail';

function slowSink() {
  const seen: string[] = [];
  const sink = new Writable({
    highWaterMark: 1,
    write(chunk, _encoding, done) {
      seen.push(`${chunk}${sink.writableLength > chunk.length ? ' (flooded)' : ''}`);
      setImmediate(done);
    },
  });
  return { sink, seen };
}

function filled(text: string, max?: number) {
  const buffer = new RAIL.ReplayBuffer(max);
  return { buffer, results: [...text].map((char) => buffer.push(Buffer.from(char))) };
}

test('replays any number of times, with backpressure', async () => {
  const { buffer } = filled('abcde');
  for (const { sink, seen } of [slowSink(), slowSink()]) {
    await new Promise<void>((resolve) => buffer.replay(sink, resolve));
    expect(seen).toEqual([...'abcde']);
  }
});

test('a pipe gets each chunk once, also those pushed during its replay, until unpiped', async () => {
  const { buffer } = filled('ab');
  const { sink, seen } = slowSink();
  const piped = new Promise<void>((resolve) => buffer.pipe(sink, resolve));
  expect(buffer.pipe(sink)).toBe(false);
  buffer.push(Buffer.from('c'));
  await piped;
  buffer.push(Buffer.from('d'));
  buffer.unpipe(sink);
  buffer.push(Buffer.from('e'));
  await new Promise((resolve) => sink.end(resolve));
  expect(seen).toEqual([...'abcd']);
});

test('bails out past max, and keeps nothing after dump()', () => {
  const { buffer, results } = filled('abc', 2);
  expect([results, buffer.bailout, buffer.length]).toEqual([[true, true, false], true, 3]);
  buffer.dump();
  buffer.push(Buffer.from('d'));
  expect(buffer).toMatchObject({ buffer: false, length: 0, chunks: [] });
});

test('ends once, and then refuses chunks', () => {
  const { buffer } = filled('');
  let ends = 0;
  buffer.on('end', () => (ends += 1));
  buffer.end();
  buffer.end();
  expect([ends, buffer.ended, buffer.max]).toEqual([1, true, 134_217_728]);
  expect(() => buffer.push(Buffer.from('a'))).toThrow('Trying to push after end');
});

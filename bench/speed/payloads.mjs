const record = (id) => ({
  id,
  name: `Shallot ${id}`,
  tags: ['allium', 'bulb'],
  price: id * 1.25,
  inStock: id % 2 === 0,
});
const list = (length) => ({ items: Array.from({ length }, (_, id) => record(id)) });

/** About 0.8 kB as JSON. */
export const SMALL = list(10);
/** About 4 kB. */
export const MEDIUM = list(50);
/** About 200 kB. */
export const LARGE = list(2400);

export const TOKEN = 'a-token-of-the-usual-length-0123456789abcdef';
export const QUERY = { state: 'open', sort: 'created at', limit: 25 };

export const STREAM_BYTES = 1024 ** 3;
const BLOCK_BYTES = 64 * 1024;

export function* streamBlocks() {
  for (let sent = 0; sent < STREAM_BYTES; sent += BLOCK_BYTES) yield Buffer.alloc(BLOCK_BYTES, 'x');
}

/** Throws unless `data` is the list that was sent. Cheap, since it is inside the measurement. */
export function check(data, { items }) {
  const last = items.length - 1;
  if (data?.items?.length !== items.length || data.items[last].name !== items[last].name) {
    throw new Error(`wrong body: ${JSON.stringify(data)?.slice(0, 80)}`);
  }
}

export function checkSize(size) {
  if (size !== STREAM_BYTES) throw new Error(`${size} of ${STREAM_BYTES} bytes arrived`);
}

// What the client and the server both derive from the seed.
import { createHash } from 'node:crypto';

/** A number in [0, 1) that depends on the arguments alone, so the order of events does not change it. */
export function draw(...parts) {
  return createHash('sha1').update(parts.join('\n')).digest().readUInt32BE() / 2 ** 32;
}

/** The key of `shares` on which `chance` falls; nothing, if it falls beyond them all. */
export function pick(shares, chance) {
  let edge = 0;
  return Object.keys(shares).find((name) => {
    edge += shares[name];
    return chance < edge;
  });
}

/** The one right body for a request. One in fifty is long enough to need backpressure. */
export function bodyFor(path, sent = '') {
  const stamp = createHash('sha1').update(`${path}\n${sent}`).digest('hex');
  return stamp.repeat(draw(path) < 0.02 ? 4000 : 10);
}

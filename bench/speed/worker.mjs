// One client, in a process of its own. It runs each round that it is sent.
import { CLIENTS } from './clients.mjs';
import { check, LARGE, SMALL, STREAM_BYTES, streamBlocks } from './payloads.mjs';

const [name, base] = process.argv.slice(2);
const client = await CLIENTS[name]();

function checkSize(size) {
  if (size !== STREAM_BYTES) throw new Error(`${size} of ${STREAM_BYTES} bytes arrived`);
}

const TASKS = {
  small: async () => check(await client.get(`${base}/small`), SMALL),
  post: async () => check(await client.post(`${base}/echo`, SMALL), SMALL),
  large: async () => check(await client.get(`${base}/large`), LARGE),
  upload: async () => checkSize(await client.upload(`${base}/upload`, streamBlocks())),
  async download() {
    let size = 0;
    for await (const chunk of await client.download(`${base}/download`)) size += chunk.length;
    checkSize(size);
  },
};

/** Keeps `atOnce` requests going for `ms`, and for one request each at least. `leadIn` requests go first, unmeasured. */
async function round({ task, atOnce, ms, leadIn = 0 }) {
  for (let sent = 0; sent < leadIn; sent += atOnce) await Promise.all(Array.from({ length: atOnce }, TASKS[task]));
  const latencies = [];
  const [cpuBefore, start] = [process.cpuUsage(), performance.now()];
  async function lane() {
    let now = performance.now();
    do {
      const before = now;
      await TASKS[task]();
      now = performance.now();
      latencies.push(now - before);
    } while (now - start < ms);
  }
  await Promise.all(Array.from({ length: atOnce }, lane));
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    count: latencies.length,
    cpu: user + system,
    ms: performance.now() - start,
    p99: Float64Array.from(latencies).sort()[Math.floor(latencies.length * 0.99)],
    peakMB: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

// Loaded on demand: the inspector would add to the memory that is measured.
const profiled = async (order) => (await import('./profile.mjs')).profile(() => round(order));

process.on('message', async (order) => process.send(await (order.profile ? profiled : round)(order)));
process.on('disconnect', () => process.exit());
process.send('ready');

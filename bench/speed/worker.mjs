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

async function round({ task, count, atOnce }) {
  const latencies = new Float64Array(count);
  let started = 0;
  async function lane() {
    while (started < count) {
      const index = started++;
      const before = performance.now();
      await TASKS[task]();
      latencies[index] = performance.now() - before;
    }
  }
  const [cpuBefore, timeBefore] = [process.cpuUsage(), performance.now()];
  await Promise.all(Array.from({ length: atOnce }, lane));
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    cpu: (user + system) / count,
    perSecond: (count * 1000) / (performance.now() - timeBefore),
    p99: latencies.sort()[Math.floor(count * 0.99)],
    peakMB: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

process.on('message', async (order) => process.send(await round(order)));
process.on('disconnect', () => process.exit());
process.send('ready');

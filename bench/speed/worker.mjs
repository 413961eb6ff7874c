// One client of one workload, in a process of its own. It runs each round that it is sent.
import { STREAMS, WORKLOADS } from './plan.mjs';

const [workloadName, clientName, origin] = process.argv.slice(2);
const { clients, path, check } = { ...WORKLOADS, ...STREAMS }[workloadName];
const call = await clients[clientName](origin + path);

let sent = 0;
const task = async () => check(await call(++sent));

/** Keeps `atOnce` requests going for `ms`, and for one request each at least. `leadIn` requests go first, unmeasured. */
async function round({ atOnce, ms, leadIn }) {
  for (let led = 0; led < leadIn; led += atOnce) await Promise.all(Array.from({ length: atOnce }, task));
  const [sentBefore, cpuBefore, start] = [sent, process.cpuUsage(), performance.now()];
  async function oneAfterAnother() {
    do await task();
    while (performance.now() - start < ms);
  }
  await Promise.all(Array.from({ length: atOnce }, oneAfterAnother));
  const { user, system } = process.cpuUsage(cpuBefore);
  return { count: sent - sentBefore, cpu: user + system, peakMB: (process.resourceUsage().maxRSS * 1024) / 1e6 };
}

// Loaded on demand: the inspector would add to the memory that is measured.
const profiled = async (order) => (await import('./profile.mjs')).profile(() => round(order));

process.on('message', async (order) => process.send(await (order.profile ? profiled : round)(order)));
process.on('disconnect', () => process.exit());
process.send('ready');

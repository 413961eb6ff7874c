// Counts what the process holds.
import { setTimeout as sleep } from 'node:timers/promises';

// Node lists only the timers that hold the process, so all are noted as they are made.
const timers = new Set();
const { setTimeout } = globalThis;
globalThis.setTimeout = (...args) => {
  const timer = setTimeout(...args);
  if (timers.add(timer).size % 10_000 === 0) liveTimers();
  return timer;
};

function liveTimers() {
  for (const timer of timers) if (timer._destroyed) timers.delete(timer);
  return timers.size;
}

// The report has every handle, where getActiveResourcesInfo leaves out idle sockets in a pool.
process.report.excludeNetwork = true;
const openSockets = () => process.report.getReport().libuv.filter(({ type }) => type === 'tcp').length;

/** What is held once idle connections have had time to close. The clients are not closed: that would hide a leak. */
export async function atRest() {
  for (let waited = 0; waited < 15_000 && openSockets() + liveTimers() > 0; waited += 250) await sleep(250);
  // Twice, with a turn between: finalizers free more.
  globalThis.gc();
  await sleep(50);
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { sockets: openSockets(), timers: liveTimers(), bytes: heapUsed + arrayBuffers };
}

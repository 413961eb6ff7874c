import { execFileSync, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Starts a process. `ask` sends it a message and resolves with its answer. */
export async function start(file, args = [], flags = []) {
  // After 100 s without a full collection, V8 takes a process for idle, shrinks it and drops optimised code.
  const child = fork(`${here}${file}`, args, { execArgv: [...process.execArgv, '--no-memory-reducer', ...flags] });
  const answer = () =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error(`${file} ${args[0] ?? ''} ended early`));
      child.once('exit', died).once('message', (message) => {
        child.off('exit', died);
        resolve(message);
      });
    });
  const greeting = await answer();
  return { greeting, ask: (order) => child.send(order) && answer(), stop: () => child.disconnect() };
}

/** One process's figures, over all its rounds: a median of short rounds would leave out the rare full collections. */
function summary(rounds) {
  const sum = (key) => rounds.reduce((total, round) => total + round[key], 0);
  return {
    cpu: sum('cpu') / sum('count'),
    perSecond: (sum('count') * 1000) / sum('ms'),
    p99: median(rounds.map(({ p99 }) => p99)),
    peakMB: rounds.at(-1).peakMB,
  };
}

/** Starts a process for each entry, and runs their rounds in turn. Gives a summary for each. */
async function runBatch(base, entries, { warmUp = 0, rounds, flags }) {
  const clients = [];
  for (const { name, order } of entries) {
    clients.push({ worker: await start('worker.mjs', [name, base], flags), order, samples: [] });
  }
  // The warm-up is in turns too: a process that has warmed up alone, then waited, is slow again for a second.
  for (let round = 0; round < warmUp + rounds; round += 1) {
    // Back and forth, so that none always follows the same one.
    for (const { worker, order, samples } of round % 2 ? clients.toReversed() : clients) {
      samples.push(await worker.ask(order));
    }
  }
  for (const { worker } of clients) worker.stop();
  return clients.map(({ samples }) => summary(samples.slice(warmUp)));
}

/**
 * Each client's figures, one for each batch: V8 settles differently in each process. With a
 * `baseline`, each has the figures of a second process that ran beside it with those settings.
 */
export async function measureWorkload(base, names, workload, batches) {
  const { order, baseline } = workload;
  const orders = baseline ? [order, { ...order, ...baseline }] : [order];
  const entries = names.flatMap((name) => orders.map((one) => ({ name, order: one })));
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let batch = 0; batch < batches; batch += 1) {
    const summaries = await runBatch(base, entries, workload);
    for (const name of names) {
      const [own, beside] = summaries.splice(0, orders.length);
      results[name].push({ ...own, baseline: beside });
    }
  }
  return results;
}

/** For each client and number of requests at once, the shares of its time. */
export async function measureProfiles(base, entries) {
  const results = [];
  for (const [name, atOnce] of entries) {
    const worker = await start('worker.mjs', [name, base]);
    await worker.ask({ task: 'small', atOnce, ms: 2500 });
    results.push({ name, atOnce, ...(await worker.ask({ task: 'small', atOnce, ms: 6000, profile: true })) });
    worker.stop();
  }
  return results;
}

/** The median milliseconds that each script takes in a fresh process. */
export function measureLoading(scripts, rounds) {
  const samples = Object.keys(scripts).map((name) => [name, []]);
  for (let round = 0; round < rounds; round += 1) {
    for (const [name, times] of samples) {
      times.push(Number(execFileSync(process.execPath, ['load.cjs', ...scripts[name]], { cwd: here })));
    }
  }
  return Object.fromEntries(samples.map(([name, times]) => [name, median(times)]));
}

/** The bytes of core, fetch and standard() for a browser, minified and gzipped. */
export async function measureBundle() {
  const contents = `
    import { createClient } from '@shallot/core';
    import { standard } from '@shallot/middleware';
    globalThis.api = createClient({ use: [standard()] });`;
  const options = { bundle: true, minify: true, platform: 'browser', write: false, tsconfigRaw: {} };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: here }, ...options });
  return gzipSync(outputFiles[0].contents).length;
}

import { execFileSync, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Starts a process. `ask` sends it a message and resolves with its answer. */
export async function start(file, ...args) {
  const child = fork(`${here}${file}`, args);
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

/** Runs a workload's rounds, one client after another in turn, and gives each client's medians. */
export async function measureWorkload(base, names, { warmUp, ...order }, rounds) {
  const clients = [];
  for (const name of names) {
    const worker = await start('worker.mjs', name, base);
    if (warmUp) await worker.ask({ ...order, ms: warmUp });
    clients.push({ name, worker, samples: [] });
  }
  for (let round = 0; round < rounds; round += 1) {
    // A different client goes first each time, so that none always follows the same one.
    for (const index of clients.keys()) {
      const { worker, samples } = clients[(index + round) % clients.length];
      samples.push(await worker.ask(order));
    }
  }
  return Object.fromEntries(
    clients.map(({ name, worker, samples }) => {
      worker.stop();
      const of = (key) => median(samples.map((sample) => sample[key]));
      return [name, { cpu: of('cpu'), perSecond: of('perSecond'), p99: of('p99'), peakMB: samples.at(-1).peakMB }];
    }),
  );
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

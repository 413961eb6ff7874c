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

/** Starts a process for each client, and runs their rounds in turn. Gives each client's samples. */
async function runBatch(base, names, { warmUp, ...order }, rounds) {
  const clients = [];
  for (const name of names) {
    const worker = await start('worker.mjs', name, base);
    if (warmUp) await worker.ask({ ...order, ms: warmUp });
    clients.push({ worker, samples: [] });
  }
  for (let round = 0; round < rounds; round += 1) {
    // Back and forth, so that none always follows the same one.
    for (const { worker, samples } of round % 2 ? clients.toReversed() : clients) samples.push(await worker.ask(order));
  }
  for (const { worker } of clients) worker.stop();
  return clients.map(({ samples }) => samples);
}

/** Each client's medians. V8 settles differently in each process, so the rounds are spread over several. */
export async function measureWorkload(base, names, order, { batches, rounds }) {
  const runs = [];
  for (let batch = 0; batch < batches; batch += 1) runs.push(await runBatch(base, names, order, rounds));
  return Object.fromEntries(
    names.map((name, index) => {
      const samples = runs.flatMap((run) => run[index]);
      const all = (key) => samples.map((sample) => sample[key]);
      const [cpu, perSecond, p99] = ['cpu', 'perSecond', 'p99'].map((key) => median(all(key)));
      return [name, { cpu, perSecond, p99, peakMB: Math.max(...all('peakMB')) }];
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

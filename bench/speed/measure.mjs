import { execFileSync, fork } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Starts a process. `ask` sends it a message and resolves with its answer. */
async function start(file, args = [], env = process.env) {
  // After a while without a full collection, V8 takes a process for idle, shrinks it and drops optimised code.
  const execArgv = [...process.execArgv, '--no-memory-reducer', '--no-warnings'];
  const child = fork(`${here}${file}`, args, { execArgv, env });
  const answer = () =>
    new Promise((resolve, reject) => {
      const died = () => reject(new Error(`${file} ${args.slice(0, 2).join(', ')} ended early`));
      child.once('exit', died).once('message', (message) => {
        child.off('exit', died);
        resolve(message);
      });
    });
  const greeting = await answer();
  return { greeting, ask: (order) => child.send(order) && answer(), stop: () => child.disconnect() };
}

/** Starts the servers. `startClient` starts a process for one client of a workload, which trusts their certificate. */
export async function startServers() {
  const server = await start('server.mjs');
  const { ca, origins } = server.greeting;
  const folder = mkdtempSync(path.join(tmpdir(), 'shallot-bench-'));
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: path.join(folder, 'ca.pem') };
  writeFileSync(env.NODE_EXTRA_CA_CERTS, ca);
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return {
    startClient: ({ name, server }, client) => start('worker.mjs', [name, client, origins[server]], env),
    stop: server.stop,
  };
}

/** One process's figures, over all its rounds: a median of short rounds would leave out the rare full collections. */
function summary(rounds) {
  const sum = (key) => rounds.reduce((total, round) => total + round[key], 0);
  return { cpu: sum('cpu') / sum('count'), peakMB: rounds.at(-1).peakMB };
}

/** Starts a process for each client, and runs their rounds in turn. Gives a summary for each. */
async function runBatch(servers, workload, names) {
  const { round, warmUpRounds, rounds } = workload;
  const clients = [];
  for (const name of names) clients.push({ worker: await servers.startClient(workload, name), samples: [] });
  // The warm-up is in turns too: a process that has warmed up alone, then waited, is slow again for a second.
  for (let turn = 0; turn < warmUpRounds + rounds; turn += 1) {
    // Back and forth, so that none always follows the same one.
    for (const { worker, samples } of turn % 2 ? clients.toReversed() : clients) samples.push(await worker.ask(round));
  }
  for (const { worker } of clients) worker.stop();
  return clients.map(({ samples }) => summary(samples.slice(warmUpRounds)));
}

/** Each client's figures, one for each batch: V8 settles differently in each process. */
export async function measureWorkload(servers, workload, names, batches) {
  const all = [];
  for (let batch = 0; batch < batches; batch += 1) all.push(await runBatch(servers, workload, names));
  return Object.fromEntries(names.map((name, index) => [name, all.map((summaries) => summaries[index])]));
}

export async function measureProfile(servers, workload, name) {
  const worker = await servers.startClient(workload, name);
  await worker.ask({ ...workload.round, ms: 2500 });
  const shares = await worker.ask({ ...workload.round, ms: 5000, profile: true });
  worker.stop();
  return shares;
}

/** The median milliseconds that requiring each list of packages takes, in a fresh process. */
export function measureLoading(...lists) {
  const time = (packages) => Number(execFileSync(process.execPath, ['load.cjs', ...packages], { cwd: here }));
  const rounds = Array.from({ length: 15 }, () => lists.map(time));
  return lists.map((_, index) => median(rounds.map((times) => times[index])));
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

// Scores the cache on http-cache-tests beside undici's cache interceptor, and fails if it is behind.
// `--failures` lists the required and optimal tests that it does not pass.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';

const { values } = parseArgs({ options: { failures: { type: 'boolean' } } });
const versionOf = (name) => createRequire(import.meta.url)(`${name}/package.json`).version;
// The third kind, `check`, records behaviour and has no right answer.
const KINDS = ['required', 'optimal'];

async function run(name, type) {
  const worker = new Worker(new URL('suite.mjs', import.meta.url), { workerData: { name, type } });
  const [tests] = await once(worker, 'message');
  await worker.terminate();
  return tests;
}

const passed = (tests, kind) => tests.filter((test) => test.kind === kind && test.passed).length;

function row(name, type, tests) {
  const scores = KINDS.map((kind) => `${passed(tests, kind)} of ${tests.filter((test) => test.kind === kind).length}`);
  return `| ${name} | ${type} | ${scores.join(' | ')} |`;
}

function listFailures(ours, theirs) {
  for (const [index, { id, kind, passed, result }] of ours.entries()) {
    if (passed || !KINDS.includes(kind)) continue;
    const reason = result === true ? 'a test that it depends on failed' : result[1];
    console.log(`  ${kind} ${id}${theirs[index].passed ? ' (undici passes)' : ''}: ${reason}`);
  }
}

console.log(
  `http-cache-tests ${versionOf('http-cache-tests')}, undici ${versionOf('undici')}, Node ${process.version}\n`,
);
console.log('| Cache | Mode | Required | Optimal |\n| --- | --- | --- | --- |');
for (const type of ['private', 'shared']) {
  const [ours, theirs] = await Promise.all([run('shallot', type), run('undici', type)]);
  console.log(`${row('Shallot', type, ours)}\n${row('undici', type, theirs)}`);
  if (values.failures) listFailures(ours, theirs);
  if (KINDS.some((kind) => passed(ours, kind) < passed(theirs, kind))) process.exitCode = 1;
}
if (process.exitCode) console.error('\nThe cache is behind undici.');

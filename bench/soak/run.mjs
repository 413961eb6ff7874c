// Sends calls through the full stack to a server that misbehaves at random, and fails if one ends
// wrongly or anything is left behind. Usage: npm run soak -- [--calls 100000] [--seed 1]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { isShallotError } from '@shallot/core';
import { call, clientsFor, kindOf } from './calls.mjs';
import { atRest } from './resources.mjs';

const CALLERS = 100;
// Before the heap is first measured, so that loaded and compiled code is not taken for a leak.
const WARM_UP_CALLS = 6000;
const MAX_GROWTH = 4e6;
const MAX_SILENCE_MS = 60_000;
const CODES = ['HTTP_STATUS', 'NETWORK', 'TIMEOUT', 'CIRCUIT_OPEN'];

const { values } = parseArgs({
  options: { calls: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } },
});
const { seed } = values;
const calls = Number(values.calls);
if (!Number.isSafeInteger(calls) || calls < 1) throw new TypeError('--calls must be a whole number, 1 or more');
if (!globalThis.gc) throw new Error('run this with node --expose-gc, as `npm run soak` does');

const server = fork(new URL('server.mjs', import.meta.url), [seed]);
const [port] = await once(server, 'message');
const clients = clientsFor(`http://127.0.0.1:${port}`);
const problems = [];

async function outcomeOf(n) {
  try {
    if (await call(clients[n % clients.length], seed, n)) return 'right body';
    problems.push(`call ${n} got a wrong body`);
  } catch (error) {
    // An open circuit refuses at once: with no pause, the callers would spend the whole run on one outage.
    await sleep(10);
    if (isShallotError(error) && CODES.includes(error.code)) return error.code;
    // Calls share exchanges, and one's abort must not reach another.
    if (isShallotError(error, 'ABORTED') && kindOf(seed, n) === 'abort') return error.code;
    problems.push(`call ${n} failed unexpectedly: ${error?.stack}`);
  }
  return 'wrong';
}

async function run(first, count) {
  const outcomes = {};
  const watchdog = setTimeout(() => {
    throw new Error(`a call has not settled in ${MAX_SILENCE_MS} ms`);
  }, MAX_SILENCE_MS);
  let next = first;
  const caller = async () => {
    while (next < first + count) {
      const outcome = await outcomeOf(next++);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      watchdog.refresh();
    }
  };
  await Promise.all(Array.from({ length: CALLERS }, caller));
  clearTimeout(watchdog);
  server.send('report');
  const [seen] = await once(server, 'message');
  return { outcomes, seen };
}

const warm = await run(0, WARM_UP_CALLS);
const before = await atRest();
const startedAt = performance.now();
const { outcomes, seen } = await run(WARM_UP_CALLS, calls);
const seconds = (performance.now() - startedAt) / 1000;
const after = await atRest();
server.disconnect();

const since = (now, then) =>
  Object.entries(now)
    .map(([name, count]) => `${name} ${count - (then?.[name] ?? 0)}`)
    .join(', ');
const megabytes = ({ bytes }) => `${(bytes / 1e6).toFixed(1)} MB`;
const { faults, ...counts } = seen;
console.log(`${calls} calls with seed ${seed} in ${seconds.toFixed(0)} s, on Node ${process.version}`);
console.log(`outcomes  ${since(outcomes)}`);
console.log(`server    ${since(counts, warm.seen)}`);
console.log(`faults    ${since(faults, warm.seen.faults)}`);
console.log(`sockets   ${before.sockets} -> ${after.sockets}`);
console.log(`timers    ${before.timers} -> ${after.timers}`);
console.log(`heap      ${megabytes(before)} -> ${megabytes(after)}`);

if (seen.repeatedPosts > 0) problems.push(`${seen.repeatedPosts} POSTs arrived again`);
// A stack that refused everything would pass every other check.
if ((outcomes['right body'] ?? 0) < calls * 0.75) problems.push('under three quarters of the calls succeeded');
if (after.sockets > 0) problems.push('sockets were left open');
if (after.timers > 0) problems.push('timers were left running');
if (after.bytes - before.bytes > MAX_GROWTH) problems.push('the heap grew');
for (const problem of problems.slice(0, 20)) console.error(`FAIL ${problem}`);
process.exit(problems.length > 0 ? 1 : 0);

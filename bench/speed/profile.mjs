// Where a client's main thread spends its time, by V8's sampling profiler.
import { Session } from 'node:inspector/promises';

/** The first that matches a function's file takes its time, that of the built-ins it calls included. */
const OWNERS = [
  ['pipeline', /\/packages\/(core|middleware)\/|\/koa-compose\//],
  ['library', /\/packages\/adapters\/|\/node_modules\/|^wasm:/],
  ['rest', /^file:/],
  ['node', /^/],
];

function ownerOf({ functionName, url }) {
  if (functionName === '(garbage collector)') return 'gc';
  return OWNERS.find(([, pattern]) => pattern.test(url))[0];
}

/** Runs `task`, and gives each owner's share of the time that the thread was not idle. */
export async function profile(task) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  await task();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();

  const busy = profile.nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)');
  const total = busy.reduce((sum, { hitCount }) => sum + hitCount, 0);
  const shares = { node: 0, pipeline: 0, library: 0, gc: 0, rest: 0 };
  for (const { callFrame, hitCount } of busy) shares[ownerOf(callFrame)] += hitCount / total;
  return shares;
}

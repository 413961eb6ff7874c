// Where a client's main thread spends its time, by V8's sampling profiler.
import { Session } from 'node:inspector/promises';

/** The first that matches a function's file takes its time, that of the built-ins it calls included. */
const OWNERS = [
  ['core and layers', /\/packages\/(core|middleware)\/|\/koa-compose\//],
  ['adapter', /\/packages\/adapters\//],
  ['libraries', /\/node_modules\/|^wasm:/],
  ['the benchmark', /^file:/],
  ['Node and the kernel', /^/],
];

function ownerOf({ functionName, url }) {
  if (functionName === '(garbage collector)') return 'garbage collection';
  return OWNERS.find(([, pattern]) => pattern.test(url))[0];
}

const functionOf = ({ functionName, url, lineNumber }) =>
  `${functionName || '(anonymous)'} ${url.split('/').at(-1)}:${lineNumber + 1}`;

/** Names and their shares of the samples, the largest first. */
function sharesBy(nameOf, nodes) {
  const total = nodes.reduce((sum, { hitCount }) => sum + hitCount, 0);
  const shares = new Map();
  for (const { callFrame, hitCount } of nodes) {
    const name = nameOf(callFrame);
    shares.set(name, (shares.get(name) ?? 0) + hitCount / total);
  }
  return [...shares].sort(([, a], [, b]) => b - a);
}

/** Runs `task`, and gives the shares of the time that the thread was not idle: by owner, and by function. */
export async function profile(task) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  await task();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  const busy = profile.nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)');
  return { owners: sharesBy(ownerOf, busy), functions: sharesBy(functionOf, busy).slice(0, 40) };
}

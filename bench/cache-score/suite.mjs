// Runs http-cache-tests against one cache. The suite keeps its results in module state, so each run has a worker.
import { once } from 'node:events';
import http from 'node:http';
import { parentPort, workerData } from 'node:worker_threads';
import { getResults, runTests } from 'http-cache-tests/client/runner.mjs';
import handleConfig from 'http-cache-tests/server/handle-config.mjs';
import handleState from 'http-cache-tests/server/handle-state.mjs';
import handleTest from 'http-cache-tests/server/handle-test.mjs';
import suites from 'http-cache-tests/tests/index.mjs';
import { shallot, undici } from './caches.mjs';

// The suite's own server listens on every interface, so its handlers are mounted here instead.
const handlers = { config: handleConfig, state: handleState, test: handleTest };
const server = http.createServer((request, response) => {
  const [, kind, ...rest] = new URL(request.url, 'http://127.0.0.1').pathname.split('/');
  handlers[kind](rest, request, response);
});
server.keepAliveTimeout = 8000;
await once(server.listen(0, '127.0.0.1'), 'listening');

const { name, type } = workerData;
// Few at a time: some tests allow a second or two between steps, and a busy machine would spend them.
await runTests(suites, { shallot, undici }[name](type), false, `http://127.0.0.1:${server.address().port}`, 50);

const results = getResults();
const tests = suites.flatMap((suite) => suite.tests).filter(({ id }) => id in results);
// As in the suite's own report, a test counts only if those it depends on do.
const passes = (id) => results[id] === true && (tests.find((test) => test.id === id).depends_on ?? []).every(passes);
parentPort.postMessage(
  tests.map(({ id, kind = 'required' }) => ({ id, kind, passed: passes(id), result: results[id] })),
);

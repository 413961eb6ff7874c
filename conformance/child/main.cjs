// Runs one test file under mocha. Descriptor 3 gets a line of JSON with the titles, then one for each result.
const fs = require('node:fs');
const path = require('node:path');
const { inspect } = require('node:util');
const Mocha = require('mocha');
const { confineToOwnServers } = require('./network.cjs');
const { substitute } = require('./substitute.cjs');

const TEST_LIMIT_MS = 15_000;
const job = JSON.parse(process.argv[2]);
const testDir = path.join(job.root, 'test');
const file = path.join(testDir, job.file);
const mocha = new Mocha({ ui: job.framework === 'tdd' ? 'tdd' : 'bdd', reporter: class {}, timeout: TEST_LIMIT_MS });

const report = (line) => fs.writeSync(3, `${JSON.stringify(line)}\n`);
const describe = (error) => String(error?.stack ?? inspect(error));
const titleOf = (test) => test.titlePath().filter(Boolean).join(' > ');

function load() {
  const provide = substitute({ ...job, testDir });
  // The npm package of this name, which Node's own module now hides, served TLS.
  provide('http2', { createServer: require('node:http2').createSecureServer });
  if (job.framework === 'buster' || job.framework === 'nodeunit') {
    require(`./${job.framework}.cjs`).load({ file, testDir, provide, root: mocha.suite });
    return;
  }
  if (job.framework === 'bdd') require('should');
  mocha.suite.emit('pre-require', globalThis, file, mocha);
  require(file);
}

/** Drops the excluded tests, overrides the suites' own time limits, and gives the titles that remain. */
function select(suite) {
  suite.tests = suite.tests.filter((test) => !job.excluded.includes(titleOf(test)));
  for (const test of suite.tests) test.timeout(TEST_LIMIT_MS);
  return [...suite.tests.map(titleOf), ...suite.suites.flatMap(select)];
}

confineToOwnServers();
try {
  load();
} catch (error) {
  report({ error: describe(error) });
  process.exit(1);
}

report({ titles: select(mocha.suite) });
const runner = mocha.run(() => process.exit(0));
let latest;
runner.on('test', (test) => {
  latest = titleOf(test);
});
runner.on('pass', (test) => report({ title: titleOf(test), error: null }));
runner.on('fail', (failed, error) => {
  // A failed set-up explains the tests that then do not run. Any other failure is the latest test's.
  const inSetUp = failed.type === 'hook' && failed.title.startsWith('"before');
  report({ title: inSetUp ? undefined : latest, error: describe(error) });
});
// As in an application, an unhandled rejection is an uncaught exception.
process.removeAllListeners('unhandledRejection');

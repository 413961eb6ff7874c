// Runs the originals' own test suites against the adapters. See README.md.
import { readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { libraries } from './libraries.mjs';
import { runFile } from './run-file.mjs';

const USAGE = `usage: npm run conformance -- [${Object.keys(libraries).join('|')} ...] [--verbose] [--original]`;

function readArguments() {
  try {
    const options = { verbose: { type: 'boolean' }, original: { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(libraries, name));
    if (unknown !== undefined) throw new Error(`there is no library "${unknown}"`);
    return { ...values, names: new Set(positionals.length > 0 ? positionals : Object.keys(libraries)) };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

function runSuite(name, { verbose, original: useOriginal }) {
  const { original, framework, files, main, excluded } = libraries[name];
  const root = realpathSync(new URL(`node_modules/${original}`, import.meta.url));
  const job = {
    root,
    framework,
    main,
    excluded: Object.keys(excluded),
    adapter: useOriginal ? undefined : `@shallot/${name}`,
    originals: Object.values(libraries).map((library) => library.original),
  };
  return readdirSync(path.join(root, 'test'), { recursive: true })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => files.test(file))
    .sort()
    .flatMap((file) => runFile({ ...job, file }, verbose).map((result) => ({ ...result, file })));
}

const settings = readArguments();
const total = { passed: 0, failed: 0 };
for (const name of settings.names) {
  const { count } = libraries[name];
  const results = runSuite(name, settings);
  const failures = results.filter(({ error }) => error !== null);
  const passed = results.length - failures.length;
  console.log(`${name}: ${passed}/${count}`);
  for (const { file, title, error } of failures) {
    console.log(`  FAIL ${file}: ${title}`);
    console.log((settings.verbose ? error : error.split('\n')[0]).replace(/^/gm, '    '));
  }
  if (results.length !== count) console.log(`  FAIL the suite should have ${count} tests, and gave ${results.length}`);
  total.passed += passed;
  total.failed += Math.max(failures.length, Math.abs(count - passed));
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;

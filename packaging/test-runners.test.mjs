// Users' own tests. Jest's default environment is tried with each way to install.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostProject } from './host.mjs';

const user = hostProject('test-runners', ['jest@30', 'jest-environment-jsdom@30', 'vitest@3', 'eventsource-parser@3']);

// jsdom gets the browser build, unless it is told otherwise.
for (const [build, options] of [
  ['browser', {}],
  ['Node', { customExportConditions: ['node'] }],
]) {
  test(`Jest with jsdom, on the ${build} build`, async () => {
    const flags = ['--env=jsdom', `--testEnvironmentOptions=${JSON.stringify(options)}`, '--transform={}'];
    const { stderr } = await user.bin('jest', ...flags, '--testTimeout=30000', 'jsdom.test.js');
    assert.match(stderr, /Tests: +\d+ passed/);
  });
}

for (const environment of ['node', 'jsdom']) {
  test(`Vitest with the environment ${environment}`, async () => {
    const flags = [`--environment=${environment}`, '--testTimeout=30000', '--no-color'];
    assert.match((await user.bin('vitest', 'run', ...flags, 'vitest.test.mjs')).stdout, /Tests +\d+ passed/);
  });
}

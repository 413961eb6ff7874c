// The part of nodeunit that restler's tests use. Assertions are collected, and judged at `done`.
const { ok, equal, deepEqual, fail } = require('node:assert');
const { promisify } = require('node:util');
const { declare } = require('./declare.cjs');

// The tests add assertions of their own to this.
const assert = { ok, equal, deepEqual, fail };

function run(body, context) {
  return new Promise((resolve, reject) => {
    const failures = [];
    let count = 0;
    let expected;
    const test = {
      expect(number) {
        expected = number;
      },
      done(error) {
        if (error) failures.push(error);
        if (count !== (expected ?? count))
          failures.push(new Error(`${expected} assertions were due, and ${count} ran`));
        // As in nodeunit, an assertion that fails just after `done` still counts.
        setImmediate(() => (failures.length > 0 ? reject(failures[0]) : resolve()));
      },
    };
    for (const [name, check] of Object.entries(assert)) {
      test[name] = (...args) => {
        count += 1;
        try {
          check(...args);
        } catch (error) {
          failures.push(error);
        }
      };
    }
    body.call(context, test);
  });
}

const framework = { context: () => ({}), run, runHook: (hook, context) => promisify(hook).call(context) };

exports.load = function load({ file, provide, root }) {
  provide('nodeunit', { assert });
  declare(root, '', require(file), framework);
};

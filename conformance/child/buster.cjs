// The part of buster that rest's tests use: its real assertions, sinon's spies and `testCase`.
const path = require('node:path');
const assertions = require('buster-assertions');
const sinon = require('sinon');
const { declare } = require('./declare.cjs');

for (const name of ['called', 'calledOnce', 'calledWith']) {
  assertions.add(name, {
    assert: (spy, ...args) => (name === 'calledWith' ? spy.calledWith(...args) : spy[name]),
    assertMessage: `Expected the spy to be ${name}`,
    refuteMessage: `Expected the spy not to be ${name}`,
  });
}

let failures = [];
assertions.on('failure', (error) => failures.push(error));

const framework = {
  context: () => ({ spy: (...args) => sinon.spy(...args) }),
  runHook: (hook, context) => hook.call(context),
  // As in buster, a test fails if it asserts nothing, or if a failed assertion was swallowed.
  async run(test, context) {
    failures = [];
    assertions.count = 0;
    await test.call(context);
    if (failures.length > 0) throw failures[0];
    if (assertions.count === 0) throw new Error('the test asserted nothing');
  },
};

exports.load = function load({ file, testDir, provide, root }) {
  provide('buster', { assertions, testCase: (name, group) => declare(root, name, group, framework) });
  require(path.join(testDir, 'failOnThrow.js'));
  require(file);
};

const { setTimeout: pause } = require('node:timers/promises');
const { Suite, Test } = require('mocha');

/**
 * Turns the nested objects in which buster and nodeunit declare tests into mocha suites. `framework`
 * has `context()`, which gives a test its `this`, and `run` and `runHook`, which call a function on it.
 */
exports.declare = function declare(parent, name, group, framework, outer = []) {
  const { setUp, tearDown, requiresSupportFor: _, ...members } = group;
  const suite = Suite.create(parent, name);
  const levels = [...outer, { setUp, tearDown }];
  const setUps = levels.flatMap((level) => level.setUp ?? []);
  const tearDowns = levels.flatMap((level) => level.tearDown ?? []).reverse();

  for (const [title, member] of Object.entries(members)) {
    if (typeof member !== 'function') {
      declare(suite, title, member, framework, levels);
      continue;
    }
    // A suite for each test, so that a failing hook costs that test alone.
    const own = Suite.create(suite, '');
    const context = framework.context();
    for (const hook of setUps) own.beforeAll(() => framework.runHook(hook, context));
    for (const hook of tearDowns) own.afterAll(() => framework.runHook(hook, context));
    // These suites restart their server for each test, and predate keep-alive by default: the
    // client needs a moment to see that its pooled sockets were closed.
    if (tearDowns.length > 0) own.afterAll(() => pause(10));
    own.addTest(new Test(title, () => framework.run(member, context)));
  }
};

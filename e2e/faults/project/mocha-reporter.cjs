// Mocha's usual output, and a report in the format of Jest's. The failure of a test's hook counts as the test's.
const { writeFileSync } = require('node:fs');
const { reporters } = require('mocha');

module.exports = class extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options);
    const tests = new Map();
    const record = (status) => (runnable, error) => {
      const title = /^"\w+ each" hook.* for "(.*)"$/.exec(runnable.title)?.[1] ?? runnable.title;
      tests.set(title, { status, errors: [...(tests.get(title)?.errors ?? []), ...(error ? [error] : [])] });
    };
    runner.on('pass', record('passed')).on('pending', record('pending')).on('fail', record('failed'));
    runner.once('end', () => {
      const assertionResults = [...tests].map(([title, { status, errors }]) => {
        return { title, status, failureMessages: errors.map(({ stack }) => stack) };
      });
      writeFileSync(`${process.env.SUITE_TALK}/results.json`, JSON.stringify({ testResults: [{ assertionResults }] }));
    });
  }
};

import { RUNNERS, runExample, runPrivateExample } from '../support/example.js';
import { withSession } from '../support/session.js';

const results = await withSession(async () => {
  const audits = [];
  for (const runner of RUNNERS) {
    console.log(`\n=== The example application, tested with ${runner} ===\n`);
    audits.push({ runner, ...(await runExample(runner, { echo: true })) });
  }
  console.log('\n=== The example application, tested with vitest on a private database for each worker ===\n');
  audits.push({ runner: 'private', ...(await runPrivateExample({ echo: true })) });
  return audits;
});

const row = (name, ...cells) => console.log(name.padEnd(10), ...cells.map((cell) => String(cell).padStart(8)));

console.log('\nRecords, as counted in MongoDB from outside the tests:\n');
row('suite', 'tests', 'created', 'deleted', 'left', ' earlier rows');
for (const { runner, code, created = '?', deleted = '?', left, harmed, bystanders, copies } of results) {
  const intact = ` ${bystanders - harmed.length} of ${bystanders} unchanged`;
  row(runner, code === 0 ? 'passed' : 'FAILED', created, deleted, left.length, intact);
  if (code !== 0 || left.length + harmed.length + copies.length > 0) process.exitCode = 1;
}
console.log(
  `\nThe private suite wrote only to its copies of the database, of which ${results.at(-1).copies.length} are left.`,
);
if (results.some(({ created }) => created === undefined)) {
  console.log('\n? Writes are counted by the profiler, which this server or user does not allow.');
}

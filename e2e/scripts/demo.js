import { RUNNERS, runExample } from '../support/example.js';
import { withSession } from '../support/session.js';

const results = await withSession(async () => {
  const audits = [];
  for (const runner of RUNNERS) {
    console.log(`\n=== The example application, tested with ${runner} ===\n`);
    audits.push({ runner, ...(await runExample(runner, { echo: true })) });
  }
  return audits;
});

const row = (name, ...cells) => console.log(name.padEnd(10), ...cells.map((cell) => String(cell).padStart(8)));

console.log('\nRecords, as counted in MongoDB from outside the tests:\n');
row('runner', 'tests', 'created', 'deleted', 'left', ' earlier rows');
for (const { runner, code, created = '?', deleted = '?', left, harmed, bystanders } of results) {
  const intact = ` ${bystanders - harmed.length} of ${bystanders} unchanged`;
  row(runner, code === 0 ? 'passed' : 'FAILED', created, deleted, left.length, intact);
  if (code !== 0 || left.length > 0 || harmed.length > 0) process.exitCode = 1;
}
if (results.some(({ created }) => created === undefined)) {
  console.log('\n? Writes are counted by the profiler, which this server or user does not allow.');
}

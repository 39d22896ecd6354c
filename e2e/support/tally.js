/**
 * The closing line for a Vitest JSON report. A file that failed outside its tests counts as one failure, and so does a
 * run that failed with nothing else to show for it, as after an unhandled rejection.
 */
export function tally(report, exitCode) {
  const files = report?.testResults ?? [];
  const tests = files.flatMap((file) => file.assertionResults);
  const hasFailed = ({ status }) => status === 'failed';
  const passed = tests.filter(({ status }) => status === 'passed').length;
  const failedTests = tests.filter(hasFailed).length;
  const brokenFiles = files.filter((file) => hasFailed(file) && !file.assertionResults.some(hasFailed)).length;
  const failed = failedTests + brokenFiles || (exitCode === 0 ? 0 : 1);
  const skipped = tests.length - passed - failedTests;
  return `${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`;
}

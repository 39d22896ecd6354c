import type { Outcome } from '@fixturesmith/node';

/** Jest prints the stack. Without a frame it would take all but the first line for frames; it hides this one. */
function entry({ name, message, cause }: Pick<Error, 'name' | 'message' | 'cause'>): Error {
  const stack = `${name === 'Error' ? '' : `${name}: `}${message}\n    at fixturesmith (node:internal/fixturesmith:1:1)`;
  return Object.assign(new Error(message, cause === undefined ? {} : { cause }), { name, stack });
}

export function cleanupErrors(outcomes: readonly Outcome[]): Error[] {
  return outcomes.flatMap(({ error }) => (error ? entry(error) : []));
}

/** The failure report, as one more of a test's errors. The test's own may be a string, or shared with other tests. */
export function reports(outcomes: readonly Outcome[], heading = ''): Error[] {
  const texts = outcomes.flatMap((outcome) => outcome.report() ?? []);
  return texts.length > 0 ? [entry({ name: 'Error', message: heading + texts.join('\n\n') })] : [];
}

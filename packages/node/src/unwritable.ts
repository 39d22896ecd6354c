import { messageOf, printable } from '@fixturesmith/core';
import { codeOf, warnOnce } from './runtime.ts';

/** One warning for the directory, whichever of the journal and the lease meets the problem first. */
export function warnUnwritable(dir: string, error: unknown): void {
  warnOnce(
    `unwritable ${dir}`,
    `cannot use the directory ${dir} (${codeOf(error) ?? printable(messageOf(error))}). Tests still run and clean up, but the records ` +
      'of a killed run may not be swept, and seq is unique across workers only by the odds.\n' +
      'Set FIXTURESMITH_DIR to a writable directory with free space.',
  );
}

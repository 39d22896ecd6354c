import { FixturesmithError } from './errors.ts';

const partsOf = (version: string) => version.split(/[.+-]/, 3).map((part) => Number.parseInt(part, 10) || 0);

/** Whether `version` is `oldest` or later. A pre-release counts as its release. */
export function isAtLeast(version: string, oldest: string): boolean {
  const parts = partsOf(version);
  const differences = partsOf(oldest).map((part, at) => (parts[at] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** Refuses a library that is too old. A newer one, and one that does not tell its version, is tried. */
export function checkVersion(library: string, version: unknown, oldest: string): void {
  if (typeof version !== 'string' || !/^\d/.test(version) || isAtLeast(version, oldest)) return;
  throw new FixturesmithError(
    `This project has ${library} ${version}, and fixturesmith needs ${oldest} or later.\nUpgrade ${library}.`,
  );
}

/** For a private part of a library that is not where every tested version has it. */
export function missingInternal(library: string, version: unknown, part: string): FixturesmithError {
  const which = typeof version === 'string' ? `${library} ${version}` : `This version of ${library}`;
  return new FixturesmithError(
    `${which} lacks ${part}, which fixturesmith relies on.\nUpgrade fixturesmith, or use a version of ${library} that it supports.`,
  );
}

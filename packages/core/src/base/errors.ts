import { printable } from './text.ts';

const FAMILY = Symbol.for('fixturesmith.error');

type Branded = { [FAMILY]?: readonly string[] } | null | undefined;

/**
 * Every error that fixturesmith throws. The message names the factory and ends with the fix; `cause` holds the error
 * of the database or of your own code, if there was one.
 *
 * @example
 * await expect(factory.user.create({ email: taken })).rejects.toBeInstanceOf(FixturesmithError);
 */
export class FixturesmithError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(redact(message), options);
  }

  /** Makes `instanceof` hold when the ESM and the CommonJS build are both loaded. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: subclasses inherit this method, and must answer for themselves
    return (value as Branded)?.[FAMILY]?.includes(this.prototype.name) === true;
  }
}

/**
 * Some of a scope's records could not be deleted, or a teardown step failed. The message lists what remains.
 *
 * @example
 * await expect(factory.$close()).rejects.toBeInstanceOf(CleanupError);
 */
export class CleanupError extends FixturesmithError {}

/**
 * One factory, or one trait of it, that `lint` could not create and delete.
 *
 * @example
 * const names = (error as LintError).failures.map((failure: LintFailure) => failure.factory);
 */
export interface LintFailure {
  readonly factory: string;
  readonly trait: string | undefined;
  readonly error: unknown;
}

/**
 * Everything that `lint` found.
 *
 * @example
 * await lint(factories).catch((error: LintError) => console.log(error.failures.length));
 */
export class LintError extends FixturesmithError {
  readonly failures: readonly LintFailure[];

  constructor(message: string, failures: readonly LintFailure[]) {
    super(message);
    this.failures = failures;
  }
}

function brand(type: { prototype: Error }, name: string): void {
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [FAMILY]: { value: ['FixturesmithError', name] },
  });
}

brand(FixturesmithError, 'FixturesmithError');
brand(CleanupError, 'CleanupError');
brand(LintError, 'LintError');

export function isOurs(error: unknown): error is FixturesmithError {
  return error instanceof FixturesmithError;
}

/** Text that is safe to show: no user and password in a URL, no colours, and nothing else that a terminal would obey. */
export function redact(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: those are what it removes
  const plain = text.replace(/\x1b\[[\d;]*m|\r(?=\n)/g, '').replace(/(:\/\/)[^\s/]*@/g, '$1***@');
  return plain.replace(/[^\n\t]+/g, printable);
}

export function warn(text: string): void {
  console.warn(`fixturesmith: ${redact(text)}`);
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  if (typeof message === 'string' && message !== '') return message;
  try {
    return String(error);
  } catch {
    return 'an object that is not an Error';
  }
}

/** For a look ahead at something that will fail again, with a better error, when it is really used. */
export function unlessThrown<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

import { parseArgs } from 'node:util';
import { suggest } from '@fixturesmith/core';

/** The options given, by name. One that takes no value has `''`. */
export type Options = ReadonlyMap<string, string>;

export interface Command {
  readonly help: string;
  /** Beyond `help` and `json`: each takes a value, and has an example of one here. */
  readonly options: Readonly<Record<string, string>>;
  /** Returns what to print. */
  run(options: Options): string;
}

/** A mistake in the command line, which has an exit code of its own. */
export function usageError(message: string): Error {
  return Object.assign(new Error(message), { code: 'USAGE' });
}

export function readOptions(name: string, { options }: Command, args: string[]): Options {
  const valued = new Map(Object.entries(options));
  const known = ['help', 'json', ...valued.keys()].map((option) => `--${option}`);
  const config = Object.fromEntries([...valued.keys()].map((option) => [option, { type: 'string' } as const]));
  const { tokens } = parseArgs({ args, options: config, strict: false, tokens: true });

  const given = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue;
    if (token.kind === 'positional') {
      throw usageError(`${name} takes no argument, and got "${token.value}".\nSee fixturesmith ${name} --help.`);
    }
    const flag = token.rawName === '-h' ? '--help' : token.rawName;
    if (!known.includes(flag)) throw usageError(`${name} has no option ${flag}.\n${suggest(flag, known, '')}`);
    const example = valued.get(token.name);
    if (example === undefined && token.value !== undefined)
      throw usageError(`${flag} takes no value.\nWrite just ${flag}.`);
    if (example !== undefined && (!token.value || (!token.inlineValue && token.value.startsWith('-')))) {
      throw usageError(`${flag} needs a value.\nWrite, for instance, ${flag} ${example}.`);
    }
    given.set(flag.slice(2), token.value ?? '');
  }
  return given;
}

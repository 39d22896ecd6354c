import { clock, FixturesmithError, nearest, type ScopeOptions, suggest, today } from '@fixturesmith/core';
import { runToken } from './journal/owner.ts';
import { fs, path, realProcess, warnOnce } from './runtime.ts';

export type Keep = 'failed' | 'all' | undefined;

/** The `FIXTURESMITH_` variables, over the options. */
export interface Settings {
  readonly seed: string;
  /** faker's reference date. */
  readonly day: number;
  readonly keep: Keep;
  readonly profile: boolean;
  readonly dir: string;
}

const OFF = ['', '0', 'false'];

export function settingsFor(options: ScopeOptions): Settings {
  const { env } = process;
  const [seed, day] = seedOf(env.FIXTURESMITH_SEED || String(options.seed ?? 0), Boolean(env.FIXTURESMITH_SEED));
  const { FIXTURESMITH_KEEP } = env;
  const keep = FIXTURESMITH_KEEP ? choice('FIXTURESMITH_KEEP', FIXTURESMITH_KEEP, ['failed', 'all']) : options.keep;
  return {
    seed,
    day: day ?? today(clock.date()),
    keep: keep === true ? 'all' : keep || undefined,
    profile: choice('FIXTURESMITH_PROFILE', env.FIXTURESMITH_PROFILE, ['1', 'true']) !== undefined,
    dir: stateDirectory(),
  };
}

/** The value of `FIXTURESMITH_SEED` that gives the same data again, on any day. */
export function replayValue({ seed, day }: Settings): string {
  return `${encodeURIComponent(seed).replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}@${new Date(day).toISOString().slice(0, 10)}`;
}

function choice<T extends string>(name: string, value: string | undefined, choices: readonly T[]): T | undefined {
  if (value === undefined || OFF.includes(value)) return undefined;
  if (choices.includes(value as T)) return value as T;
  throw new FixturesmithError(`${name} cannot be "${value}".\n${suggest(value, choices, '')}`);
}

function seedOf(value: string, isVariable: boolean): [seed: string, day?: number] {
  if (value === 'random') return [runToken().slice(0, 8)];
  if (isVariable && /^[a-z]+$/i.test(value) && nearest(value, ['random'])) {
    throw new FixturesmithError(`FIXTURESMITH_SEED cannot be "${value}".\nDid you mean "random"?`);
  }
  if (!isVariable || !value.includes('@')) return [value];
  const [, seed, date = ''] = /^(.*)@(\d{4}-\d\d-\d\d)$/.exec(value) ?? [];
  try {
    if (seed !== undefined && !Number.isNaN(Date.parse(date))) return [decodeURIComponent(seed), Date.parse(date)];
  } catch {
    // A broken escape is one more way for the value to have been cut short.
  }
  throw new FixturesmithError(
    `FIXTURESMITH_SEED is "${value}", which is not a whole replay value.\nCopy it from the failure's report; it looks like 0@2025-01-31.`,
  );
}

let defaultDirectory: string | undefined;

/** Where the journal, the `seq` lease and the profile are. */
export function stateDirectory(): string {
  const given = process.env.FIXTURESMITH_DIR;
  if (given) return path.resolve(given);
  defaultDirectory ??= path.join(packageOf(realProcess.cwd()), 'node_modules', '.cache', 'fixturesmith');
  return defaultDirectory;
}

/** The nearest folder with a package.json, at or above `start`; failing that, the working directory. */
export function packageOf(start: string): string {
  for (let folder = start; ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, 'package.json'))) return folder;
    if (folder === path.dirname(folder)) return realProcess.cwd();
  }
}

let hasCheckedNames = false;

/** A misspelt name would otherwise do nothing, in silence. */
export function checkVariableNames(): void {
  if (hasCheckedNames) return;
  hasCheckedNames = true;
  const known = ['SEED', 'KEEP', 'PROFILE', 'DIR'];
  for (const name of Object.keys(process.env)) {
    const rest = /^FIXTURESMITH_(.+)$/.exec(name)?.[1];
    const meant = rest === undefined || known.includes(rest) ? undefined : nearest(rest, known);
    if (meant) warnOnce(name, `there is no variable ${name}.\nDid you mean FIXTURESMITH_${meant}?`);
  }
}

import { FixturesmithError } from '@fixturesmith/core';
import type { Dialect } from './dialect.ts';
import { mysql } from './mysql/index.ts';
import { postgres } from './postgres/index.ts';
import { sqlite } from './sqlite/index.ts';

const DIALECTS: readonly Dialect[] = [postgres, mysql, sqlite];

export function unsupportedDialect(entry: string, dialect: string, supported: string): Error {
  return new FixturesmithError(
    `${entry} supports ${supported}, not ${dialect}.\nFor ${dialect}, write the factory with defineFactory and .store({ create, delete }).`,
  );
}

/** The dialect that an ORM or a driver calls by this name. `entry` is the import that asks, for the refusal. */
export function dialectNamed(entry: string, name: string): Dialect {
  const found = DIALECTS.find(({ names }) => names.includes(name.toLowerCase()));
  if (found) return found;
  const titles = DIALECTS.map(({ title }) => title);
  throw unsupportedDialect(entry, name, `${titles.slice(0, -1).join(', ')} and ${titles.at(-1)}`);
}

import type { Definition, None } from '@fixturesmith/core';
import { defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { modelOf } from './model.ts';
import type { Attrs, Built, Input, ModelName, Saved } from './types.ts';

export type { SqlOptions } from '@fixturesmith/sql';

/**
 * A definition whose required fields, and the parents that its relations need, come from a model of a Prisma client.
 * PostgreSQL is supported.
 *
 * @example
 * const team = fromModel(prisma, 'team');
 * const user = fromModel(prisma, 'user').fields({ team: ref(team) });
 */
export function fromModel<Client extends object, Name extends ModelName<Client>>(
  prisma: Client,
  name: Name,
  options?: SqlOptions,
): Definition<Attrs<Client[Name]>, Built<Client[Name]>, Saved<Client[Name]>, None, never, Input<Client[Name]>> {
  return defineFromModel(modelOf(prisma, name), options);
}

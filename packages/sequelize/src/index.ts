import type { Definition, None } from '@fixturesmith/core';
import { defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { modelOf } from './store/index.ts';
import type { AnyInstance, Attrs, Input } from './types.ts';

export type { SqlOptions } from '@fixturesmith/sql';

/**
 * A definition whose required attributes, and the parents that its foreign keys need, come from a Sequelize model.
 * Its records are instances of the model. PostgreSQL and SQLite are supported.
 *
 * @example
 * const team = fromModel(Team);
 * const user = fromModel(User).fields({ teamId: ref(team, 'id') });
 */
export function fromModel<M extends AnyInstance>(
  model: new (...args: never[]) => M,
  options?: SqlOptions,
): Definition<Attrs<M>, M, M, None, never, Input<M>> {
  return defineFromModel(modelOf(model), options);
}

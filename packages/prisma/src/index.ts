import { type Definition, definitionsOf, FixturesmithError, type None } from '@fixturesmith/core';
import { defineFromLate, defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { modelOf, modelsOf } from './model.ts';
import type { Attrs, Built, Input, ModelName, Saved } from './types.ts';

export type { SqlOptions } from '@fixturesmith/sql';

function define<D>(prisma: unknown, name: unknown, options: SqlOptions | undefined): D {
  return typeof prisma === 'function' && !/^class\b/.test(String(prisma))
    ? defineFromLate(prisma as () => unknown, (found) => modelOf(found, name, 'its function returned'), options)
    : defineFromModel(modelOf(prisma, name), options);
}

/**
 * A definition whose required fields, and the parents that its relations need, come from a model of a Prisma client.
 * For a client that exists only at run time, pass a function that returns it: it is asked again in each scope.
 *
 * @example
 * const team = fromModel(prisma, 'team');
 * const user = fromModel(prisma, 'user').fields({ team: ref(team) });
 */
export function fromModel<Client extends object, Name extends ModelName<Client>>(
  prisma: Client | (() => Client | null | undefined),
  name: Name,
  options?: SqlOptions,
): Definition<Attrs<Client[Name]>, Built<Client[Name]>, Saved<Client[Name]>, None, never, Input<Client[Name]>> {
  return define(prisma, name, options);
}

type DefinitionOf<Delegate> = Definition<
  Attrs<Delegate>,
  Built<Delegate>,
  Saved<Delegate>,
  None,
  never,
  Input<Delegate>
>;

/**
 * A set with a definition for each model of a client, under the client's own name for it. The options apply to all.
 *
 * @example
 * const all = fromModels(prisma);
 * const factories = { ...all, user: all.user.trait('admin', { admin: true }) };
 */
export function fromModels<Client extends { $queryRawUnsafe: unknown }>(
  prisma: Client,
  options?: SqlOptions,
): { [Name in ModelName<Client>]: DefinitionOf<Client[Name]> };
/**
 * The same for the models that are named. A client that exists only at run time needs the names.
 *
 * @example
 * const factories = fromModels(() => app.get(PrismaService), ['user', 'team']);
 */
export function fromModels<Client extends object, Names extends ModelName<Client>>(
  prisma: Client | (() => Client | null | undefined),
  names: readonly Names[],
  options?: SqlOptions,
): { [Name in Names]: DefinitionOf<Client[Name]> };
export function fromModels(prisma: unknown, second?: SqlOptions | readonly string[], third?: SqlOptions): unknown {
  const isNamed = Array.isArray(second);
  if (!isNamed && typeof prisma === 'function') {
    throw new FixturesmithError(
      "fromModels got a function, which cannot tell its models yet.\nName them: fromModels(() => prisma, ['user', 'team']).",
    );
  }
  const [names, options] = isNamed
    ? [second, third]
    : [[...modelsOf(prisma, 'fromModels got').keys()], second as SqlOptions];
  return definitionsOf(Object.fromEntries(names.map((name) => [name, name])), (name) => define(prisma, name, options));
}

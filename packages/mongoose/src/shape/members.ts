/** The application's code that a name stands for on a document of a schema, or on any of its subdocuments. */

import { cached } from '@fixturesmith/core';
import type { Code, Schema } from '../internals.ts';
import { customSettersOf } from './declared.ts';
import { Path } from './path.ts';

interface Member {
  readonly key: string;
  readonly isPath?: boolean;
  readonly isMethod?: boolean;
  readonly getters: readonly Code[];
  readonly setters: readonly Code[];
}

const known = new WeakMap<Schema, readonly Member[]>();

function membersOf(schema: Schema): readonly Member[] {
  return cached(known, schema, () =>
    [...Path.root(schema).walk()].flatMap((path): Member[] => {
      const own = { key: path.key, isPath: true, getters: path.type?.getters ?? [], setters: customSettersOf(path) };
      if (path.form !== 'document') return [own];
      const { virtuals, methods } = path.schema;
      return [
        own,
        ...Object.entries(virtuals).map(([name, { getters, setters }]) => ({
          key: name.split('.').at(-1) ?? '',
          getters,
          setters,
        })),
        ...Object.entries(methods).map(([key, method]) => ({
          key,
          isMethod: true,
          getters: [method as Code],
          setters: [],
        })),
      ];
    }),
  );
}

/** A method counts as a getter. With no key, it is the getters or setters of every path and virtual. */
export function codeNamed(schema: Schema, key: string | undefined, side: 'getters' | 'setters'): Code[] {
  const members = membersOf(schema).filter((member) => (key === undefined ? !member.isMethod : member.key === key));
  return members.flatMap((member) => member[side]);
}

export function hasPathNamed(schema: Schema, key: string): boolean {
  return membersOf(schema).some((member) => member.isPath && member.key === key);
}

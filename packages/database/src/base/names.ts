/**
 * Names are `<head>_<role>_<source><random><check>`: the start of the source's name, `copy` or `kept`, a hash of the
 * source's whole name, random digits, and a hash of all that. So any process can tell from a name whose copy it claims
 * to be. That chooses which databases to look at, and proves nothing.
 */

import { digest } from '@fixturesmith/core';
import { realProcess } from '@fixturesmith/node';

/** `note` is for an engine that keeps its proof beside the copy. */
export type Role = 'copy' | 'kept' | 'note';

/** What all the names made for one source share. */
export interface Family {
  readonly head: string;
  readonly hash: string;
}

// The whole must fit 63 bytes, need no quoting in a URL, and survive a server that folds case.
const HEAD_LENGTH = 38;
const NAME = /^(\w+)_(copy|kept|note)_([\da-f]{5})([\da-f]{10})[\da-f]{4}$/;

function compose({ head, hash }: Family, role: Role, random: string): string {
  return `${head}_${role}_${hash}${random}${digest(head + hash + random).slice(0, 4)}`;
}

function split(name: string): { family: Family; role: Role; random: string } | undefined {
  const [, head = '', role, hash = '', random = ''] = NAME.exec(name) ?? [];
  const parts = { family: { head, hash }, role: role as Role, random };
  return compose(parts.family, parts.role, random) === name ? parts : undefined;
}

export function roleOf(name: string): Role | undefined {
  return split(name)?.role;
}

/** A copy is of its source's family. A kept database is a source like any other. */
export function familyOf(name: string): Family {
  const parts = split(name);
  if (parts?.role === 'copy') return parts.family;
  return { head: name.toLowerCase().replace(/\W/g, '_').slice(0, HEAD_LENGTH), hash: digest(name).slice(0, 5) };
}

export function newName(family: Family, role: Role): string {
  return compose(family, role, realProcess.getBuiltinModule('node:crypto').randomBytes(5).toString('hex'));
}

/** One of our names, in another role. */
export function renamed(name: string, role: Role): string {
  const { family, random } = split(name) as NonNullable<ReturnType<typeof split>>;
  return compose(family, role, random);
}

export function isMadeFor(family: Family, name: string): boolean {
  const own = split(name)?.family;
  return own?.head === family.head && own.hash === family.hash;
}

/** `given` itself or, if that is a copy, the database among `names` that it was made from. */
export function sourceOf(given: string, names: readonly string[]): string {
  if (roleOf(given) !== 'copy') return given;
  return names.find((name) => roleOf(name) !== 'copy' && isMadeFor(familyOf(name), given)) ?? familyOf(given).head;
}

import { messageOf } from '@fixturesmith/core';
import { forgetCopy, listCopies, warnOnce } from '@fixturesmith/node';
import { type Address, serverOf } from './base/address.ts';
import type { Server } from './base/engine.ts';
import { familyOf, isMadeFor, roleOf } from './base/names.ts';

interface Options {
  readonly address: Address;
  readonly source: string;
  readonly sparesKept: boolean;
}

/** Drops what ended runs left of this source, among the server's `names`. A failure here fails no test. */
export async function sweep(
  server: Server,
  names: readonly string[],
  { address, source, sparesKept }: Options,
): Promise<void> {
  const family = familyOf(source);
  const isCandidate = (name: string) =>
    isMadeFor(family, name) && name !== source && name !== address.database && !(sparesKept && roleOf(name) === 'kept');
  for (const name of names.filter(isCandidate)) {
    try {
      if (await server.dropIfDead(name)) forgetCopy(name);
    } catch (error) {
      warnOnce(name, `could not drop "${name}", which an earlier run left: ${messageOf(error)}\nDrop it by hand.`);
    }
  }
  // Another machine may have dropped them.
  for (const { name, server: place, state } of listCopies()) {
    if (state !== 'live' && place === serverOf(address) && isCandidate(name) && !names.includes(name)) forgetCopy(name);
  }
}

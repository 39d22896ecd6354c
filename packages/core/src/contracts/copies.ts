import { shared } from '../base/objects.ts';
import { realm } from '../base/realm.ts';

/**
 * The names of the private databases of this process. Each holds a random text, so a `Database` whose identity holds
 * one is that copy, and its rows are left to the restore.
 */
export const copies: Set<string> = shared('copies', () => new Set(), realm);

export function isCopy(identity: string | undefined): boolean {
  return copies.size > 0 && identity !== undefined && [...copies].some((name) => identity.includes(name));
}

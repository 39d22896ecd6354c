import { type Act, Budget, cleanupTimeoutOf, type Held, removeAll, type ScopeState } from '@fixturesmith/core';

/** The rows of these calls that can go before the scope closes. */
export function removableRows(scope: ScopeState, acts: readonly Act[]): Held[] {
  const { rows, searches, deferred } = scope.ledger;
  // These steps of a teardown count on the records being there.
  const isNeeded = searches.length + deferred.length > 0 || rows.some((row) => row.beforeDelete?.length);
  if (isNeeded || scope.host.keepsAll) return [];
  const made = new Set(acts.flatMap((act) => act.origins.map((origin) => origin.row)));
  return rows.filter((row) => made.has(row) && row.state === 'stored' && !row.owners);
}

/** What is refused stays in the ledger. The scope tries it again when it closes, and reports it then. */
export async function removeEarly(scope: ScopeState, rows: readonly Held[]): Promise<void> {
  scope.firsts = undefined;
  await removeAll(rows, {
    budget: new Budget(cleanupTimeoutOf(scope.options)),
    context: scope.context(),
    pointsAt: () => false,
    release: (gone) => scope.ledger.release(gone),
  });
}

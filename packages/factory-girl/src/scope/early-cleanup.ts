import { Budget, cleanupTimeoutOf, type Held, type LoggedCall, removeAll, type ScopeState } from '@fixturesmith/core';

/** The rows of these calls that can go before the scope closes. */
export function removableRows(scope: ScopeState, calls: readonly LoggedCall[]): Held[] {
  const { rows, searches, deferred } = scope.ledger;
  // These steps of a teardown count on the records being there.
  const isNeeded = searches.length + deferred.length > 0 || rows.some((row) => row.beforeDelete?.length);
  if (isNeeded || scope.host.keepsAll) return [];
  const made = new Set(calls.flatMap((logged) => logged.origins.map((origin) => origin.row)));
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

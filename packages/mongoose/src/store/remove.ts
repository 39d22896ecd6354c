import { isOurs, messageOf, type Refusal, type Row } from '@fixturesmith/core';
import { inParts } from './keys.ts';
import { byIds, UNPROVEN, verify } from './proofs.ts';
import type { Site } from './site.ts';

/** Deletes through the driver, so that no plugin or hook can soften, widen or refuse it. */
export async function removeRows(
  site: Site,
  name: string,
  rows: readonly Row[],
  gone: ((rows: readonly Row[]) => void) | undefined,
): Promise<Refusal[]> {
  const refusals: Refusal[] = [];
  const parts = [...inParts(rows, (row) => row.native, site.driver)];
  for (const [at, part] of parts.entries()) {
    try {
      const { ours, foreign } = await verify(site, name, part);
      if (ours.length > 0) await deleteByIds(site, name, ours);
      for (const row of foreign) refusals.push({ row, reason: doubtAbout(row), foreign: true });
      if (parts.length > 1) gone?.(ours);
    } catch (cause) {
      const [reason = '', fix] = isOurs(cause) ? cause.message.split('\n') : [messageOf(cause)];
      return refusals.concat(parts.slice(at).flatMap((rest) => rest.map((row) => ({ row, reason, fix, cause }))));
    }
  }
  return refusals;
}

function deleteByIds(site: Site, name: string, rows: readonly Row[]): Promise<unknown> {
  const filter = byIds(rows.map((row) => row.native));
  // Without an acknowledgement, a failed delete would pass for a good one.
  const options = site.db.writeConcern?.w === 0 ? { writeConcern: { w: 1 } } : {};
  const method = rows.length === 1 ? 'deleteOne' : 'deleteMany';
  return site.run((db) => db.collection<Record<string, unknown>>(name)[method](filter, options));
}

function doubtAbout({ proof }: Row): string {
  return proof === UNPROVEN
    ? 'its insert was never confirmed, so the row under its key may be an older one'
    : 'the row under its key is not provably the one that was written';
}

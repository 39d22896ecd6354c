/** What a creation column says of a row's age. */

import { clock } from '@fixturesmith/core';
import type { Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Stamp } from './stamp.ts';

/** The rows that are dated between `start` and now, with those dates. An old row with a date in the future is not new. */
export async function datesSince(
  connection: Connection,
  { birth }: Shape,
  stamps: readonly Stamp[],
  start: number,
): Promise<Map<Stamp, number>> {
  const { dialect } = connection;
  const dated = stamps.filter(({ born }) => born !== undefined);
  let [shifts, latest] = [[0], clock.date() + 1];
  const zone = birth && dialect.zone?.lacks(birth) ? dialect.zone : undefined;
  if (dated.some(({ born = 0 }) => born > latest || (zone && born <= start))) {
    const [[now = 0, offset = 0] = []] = await connection.ask<number[]>(
      `select ${dialect.json(dialect.array([dialect.now, zone?.offset ?? '0']))} as v`,
    );
    latest = Math.max(latest, now);
    // A stamp has the earlier of two readings, in UTC and in the session's zone. A driver may write in this machine's.
    if (zone) shifts = [0, Math.abs(offset) * 1000, new Date(now).getTimezoneOffset() * 60_000];
  }
  const dates = new Map<Stamp, number>();
  for (const stamp of dated) {
    const date = shifts.map((shift) => (stamp.born as number) + shift).find((one) => one > start && one <= latest);
    if (date !== undefined) dates.set(stamp, date);
  }
  return dates;
}

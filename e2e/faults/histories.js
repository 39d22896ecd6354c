import { openScope } from 'fixturesmith';
import { fromTable } from 'fixturesmith/drizzle';
import { runHistories } from '../../packages/sql/test/model/run.js';

const DIALECTS = ['postgres', 'sqlite', 'mysql'];

/** Runs the SQL ownership model on each database. It throws at a row that is lost or left. */
export async function soakSql(histories, seed, dialects = DIALECTS) {
  for (const dialect of dialects) {
    const total = await runHistories({ library: { openScope, fromTable }, dialect, histories, seed });
    console.log(
      `${total.histories} histories on ${dialect} (seed ${seed}): ${total.deleted} of our rows deleted, ${total.reported} reported, ${total.spared} of others' spared`,
    );
    for (const [limit, count] of Object.entries(total.limits)) console.log(`  ${count} met a stated limit: ${limit}`);
  }
}

import { checkVersion } from '@fixturesmith/core';
import type { Session } from '../dialect.ts';
import { array, asText } from './syntax.ts';

/** What differs between servers, and between accounts. */
export interface Flavour {
  /** MariaDB can return the rows that a statement writes, and MySQL cannot. */
  readonly isMariadb: boolean;
  readonly foldsCase: boolean;
  /** Whether the account has the PROCESS privilege, which InnoDB's own lists ask for. */
  readonly seesInnodb: boolean;
}

export async function readFlavour(session: Session): Promise<Flavour> {
  const [[version, folding] = ['', 0]] = await session.ask<[string, number]>(
    `select ${asText(array(['version(), @@lower_case_table_names']))} as v`,
  );
  const isMariadb = /mariadb/i.test(version);
  checkVersion(isMariadb ? 'MariaDB' : 'MySQL', version, isMariadb ? '10.5.0' : '8.0.0');
  const probe = `select '1' as v from information_schema.${isMariadb ? 'innodb_sys_tables' : 'innodb_tables'} limit 1`;
  // Without the privilege, some versions refuse and others give no rows.
  const seen = await session.ask(probe).catch(() => []);
  return { isMariadb, foldsCase: folding === 1, seesInnodb: seen.length > 0 };
}

import { FixturesmithError, messageOf } from '@fixturesmith/core';
import { optionOf, urlOf, withoutOptions } from '../base/address.ts';
import type { Engine } from '../base/engine.ts';
import { renamed, roleOf } from '../base/names.ts';
import { codeOf } from '../base/problems.ts';
import { makeCopy } from './copy.ts';
import { dropDatabase, isLive, noteOf } from './databases.ts';
import { loadDriver } from './driver.ts';

const [UNAUTHORIZED, AUTHENTICATION_FAILED] = [13, 18];

/** The application's choices, with which we might read old data, miss a failed write, or seem to have gone. */
const NOT_FOR_US =
  /^(w=0$|(readPreference\w*|readConcernLevel|maxStalenessSeconds|appName|maxIdleTimeMS|m(in|ax)PoolSize|(socketT|waitQueueT|t)imeoutMS)=)/i;

export const mongo: Engine = {
  schemes: ['mongodb', 'mongodb+srv'],

  /** An account is looked up in the URL's database, unless an option, the mechanism or a DNS record names another. */
  addressOf(source, database) {
    const isNamed = optionOf(source, 'authSource') !== undefined || source.scheme.toLowerCase() === 'mongodb+srv';
    const isExternal = /^(MONGODB-(X509|AWS|OIDC)|GSSAPI)$/i.test(optionOf(source, 'authMechanism') ?? '');
    const added = source.login && !isNamed && !isExternal ? [`authSource=${encodeURIComponent(source.database)}`] : [];
    return { ...source, database, options: [...source.options, ...added] };
  },

  async connect(address) {
    const { MongoClient, bson } = loadDriver();
    const name = address.database;
    const client = new MongoClient(urlOf(withoutOptions(address, NOT_FOR_US)), {
      ...{ appName: name, maxPoolSize: 4 },
      ...(optionOf(address, 'serverSelectionTimeoutMS') === undefined && { serverSelectionTimeoutMS: 10_000 }),
    });
    const explain = (error: unknown) => Promise.reject(explained(error));
    await client.connect().catch((error) => client.close().then(() => explain(error)));
    return {
      async list() {
        const { databases } = await client
          .db('admin')
          .command<{ databases: { name: string }[] }>({ listDatabases: 1, nameOnly: true, authorizedDatabases: true })
          .catch(explain);
        // A database without collections is not listed, and its note is.
        const names = databases.flatMap(({ name }) =>
          roleOf(name) === 'note' ? [renamed(name, 'copy'), renamed(name, 'kept')] : name,
        );
        return [...new Set(names)];
      },
      async dropIfDead(other) {
        const note = await noteOf(client, other);
        if (!note || (await isLive(client, other, note))) return false;
        await dropDatabase(client, other);
        return true;
      },
      copy: (source, isAgain) => makeCopy(bson, client, source, name, isAgain).catch(explain),
      end: () => client.close(),
    };
  },
};

function explained(cause: unknown): unknown {
  if (Number(codeOf(cause)) === AUTHENTICATION_FAILED) {
    return new FixturesmithError(
      "MongoDB refused the login.\nCheck the password, and name the account's database in the URL with authSource.",
      { cause },
    );
  }
  if (Number(codeOf(cause)) !== UNAUTHORIZED) return cause;
  // The server's message goes on to quote the command, with its documents.
  return new FixturesmithError(
    `This account may not make a private database: ${messageOf(cause).replace(/ to execute command.*/s, '')}.\n` +
      'Use one with the roles readWriteAnyDatabase and dbAdminAnyDatabase.',
  );
}

import type { Engine } from '../base/engine.ts';
import { connect, literal } from './client.ts';
import { makeCopy } from './copy.ts';
import { dropDatabase, explained, isOurs, takeLock } from './databases.ts';

export const mysql: Engine = {
  schemes: ['mysql', 'mysql2', 'mariadb'],

  async connect(address) {
    const client = await connect(address);
    const name = address.database;
    return {
      list: async () => (await client.rows('show databases')).flat(),
      async dropIfDead(other) {
        if (!(await takeLock(client, other))) return false;
        try {
          const isDead = await isOurs(client, other);
          if (isDead) await dropDatabase(client, other);
          return isDead;
        } finally {
          await client.rows(`do release_lock(${literal(other)})`);
        }
      },
      async copy(source, isAgain) {
        try {
          // Our last session, or another run's sweep, may hold the lock for a moment more.
          if (!(await takeLock(client, name, 10))) throw new Error('another session holds the lock on its name');
          // The last close() may have failed.
          if (isAgain) await dropDatabase(client, name);
          return await makeCopy(client, source, address);
        } catch (error) {
          throw explained(error, name);
        }
      },
      end: client.end,
    };
  },
};

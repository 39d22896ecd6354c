import type { Engine } from '../base/engine.ts';
import { familyOf, isMadeFor } from '../base/names.ts';
import { makeCopy } from './copy.ts';
import { connectBeside, dropDatabase, dropIfDead, ownerOf } from './databases.ts';

export const postgres: Engine = {
  schemes: ['postgres', 'postgresql'],

  async connect(address) {
    const client = await connectBeside(address, (name) => isMadeFor(familyOf(name), address.database));
    return {
      list: () => client.list('select datname from pg_database'),
      dropIfDead: (name) => dropIfDead(client, name),
      async copy(source, isAgain) {
        // The last close() may have failed.
        if (isAgain && (await ownerOf(client, address.database)) === 'us') await dropDatabase(client, address.database);
        const copy = await makeCopy(client, source, address);
        await client.end();
        return copy;
      },
      end: client.end,
    };
  },
};

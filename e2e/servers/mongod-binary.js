import { join } from 'node:path';
import { cacheDir, fromCondaForge } from './conda.js';
import { findOnPath, findServer } from './process.js';

async function fromMongoDbDownload() {
  const { MongoBinary } = await import('mongodb-memory-server-core');
  return MongoBinary.getPath({ downloadDir: cacheDir });
}

export const findMongod = () =>
  findServer({
    title: 'MongoDB',
    sources: {
      'the PATH': () => findOnPath('mongod'),
      // The drivers of Mongoose 5 and 6 are tested against it too.
      'conda-forge': async () => join(await fromCondaForge('mongodb', '6.0.16'), 'bin/mongod'),
      "MongoDB's download": fromMongoDbDownload,
    },
    advice: 'Put mongod or micromamba on the PATH, or set MONGODB_URI.',
  });

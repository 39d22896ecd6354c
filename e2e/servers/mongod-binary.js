import { join } from 'node:path';
import { cacheDir, fromCondaForge } from './conda.js';
import { findOnPath, findServer } from './process.js';

async function fromMongoDbDownload() {
  const { MongoBinary } = await import('mongodb-memory-server-core');
  return MongoBinary.getPath({ downloadDir: cacheDir });
}

const fromConda = async (version) => join(await fromCondaForge('mongodb', version), 'bin/mongod');

export function findMongod() {
  if (process.env.MONGODB_VERSION) return fromConda(process.env.MONGODB_VERSION);
  return findServer({
    title: 'MongoDB',
    sources: {
      'the PATH': () => findOnPath('mongod'),
      // The drivers of Mongoose 5 and 6 are tested against it too.
      'conda-forge': () => fromConda('6.0.16'),
      "MongoDB's download": fromMongoDbDownload,
    },
    advice: 'Put mongod or micromamba on the PATH, or set MONGODB_URI.',
  });
}

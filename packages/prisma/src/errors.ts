import { stripVTControlCharacters } from 'node:util';
import { isObject } from '@fixturesmith/core';

/** Runs a query, and gives its error the database's own code and none of the data. */
export async function plainly<T>(query: () => PromiseLike<T>): Promise<T> {
  try {
    return await query();
  } catch (error) {
    if (!isObject(error)) throw error;
    const { name, code, meta } = error;
    // The message for a wrong value prints all the data of the batch. Its last line says what is wrong.
    if (name === 'PrismaClientValidationError') {
      const reason = String(error.message).trimEnd().split('\n').at(-1) as string;
      throw Object.assign(new Error(stripVTControlCharacters(reason)), { name });
    }
    // The Rust engine's error for a raw statement. After its first line come the values of a row.
    if (code === 'P2010' && isObject(meta) && typeof meta.message === 'string') {
      throw Object.assign(new Error(meta.message.replace(/^ERROR: |\n[\s\S]*/g, '')), { code: meta.code });
    }
    throw error;
  }
}

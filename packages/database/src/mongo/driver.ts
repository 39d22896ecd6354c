/** The part of the `mongodb` package that is used, from version 4 on. */

import { checkVersion } from '@fixturesmith/core';
import { realProcess } from '@fixturesmith/node';
import { findPackage, load, noDriver } from '../base/driver.ts';

export type Document = Record<string, unknown>;

interface Cursor<T> {
  toArray(): Promise<T[]>;
}

export interface Collection {
  find(filter: Document, options: { raw: true; batchSize: number }): Cursor<Uint8Array>;
  findOne(filter: Document): Promise<Document | null>;
  listIndexes(options: object): Cursor<Document>;
  insertMany(documents: readonly object[], options: object): Promise<unknown>;
  replaceOne(filter: Document, document: object, options: object): Promise<unknown>;
  deleteMany(filter: Document): Promise<unknown>;
}

export interface Db {
  readonly databaseName: string;
  collection(name: string): Collection;
  command<T = Document>(command: Document): Promise<T>;
  aggregate<T = Document>(pipeline: Document[], options?: object): Cursor<T>;
  listCollections(filter: Document, options: object): Cursor<Document>;
}

export interface Client {
  connect(): Promise<unknown>;
  db(name: string): Db;
  close(): Promise<void>;
}

export interface Bson {
  serialize(document: object, options?: object): Uint8Array;
  deserialize(bytes: Uint8Array, options: object): Document;
}

/** Reads each value as its own BSON type, and not as the nearest that JavaScript has. */
export const TYPED: object = { promoteValues: false, promoteLongs: false, promoteBuffers: false, bsonRegExp: true };

export function loadDriver(): { MongoClient: new (url: string, options: object) => Client; bson: Bson } {
  const file = findPackage('mongodb') ?? findPackage('mongoose', 'mongodb');
  if (!file) throw noDriver('MongoDB', 'mongodb or mongoose', 'mongodb');
  const manifest = file.replace(/(lib[\\/])?index\.js$/, 'package.json');
  checkVersion('mongodb', load<{ version?: string }>(manifest).version, '4.0.0');
  const { MongoClient } = load<ReturnType<typeof loadDriver>>(file);
  return { MongoClient, bson: load(file, 'bson') };
}

/** Not every test environment has the global one. */
export const Bytes: BufferConstructor = realProcess.getBuiltinModule('node:buffer').Buffer;

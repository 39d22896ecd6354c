import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import pg from 'pg';

const client = new pg.Client(process.env.POSTGRES_URL);
await client.connect();
await client.query(`
  create table "Team" (id serial primary key, name varchar(40) not null);
  create table "User" (
    id text primary key, email text not null unique, admin boolean not null default false,
    "teamId" integer not null references "Team")`);
await client.end();

// Generating needs no engine, but the command would download one.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('prisma/build/index.js'), 'generate'], { env });

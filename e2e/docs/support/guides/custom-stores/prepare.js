import pg from 'pg';

const client = new pg.Client(process.env.POSTGRES_URL);
await client.connect();
await client.query(`
  create table authors (id uuid primary key default gen_random_uuid(), name text not null);
  create table books (
    id uuid primary key default gen_random_uuid(), title text not null, author_id uuid not null references authors)`);
await client.end();

import pg from 'pg';

const client = new pg.Client(process.env.POSTGRES_URL);
await client.connect();
await client.query(`
  create type role as enum ('member', 'admin');
  create table teams (id serial primary key, name varchar(40) not null);
  create table users (
    id serial primary key, email text not null unique, role role not null default 'member',
    team_id integer not null references teams)`);
await client.end();

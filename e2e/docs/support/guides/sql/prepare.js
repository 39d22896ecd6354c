import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.POSTGRES_URL });
await pool.query('create table teams (id serial primary key, name text not null)');
await pool.query(`create table users (
  id serial primary key, team_id integer not null references teams,
  email varchar(80) not null unique, role text not null default 'member')`);
await pool.end();

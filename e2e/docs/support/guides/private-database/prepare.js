import pg from 'pg';

const client = new pg.Client(process.env.POSTGRES_URL);
await client.connect();
await client.query("create table notes (id serial primary key, text text); insert into notes (text) values ('seed')");
await client.end();

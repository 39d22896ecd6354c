import pg from 'pg';

/** Has a container's methods, over the database that the page was given. */
export const startServer = async () => ({
  getConnectionUri: () => String(process.env.POSTGRES_URL),
  stop: async () => {},
});

export async function migrate(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`
    create table teams (id serial primary key, name text not null);
    create table users (id serial primary key, team_id int not null references teams, email text not null unique, role text)`);
  await client.end();
}

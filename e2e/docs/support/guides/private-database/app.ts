import pg from 'pg';

async function query(text: string, values: string[] = []): Promise<unknown[]> {
  const client = new pg.Client(process.env.POSTGRES_URL);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

export const addNote = (text: string) => query('insert into notes (text) values ($1)', [text]);

export const listNotes = () => query('select id, text from notes order by id');

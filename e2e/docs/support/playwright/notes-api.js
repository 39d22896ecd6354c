import { once } from 'node:events';
import express from 'express';

export default async function serve() {
  const notes = new Map();
  let lastId = 0;
  const server = express()
    .post('/notes', express.json(), ({ body }, response) => {
      notes.set(String(++lastId), body);
      response.json({ ...body, id: lastId });
    })
    .get('/notes/:id', ({ params }, response) => response.sendStatus(notes.has(params.id) ? 200 : 404))
    .delete('/notes/:id', ({ params }, response) => response.sendStatus(notes.delete(params.id) ? 204 : 404))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.env.NOTES_URL = `http://127.0.0.1:${server.address().port}`;
  return () => {
    server.close();
    if (notes.size > 0) throw new Error(`${notes.size} notes were left.`);
  };
}

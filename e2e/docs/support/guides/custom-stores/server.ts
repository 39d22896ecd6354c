import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export async function startServer() {
  const notes = new Map<string, object>();
  const server = createServer(async (request, response) => {
    if (request.method === 'DELETE') {
      response.writeHead(notes.delete(request.url?.split('/')[2] ?? '') ? 204 : 404).end();
      return;
    }
    const note = { ...((await json(request)) as object), id: randomUUID() };
    notes.set(note.id, note);
    response.writeHead(201).end(JSON.stringify(note));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { notes, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

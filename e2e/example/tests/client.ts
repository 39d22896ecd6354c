import { once } from 'node:events';
import { createServer } from 'node:http';
import supertest from 'supertest';
import { app } from '../app/app.js';
import { connect, disconnect } from '../app/models.js';
import { PASSWORD } from './factories.js';

// The Vitest and Jest suites run the application in their own process.
const server = createServer(app);

export async function startApp() {
  await connect();
  await once(server.listen(0, '127.0.0.1'), 'listening');
}

export async function stopApp() {
  server.close();
  await disconnect();
}

export const visitor = () => supertest.agent(server);

export async function signedInAs({ email }: { email: string }) {
  const client = visitor();
  await client.post('/api/session').send({ email, password: PASSWORD }).expect(204);
  return client;
}

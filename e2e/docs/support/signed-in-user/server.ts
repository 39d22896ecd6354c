import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { hashOf, users } from './factories.js';

/** A fixture that serves a sign-in and an account page on loopback, and gives their URL. */
export async function serve({ browserName: _ }: { browserName: string }, use: (url: string) => Promise<void>) {
  const server = createServer(async (request, response) => {
    if (request.url === '/login') {
      const { email, password } = (await json(request)) as { email: string; password: string };
      const isRight = users.get(email)?.hash === hashOf(password);
      response.writeHead(isRight ? 204 : 401, isRight ? { 'set-cookie': `user=${email}` } : {}).end();
      return;
    }
    const me = users.get(request.headers.cookie?.slice('user='.length) ?? '');
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<h1>${me?.email ?? 'Sign in'}</h1>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  server.closeAllConnections();
  server.close();
}

import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

/** A local proxy that holds each request back for `ms`. It has a thread of its own, as a network costs the client nothing. */
export async function withLatency(url, ms) {
  const { hostname, port } = new URL(url);
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { host: hostname, port: Number(port || 5432), ms },
  });
  const [own] = await once(worker, 'message');
  return {
    url: Object.assign(new URL(url), { hostname: '127.0.0.1', port: own }).href,
    close: () => worker.terminate(),
  };
}

if (!isMainThread) {
  const { host, port, ms } = workerData;
  const never = new Int32Array(new SharedArrayBuffer(4));
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host, port, noDelay: true });
    client.on('data', (chunk) => {
      // A timer is exact only to the millisecond.
      Atomics.wait(never, 0, 0, ms);
      upstream.write(chunk);
    });
    upstream.pipe(client);
    for (const socket of [client, upstream]) socket.on('error', () => client.destroy());
    client.on('close', () => upstream.destroy());
  });
  server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));
}

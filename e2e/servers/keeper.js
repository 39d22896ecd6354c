// Stands between a test run and one server. Its stdin closes however the run ends, SIGKILL included, and then it stops
// the server and deletes the server's folder. While the run lasts, the lines "start" and "stop" steer the server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const { command, args, dir, user, finalSignal } = JSON.parse(process.argv[2]);
const log = openSync(join(dir, 'server.log'), 'a');
let server;

function start() {
  server = spawn(command, args, { ...user, cwd: dir, stdio: ['ignore', log, log] });
  server.on('error', (error) => console.log(error.message));
  server.on('close', (code, signal) => {
    server = undefined;
    console.log(`exited with ${signal ?? code}`);
  });
}

async function leave() {
  if (server?.kill(finalSignal)) await once(server, 'close');
  rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  process.exit();
}

// Nobody reads the replies once the run has died.
process.stdout.on('error', () => {});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, leave);
createInterface({ input: process.stdin })
  .on('line', (line) => (line === 'start' ? start() : server?.kill('SIGTERM')))
  .on('close', leave);

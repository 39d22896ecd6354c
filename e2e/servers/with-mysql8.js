// `node e2e/servers/with-mysql8.js npx vitest run …` runs a command with MYSQL_URL set to a private MySQL 8.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startMysql8 } from './mysql.js';

const [command, ...args] = process.argv.slice(2);
if (!command) throw new Error('Name a command, such as: node e2e/servers/with-mysql8.js npm test');

const { url, close } = await startMysql8();
try {
  const child = spawn(command, args, { stdio: 'inherit', env: { ...process.env, MYSQL_URL: url } });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const [code] = await once(child, 'close');
  process.exitCode = code ?? 1;
} finally {
  await close();
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { binPath, rootDir } from '../support/index.js';
import { tally } from '../support/tally.js';

const dir = mkdtempSync(join(tmpdir(), 'fixturesmith-report-'));
const report = join(dir, 'report.json');
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
const vitest = spawn(process.execPath, [binPath(rootDir, 'vitest'), 'run', ...reporters, ...process.argv.slice(2)], {
  cwd: rootDir,
  stdio: 'inherit',
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => vitest.kill(signal));

const [code] = await once(vitest, 'close');
console.log(tally(existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : undefined, code));
rmSync(dir, { recursive: true });
process.exitCode = code ?? 1;

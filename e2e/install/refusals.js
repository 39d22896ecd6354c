import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../support/index.js';
import { OLDEST, TOO_OLD } from './matrix.js';
import { emptyProject, install, RUNNERS, runTestFile, specsOf, versionIn } from './project.js';

/** Installs the package beside libraries that are too old. Throws unless each is refused, with both versions. */
export async function checkRefusals(parent, source) {
  const dir = emptyProject(parent, 'commonjs');
  await install(dir, [source, 'pg@8', ...specsOf(TOO_OLD)]);
  cpSync(join(import.meta.dirname, 'too-old'), dir, { recursive: true });
  const failures = [];
  for (const name of Object.keys(TOO_OLD)) {
    const { code, output } = await (name in RUNNERS
      ? runTestFile(dir, name, `${RUNNERS[name].command}.test.${name === 'vitest' ? 'mjs' : 'js'}`)
      : runCommand(process.execPath, ['stores.js', name], dir));
    const refusal = `${versionIn(dir, name)}, and fixturesmith needs ${OLDEST[name].replace(/(\.0)+$/, '')}`;
    if (code !== 1 || !output.includes(refusal)) failures.push(`${name} was not refused with "${refusal}":\n${output}`);
  }
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return Object.keys(TOO_OLD).map((name) => `${name} ${versionIn(dir, name)}`);
}

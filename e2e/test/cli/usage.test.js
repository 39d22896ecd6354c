import { join } from 'node:path';
import { expect, test } from 'vitest';
import { e2eDir, rootDir } from '../../support/paths.js';
import { project, read } from './support.js';

const { cli } = project();

test.for([
  ['--help', 'Usage: fixturesmith <command>'],
  ['profile --help', '--html FILE'],
  ['status -h', 'Usage: fixturesmith status'],
  ['forget --help', '--database HASH'],
  ['help status', 'Usage: fixturesmith status'],
  ['--version', JSON.parse(read(join(rootDir, 'package.json'))).version],
])('fixturesmith %s', async ([line, text]) => {
  expect(await cli(...line.split(' '))).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining(text) });
});

test.for([
  ['', 'no command was given'],
  ['profil', 'there is no command "profil".\nDid you mean "profile"?'],
  ['constructor', 'Use one of "profile", "status", "forget".'],
  ['--json status', '--json cannot come before a command'],
  ['profile --htlm x', 'profile has no option --htlm.\nDid you mean "--html"?'],
  ['status --limit 3', 'status has no option --limit.\nUse one of "--help", "--json".'],
  ['profile --html', '--html needs a value'],
  ['profile --html --json', '--html needs a value'],
  ['profile --json=no', '--json takes no value'],
  ['profile --limit 0', '--limit cannot be "0"'],
  ['forget --database 5', '--database cannot be "5"'],
  ['status now', 'status takes no argument, and got "now"'],
])('fixturesmith %s is a mistake', async ([line, text]) => {
  const args = line.split(' ').filter(Boolean);
  expect(await cli(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(text) });
});

test('the installed command starts with the line that makes it executable', () => {
  expect(read(join(e2eDir, 'node_modules/fixturesmith/dist/cli.mjs'))).toMatch(/^#!\/usr\/bin\/env node\n/);
});

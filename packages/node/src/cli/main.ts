#!/usr/bin/env node
import { createRequire } from 'node:module';
import { messageOf, suggest } from '@fixturesmith/core';
import { codeOf } from '../runtime.ts';
import { type Command, readOptions, usageError } from './command.ts';
import { forget } from './forget.ts';
import { profile } from './profile.ts';
import { status } from './status.ts';
import { printableLines } from './text.ts';

const COMMANDS = new Map<string, Command>(Object.entries({ profile, status, forget }));

const HELP = `Usage: fixturesmith <command> [options]

Commands:
  profile  Show where factory time went in the latest run with FIXTURESMITH_PROFILE=1
  status   List the records that the journal still holds
  forget   Drop the journal entries of ended runs, for a database that is gone

Options:
  -h, --help     Show this text, or after a command its own
  -v, --version  Show the version`;

function answer([name, ...args]: string[]): string {
  if (name === undefined) throw usageError(`no command was given.\n\n${HELP}`);
  if (name === 'help' && args[0] !== undefined) return answer([args[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return HELP;
  if (['--version', '-v'].includes(name)) return createRequire(import.meta.url)('../package.json').version;
  if (name.startsWith('-')) throw usageError(`${name} cannot come before a command.\nSee fixturesmith --help.`);
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`there is no command "${name}".\n${suggest(name, COMMANDS.keys(), '')}`);
  const options = readOptions(name, command, args);
  return options.has('help') ? command.help : command.run(options);
}

try {
  console.log(printableLines(answer(process.argv.slice(2))));
} catch (error) {
  const isDisk = (error as NodeJS.ErrnoException).syscall !== undefined;
  const fix = isDisk
    ? '\nMake that path readable, and for forget writable, or set FIXTURESMITH_DIR to the directory that the tests use.'
    : '';
  console.error(printableLines(`fixturesmith: ${messageOf(error)}${fix}`));
  process.exitCode = codeOf(error) === 'USAGE' ? 2 : 1;
}

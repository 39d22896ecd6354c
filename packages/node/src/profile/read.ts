import { FixturesmithError, isObject, plural } from '@fixturesmith/core';
import { fs } from '../runtime.ts';
import { listRuns } from './files.ts';
import { type Role, type Sample, VERSION } from './format.ts';

export interface Recording {
  /** In epoch milliseconds. */
  readonly endedAt: number;
  readonly workers: number;
  readonly samples: readonly Sample[];
  readonly warnings: readonly string[];
}

/** What all the workers of the latest run wrote. */
export function readLatestRun(dir: string): Recording {
  const [run] = listRuns(dir);
  if (run === undefined) {
    throw new FixturesmithError(
      `there is no profile in ${dir}.\n` +
        'Run the tests with FIXTURESMITH_PROFILE=1 first, in this package and with the same FIXTURESMITH_DIR.',
    );
  }
  const samples: Sample[] = [];
  const warnings: string[] = [];
  for (const file of run.files) {
    let skipped = 0;
    for (const line of fs.readFileSync(file, 'utf8').split('\n').filter(Boolean)) {
      const sample = parseLine(line, file);
      if (sample) samples.push(sample);
      else skipped++;
    }
    if (skipped === 0) continue;
    warnings.push(
      `${file} has ${plural(skipped, 'torn or damaged line')}, so the figures leave out ${plural(skipped, 'test')}.\n` +
        'Profile the run again for the whole picture.',
    );
  }
  return { endedAt: run.endedAt, workers: run.files.length, samples, warnings };
}

function parseLine(line: string, file: string): Sample | undefined {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    return undefined;
  }
  if (isObject(value) && typeof value.version === 'number' && value.version > VERSION) {
    throw new FixturesmithError(
      `the profile ${file} is in the format of a newer fixturesmith.\nRun the command of the version that the tests use.`,
    );
  }
  return isSample(value) ? (value as Sample) : undefined;
}

type Check = (value: unknown) => boolean;

const ROLES: readonly Role[] = ['asked', 'parent', 'child', 'embedded', 'adopted', 'nested'];

const isText: Check = (value) => typeof value === 'string';
const isAmount: Check = (value) => Number.isFinite(value) && (value as number) >= 0;

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function shaped(checks: Record<string, Check>): Check {
  return (value) => isObject(value) && Object.entries(checks).every(([name, check]) => check(value[name]));
}

const isFrame: Check = shaped({
  factory: isText,
  traits: listOf(isText),
  role: (value) => ROLES.includes(value as Role),
  field: (value) => value === undefined || isText(value),
  records: isAmount,
  ms: isAmount,
  below: listOf((frame) => isFrame(frame)),
});

const isSample: Check = shaped({
  version: (value) => value === VERSION,
  title: isText,
  level: (value) => value === 'test' || value === 'suite',
  project: isText,
  file: isText,
  cleanupMs: isAmount,
  frames: listOf(isFrame),
  savings: listOf(shaped({ factory: isText, site: isText, parents: isAmount, records: isAmount, ms: isAmount })),
});

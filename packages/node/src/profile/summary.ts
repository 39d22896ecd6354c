/** Merges the samples of a run. `fixturesmith profile --json` prints the result as it is, so its shape is public. */

import { cached } from '@fixturesmith/core';
import { type Frame, frameIn, type Role, type Sample } from './format.ts';
import type { Recording } from './read.ts';
import { type SharedTotal, sharedOf } from './tenants.ts';

export interface FactoryTotal {
  readonly factory: string;
  ms: number;
  records: number;
  asked: number;
  parents: number;
  children: number;
  nested: number;
  adopted: number;
}

export interface TestTotal extends Pick<Sample, 'title' | 'level' | 'project' | 'file'> {
  /** More than one after a retry or a repeat. */
  scopes: number;
  records: number;
  createMs: number;
  cleanupMs: number;
  readonly cascades: Frame[];
}

export interface ReuseTotal {
  readonly factory: string;
  readonly site: string;
  readonly tests: string[];
  parents: number;
  savedRecords: number;
  savedMs: number;
}

export interface Summary {
  readonly endedAt: string;
  readonly workers: number;
  readonly records: number;
  readonly createMs: number;
  readonly cleanupMs: number;
  readonly factories: readonly FactoryTotal[];
  readonly tests: readonly TestTotal[];
  readonly reuse: readonly ReuseTotal[];
  readonly shared: readonly SharedTotal[];
  readonly cascades: readonly Frame[];
  readonly warnings: readonly string[];
}

const COLUMNS = {
  asked: 'asked',
  parent: 'parents',
  child: 'children',
  nested: 'nested',
  adopted: 'adopted',
} as const satisfies Record<Exclude<Role, 'embedded'>, keyof FactoryTotal>;

export function sum<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}

/** Of the frames and all that are below them. */
export function totalOf(frames: readonly Frame[], what: 'ms' | 'records'): number {
  return sum(frames, (frame) => frame[what] + totalOf(frame.below, what));
}

export function merge(into: Frame[], frames: readonly Frame[]): Frame[] {
  for (const frame of frames) {
    const merged = frameIn(into, frame, frame.role);
    merged.records += frame.records;
    merged.ms += frame.ms;
    merge(merged.below, frame.below);
  }
  return into;
}

function factoriesOf(cascades: readonly Frame[]): FactoryTotal[] {
  const totals = new Map<string, FactoryTotal>();
  const visit = ({ factory, role, records, ms, below }: Frame) => {
    below.forEach(visit);
    if (role === 'embedded') return;
    const blank = () => ({ factory, ms: 0, records: 0, asked: 0, parents: 0, children: 0, nested: 0, adopted: 0 });
    const total = cached(totals, factory, blank);
    total.ms += ms;
    total.records += records;
    total[COLUMNS[role]] += records;
  };
  cascades.forEach(visit);
  return [...totals.values()].sort((a, b) => b.ms - a.ms);
}

function testsOf(samples: readonly Sample[]): TestTotal[] {
  const totals = new Map<string, TestTotal>();
  for (const { title, level, project, file, cleanupMs, frames } of samples) {
    const blank = () => ({
      title,
      level,
      project,
      file,
      scopes: 0,
      records: 0,
      createMs: 0,
      cleanupMs: 0,
      cascades: [],
    });
    const total = cached(totals, JSON.stringify([title, level, project, file]), blank);
    total.scopes++;
    total.records += totalOf(frames, 'records');
    total.createMs += totalOf(frames, 'ms');
    total.cleanupMs += cleanupMs;
    merge(total.cascades, frames);
  }
  return [...totals.values()].sort((a, b) => b.createMs + b.cleanupMs - a.createMs - a.cleanupMs);
}

/** By the line of the call, so that a helper which many tests use shows up once, with all that it costs. */
function reuseOf(samples: readonly Sample[]): ReuseTotal[] {
  const totals = new Map<string, ReuseTotal>();
  for (const { title, file, savings } of samples) {
    for (const { factory, parents, records, ms, ...saving } of savings) {
      const site = saving.site || file;
      const blank = () => ({ factory, site, tests: [], parents: 0, savedRecords: 0, savedMs: 0 });
      const total = cached(totals, JSON.stringify([factory, site]), blank);
      if (!total.tests.includes(title)) total.tests.push(title);
      total.parents += parents;
      total.savedRecords += records;
      total.savedMs += ms;
    }
  }
  return [...totals.values()].sort((a, b) => b.savedMs - a.savedMs);
}

export function summarize({ endedAt, workers, samples, warnings }: Recording): Summary {
  const tests = testsOf(samples);
  const cascades = tests.reduce((all: Frame[], test) => merge(all, test.cascades), []);
  return {
    endedAt: new Date(endedAt).toISOString(),
    workers,
    records: totalOf(cascades, 'records'),
    createMs: totalOf(cascades, 'ms'),
    cleanupMs: sum(tests, (test) => test.cleanupMs),
    factories: factoriesOf(cascades),
    tests,
    reuse: reuseOf(samples),
    shared: sharedOf(samples),
    cascades,
    warnings,
  };
}

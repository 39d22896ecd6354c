/** The life of a scope, the same for every runner and for scripts. */

import {
  bindScope,
  checkScopeOptions,
  cleanupTimeoutOf,
  type Factories,
  hash32,
  type Scope,
  type ScopeOptions,
  ScopeState,
  setOf,
  stateOf,
} from '@fixturesmith/core';
import { hasSweeping, type Occasion, sweepOnce } from './journal/first-sweep.ts';
import { journalIn } from './journal/writer.ts';
import { seqSource } from './lease.ts';
import { ScopeProfiler } from './profile/profiler.ts';
import { failureReport, locateInStack } from './report.ts';
import type { Identity, Outcome, RunnerHooks, RunningScope } from './runner.ts';
import { path } from './runtime.ts';
import { checkVariableNames, type Settings, settingsFor } from './settings.ts';

/** What a runner's own time limit must allow beyond `cleanupTimeout`, so that our error comes before its own. */
const MARGIN = 5_000;

/** Checks what the user gave a runner plugin, once, where the plugin is set up. */
export function checkSetUp(factories: Factories, options: ScopeOptions): void {
  setOf(factories);
  checkScopeOptions(options);
  checkVariableNames();
}

/** The time that a runner must give to `ready`, and to `finish`. */
export function timeLimitFor(options: ScopeOptions): number {
  return cleanupTimeoutOf(options) + MARGIN;
}

export function occasionFor(settings: Settings, options: ScopeOptions): Occasion {
  const { dir, keep } = settings;
  return { dir, context: options.context, sparesKept: keep !== undefined, timeout: cleanupTimeoutOf(options) };
}

function seedFor({ seed }: Settings, { project, root, file, titles, repeat }: Identity): number {
  const relative = file && path.relative(root, file).replaceAll(path.sep, '/');
  return hash32(JSON.stringify([seed, project, relative, titles, repeat]));
}

/** The sets whose scopes have nothing to do until they are used: nothing to sweep, and no age of rows to tell. */
const restful = new WeakSet<Factories>();

const UNUSED: Outcome = { error: undefined, report: () => undefined };

/**
 * The scope of a test or a suite. Where it can, it waits for its first use, so that a test that creates nothing pays for
 * nothing. The first of a set throws if a `FIXTURESMITH_` variable has a wrong value.
 */
export function beginScope<F extends Factories>(
  factories: F,
  options: ScopeOptions,
  identity: Identity,
  hooks: RunnerHooks = {},
): RunningScope<F> {
  if (options.watch || !restful.has(factories)) return startScope(factories, options, identity, hooks);
  let scope: RunningScope<F> | undefined;
  let factory: Scope<F> | undefined;
  let hasEnded = false;
  const current = () => {
    scope ??= startScope(factories, options, identity, hooks);
    if (hasEnded) void scope.finish(false);
    return scope.factory;
  };
  return {
    get factory() {
      factory ??= forwardScope(factories, current);
      return factory;
    },
    ready: undefined,
    get idle() {
      return scope?.idle ?? true;
    },
    interrupt: () => scope?.interrupt(),
    finish(failed) {
      hasEnded = true;
      return scope?.finish(failed) ?? Promise.resolve(UNUSED);
    },
  };
}

/** Opens a scope now. It throws if a `FIXTURESMITH_` variable has a wrong value. */
export function startScope<F extends Factories>(
  factories: F,
  options: ScopeOptions,
  identity: Identity,
  hooks: RunnerHooks = {},
): RunningScope<F> {
  const settings = settingsFor(options);
  const set = setOf(factories);
  const occasion = () => occasionFor(settings, options);
  const ready = sweepOnce(settings.dir, set, occasion);
  if (set.withDependents.length === 0 && !hasSweeping(settings.dir)) restful.add(factories);
  const label = identity.titles.join(' > ') || path.basename(identity.file);
  const locate = hooks.locate ?? locateInStack;
  const state = new ScopeState(set, options, {
    label,
    level: identity.level,
    journal: journalIn(settings.dir),
    day: settings.day,
    keepsAll: settings.keep === 'all',
    ready,
    profiler: settings.profile ? new ScopeProfiler(settings.dir, label, identity, locate) : undefined,
    seed: () => seedFor(settings, identity),
    nextSeq: seqSource(settings.dir),
    context: () => options.context,
    beforeWrite: (table) => sweepOnce(settings.dir, set, occasion, table),
    step: hooks.step,
  });

  let outcome: Promise<Outcome> | undefined;
  return {
    factory: bindScope(factories, () => state),
    ready,
    get idle() {
      return state.ledger.isIdle;
    },
    interrupt: () => state.ledger.interrupt(),
    finish(failed) {
      outcome ??= state.close(failed && settings.keep === 'failed').then((error) => ({
        error,
        report: () => (state.isUsed ? failureReport(state, settings, !error, locate) : undefined),
      }));
      return outcome;
    },
  };
}

/**
 * A scope for where nothing would clean up, such as the top of a module. It builds, with a real `seq`, and answers
 * whatever would write with `refusal`. It opens at its first use, and needs no closing.
 */
export function buildingScope<F extends Factories>(
  factories: F,
  options: ScopeOptions,
  identity: Pick<Identity, 'root' | 'file'>,
  refusal: string,
): () => Scope<F> {
  const open = () => {
    const settings = settingsFor(options);
    const unwatched = { ...options, watch: undefined };
    const state = new ScopeState(setOf(factories), unwatched, {
      label: 'no test',
      level: 'suite',
      refusal,
      day: settings.day,
      keepsAll: false,
      seed: () => seedFor(settings, { ...identity, level: 'suite', project: '', titles: [], repeat: -1 }),
      nextSeq: seqSource(settings.dir),
      context: () => options.context,
    });
    return bindScope(factories, () => state);
  };
  let factory: Scope<F> | undefined;
  return () => {
    factory ??= open();
    return factory;
  };
}

/** One `factory` object for many scopes: each call goes to the scope that `current` gives then. It may throw. */
export function forwardScope<F extends Factories>(factories: F, current: () => Scope<F>): Scope<F> {
  return bindScope(factories, () => stateOf(current()));
}

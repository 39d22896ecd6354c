/** The main entry where there is no process and no disk: scopes clean up, but nothing is journalled or swept. */

import { hash32, today } from '../base/index.ts';
import { setOf } from '../definition/set.ts';
import { bindScope } from '../factory/factory.ts';
import { lintWith } from '../factory/lint.ts';
import { checkScopeOptions } from '../scope/options.ts';
import { ScopeState } from '../scope/state.ts';
import type { Factories, OpenOptions, Scope, SweepResult } from '../types/scope.ts';

export * from './public.ts';

let seq = Math.floor(Math.random() * 2 ** 30);

export function openScope<F extends Factories>(factories: F, options: OpenOptions = {}): Scope<F> {
  const state = new ScopeState(setOf(factories), checkScopeOptions(options), {
    label: options.name ?? 'openScope',
    level: 'test',
    day: today(Date.now()),
    keepsAll: options.keep === true || options.keep === 'all',
    seed: () => hash32(JSON.stringify([options.seed, options.name])),
    nextSeq: () => ++seq,
    context: () => options.context,
  });
  return bindScope(factories, () => state);
}

export function lint(factories: Factories, options: OpenOptions = {}): Promise<void> {
  return lintWith(factories, (name) => openScope(factories, { ...options, name }));
}

export async function sweep(): Promise<SweepResult> {
  return { deleted: 0, remaining: 0, spared: 0, problems: [] };
}

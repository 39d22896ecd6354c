import { explore } from '../dry-run/explore.ts';
import type { Setting } from '../dry-run/run.ts';
import type { Code, Doc } from '../internals.ts';
import { hidesRecord } from '../needs/demands.ts';

import { hasDefault, isRequired } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';
import type { Steps } from './steps.ts';
import type { Stored } from './stored.ts';

/** A refusal by a hook that cannot be run. */
export interface Foreseen {
  /** Tells it from the hook's other refusals. */
  readonly rule: string;
  /** The document's fields that decide it. */
  readonly fields: readonly Path[];
  readonly isRemote: boolean;
  /** Where it is not certain, since it also rests on something unknown: the empty field that would avert it. */
  readonly gap: Path | undefined;
}

/** Queries that depend on each other's answers are followed this far. */
const MOST_QUERIES = 3;

const topOf = (path: Path): Path => (path.parent ? topOf(path.parent) : path);

export function* foresee(
  hook: Code,
  path: Path,
  doc: Doc,
  base: Setting,
  stored: Stored | undefined,
): Steps<Foreseen | undefined> {
  const setting: Setting = { ...base, find: (model, filter) => stored?.find(model, filter) };
  let runs = explore(hook, 'hook', path, setting, doc);
  for (let turn = 0; stored && turn < MOST_QUERIES && (yield* stored.load()); turn++)
    runs = explore(hook, 'hook', path, setting, doc);
  const isCertain = runs.every((run) => run.refusal);
  const telling = runs.find((run) => run.refusal && !run.refusal.isGuessed);
  const { refusal, reads = [] } = telling ?? (isCertain ? runs.at(-1) : undefined) ?? {};
  if (!refusal) return undefined;

  const ours = (paths: readonly Path[]) => [...new Set(paths)].filter((field) => topOf(field) === topOf(path));
  const named = ours(refusal.fields);
  const fields = named.length === 0 ? ours(reads) : named;
  const isRemote = (named.length === 0 ? reads : refusal.fields).some((field) => topOf(field) !== topOf(path));

  const isEmpty = (field: Path) =>
    [doc.$__getValue(field.local)].flat().every((value) => value === undefined || value === null || value === '');
  // A rule such as "exactly one of these" may take several steps to meet, so each choice of them is a rule of its own.
  const isChoice =
    fields.length > 2 && fields.length < 6 && !fields.some((field) => isRequired(field) || hasDefault(field));
  const rule = fields.map((field) => (isChoice && isEmpty(field) ? `no ${field.name}` : field.name)).join(', ');
  if (isCertain) return fields.length ? { rule, fields, isRemote, gap: undefined } : undefined;
  const gap = named.find((field) => field.owner === path && !field.isVirtual && !hidesRecord(field) && isEmpty(field));
  return gap && { rule, fields, isRemote: false, gap };
}

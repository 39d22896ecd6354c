import { cached, seededRandom } from '@fixturesmith/core';
import { type Syntax, scriptOf } from '@fixturesmith/values';
import type { Doc } from '../internals.ts';
import type { Path } from '../shape/path.ts';
import { Run, type Setting } from './run.ts';
import { Closure, NEXT, Thrown, Unknown, View } from './values.ts';
import { Walker } from './walker.ts';

/** What a function is called with: a hook's `next`, the document as well as `this`, or a value. */
export type Role = 'hook' | 'document' | 'value';

const MOST_RUNS = 32;

/** A view of a document, inside those around it. */
function viewOf(path: Path, doc: Doc | undefined): View {
  return new View(path, doc, path.parent ? viewOf(path.owner, doc?.$parent?.()) : undefined);
}

/** Dry runs of a function, until each guess has gone both ways. Code that cannot be read has none. */
export function explore(code: unknown, role: Role, path: Path, setting: Setting = {}, doc?: Doc): Run[] {
  const script = scriptOf(code);
  const taken = new Map<Syntax, Set<boolean>>();
  const random = seededRandom(1);
  const choose = (site: Syntax) => {
    const sides = cached(taken, site, () => new Set());
    // Once both ways are known, chance leads to the branches that lie behind several guesses.
    const side = sides.size === 2 ? random() < 0.5 : !sides.has(true);
    sides.add(side);
    return side;
  };
  const runs: Run[] = [];
  const isOpen = () =>
    runs.length === 0 || [...taken.values()].some(({ size }) => size < 2) || (!doc && taken.size > runs.length / 2);
  while (script && runs.length < MOST_RUNS && isOpen()) {
    const run = new Run(setting, choose);
    const self = viewOf(path, doc);
    const args = role === 'hook' ? [NEXT] : role === 'document' ? [self, NEXT] : [new Unknown([])];
    runs.push(run);
    try {
      run.result = Walker.enter(run, new Closure(script), self, args);
      run.use(run.result);
    } catch (error) {
      // Anything else means that the run could not go on, which says nothing about the document.
      if (error instanceof Thrown) run.refuse();
    }
  }
  return runs;
}

/** What a function does with any document of a schema. */
export interface Survey {
  readonly reads: ReadonlySet<Path>;
  readonly extras: ReadonlySet<string>;
  /** The fields that it computes with, without asking first whether they are there. */
  readonly reliances: ReadonlySet<Path>;
  /** The fields that it assigns, and those that each is made from. */
  readonly writes: ReadonlyMap<Path, readonly Path[]>;
  /** The fields that its result is made from. */
  readonly sources: readonly Path[];
  /** The field that it always returns as it is. */
  readonly returned: Path | undefined;
  /** Whether it hands the document to code that cannot be read, or is such code. */
  readonly isOpaque: boolean;
  readonly canRefuse: boolean;
  /** Whether the document's fields, or a query about them, can be the reason. */
  readonly judges: boolean;
  /** The fields on which it looks up a property. */
  holdersOf(property: string): Path[];
}

const surveys = new WeakMap<Path, Map<unknown, Survey>>();

export function surveyOf(code: unknown, role: Role, document: Path): Survey {
  return cached(
    cached(surveys, document, () => new Map()),
    code,
    () => {
      const runs = explore(code, role, document);
      const writes = new Map<Path, Path[]>();
      for (const [field, from] of runs.flatMap((run) => [...run.writes])) cached(writes, field, () => []).push(...from);
      const [returned, ...others] = new Set(
        runs.map(({ result }) => (result instanceof Unknown ? result.field : undefined)),
      );
      return {
        reads: new Set(runs.flatMap((run) => run.reads)),
        extras: new Set(runs.flatMap((run) => [...run.extras])),
        reliances: new Set(runs.flatMap((run) => [...run.reliances])),
        writes,
        sources: new Unknown(runs.map((run) => run.result)).from,
        returned: others.length === 0 ? returned : undefined,
        isOpaque: runs.length === 0 || runs.some((run) => run.handsOver),
        canRefuse: runs.some((run) => run.refusal),
        judges: runs.some(
          ({ refusal, reads, queries }) => refusal && reads.length > 0 && (queries || !refusal.isRemote),
        ),
        holdersOf: (property) => runs.flatMap((run) => run.members.get(property) ?? []),
      };
    },
  );
}

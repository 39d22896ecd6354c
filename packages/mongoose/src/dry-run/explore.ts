import { cached, seededRandom } from '@fixturesmith/core';
import { type Syntax, scriptOf } from '@fixturesmith/values';
import type { Doc } from '../internals.ts';
import type { Path } from '../shape/path.ts';
import { copied } from './members.ts';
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

/** Guesses, so that the runs of one function together take every branch. */
class Guide {
  private readonly taken = new Map<Syntax, Set<boolean>>();
  private readonly random = seededRandom(1);
  private way = new Map<Syntax, boolean>();
  private longest = { steps: 0, way: this.way };

  /** A new way first. Otherwise mostly that of the longest run, which leads past early returns. */
  choose(site: Syntax): boolean {
    const sides = cached(this.taken, site, () => new Set());
    const usual = this.way.has(site) ? undefined : this.longest.way.get(site);
    const side =
      sides.size < 2 ? !sides.has(true) : usual !== undefined && this.random() < 0.7 ? usual : this.random() < 0.5;
    sides.add(side);
    this.way.set(site, side);
    return side;
  }

  finish({ steps }: Run): void {
    if (steps > this.longest.steps) this.longest = { steps, way: this.way };
    this.way = new Map();
  }

  /** `isThorough` goes on for a while, for what shows only after several guesses together. */
  wantsMore(runs: number, isThorough: boolean): boolean {
    return [...this.taken.values()].some(({ size }) => size < 2) || (isThorough && runs < this.taken.size * 3);
  }
}

function attempt(run: Run, closure: Closure, self: unknown, args: readonly unknown[]): unknown {
  try {
    return Walker.enter(run, closure, self, args);
  } catch (error) {
    // Anything else means that the run could not go on, which says nothing about the document.
    if (error instanceof Thrown) run.refuse();
    return undefined;
  }
}

/** Dry runs of a function, until each guess has gone both ways. Code that cannot be read has none. */
export function explore(code: unknown, role: Role, path: Path, setting: Setting = {}, doc?: Doc): Run[] {
  const script = scriptOf(code);
  const guide = new Guide();
  const runs: Run[] = [];
  while (script && runs.length < MOST_RUNS && (runs.length === 0 || guide.wantsMore(runs.length, !doc))) {
    const run = new Run(setting, (site) => guide.choose(site));
    const self = viewOf(path, doc);
    const value = setting.value ? copied(setting.value.refused, setting.value.path, self) : new Unknown([]);
    run.result = attempt(
      run,
      new Closure(script),
      self,
      { hook: [NEXT, new Unknown([], true)], document: [self, NEXT], value: [value] }[role],
    );
    run.use(run.result);
    // A function that was handed to a library may be called at any time, and needs its fields then.
    run.isOver = true;
    for (const closure of doc ? [] : [...run.uncalled])
      attempt(
        run,
        closure,
        undefined,
        closure.node.params.map(() => new Unknown([], true)),
      );
    guide.finish(run);
    runs.push(run);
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
          ({ refusal, reads, queries, mayCrash }) =>
            reads.length > 0 && (mayCrash || (refusal && (queries || !refusal.isRemote))),
        ),
        holdersOf: (property: string) => runs.flatMap((run) => run.members.get(property) ?? []),
      };
    },
  );
}

import type { Values } from '../contracts/source.ts';
import type { Recipe } from '../definition/recipe.ts';
import { madeBy } from '../fields/marks.ts';
import { checkCount, MAX_RECORDS, TOO_MANY } from '../limits.ts';
import { isObject } from '../objects.ts';
import { advance } from './advance.ts';
import { type Edge, Node } from './node.ts';
import { checkValues, misuse } from './problems.ts';
import { weigh } from './weigh.ts';
import type { View } from './world.ts';

/** What a call does with its records. `build`, `draft` and `create` differ in nothing else. */
export interface Mode {
  readonly stores: boolean;
  readonly awaits: boolean;
  /** Whether the records that were asked for stop at their attributes. */
  readonly attrsOnly: boolean;
}

export const BUILD: Mode = { stores: false, awaits: false, attrsOnly: false };
export const ATTRS: Mode = { stores: false, awaits: false, attrsOnly: true };
export const BUILD_ASYNC: Mode = { stores: false, awaits: true, attrsOnly: false };
export const CREATE: Mode = { stores: true, awaits: true, attrsOnly: false };
export const DRAFT: Mode = { stores: true, awaits: true, attrsOnly: true };

/** Stores the nodes, sets their results, and moves them to `MADE`. */
export type Writer = (nodes: readonly Node[]) => Promise<void>;

/**
 * One call, with the whole graph of its records. Every record goes as far as it can; then all that are ready are
 * stored together, and so on. So round trips grow with the depth of the graph and not with its size.
 */
export class Run {
  readonly mode: Mode;
  readonly view: View;
  /** Goes up whenever a record reaches its next stage. */
  progress: number;
  private size: number;
  private unfinished: Node[] | undefined;
  private ready: Node[] | undefined;
  private promises: Promise<unknown>[] | undefined;

  constructor(mode: Mode, view: View) {
    this.mode = mode;
    this.view = view;
    this.progress = 0;
    this.size = 0;
    this.unfinished = undefined;
    this.ready = undefined;
    this.promises = undefined;
  }

  one(recipe: Recipe, overrides: Values | undefined): unknown {
    const node = this.root(recipe, 0, overrides);
    if (weigh(node) > MAX_RECORDS) throw misuse(recipe, TOO_MANY);
    this.start(node);
    if (this.unfinished) this.finish();
    return this.resultOf(node);
  }

  many(recipe: Recipe, count: number | Values[], overrides: Values | undefined): unknown[] {
    const results: unknown[] = [];
    // Nothing is batched, so each record is finished, and its node let go, before the next begins.
    this.eachRoot(recipe, count, overrides, (node) => {
      if (this.unfinished) this.finish();
      results.push(this.resultOf(node));
    });
    return results;
  }

  async manyAsync(
    recipe: Recipe,
    count: number | Values[],
    overrides: Values | undefined,
    write?: Writer,
  ): Promise<unknown[]> {
    const roots: Node[] = [];
    this.eachRoot(recipe, count, overrides, (node) => roots.push(node));
    for (;;) {
      const { promises, ready } = this;
      if (promises) {
        this.promises = undefined;
        await Promise.all(promises);
      } else if (ready) {
        this.ready = undefined;
        await write?.(ready);
      } else {
        this.finish();
        if (!this.promises && !this.ready) return roots.map((node) => this.resultOf(node));
      }
      this.settle();
    }
  }

  /** A node that has not been started, so that it can still be overridden. */
  add(recipe: Recipe, index: number, edge: Edge | undefined): Node {
    const node = new Node(this, recipe, index, edge);
    if (++this.size > MAX_RECORDS) throw node.problem(TOO_MANY);
    if (recipe.table === undefined && node.isStored) {
      const instead = edge?.role === 'parent' ? 'use embed in place of ref' : 'use build';
      throw node.problem(
        `it has no store, so it cannot be created.\nAdd .store({ create, delete }) to it, or ${instead}.`,
      );
    }
    return node;
  }

  start(node: Node): void {
    if (advance(node)) return;
    this.unfinished ??= [];
    this.unfinished.push(node);
  }

  makeRoom(node: Node, records: number): void {
    if (this.size + records > MAX_RECORDS) throw node.problem(TOO_MANY);
  }

  queue(node: Node): void {
    this.ready ??= [];
    this.ready.push(node);
  }

  wait(promise: Promise<unknown>): void {
    // The call may fail for another reason before this is awaited.
    promise.catch(() => {});
    this.promises ??= [];
    this.promises.push(promise);
  }

  private root(recipe: Recipe, index: number, overrides: Values | undefined): Node {
    const node = this.add(recipe, index, undefined);
    if (overrides !== undefined) node.override(checkValues(recipe, overrides, 'overrides'));
    return node;
  }

  private eachRoot(
    recipe: Recipe,
    count: number | Values[],
    overrides: Values | undefined,
    started: (node: Node) => void,
  ): void {
    const total = checkCount(Array.isArray(count) ? count.length : count, `Factory "${recipe.name}"`);
    const make = (index: number) => {
      const node = this.root(recipe, index, overrides);
      const own = Array.isArray(count) ? count[index] : undefined;
      if (own !== undefined) node.override(checkValues(recipe, own, 'overrides'));
      return node;
    };
    // With one set of overrides, the first record tells the size of them all.
    const first = Array.from({ length: Array.isArray(count) ? total : Math.min(total, 1) }, (_, index) => make(index));
    let weight = 0;
    for (const node of first) {
      weight += weigh(node) * (total / first.length);
      if (weight > MAX_RECORDS) throw misuse(recipe, TOO_MANY);
    }
    for (let index = 0; index < total; index++) {
      const node = first[index] ?? make(index);
      this.start(node);
      started(node);
    }
  }

  /** Advances every record until none can go further. */
  private settle(): void {
    for (let before = -1; this.unfinished && before !== this.progress; ) {
      before = this.progress;
      const nodes = this.unfinished;
      this.unfinished = undefined;
      for (const node of nodes) this.start(node);
    }
  }

  /** Settles, and fails if records are left that nothing will ever move. */
  private finish(): void {
    this.settle();
    if (this.unfinished === undefined || this.promises || this.ready) return;
    const paths = [...new Set(this.unfinished.slice(0, 20).map((node) => node.path()))];
    throw (this.unfinished.at(-1) as Node).problem(
      `these records wait for each other: ${paths.join(', ')}.\nName the child's link with { via }, or set one side in an afterCreate hook.`,
    );
  }

  private resultOf({ result, recipe }: Node): unknown {
    if (this.view.world.isScope && !this.mode.attrsOnly && !this.mode.stores && isObject(result))
      madeBy.set(result, recipe);
    return result;
  }
}

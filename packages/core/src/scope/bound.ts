import { callSite, type Entry } from '../call-site.ts';
import type { Values } from '../contracts/source.ts';
import { Chain } from '../definition/definition.ts';
import { familiesOf, type Recipe } from '../definition/recipe.ts';
import { CREATE, DRAFT, type Mode, Run } from '../resolve/run.ts';
import type { View } from '../resolve/world.ts';
import type { Act } from './history.ts';
import { noticed } from './noticed.ts';
import type { ScopeState } from './state.ts';
import { adopt, claim } from './takeover.ts';
import { write } from './write.ts';

/** A definition in a scope. The scope is looked up on each call, because in Jest one object serves every test. */
export class Bound extends Chain {
  private readonly current: () => View;
  private readonly isNested: boolean;

  constructor(recipe: Recipe, current: () => View, isNested: boolean) {
    super(recipe);
    this.current = current;
    this.isNested = isNested;
  }

  protected override next(recipe: Recipe): Chain {
    return new Bound(recipe, this.current, this.isNested);
  }

  protected override view(): View {
    return this.current();
  }

  get created(): unknown[] {
    return [...((this.current().world as ScopeState).created.get(familiesOf(this.recipe)[0] as object) ?? [])];
  }

  create(overrides?: Values): Promise<unknown> {
    return this.perform(
      'create()',
      this.create,
      async (view, act) => (await this.make(CREATE, view, act, 1, overrides))[0],
    );
  }

  createMany(count: number | Values[], overrides?: Values): Promise<unknown[]> {
    const size = Array.isArray(count) ? count.length : count;
    const title = `createMany(${typeof size === 'number' ? size : '?'})`;
    return this.perform(title, this.createMany, (view, act) => this.make(CREATE, view, act, count, overrides));
  }

  draft(overrides?: Values): Promise<unknown> {
    return this.perform(
      'draft()',
      this.draft,
      async (view, act) => (await this.make(DRAFT, view, act, 1, overrides))[0],
    );
  }

  adopt(recordOrKey: unknown): Promise<unknown> {
    return this.perform('adopt()', this.adopt, (view, act) => adopt(view, act, this.recipe, recordOrKey));
  }

  claim(where: unknown): Promise<void> {
    return this.perform('claim()', this.claim, (view) => claim(view, this.recipe, where));
  }

  private make(
    mode: Mode,
    view: View,
    act: Act,
    count: number | Values[],
    overrides: Values | undefined,
  ): Promise<unknown[]> {
    return new Run(mode, view).manyAsync(this.recipe, count, overrides, (nodes) =>
      write(view.world as ScopeState, act, nodes),
    );
  }

  private perform<T>(what: string, entry: Entry, run: (view: View, act: Act) => Promise<T>): Promise<T> {
    let view: View;
    try {
      view = this.current();
    } catch (error) {
      return Promise.reject(error);
    }
    const traits = this.recipe.applied.map((trait) => `'${trait}'`).join(', ');
    const title = traits ? `with(${traits}).${what}` : what;
    let call: Act | undefined;
    const work = (view.world as ScopeState).perform(this.recipe, title, callSite(entry), this.isNested, (act) => {
      call = act;
      act.isIgnored = true;
      return run(view, act);
    });
    return noticed(work, () => {
      if (call) call.isIgnored = false;
    });
  }
}

import { type CallSite, callSite, type Definition, type ScopeOptions } from '@fixturesmith/core';
import { allowCalls } from '../adapters/callable.ts';
import { followPlaywright, type PlaywrightTest } from '../binding/playwright.ts';
import { currentOf, isScope, wantsUnique, wrongArgument } from '../binding/scope.ts';
import { followVitest, type Vitest, type VitestPlugin } from '../binding/vitest.ts';
import { applyHook } from '../definitions/model-factory.ts';
import { many, one, type Request, resized } from '../definitions/request.ts';
import { definitionOf, makeNative } from '../scope/native.ts';
import { holdModels, saveAll } from '../scope/save.ts';
import type { Adapter, BindOptions, BuildOptions, OneOrEach, Overrides, Values } from '../types.ts';
import { Registry } from './registry.ts';

/**
 * A set of factory-girl definitions. The `factory` export is one; make another for other adapters or options.
 *
 * @example
 * const other = new FactoryGirl();
 * other.setAdapter(new ObjectAdapter());
 */
export class FactoryGirl extends Registry {
  /** The attributes of one record. */
  async attrs<T>(name: string, attrs?: Overrides<T>, buildOptions?: BuildOptions): Promise<T> {
    return (await this.attrsOf(name, one(attrs, buildOptions)))[0] as T;
  }

  /** The attributes of `count` records. `attrs` and `buildOptions` are for all of them, or arrays with one for each. */
  async attrsMany<T>(
    name: string,
    count: number,
    attrs?: OneOrEach<Overrides<T>>,
    buildOptions?: OneOrEach<BuildOptions>,
  ): Promise<T[]> {
    return (await this.attrsOf(name, many(count, attrs, buildOptions))) as T[];
  }

  /** One model that is not saved. */
  async build<T>(name: string, attrs: Overrides<T> = {} as never, buildOptions: BuildOptions = {}): Promise<T> {
    return (await this.buildAll(name, one(attrs, buildOptions), [attrs, buildOptions]))[0] as T;
  }

  /** `count` models that are not saved. */
  async buildMany<T>(
    name: string,
    count: number,
    attrs?: OneOrEach<Overrides<T>>,
    buildOptions: OneOrEach<BuildOptions> = {},
  ): Promise<T[]> {
    const request = many(count, attrs, buildOptions);
    return (await this.buildAll(name, request, [resized(attrs, count), resized(buildOptions, count)])) as T[];
  }

  /** One saved model. It is deleted when the bound test ends, or by `cleanUp`. */
  async create<T>(name: string, attrs?: Overrides<T>, buildOptions: BuildOptions = {}): Promise<T> {
    const site = callSite(FactoryGirl.prototype.create);
    return (await this.createAll(name, 'create()', site, one(attrs, buildOptions), [attrs, buildOptions]))[0] as T;
  }

  /** `count` saved models, or one for each item of a list of attributes. */
  createMany<T>(
    name: string,
    count: number,
    attrs?: OneOrEach<Overrides<T>>,
    buildOptions?: OneOrEach<BuildOptions>,
  ): Promise<T[]>;
  createMany<T>(name: string, attrs: readonly Overrides<T>[], buildOptions?: OneOrEach<BuildOptions>): Promise<T[]>;
  async createMany(name: string, count: unknown, attrs?: unknown, buildOptions: unknown = {}): Promise<unknown[]> {
    const site = callSite(FactoryGirl.prototype.createMany);
    const request = Array.isArray(count) ? many(count.length, count, attrs) : many(count, attrs, buildOptions);
    const { length } = request.items;
    return this.createAll(name, `createMany(${length})`, site, request, [
      resized(attrs, length),
      resized(buildOptions, length),
    ]);
  }

  /** Has the adapter destroy these models too, as if `create` had made them. */
  addToCreatedList<Models>(adapter: Adapter, models: Models): Models {
    const site = callSite(FactoryGirl.prototype.addToCreatedList);
    const all = Array.isArray(models) ? models : [models];
    void this.owner.perform('factory', 'addToCreatedList()', site, async (call) => holdModels(call, adapter, all));
    return models;
  }

  /**
   * Deletes what was created, newest first, and starts the sequences again. One failure does not stop the rest. In a
   * bound test it deletes only that test's records.
   */
  cleanUp(): Promise<void> {
    return this.owner.cleanUp(callSite(FactoryGirl.prototype.cleanUp));
  }

  /**
   * Gives what is created from now on to a scope: Jest's or Mocha's, or one from `openScope`.
   *
   * @example
   * factory.bind(useFactories({}));
   */
  bind(scope: { $close(): Promise<void> }, options: BindOptions = {}): void {
    if (!isScope(scope)) {
      throw wrongArgument(
        'bind',
        scope,
        'factory.bind(useFactories({})) in Jest or Mocha, or call bindVitest or bindPlaywright',
      );
    }
    this.owner.uniqueSequences = wantsUnique(options);
    this.owner.binding = { current: () => currentOf(scope) };
  }

  /**
   * Gives what each Vitest test creates to that test. Call it in a set-up file.
   *
   * @example
   * import * as plugin from 'fixturesmith/vitest';
   * import * as vitest from 'vitest';
   *
   * factory.bindVitest(vitest, plugin);
   */
  bindVitest(vitest: Vitest, plugin: VitestPlugin, options: BindOptions & ScopeOptions = {}): void {
    this.owner.uniqueSequences = wantsUnique(options, true);
    const { uniqueSequences: _, ...scopeOptions } = options;
    this.owner.binding = followVitest(vitest, plugin, scopeOptions);
  }

  /**
   * Returns a Playwright `test` whose tests each own what they create.
   *
   * @example
   * export const test = factory.bindPlaywright(base.extend(factoryFixtures({})));
   */
  bindPlaywright<Test extends PlaywrightTest>(test: Test, options: BindOptions = {}): Test {
    this.owner.uniqueSequences = wantsUnique(options);
    return followPlaywright(test, this.owner);
  }

  /**
   * An old factory as a fixturesmith definition, for `ref` or for a scope's factories.
   *
   * @example
   * const user = fromModel(User).fields({ team: ref(() => factory.toDefinition<TeamDocument>('team')) });
   */
  toDefinition<T extends object = Values>(name: string, buildOptions: BuildOptions = {}): Definition<T> {
    const registry = { owner: this.owner, adapter: () => this.getAdapter(name), options: () => this.options };
    return definitionOf(this.find(name), buildOptions, registry) as never;
  }

  private async attrsOf(name: string, request: Request): Promise<unknown[]> {
    const factory = this.find(name);
    const all = await factory.attrs(request);
    return factory.isNative ? makeNative(this.owner, factory, 'draft', all) : all;
  }

  /** `given` is what the hooks of `withOptions` get after the model. */
  private async buildAll(name: string, request: Request, given: readonly unknown[]): Promise<unknown[]> {
    const factory = this.find(name);
    const adapter = this.getAdapter(name);
    const all = await factory.attrs(request);
    const models = await (factory.isNative
      ? makeNative(this.owner, factory, 'buildAsync', all)
      : factory.build(adapter, all, request));
    return applyHook(this.options, 'afterBuild', models, given);
  }

  private createAll(
    name: string,
    what: string,
    site: CallSite,
    request: Request,
    given: readonly unknown[],
  ): Promise<unknown[]> {
    const factory = this.find(name);
    const adapter = this.getAdapter(name);
    return this.owner.perform(String(factory.name) || 'unnamed', what, site, async (call) => {
      const all = await factory.attrs(request);
      const saved = await (factory.isNative
        ? makeNative(this.owner, factory, 'create', all)
        : saveAll(call, factory, adapter, await factory.build(adapter, all, request)));
      const models = await applyHook(factory.options, 'afterCreate', saved, request.hookArguments);
      return applyHook(this.options, 'afterCreate', models, given);
    });
  }
}

allowCalls(FactoryGirl);

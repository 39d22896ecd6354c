import { DEFINITION, FixturesmithError, isObject, kindOf } from '@fixturesmith/core';
import type { Adapter, Values } from '../types.ts';
import { resolveAttributes } from './attributes.ts';
import type { Item, Request } from './request.ts';

export type HookName = 'afterBuild' | 'afterCreate';

export function isDefinition(value: unknown): boolean {
  return isObject(value) && DEFINITION in value;
}

/** Passes each model through a hook, if the options have it. */
export function applyHook(
  options: object,
  name: HookName,
  models: readonly unknown[],
  rest: readonly unknown[],
): Promise<unknown[]> {
  const hook = (options as Values)[name] as ((...args: unknown[]) => unknown) | undefined;
  return Promise.all(hook ? models.map(async (model) => hook.call(options, model, ...rest)) : models);
}

/** What one `define` or `extend` said. */
export class ModelFactory {
  readonly name: string;
  readonly Model: unknown;
  readonly initializer: unknown;
  readonly options: object;
  /** Whether the model is a fixturesmith definition, which then makes the records. */
  readonly isNative: boolean;

  constructor(name: string, Model: unknown, initializer: unknown, options: object | undefined) {
    if (!Model) {
      throw new FixturesmithError(
        `Invalid Model constructor passed to the factory "${name}": ${kindOf(Model)}.\nPass the model after the name; if it is imported, check for a circular import.`,
      );
    }
    const isNative = isDefinition(Model);
    if (!isObject(initializer) && typeof initializer !== 'function' && !(isNative && initializer === undefined)) {
      throw new FixturesmithError(
        `Invalid initializer passed to the factory "${name}": ${kindOf(initializer)}.\nPass an object of attributes, or a function that returns one.`,
      );
    }
    if (isNative && (options as Values | undefined)?.afterBuild) {
      throw new FixturesmithError(
        `Factory "${name}": its records come from a fixturesmith definition, which does not take the afterBuild option.\nAdd the hook to that definition: .afterBuild(...).`,
      );
    }
    this.name = name;
    this.Model = Model;
    this.initializer = initializer ?? {};
    this.options = { ...options };
    this.isNative = isNative;
  }

  /** The initializer of a factory that extends this one. Attributes are replaced whole. */
  extendedWith(initializer: unknown): unknown {
    const both = [this.initializer, initializer];
    if (both.every((part) => typeof part !== 'function')) return Object.assign({}, ...both);
    return async (buildOptions: unknown) =>
      Object.assign({}, ...(await Promise.all(both.map((part) => run(part, buildOptions)))));
  }

  /** The attributes that are not overridden. An overridden one is never evaluated. */
  async defaults({ overrides, buildOptions }: Item): Promise<Values> {
    const source = await run(this.initializer, buildOptions);
    if (isObject(source)) return resolveAttributes(source, overrides);
    throw new FixturesmithError(
      `Factory "${this.name}": its initializer returned ${kindOf(source)}.\nReturn an object of attributes.`,
    );
  }

  attrs({ items }: Request): Promise<Values[]> {
    return Promise.all(
      items.map(async (item) => ({ ...(await this.defaults(item)), ...(await resolveAttributes(item.overrides)) })),
    );
  }

  async build(adapter: Adapter, all: readonly Values[], request: Request): Promise<unknown[]> {
    const models = await Promise.all(all.map(async (attrs) => adapter.build(this.Model, attrs)));
    return applyHook(this.options, 'afterBuild', models, request.hookArguments);
  }
}

function run(initializer: unknown, buildOptions: unknown): unknown {
  return typeof initializer === 'function' ? initializer(buildOptions) : initializer;
}

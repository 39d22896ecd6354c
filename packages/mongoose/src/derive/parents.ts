import { isPlainObject, parentOf, type Source } from '@fixturesmith/core';
import type { Model, Registry, Values } from '../internals.ts';
import { defaultOf, instanceOf, refOptionOf } from '../shape/declared.ts';
import { fixedModelFor, kindsOf, modelFor, readsDocument } from '../shape/models.ts';
import { Path } from '../shape/path.ts';

/** Stands for a reference whose model depends on other fields, until they have their values. */
export const UNDECIDED: object = new (class Undecided {})();

/** The helpers that stand for parents which are not made yet. */
const helpers = new WeakSet<object>([UNDECIDED]);

export function isAwaited(value: unknown): boolean {
  return helpers.has(value as object);
}

export function holdsAwaited(value: unknown): boolean {
  return (
    isAwaited(value) || ((Array.isArray(value) || isPlainObject(value)) && Object.values(value).some(holdsAwaited))
  );
}

/** The value with an id in place of each parent that is not made yet. */
export function withStandIns(value: unknown, standIn: () => unknown): unknown {
  if (isAwaited(value)) return standIn();
  if (Array.isArray(value)) return value.map((item) => withStandIns(item, standIn));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withStandIns(item, standIn)]));
}

export function isDynamic(path: Path): boolean {
  const option = refOptionOf(path);
  return option !== undefined && (option.refPath !== undefined || readsDocument(option.ref));
}

/** Whether the path can hold the model's `_id`. A schema may say ObjectId where the model has a number. */
export function fits(path: Path, model: Model): boolean {
  const key = Path.root(model.schema).fields.get('_id');
  if (!key) return false;
  const [ours, theirs] = [instanceOf(path), instanceOf(key)];
  const isOurHex =
    ours === 'ObjectId' &&
    theirs === 'String' &&
    defaultOf(key) === undefined &&
    !key.type?.validators.some(({ type }) => type !== 'required');
  return ours === theirs || ours === 'String' || ours === 'Mixed' || isOurHex;
}

/** Finds the models that references point at, and asks the engine for their records. */
export class Parents {
  readonly registry: Registry;
  readonly own: Model | undefined;
  private readonly sourceOf: (model: Model) => Source;
  private readonly made = new Map<Path, Map<Model, object | undefined>>();

  constructor(registry: Registry, own: Model | undefined, sourceOf: (model: Model) => Source) {
    this.registry = registry;
    this.own = own;
    this.sourceOf = sourceOf;
  }

  modelOf(path: Path): Model | undefined {
    return fixedModelFor(refOptionOf(path)?.ref, this.registry);
  }

  /** Whether the reference is to records of the model that is being read. */
  isToSelf(path: Path): boolean {
    const model = this.modelOf(path);
    return model !== undefined && this.own !== undefined && kindsOf(this.own).includes(model);
  }

  /** A helper that gives the `_id` of a parent, if the path can hold one of that model. */
  helper(path: Path, model: Model | undefined): object | undefined {
    if (!model) return undefined;
    const made = this.made.get(path) ?? new Map<Model, object | undefined>();
    if (!made.has(model)) {
      const link = { kind: model, source: () => this.sourceOf(model), key: '_id', closesCycles: true };
      const helper = fits(path, model) ? (parentOf(link) as object) : undefined;
      if (helper) helpers.add(helper);
      this.made.set(path, made.set(model, helper));
    }
    return made.get(model);
  }

  /** A helper that gives one value of a parent which is made with these fields. */
  withFields(model: Model, key: string, overrides: Values): object {
    const helper = parentOf({ kind: model, source: () => this.sourceOf(model), key, overrides }) as object;
    helpers.add(helper);
    return helper;
  }

  /** The names that a `refPath` field may take, best first: registered models, and our own last. */
  modelNames(listed: readonly unknown[] | undefined): unknown[] {
    const requiredRefs = (model: Model) =>
      Object.values(model.schema.paths).filter((type) => type.isRequired && (type.options.ref || type.options.refPath))
        .length;
    const rank = (name: unknown) => {
      const model = modelFor(name, this.registry);
      if (!model) return 1001;
      return model === this.own ? 1000 : listed ? 0 : requiredRefs(model);
    };
    return (listed ?? Object.keys(this.registry.models).sort()).toSorted((a, b) => rank(a) - rank(b));
  }
}

import { cached, FixturesmithError, nest, suggest, type Values } from '../base/index.ts';
import type { Source } from '../contracts/source.ts';
import { compile, isReference, type Reading } from './compile.ts';
import { type Field, type FieldList, listOf } from './field.ts';
import { blame } from './problems.ts';
import type { DefinitionState, Hook } from './state.ts';

/** A definition, compiled: all its layers merged into one list of fields. */
export interface Plan {
  readonly fields: FieldList;
  readonly params: FieldList;
  /** The `ref`s and `embed`s of both. */
  readonly related: FieldList['related'];
  /** How many children each `has` makes. */
  readonly counts: FieldList;
  /** The fields that the user wrote, as opposed to those that the source derived. */
  readonly given: ReadonlySet<string>;
  /** The `afterBuild` hooks, then the `beforeCreate` hooks. */
  readonly before: readonly Hook[];
  readonly afterCreate: readonly Hook[];
  readonly beforeDelete: readonly Hook[];
  /** Whether a built record is just its fields, with no source, hook, `construct` or child to attend to. */
  readonly isBare: boolean;
}

const plans = new WeakMap<DefinitionState, Plan>();

export function planOf(definition: DefinitionState): Plan {
  return plans.get(definition) ?? cached(plans, definition, () => compilePlan(definition));
}

/** The top-level field, and the value for it, that the user means by writing `name` on a schema's definition. */
export function fieldOf(source: Source, name: string, value: unknown): [string, unknown] {
  const known = source.names();
  const [top = name, ...rest] = source.dotted && !known?.has(name) ? name.split('.') : [name];
  if (known !== undefined && !known.has(top)) {
    const fix = suggest(top, known, 'Add it to the schema.');
    throw new FixturesmithError(`the schema has no field "${top}".\n${fix}`);
  }
  return [top, nest(rest, value)];
}

/** The fields to leave out because the user gave `name` in this layer. */
export function displacedBy(source: Source, name: string, layer: Values, isGiven: (name: string) => boolean): string[] {
  const derived = source.supersedes?.(name).filter((other) => !isGiven(other)) ?? [];
  return [...derived, ...(source.replaces?.(name).filter((other) => !Object.hasOwn(layer, other)) ?? [])];
}

function compilePlan(definition: DefinitionState): Plan {
  const { source, has, hooks, construct, isShared } = definition;
  const fields = new Map<string, Field>();
  const params = new Map<string, Field>();
  const given = new Set<string>();
  const put = (into: Map<string, Field>, name: string, base: Field | undefined, value: unknown, reading: Reading) => {
    if (name !== '__proto__') into.set(name, compile(base, value, reading));
  };

  for (const [name, value] of Object.entries(source?.fields() ?? {})) put(fields, name, undefined, value, 'default');
  for (const layer of definition.layers) {
    for (const [name, value] of Object.entries(layer.values)) {
      try {
        if (layer.declaresParams && (given.has(name) || fields.has(name))) {
          throw new FixturesmithError('it is both a field and a param.\nGive the param another name.');
        }
        if (layer.declaresParams || params.has(name)) {
          put(params, name, params.get(name), value, 'optional');
          continue;
        }
        const [top, content] = source ? fieldOf(source, name, value) : [name, value];
        // A derived field is replaced whole, but a `ref` still takes a record as it is.
        const under = fields.get(top);
        put(fields, top, given.has(top) || isReference(under) ? under : undefined, content, 'default');
        given.add(top);
        for (const other of source ? displacedBy(source, top, layer.values, (one) => given.has(one)) : []) {
          fields.delete(other);
          given.delete(other);
        }
      } catch (error) {
        throw blame(definition, `${definition.name}.${name}`, error, 'reading it');
      }
    }
  }

  const hooksOf = (name: Hook['name']) => hooks.filter((hook) => hook.name === name);
  const fieldList = listOf([...fields.keys()], [...fields.values()]);
  const paramList = listOf([...params.keys()], [...params.values()]);
  return {
    fields: fieldList,
    params: paramList,
    counts: listOf(
      has.map((_, at) => `has[${at}]`),
      has.map(({ count }) => compile(undefined, count, 'default')),
    ),
    related: [...fieldList.related, ...paramList.related],
    given,
    before: [...hooksOf('afterBuild'), ...hooksOf('beforeCreate')],
    afterCreate: hooksOf('afterCreate'),
    beforeDelete: hooksOf('beforeDelete'),
    isBare: !source && !construct && !isShared && hooks.length === 0 && has.length === 0,
  };
}

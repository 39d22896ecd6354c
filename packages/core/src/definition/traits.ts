import { cached, kindOf, suggest } from '../base/index.ts';
import { definitionOf } from './marks.ts';
import { misuse } from './problems.ts';
import { type DefinitionState, revise, withLayer } from './state.ts';

/** The function traits that are being applied, to notice one that applies itself. */
const applying: { name: string; trait: unknown }[] = [];

/** Makes the object that a function trait receives. */
type Wrap = (definition: DefinitionState) => unknown;

export function withTrait(definition: DefinitionState, name: string, wrap: Wrap): DefinitionState {
  definition.variants ??= new Map();
  return definition.variants.get(name) ?? cached(definition.variants, name, () => apply(definition, name, wrap));
}

function apply(definition: DefinitionState, name: string, wrap: Wrap): DefinitionState {
  if (typeof name !== 'string') {
    throw misuse(
      definition,
      `with got ${kindOf(name)}.\nPass the traits' names one by one: .with('admin', 'verified').`,
    );
  }
  const trait = definition.traits.get(name);
  if (trait === undefined) {
    const fix = suggest(name, definition.traits.keys(), `Define it first: .trait('${name}', { ... }).`);
    throw misuse(definition, `there is no trait "${name}".\n${fix}`);
  }
  const result = typeof trait === 'function' ? run(definition, name, trait, wrap) : withLayer(definition, trait, false);
  // Applied again, a trait's fields win again, but its hooks and children are not doubled.
  if (definition.applied.includes(name)) return revise(result, { hooks: definition.hooks, has: definition.has });
  return revise(result, { applied: [...result.applied, name] });
}

function run(
  definition: DefinitionState,
  name: string,
  trait: (given: unknown) => unknown,
  wrap: Wrap,
): DefinitionState {
  const start = applying.findIndex((entry) => entry.trait === trait && entry.name === name);
  if (start >= 0) {
    const loop = [...applying.slice(start).map((entry) => entry.name), name].join(' -> ');
    throw misuse(definition, `its traits apply each other: ${loop}.\nRemove one of those .with calls.`);
  }
  applying.push({ name, trait });
  try {
    return definitionOf(trait(wrap(definition)), `The result of the trait "${name}" of "${definition.name}"`);
  } finally {
    applying.pop();
  }
}

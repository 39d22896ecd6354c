import { cached, kindOf, suggest } from '../base/index.ts';
import { definitionOf } from './marks.ts';
import { misuse } from './problems.ts';
import { type DefinitionState, revise } from './state.ts';

export function withTrait(definition: DefinitionState, name: string): DefinitionState {
  definition.variants ??= new Map();
  return definition.variants.get(name) ?? cached(definition.variants, name, () => apply(definition, name));
}

function apply(definition: DefinitionState, name: string): DefinitionState {
  if (typeof name !== 'string') {
    const fix = "Pass the traits' names one by one: .with('admin', 'verified').";
    throw misuse(definition, `with got ${kindOf(name)}.\n${fix}`);
  }
  const result = definition.traits.get(name)?.(definition);
  if (result === undefined) {
    const fix = suggest(name, definition.traits.keys(), `Define it first: .trait('${name}', { ... }).`);
    throw misuse(definition, `there is no trait "${name}".\n${fix}`);
  }
  // Applied again, a trait's fields win again, but its hooks and children are not doubled.
  if (definition.applied.includes(name)) return revise(result, { hooks: definition.hooks, has: definition.has });
  return revise(result, { applied: [...result.applied, name] });
}

/** The function traits that are being applied, to notice one that applies itself. */
const applying: { name: string; trait: unknown }[] = [];

/** Calls a function trait with `chain`, which is the definition as the user holds it. */
export function runTrait(name: string, trait: (chain: unknown) => unknown, chain: unknown): DefinitionState {
  const definition = definitionOf(chain, 'with');
  const start = applying.findIndex((entry) => entry.trait === trait && entry.name === name);
  if (start >= 0) {
    const loop = [...applying.slice(start).map((entry) => entry.name), name].join(' -> ');
    throw misuse(definition, `its traits apply each other: ${loop}.\nRemove one of those .with calls.`);
  }
  applying.push({ name, trait });
  try {
    return definitionOf(trait(chain), `The result of the trait "${name}" of "${definition.name}"`);
  } finally {
    applying.pop();
  }
}

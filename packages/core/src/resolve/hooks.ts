import type { Values } from '../contracts/source.ts';
import type { Hook } from '../definition/recipe.ts';
import { isObject, isThenable } from '../objects.ts';
import type { Node } from './node.ts';

/** What a hook gets after the record. It does not hold the node, because `beforeDelete` keeps it until cleanup. */
export function hookContext(node: Node): object {
  const { view } = node;
  return {
    params: node.params().assemble(),
    use: (definition: unknown) => view.world.use(definition, view),
    context: view.world.context(),
  };
}

/** Runs the hooks in order, from where it stopped. False while one of them is awaited. */
export function runHooks(node: Node, hooks: readonly Hook[], recordFor: (hook: Hook) => unknown): boolean {
  if (hooks.length === 0) return true;
  const { extras } = node;
  for (let at = extras.cursor ?? 0; at < hooks.length; at++) {
    const { name, run } = hooks[at] as Hook;
    if (name === 'beforeCreate' && !node.isStored) break;
    const fail = (error: unknown) => {
      throw node.blame(error, `its ${name} hook`);
    };
    const record = recordFor(hooks[at] as Hook);
    let result: unknown;
    try {
      result = run(record, hookContext(node));
    } catch (error) {
      fail(error);
    }
    if (isThenable(result)) {
      extras.cursor = at + 1;
      node.wait(result, `its ${name} hook`, () => {}, fail);
      return false;
    }
  }
  extras.cursor = 0;
  return true;
}

/** What `construct` makes of the record, or the record itself without one. It is made once, when first needed. */
export function constructed(node: Node): unknown {
  const { construct } = node.recipe;
  if (construct === undefined) return node.instance;
  const { extras } = node;
  if (extras.constructed === undefined) {
    try {
      const value = construct(attrsOf(node));
      extras.constructed = { value, snapshot: isObject(value) ? { ...value } : {} };
    } catch (error) {
      throw node.blame(error, 'its construct function');
    }
  }
  return extras.constructed.value;
}

function attrsOf({ recipe, instance }: Node): Values {
  return recipe.source?.plain?.(instance) ?? (instance as Values);
}

/** What the table stores. A store takes attributes, so what hooks changed on a constructed value is carried back. */
export function inputOf(node: Node): unknown {
  const { recipe } = node;
  const made = recipe.construct && node.extras.constructed;
  if (made && isObject(made.value)) {
    for (const [name, value] of Object.entries(made.value)) {
      if (value !== made.snapshot[name]) (node.instance as Values)[name] = value;
    }
  }
  return recipe.source && recipe.table !== recipe.source.table ? attrsOf(node) : node.instance;
}

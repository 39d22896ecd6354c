import type { Model } from '../internals.ts';
import type { Demands } from '../needs/demands.ts';
import { isRef, isRequired, listedOf } from '../shape/declared.ts';
import { Path } from '../shape/path.ts';
import type { Parents } from './parents.ts';

/** The models that hold a unique reference back to ours, among this one and the parents that it requires. */
function holdersIn(model: Model | undefined, parents: Parents, seen = new Set<Model>()): Model[] {
  if (!model || model === parents.own || seen.has(model)) return [];
  seen.add(model);
  const root = Path.root(model.schema);
  const pointsBack = model.schema.indexes().some(([fields, { unique }]) => {
    const keys = Object.keys(fields).flatMap((name) => root.find(name)?.leaf ?? []);
    return (
      unique && keys.some((key) => parents.isToSelf(key)) && keys.every((key) => parents.isToSelf(key) || listedOf(key))
    );
  });
  const required = [...root.walk()].filter((path) => isRef(path) && isRequired(path));
  return [
    ...(pointsBack ? [model] : []),
    ...required.flatMap((path) => holdersIn(parents.modelOf(path), parents, seen)),
  ];
}

/** A parent that points back at its child with a unique reference leaves no room for a second of its kind. */
export function demandRoomForParents(root: Path, parents: Parents, demands: Demands): void {
  const taken = new Set<Model>();
  const references = [...root.walk()].filter(isRef);
  for (const path of references.toSorted((a, b) => Number(demands.reaches(b)) - Number(demands.reaches(a)))) {
    const holders = holdersIn(parents.modelOf(path), parents);
    if (holders.some((model) => taken.has(model))) demands.shun(path);
    for (const model of holders) taken.add(model);
    for (let step = path.parent; step && holders.length > 0; step = step.parent)
      if (!step.isObject) demands.add(step, { length: 1 });
  }
}

import type { Link } from '@fixturesmith/core';
import { withValue } from './derive/draft.ts';
import { isDynamic, type Parents } from './derive/parents.ts';
import { isModel, type Values } from './internals.ts';
import { modelFieldOf } from './needs/index.ts';
import { constraintsOf, isRef } from './shape/declared.ts';
import type { Location, Path } from './shape/path.ts';

/** The keys from `top` down to a path. */
function keysTo(path: Path, top: Path | undefined): Location {
  return path === top || !path.parent ? [] : [...keysTo(path.parent, top), path.key || '0'];
}

function linkTo(path: Path, root: Path, parents: Parents): Link {
  let list = path.parent;
  while (list && list.form !== 'list') list = list.parent;
  const modelField = isDynamic(path) ? modelFieldOf(path, root) : undefined;
  const nameIn = (kinds: readonly object[]) => {
    const listed = modelField && constraintsOf(modelField, '').values;
    const names = kinds.flatMap((kind) => (isModel(kind) ? kind.modelName : []));
    return names.find((name) => !listed || listed.includes(name));
  };

  return {
    name: path.name,
    // An array of subdocuments may be named by itself.
    aliases: list && list.name !== path.name ? [list.name] : [],
    many: list !== undefined,
    accepts: (kinds) =>
      isDynamic(path)
        ? modelField !== undefined && nameIn(kinds) !== undefined
        : kinds.includes(parents.modelOf(path) as object),
    point(records, kinds) {
      const isInside = list !== undefined && modelField?.name.startsWith(`${list.name}.`);
      const element = (record: (typeof records)[number]) => {
        const value = withValue(undefined, keysTo(path, list?.item), record('_id'));
        return modelField && isInside ? withValue(value, keysTo(modelField, list?.item), nameIn(kinds)) : value;
      };
      const values = list
        ? withValue({}, keysTo(list, undefined), records.map(element))
        : element(records[0] as (typeof records)[number]);
      return (
        modelField && !isInside ? withValue(values, keysTo(modelField, undefined), nameIn(kinds)) : values
      ) as Values;
    },
  };
}

/** The references of a schema that `has` can use: those outside maps and discriminators. */
export function linksOf(root: Path, parents: Parents): Link[] {
  const isDirect = (path: Path): boolean =>
    path.parent === undefined
      ? path === root
      : path.parent.form !== 'map' &&
        (path.parent.isObject ? path.parent.fields.get(path.key) : path.parent.item) === path &&
        isDirect(path.parent);
  return [...root.walk()].filter((path) => isRef(path) && isDirect(path)).map((path) => linkTo(path, root, parents));
}

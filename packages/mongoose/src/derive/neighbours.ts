import { type Agree, agreementsOf, type Constraints, type Neighbour } from '@fixturesmith/values';
import {
  defaultOf,
  hasDefault,
  instanceOf,
  isForeign,
  isManaged,
  isRef,
  kindOf,
  valueTypeOf,
} from '../shape/declared.ts';
import { readsDocument } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';

/** Each asks its surroundings for the other fields of the object by their keys. */
export type Agreements = ReadonlyMap<Path, Agree>;

/** `derived` gives the constraints of a field that gets a derived value. */
export function agreementsIn(object: Path, derived: (path: Path) => Constraints | undefined): Agreements {
  const paths = [...object.fields.values()].filter(
    (path) => path.form === 'value' && !isRef(path) && !isForeign(path) && instanceOf(path) !== 'ObjectId',
  );
  const fields = paths.map((path): Neighbour => {
    const constraints = derived(path);
    if (constraints) return { ...constraints, isDerived: true };
    const written = hasDefault(path) ? defaultOf(path) : undefined;
    const isComputed = typeof written === 'function';
    return {
      kind: kindOf(path),
      name: path.name,
      isDerived: false,
      default: isComputed ? undefined : written,
      defaultsToNow: kindOf(path) === 'date' && (isManaged(path) || (isComputed && !readsDocument(written))),
    };
  });
  const agreements = agreementsOf(fields);
  return new Map(
    paths.flatMap((path, at): [Path, Agree][] => {
      const agree = agreements.get(fields[at]?.name ?? '');
      const cast = (value: unknown) => (instanceOf(path) === 'Decimal128' ? valueTypeOf(path)?.cast(value) : value);
      if (!agree) return [];
      return [
        [
          path,
          (value, around) => {
            const settled = (name: string) => around.settled?.(name.slice(name.lastIndexOf('.') + 1));
            return cast(agree(value, { day: around.day, settled }));
          },
        ],
      ];
    }),
  );
}

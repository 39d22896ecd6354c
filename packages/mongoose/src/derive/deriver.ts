import { cached, FixturesmithError, suggest } from '@fixturesmith/core';
import {
  allowedValues,
  type Constraints,
  type Draw,
  type Generate,
  generatorFor,
  isNoValueError,
  wordsOf,
} from '@fixturesmith/values';
import { noValue } from '../advice.ts';
import type { Values } from '../internals.ts';
import { type Demands, hidesRecord } from '../needs/demands.ts';
import { demandsOf } from '../needs/index.ts';
import type { SchemaOptions } from '../options.ts';
import {
  constraintsOf,
  defaultOf,
  hasDefault,
  instanceOf,
  isManaged,
  isRef,
  isRequired,
  listedOf,
  roundsDates,
  valueTypeOf,
} from '../shape/declared.ts';
import { returnsEmpty } from '../shape/functions.ts';
import type { Path } from '../shape/path.ts';
import { demandRoomForParents } from './back-references.ts';
import { coordinatesFor, geometryTypeOf, holdsNumbers, isGeoJson } from './geometry.ts';
import { withLanguages } from './languages.ts';
import { type Agreements, agreementsIn } from './neighbours.ts';
import { isDynamic, type Parents, UNDECIDED } from './parents.ts';

/** Makes a value for a path. `position` is its place in an array, so that elements differ. */
type Make = (draw: Draw, position: number) => unknown;

/** Decides which paths of one schema get a value, and makes values that meet what they declare. */
export class Deriver {
  readonly root: Path;
  readonly parents: Parents;
  readonly demands: Demands;
  /** "the model User", for messages. */
  readonly subject: string;
  private readonly owner: string;
  private readonly fillsAll: boolean;
  private readonly lengths: Readonly<Record<string, number>>;
  private readonly wanted = new Map<Path, readonly Path[]>();
  private readonly agreed = new Map<Path, Agreements>();
  private readonly makers = new Map<Path, Make>();

  constructor(
    root: Path,
    modelName: string | undefined,
    parents: Parents,
    { fill, arrayLength = {}, hooks }: SchemaOptions & { hooks?: boolean },
  ) {
    this.root = root;
    this.parents = parents;
    this.owner = modelName ?? '';
    this.subject = modelName ? `the model ${modelName}` : 'the schema';
    this.fillsAll = fill === 'all';
    this.lengths = typeof arrayLength === 'number' ? { '*': arrayLength } : arrayLength;
    this.demands = demandsOf(root, this.owner, hooks !== false);
    if (this.fillsAll) demandRoomForParents(root, parents, this.demands);
    const lists = [...root.walk()].filter(({ form }) => form === 'list' || form === 'map');
    for (const name of Object.keys(this.lengths).filter((key) => key !== '*')) {
      const path = lists.find((list) => list.name === name);
      const fix = suggest(
        name,
        lists.map((list) => list.name),
        'Remove it.',
      );
      if (!path)
        throw new FixturesmithError(`arrayLength names "${name}", which is not an array of ${this.subject}.\n${fix}`);
      this.demands.fill(path);
    }
  }

  /** The fields of an object that get a value unless the user gives one. */
  wantedIn(object: Path): readonly Path[] {
    return cached(this.wanted, object, () => [...object.fields.values()].filter((path) => this.wants(path)));
  }

  /** What keeps the fields of an object believable beside each other. */
  agreementsIn(object: Path): Agreements {
    const wanted = this.wantedIn(object);
    return cached(this.agreed, object, () =>
      agreementsIn(object, (path) => (wanted.includes(path) ? this.constraints(path) : undefined)),
    );
  }

  private wants(path: Path): boolean {
    if (path.form === 'nested' && !this.demands.of(path).filled) return this.wantedIn(path).length > 0;
    // An optional reference to its own model could only point at the record itself.
    if (path.form === 'value' && !isRequired(path) && !this.demands.of(path).unique && this.parents.isToSelf(path))
      return false;
    if (this.demands.needs(path)) return true;
    if (this.demands.of(path).shunned) return false;
    // A default of `{}` makes the subdocument, and its required fields are then missing.
    if (path.form === 'document' && hasDefault(path) && !path.repeats && isEmptyDefault(path))
      return this.wantedIn(path).length > 0;
    if (!this.fillsAll || path.isVirtual || hidesRecord(path) || (path.owner.repeats && path.leaf.repeats))
      return false;
    return (
      !isManaged(path) && path.local !== path.owner.discriminatorKey && (!hasDefault(path) || isEmptyDefault(path))
    );
  }

  value(path: Path, draw: Draw, position = 0): unknown {
    return this.maker(path)(draw, position);
  }

  /** The discriminators of an embedded document take turns. */
  private object(path: Path, draw: Draw, position: number): Values {
    const variants = [...path.variants];
    const [key, kind = path] = variants[position % variants.length] ?? [];
    const object: Values = kind === path ? {} : { [path.discriminatorKey]: key };
    return Object.assign(object, this.missing(kind, object, draw, position));
  }

  /** Values for the wanted fields that an object does not mention. */
  missing(path: Path, object: Values, draw: Draw, position = 0): Values {
    const added: Values = {};
    if (isGeoJson(path)) {
      const type = typeof object.type === 'string' ? object.type : geometryTypeOf(path, object.coordinates);
      if (!('type' in object)) added.type = type;
      if (!('coordinates' in object)) added.coordinates = coordinatesFor(type, draw);
    }
    const isPair = this.demands.of(path).geo && !isGeoJson(path);
    const wanted = isPair ? [...path.fields.values()].slice(0, 2) : this.wantedIn(path);
    const agreements = this.agreementsIn(path);
    const around = { day: draw.day, settled: (key: string) => added[key] ?? object[key] };
    const stamps = [...agreements.keys()].filter((field) => !wanted.includes(field));
    for (const field of [...stamps, ...wanted]) {
      if (field.key in object || field.key in added) continue;
      const made = stamps.includes(field) ? undefined : this.value(field, draw, position);
      const value = agreements.get(field)?.(made, around) ?? made;
      if (value !== undefined) added[field.key] = value;
    }
    return added;
  }

  /** An array, or the object for a map, of `length` elements. */
  collection(path: Path, length: number, element: (position: number) => unknown): unknown {
    const items = Array.from({ length }, (_, position) => element(position)).filter((item) => item !== undefined);
    return path.form === 'list'
      ? items
      : Object.fromEntries(items.map((item, position) => [`key${position + 1}`, item]));
  }

  lengthOf(path: Path): number {
    const { leaf } = path;
    if (leaf.repeats && (path.owner.repeats || !this.fillsAll)) return 0;
    const { filled, unique, length: demanded } = this.demands.of(path);
    if (isRef(leaf) && this.parents.isToSelf(leaf) && !filled) return 0;
    const length = this.lengths[path.name] ?? demanded ?? this.lengths['*'] ?? (this.fillsAll ? 2 : 1);
    return unique && filled ? Math.max(1, length) : length;
  }

  constraints(path: Path): Constraints {
    const declared = constraintsOf(path, this.owner);
    const { unique, whole, future, namesModel } = this.demands.of(path);
    const kinds = path.local === path.owner.discriminatorKey ? [...path.owner.variants.keys()] : [];
    if (kinds.length && !declared.values) return { ...declared, values: kinds };
    if (namesModel) return { ...declared, values: this.parents.modelNames(declared.values) };
    return { ...declared, unique, future, kind: whole && declared.kind === 'number' ? 'integer' : declared.kind };
  }

  /** A generated value in the class that Mongoose would hold it in. */
  native(path: Path, value: unknown): unknown {
    const instance = instanceOf(path);
    if (value === undefined) return value;
    if (instance === 'Buffer') return Buffer.from(value as Uint8Array);
    return instance === 'Decimal128' ? valueTypeOf(path)?.cast(value) : value;
  }

  maker(path: Path): Make {
    return cached(this.makers, path, () => this.compile(path));
  }

  private compile(path: Path): Make {
    const { geo } = this.demands.of(path);
    if (path.isObject) {
      if (path.repeats && path.parent?.isObject && path.owner.repeats && path.owner.owner.repeats) {
        throw noValue(this.subject, path.name, 'its schema requires itself without end.', 'schema');
      }
      return (draw, position) => this.object(path, draw, position);
    }
    if (holdsNumbers(path) && (geo || /\b(coordinates|coords|lng lat|lat lng|loc|geo)$/.test(wordsOf(path.key)))) {
      return (draw) => coordinatesFor(path, draw);
    }
    if (path.form !== 'value') {
      const length = this.lengthOf(path);
      return (draw) => this.collection(path, length, (position) => this.value(path.item, draw, position));
    }
    if (geo && instanceOf(path) === 'Mixed')
      return (draw) => ({ type: 'Point', coordinates: coordinatesFor('Point', draw) });
    if (!isRef(path)) return this.scalar(path);
    if (isDynamic(path)) return () => UNDECIDED;
    const dangling = this.scalar(path);
    let parent: object | undefined;
    return (draw, position) => {
      // Its model may be registered after the first record is made.
      parent ??= this.parents.helper(path, this.parents.modelOf(path));
      return parent ?? dangling(draw, position);
    };
  }

  /** Values that stand for no other record. */
  scalar(path: Path): Make {
    const { keepsDefault, spare } = this.demands.of(path);
    const make: Make = spare === undefined ? this.fresh(path) : () => spare;
    if (!keepsDefault) return make;
    const written = defaultOf(path);
    const others = spare === undefined ? (listedOf(path)?.filter((value) => value !== written) ?? []) : [];
    return (draw: Draw & { nth?: number }, position) => {
      const { nth = 2 } = draw;
      const other = others[(nth - 2 + others.length) % others.length] ?? make(draw, position);
      return nth === 1 ? written : other;
    };
  }

  private fresh(path: Path): Make {
    const { ObjectId } = path.schema.base.Types;
    if (instanceOf(path) === 'ObjectId') return () => new ObjectId();
    const { namesLanguage, unique, whole } = this.demands.of(path);
    const constraints = namesLanguage ? withLanguages(this.constraints(path)) : this.constraints(path);
    if (unique && !whole && roundsDates(path)) {
      const day = generatorFor({ ...constraints, kind: 'day' });
      return (draw) => new Date(day(draw));
    }
    // The first of an enum is nearly always its most ordinary, and a test does not change with its seed.
    const listed = constraints.unique && constraints.kind === 'boolean' ? [false, true] : allowedValues(constraints);
    // Records of other factories take `seq`s too, and would make a short list skip values.
    let turn: number | undefined;
    if (listed.length && constraints.unique) {
      return ({ seq }) => {
        turn = (turn ?? seq) + 1;
        return listed[turn % listed.length];
      };
    }
    const isOpenName = this.demands.of(path).namesModel;
    if (listed.length) return (_, position) => listed[isOpenName ? 0 : position % listed.length];
    const generate: Generate = generatorFor(isRef(path) ? { ...constraints, name: 'id' } : constraints);
    const isNative = ['Buffer', 'Decimal128'].includes(instanceOf(path));
    return (draw) => {
      try {
        return isNative ? this.native(path, generate(draw)) : generate(draw);
      } catch (error) {
        if (!isNoValueError(error)) throw error;
        if (path.key && !this.demands.needs(path)) return undefined;
        throw noValue(this.subject, path.name, `${error.message}.`, error.isCertain ? 'schema' : 'value');
      }
    };
  }
}

/** Whether the default is an object or array with nothing in it. */
function isEmptyDefault(path: Path): boolean {
  const written = defaultOf(path);
  if (typeof written === 'function') return returnsEmpty(written);
  if (path.form === 'value') return false;
  return typeof written === 'object' && written !== null && Object.keys(written).length === 0;
}

import type { Schema, SchemaType, Values } from '../internals.ts';

/** A `document` has a schema of its own. A `nested` object is only a prefix of its document's paths. */
export type Form = 'value' | 'nested' | 'document' | 'list' | 'map';

/** Where one value is in a record, with array positions and map keys. */
export type Location = readonly string[];

function formOf(type: SchemaType): Form {
  if (type.$isMongooseArray) return 'list';
  if (type.instance === 'Map') return 'map';
  return type.schema ? 'document' : 'value';
}

/** One place in a schema. Its children are made on demand, so a recursive schema is a finite tree. */
export class Path {
  readonly parent: Path | undefined;
  readonly key: string;
  /** Dotted from the root, as an index names it: an array and its elements have the same name. */
  readonly name: string;
  readonly form: Form;
  /** A nested object, a virtual and the root have none. */
  readonly type: SchemaType | undefined;
  /** Its own schema if it is a document, or else that of the document that it is in. */
  readonly schema: Schema;
  private children: Map<string, Path> | undefined;
  private element: Path | undefined;
  private kinds: Map<unknown, Path> | undefined;

  private constructor(parent: Path | undefined, key: string, form: Form, schema: Schema, type?: SchemaType) {
    this.parent = parent;
    this.key = key;
    this.name = [parent?.name, key].filter(Boolean).join('.');
    this.form = form;
    this.type = type;
    this.schema = schema;
  }

  static root(schema: Schema): Path {
    return new Path(undefined, '', 'document', schema);
  }

  get isObject(): boolean {
    return this.form === 'document' || this.form === 'nested';
  }

  get isVirtual(): boolean {
    return this.form === 'value' && this.type === undefined;
  }

  /** The document whose validators and hooks see this path on `this`. */
  get owner(): Path {
    let path = this.parent ?? this;
    while (path.form !== 'document') path = path.parent as Path;
    return path;
  }

  /** Whether it is a document inside another of the same schema. */
  get repeats(): boolean {
    for (let above = this.parent; above && this.form === 'document'; above = above.parent) {
      if (above.schema === this.schema || Object.values(this.schema.discriminators ?? {}).includes(above.schema))
        return true;
    }
    return false;
  }

  /** The innermost element of a list or a map, or else itself. */
  get leaf(): Path {
    return this.form === 'list' || this.form === 'map' ? this.item.leaf : this;
  }

  get item(): Path {
    const type = this.type as SchemaType;
    const inner = (type.$__schemaType ??
      type.embeddedSchemaType ??
      type.$embeddedSchemaType ??
      type.caster) as SchemaType;
    // A document array holds the schema that its discriminators were added to.
    this.element ??= type.schema
      ? new Path(this, '', 'document', type.schema, inner)
      : this.child(this.form === 'map' ? '$*' : '', inner);
    return this.element;
  }

  /** The paths of an object, and the virtuals that can be set on it. Aliases are not among them. */
  get fields(): ReadonlyMap<string, Path> {
    if (this.children) return this.children;
    const children = new Map<string, Path>();
    const { paths, virtuals, aliases } = this.schema;
    const prefix = this.form === 'nested' ? `${this.local}.` : '';
    // Mongoose 7 lets `id` be set, and later versions do not.
    const settable = Object.keys(virtuals).filter(
      (name) => virtuals[name]?.setters.some((setter) => setter.name !== 'idSetter') && !Object.hasOwn(aliases, name),
    );
    for (const name of this.isObject ? [...Object.keys(paths), ...settable] : []) {
      const [key = '', ...rest] = name.slice(prefix.length).split('.');
      if (!name.startsWith(prefix) || children.has(key)) continue;
      const type = paths[prefix + key];
      children.set(
        key,
        type ? this.child(key, type) : new Path(this, key, rest.length ? 'nested' : 'value', this.schema),
      );
    }
    this.children = children;
    return children;
  }

  /** Its name within its owner. */
  get local(): string {
    const { name } = this.owner;
    return name ? this.name.slice(name.length + 1) : this.name;
  }

  /** A document's discriminators, by the value of their key. */
  get variants(): ReadonlyMap<unknown, Path> {
    const isBase = this.form === 'document' && this.schema.discriminatorMapping?.isRoot;
    this.kinds ??= new Map(
      Object.values((isBase && this.schema.discriminators) || {}).map((schema) => [
        schema.discriminatorMapping?.value,
        new Path(this.parent, this.key, 'document', schema, this.type),
      ]),
    );
    return this.kinds;
  }

  get discriminatorKey(): string {
    return this.schema.discriminatorMapping?.key ?? '';
  }

  /** The discriminator that these attributes, or this document, choose; or else itself. */
  variantFor(value: Values): Path {
    return this.variants.size === 0 ? this : (this.variants.get(value[this.discriminatorKey]) ?? this);
  }

  /** The path at a dotted name, with or without array positions. */
  find(name: string): Path | undefined {
    let path: Path | undefined = this;
    for (const key of name.split('.')) {
      if (path?.form === 'map' || (path?.form === 'list' && /^\d+$/.test(key))) path = path.item;
      else {
        const holder: Path | undefined = path?.leaf;
        path = holder && [holder, ...holder.variants.values()].map((kind) => kind.fields.get(key)).find(Boolean);
      }
    }
    return path;
  }

  /** The paths that an object's code reaches by name: its own, and those of its single subdocuments. */
  reachable(): Path[] {
    return [...this.fields.values()].flatMap((path) => [
      path,
      ...(path.isObject && !path.repeats ? path.reachable() : []),
    ]);
  }

  /** Itself and every path below it, short of repeating a schema. */
  *walk(): Generator<Path> {
    yield this;
    if (this.form === 'list' || this.form === 'map') yield* this.item.walk();
    else if (!this.repeats) for (const path of [...this.fields.values(), ...this.variants.values()]) yield* path.walk();
  }

  private child(key: string, type: SchemaType): Path {
    const form = formOf(type);
    return new Path(this, key, form, form === 'document' ? (type.schema as Schema) : this.schema, type);
  }
}

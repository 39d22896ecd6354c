import type { Link, Source, SourceContext } from '@fixturesmith/core';
import { Deriver } from './derive/deriver.ts';
import { Parents } from './derive/parents.ts';
import { type Doc, isModel, type Model, type Schema, type Values } from './internals.ts';
import { linksOf } from './links.ts';
import type { ModelOptions, SchemaOptions } from './options.ts';
import { Reader } from './reader.ts';
import { kindsOf } from './shape/models.ts';
import { Path } from './shape/path.ts';
import { markDrawnKey, markFreshKey, skipHooks, tableOf } from './store/index.ts';

/** The schema is read at first use, when the application has finished registering its models. */
function lazyReader(
  schema: Schema,
  model: Model | undefined,
  options: SchemaOptions,
  construct: (attrs: Values, root: Path) => Doc,
): () => Reader {
  let reader: Reader | undefined;
  return () => {
    if (!reader) {
      const root = Path.root(schema);
      const parents = new Parents(model?.db ?? schema.base, model, (parent) => modelSource(parent, {}));
      reader = new Reader(new Deriver(root, model?.modelName, parents, options), (attrs) => construct(attrs, root));
    }
    return reader;
  };
}

function sourceFrom(name: string, kinds: readonly object[], reader: () => Reader): Source {
  let links: readonly Link[] | undefined;
  return {
    name,
    kinds,
    dotted: true,
    fields: () => reader().fields(),
    names: () => reader().names,
    links: () => (links ??= linksOf(reader().deriver.root, reader().deriver.parents)),
    supersedes: (given) => reader().supersedes(given),
    complete: (attrs, context) => reader().complete(attrs, context),
    plain: (value) => reader().plain(value),
    kindsOf: (record) => (isModel(record.constructor) ? kindsOf(record.constructor) : undefined),
  };
}

/** ObjectIds that were generated as keys, and that no document has taken yet. No other `_id` counts as random. */
const generated = new WeakSet<object>();

function withKeyNoted(reader: Reader): Values {
  const fields = reader.fields();
  if (!reader.makesKey) return fields;
  const { ObjectId } = reader.deriver.root.schema.base.Types;
  const _id = ({ storing }: SourceContext) => {
    const key = new ObjectId();
    if (storing) generated.add(key);
    return key;
  };
  return { ...fields, _id };
}

export function modelSource(model: Model, options: ModelOptions): Source {
  const reader = lazyReader(model.schema, model, options, (attrs) => new model(attrs));
  const name = model.modelName.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  return {
    ...sourceFrom(name, kindsOf(model), reader),
    table: tableOf(model as never),
    dependents: options.dependents === true,
    fields: () => withKeyNoted(reader()),
    instantiate(attrs, context) {
      const doc = reader().document(attrs, context);
      if (!context.storing) return doc;
      if (!context.isGiven('_id')) {
        if (generated.delete(attrs._id as object)) markFreshKey(doc, attrs._id);
        else markDrawnKey(doc);
      }
      if (options.hooks === false) skipHooks(doc);
      return doc;
    },
  };
}

export function schemaSource(schema: Schema, options: SchemaOptions): Source {
  // Compiling a model would register it, and try to create its collection.
  const classes = new Map<Schema, new (attrs: Values) => Doc>();
  const reader = lazyReader(schema, undefined, options, (attrs, root) => {
    const kind = root.variantFor(attrs).schema;
    let Class = classes.get(kind);
    if (!Class) {
      const Made = class extends schema.base.Document {};
      Made.prototype.$__setSchema(kind);
      // A schema that is written for subdocuments may ask about the document around it.
      Object.assign(Made.prototype, 'parent' in kind.paths ? {} : { parent: () => ({}) }, kind.methods);
      Class = Made;
      classes.set(kind, Class);
    }
    return new Class(attrs);
  });
  return { ...sourceFrom('schema', [schema], reader), instantiate: (attrs) => reader().plain(attrs) };
}

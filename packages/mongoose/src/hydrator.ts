import type { Deriver } from './derive/deriver.ts';
import { aliasesIn } from './derive/gaps.ts';
import { surveyOf } from './dry-run/explore.ts';
import type { Doc, Values } from './internals.ts';
import { customSettersOf, defaultOf, hasCustomSetter, hasDefault } from './shape/declared.ts';

/** Whether the user gave a top-level field. */
type IsGiven = (key: string) => boolean;

/** Makes the document that the application's own `new Model(...)` would, from a record's attributes. */
export class Hydrator {
  /** The names whose setters write other paths: virtuals and aliases. */
  readonly indirect: readonly string[];
  /** Plain defaults. They are fields so that `self` shows them, and are left for Mongoose to apply. */
  readonly defaults: ReadonlyMap<string, unknown>;
  private readonly construct: (attrs: Values) => Doc;
  /** Whether `_id` is automatic, and no code of the schema can see it while a document is being made. */
  private readonly swapsKey: boolean;
  /** Whether a path's setter assigns the automatic `_id`. Mongoose would set a derived one last, over it. */
  private readonly yieldsKey: boolean;

  constructor(deriver: Deriver, construct: (attrs: Values) => Doc) {
    const { root } = deriver;
    const top = [root, ...root.variants.values()].flatMap((kind) => [...kind.fields.values()]);
    this.construct = construct;
    this.indirect = [
      ...top.filter((path) => path.isVirtual).map((path) => path.key),
      ...aliasesIn(root).map(([alias]) => alias),
    ];
    this.defaults = new Map(
      top
        .filter((path) => root.variants.size === 0 && path.form === 'value' && !deriver.wantedIn(root).includes(path))
        .filter((path) => hasDefault(path) && ['string', 'number', 'boolean'].includes(typeof defaultOf(path)))
        .map((path) => [path.key, defaultOf(path)]),
    );
    const key = root.fields.get('_id');
    this.yieldsKey =
      key?.type?.options.auto === true &&
      top.some((path) => customSettersOf(path).some((setter) => surveyOf(setter, 'value', root).writes.has(key)));
    this.swapsKey =
      key?.type?.options.auto === true &&
      root.schema.callQueue.length === 0 &&
      ![...root.walk()].some(
        (path) =>
          path.isVirtual ||
          hasCustomSetter(path) ||
          (typeof defaultOf(path) === 'function' && path.key !== '_id' && defaultOf(path) !== Date.now),
      );
  }

  hydrate(attrs: Values, isGiven: IsGiven): Doc {
    // Setting `_id` costs as much as any other path, and would mark it as modified.
    const swaps = (this.swapsKey || this.yieldsKey) && attrs._id !== undefined && !isGiven('_id');
    let input: Values = {};
    for (const key in attrs) {
      const value = attrs[key];
      // To a hook, a default is not a modified path.
      const isDefault = this.defaults.get(key) === value && !isGiven(key);
      if (!isDefault && !(swaps && key === '_id')) input[key] = value;
    }
    if (this.indirect.length > 0) {
      // Fields are set in order. A setter overwrites derived values, and a derived setter never those of the user.
      const rank = (key: string) => (isGiven(key) ? 2 : 0) + (this.indirect.includes(key) ? 1 : 0);
      input = Object.fromEntries(Object.entries(input).sort(([a], [b]) => rank(a) - rank(b)));
    }
    const doc = this.construct(input);
    if (swaps && !(this.yieldsKey && doc.isModified('_id'))) doc._doc._id = attrs._id;
    return doc;
  }
}

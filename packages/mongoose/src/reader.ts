import { isThenable, type SourceContext } from '@fixturesmith/core';
import { isDependent, withDependents } from './derive/dependent.ts';
import type { Deriver } from './derive/deriver.ts';
import { changesFrom, withValue } from './derive/draft.ts';
import { aliasesIn, checkNames, checkNothingBelow, isLoose, isScalar, withoutGaps } from './derive/gaps.ts';
import { isDynamic, withStandIns } from './derive/parents.ts';
import { Hydrator } from './hydrator.ts';
import { type Doc, isDocument, type Values } from './internals.ts';
import { dataOf, withDefaults } from './plain.ts';
import { defaultOf, hasDefault, isRef } from './shape/declared.ts';
import { usesThis } from './shape/functions.ts';
import type { Path } from './shape/path.ts';
import { needsTrial, trialHooksOf } from './trial/checks.ts';
import { trialDocumentsOf } from './trial/documents.ts';
import { lessonsFor } from './trial/lessons.ts';
import { Search, type Workshop } from './trial/search.ts';
import { run } from './trial/steps.ts';
import { withoutTaken } from './trial/taken.ts';

/** What is kept about a record from one call of `complete` to the next. */
interface Progress {
  /** What the user gave, before its gaps were filled. */
  readonly given: Values;
  readonly search: Search | undefined;
}

/** Everything that is worked out once for a schema, and the steps that take each record from fields to a document. */
export class Reader {
  readonly deriver: Deriver;
  /** The names that a user may give. */
  readonly names: ReadonlySet<string> | undefined;
  /** Whether a derived `_id` is an ObjectId that was just made. */
  readonly makesKey: boolean;
  private readonly root: Path;
  private readonly hydrator: Hydrator;
  /** Absent when the declared constraints are all that there is. */
  private readonly workshop: Workshop | undefined;
  /** The unique paths that keep their default in the first record. */
  private readonly firsts: readonly Path[];
  private readonly hasDependents: boolean;
  /** The top-level fields that can have gaps or unknown names in them. */
  private readonly containers: readonly string[];
  private readonly scalars: ReadonlySet<string>;
  /** Whether a record can need more than its fields, even when the user gives no object. */
  private readonly isDynamic: boolean;
  private readonly progress = new WeakMap<object, Progress>();

  constructor(deriver: Deriver, construct: (attrs: Values) => Doc) {
    const { root } = deriver;
    const paths = [...root.walk()];
    const top = [root, ...root.variants.values()].flatMap((kind) => [...kind.fields.values()]);
    const aliases = aliasesIn(root).map(([alias]) => alias);
    const key = root.fields.get('_id');
    this.deriver = deriver;
    this.root = root;
    this.hydrator = new Hydrator(deriver, construct);
    this.names = isLoose(root) ? undefined : new Set([...top.map((path) => path.key), ...aliases]);
    this.makesKey =
      key?.type?.instance === 'ObjectId' && !isRef(key) && (key.type.options.auto === true || !hasDefault(key));
    const { saves } = deriver.demands;
    const alwaysDraws = paths.some((path) => needsTrial(path, saves));
    this.workshop =
      alwaysDraws || paths.some((path) => path.form === 'document' && trialHooksOf(path, saves).length > 0)
        ? {
            deriver,
            alwaysDraws,
            habits: new Map(),
            lessonFor: lessonsFor(deriver),
            documents: trialDocumentsOf(root, (attrs, given) => this.trialDocument(attrs, given)),
          }
        : undefined;
    this.firsts = paths.filter((path) => deriver.demands.of(path).keepsDefault && path.owner === root);
    this.hasDependents = paths.some(isDependent);
    this.containers = top.filter((path) => path.form !== 'value').map((path) => path.key);
    this.scalars = new Set(top.filter(isScalar).map((path) => path.key));
    this.isDynamic = this.workshop !== undefined || this.hasDependents || root.variants.size + this.firsts.length > 0;
  }

  fields(): Values {
    const { deriver, root } = this;
    const fields: Values = {};
    const key = root.fields.get('_id');
    const { ObjectId } = root.schema.base.Types;
    const makeKey = key && defaultOf(key);
    // With its key known before the write, a record can be pointed at by the records that it waits for.
    if (this.makesKey) fields._id = () => new ObjectId();
    else if (typeof makeKey === 'function' && !usesThis(makeKey)) fields._id = () => makeKey();
    const agreements = deriver.agreementsIn(root);
    for (const [path, agree] of agreements)
      if (!deriver.wantedIn(root).includes(path))
        fields[path.key] = (context: SourceContext) => agree(undefined, context);
    for (const path of deriver.wantedIn(root)) {
      if (path.key in fields || isDynamic(path.leaf)) continue;
      const parent = isRef(path) ? deriver.parents.helper(path, deriver.parents.modelOf(path)) : undefined;
      const make = deriver.maker(path);
      const agree = agreements.get(path);
      fields[path.key] =
        parent ?? ((context: SourceContext) => (agree ? agree(make(context, 0), context) : make(context, 0)));
    }
    return Object.assign(fields, Object.fromEntries(this.hydrator.defaults));
  }

  supersedes(name: string): string[] {
    const target = this.root.schema.aliases[name];
    return typeof target === 'string' && !target.includes('.') ? [target] : [];
  }

  complete(attrs: Values, context: SourceContext): Values | undefined | Promise<Values | undefined> {
    const { deriver, workshop } = this;
    for (const key in attrs) {
      if (typeof attrs[key] !== 'object' || !context.isGiven(key) || !this.scalars.has(key)) continue;
      const path = this.root.variantFor(attrs).fields.get(key);
      if (path) checkNothingBelow(path, attrs[key], deriver.subject);
    }
    if (!this.isDynamic && (this.containers.length === 0 || !this.containers.some(context.isGiven))) return undefined;
    let progress = this.progress.get(context);
    let next = attrs;
    if (!progress) {
      const given = this.givenIn(attrs, context);
      progress = { given, search: workshop && new Search(workshop, given, context) };
      this.progress.set(context, progress);
      next = this.filled(attrs, context);
      if (context.storing && this.firsts.length > 0) {
        const free = withoutTaken(next, given, this.firsts, deriver, context);
        return free.then((after) => changesFrom(attrs, after) ?? this.complete(attrs, context));
      }
    }
    const { given, search } = progress;
    if (this.hasDependents)
      next = withDependents(next, given, deriver, context, (values) => this.trialDocument(values, given));
    const changes = changesFrom(attrs, next);
    if (changes || !search) return changes;
    const repaired = run(search.repair(attrs));
    return isThenable(repaired)
      ? Promise.resolve(repaired).then((after) => changesFrom(attrs, after as Values))
      : changesFrom(attrs, repaired);
  }

  /** The attributes, with what the user's objects and the chosen discriminator lack. */
  private filled(attrs: Values, context: SourceContext): Values {
    const kind = this.root.variantFor(attrs);
    const filled = { ...attrs };
    if (this.root.variants.size > 0) checkNames(kind, attrs, this.deriver.subject);
    for (const key of this.containers) {
      const path = kind.fields.get(key);
      if (path && context.isGiven(key)) filled[key] = withoutGaps(path, attrs[key], this.deriver, context);
    }
    const superseded = this.hydrator.indirect.filter(context.isGiven).flatMap((name) => this.supersedes(name));
    const mentioned = { ...filled, ...Object.fromEntries(superseded.map((key) => [key, true])) };
    return Object.assign(filled, this.deriver.missing(kind, mentioned, context));
  }

  private givenIn(attrs: Values, { isGiven }: SourceContext): Values {
    let given: Values = {};
    for (const key of Object.keys(attrs)) if (isGiven(key)) given[key] = attrs[key];
    for (const [alias, target] of aliasesIn(this.root))
      if (alias in given) given = withValue(given, target, given[alias]) as Values;
    return given;
  }

  private trialDocument(attrs: Values, given: Values): Doc {
    const { ObjectId } = this.root.schema.base.Types;
    return this.hydrator.hydrate(withStandIns(attrs, () => new ObjectId()) as Values, (key) => key in given);
  }

  document(attrs: Values, context: SourceContext): Doc {
    return (this.workshop && this.progress.get(context)?.search?.doc) ?? this.hydrator.hydrate(attrs, context.isGiven);
  }

  plain(value: unknown): Values {
    if (isDocument(value)) return dataOf(value);
    const stored = dataOf(this.hydrator.hydrate(value as Values, (key) => key === '_id'));
    return withDefaults(
      this.root,
      value,
      stored,
      this.hydrator.indirect.some((key) => key in (value as Values)),
    ) as Values;
  }
}

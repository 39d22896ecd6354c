import { isPure } from '../code/purity.ts';
import { explore, type Role, type Survey, surveyOf } from '../dry-run/explore.ts';
import type { Code } from '../internals.ts';
import {
  checksOf,
  defaultOf,
  hasDefault,
  instanceOf,
  isManaged,
  isRef,
  listedOf,
  refOptionOf,
} from '../shape/declared.ts';
import { isAsync, looksUp } from '../shape/functions.ts';
import { hooksAround } from '../shape/hooks.ts';
import { readsDocument } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';
import { type Demands, hidesRecord, partnerOf } from './demands.ts';

/** Whether it has a value without being given one. */
function isSupplied(path: Path): boolean {
  return (
    isManaged(path) || path.local === '_id' || (hasDefault(path) && defaultOf(path) !== null && path.form !== 'list')
  );
}

/** A unique field that a hook computes is unique only if what it is computed from is. */
function demandUniqueSources(document: Path, hooks: readonly Survey[], demands: Demands): void {
  const isText = (path: Path) => instanceOf(path) === 'String' && path.form === 'value';
  for (const path of document.reachable().filter((one) => demands.of(one).unique)) {
    const isSlug = /slug/i.test(path.name);
    // `slug: 'title'` is how the slug plugins are told their source.
    const named = [path.type?.options.slug]
      .flat()
      .flatMap((name) => (typeof name === 'string' && document.find(name)) || []);
    const writers = hooks.filter(({ writes }) => writes.has(path));
    const byDefault = readsDocument(defaultOf(path))
      ? surveyOf(defaultOf(path), 'document', path.owner).sources
      : undefined;
    const texts = (paths: readonly Path[]) =>
      document.reachable().filter((one) => one !== path && isText(one) && paths.includes(one));
    const direct = texts(
      named.length
        ? named
        : writers.length
          ? writers.flatMap(({ writes }) => writes.get(path) ?? [])
          : (byDefault ?? []),
    );
    const sources = direct.length || !isSlug ? direct : texts(writers.flatMap(({ reads }) => [...reads]));
    const free = sources.filter((source) => !hasDefault(source) && !isRef(source));
    for (const source of free) demands.add(source, { unique: true });
    if (!free[0]) continue;
    if (!free.some((source) => demands.needs(source))) demands.fill(free[0], document);
    // The hook may keep a value that is already there, and then a given title would not show in the slug.
    if (!free.some(listedOf) && (byDefault || isSlug) && demands.needs(free[0])) demands.add(path, { filled: false });
  }
}

/** Fills the fields for whose absence a hook refuses every minimal document. */
function demandInsisted(hook: Code, role: Role, document: Path, demands: Demands): void {
  const expected = (field: Path) => {
    if (demands.needs(field) || (isSupplied(field) && (defaultOf(field) || !hasDefault(field)))) return undefined;
    if (field.form === 'list')
      return defaultOf(field) === undefined ? { value: field.type?.defaultValue && [] } : undefined;
    return { value: defaultOf(field) };
  };
  for (let gap: Path | undefined = document; gap; ) {
    const refusals = explore(hook, role, document, { isNew: true, expected }).map(({ refusal }) => refusal);
    const reasons = refusals.includes(undefined) ? [] : refusals.filter((refusal) => !refusal?.isGuessed);
    gap = reasons
      .flatMap((reason) => reason?.fields ?? [])
      .find((field) => expected(field) && !field.isVirtual && !hidesRecord(field) && !isFlag(field));
    if (gap) demands.fill(gap, gap.owner);
  }
}

/** Which value such a field must have is left to the trial. */
const isFlag = (field: Path) => hasDefault(field) && instanceOf(field) !== 'String';

/** A setter for a password stores the hash, and often keeps the text in `_password` for a validator to look at. */
function wantsVirtual(path: Path, isRead: boolean, demands: Demands): boolean {
  if (!/^(plain)?password$/i.test(path.key)) return isRead && partnerOf(path) !== undefined;
  const setters = path.schema.virtuals[path.local]?.setters ?? [];
  return demands.saves || isRead || setters.some((setter) => surveyOf(setter, 'value', path.owner).writes.size > 0);
}

/** Fills the optional fields that a document's hooks, defaults and validators turn out to need. */
export function demandForCode(document: Path, demands: Demands): void {
  const { schema } = document;
  const paths = document.reachable();
  const own = paths.filter((path) => path.owner === document);
  const before = hooksAround(schema, 'pre', demands.saves);
  // An error handler, which takes three arguments, does not run when all goes well.
  const after = hooksAround(schema, 'post', demands.saves).filter((hook) => hook.length < 3);
  const computed = own
    .flatMap((path) => [defaultOf(path), ...Object.values(refOptionOf(path) ?? {})])
    .filter(readsDocument);
  const hooks = before.map((hook) => surveyOf(hook, 'hook', document));
  const surveys = [...hooks, ...[...after, ...computed].map((code) => surveyOf(code, 'document', document))];
  const isRead = (path: Path) =>
    [...surveys, ...own.flatMap(checksOf).map((check) => surveyOf(check, 'value', document))].some(
      ({ reads, extras }) => reads.has(path) || extras.has(`_${path.key}`),
    );

  for (const path of surveys.flatMap(({ reliances }) => [...reliances]))
    if (!isSupplied(path) && !hidesRecord(path) && !path.owner.repeats) demands.fill(path, path.owner);
  for (const path of paths) {
    const isLikely =
      /^(password|title|name)$/.test(path.local) &&
      path.owner === document &&
      !hasDefault(path) &&
      hooks.some(({ isOpaque }) => isOpaque);
    if (path.isVirtual ? wantsVirtual(path, isRead(path), demands) : isLikely || (partnerOf(path) && isRead(path)))
      demands.fill(path, document);
    // A validator that looks its value up stands in for a unique index.
    if (instanceOf(path) === 'String' && checksOf(path).some(looksUp)) demands.add(path, { unique: true });
  }
  // A pure hook that is not async is tried out instead.
  for (const hook of before.filter((code, at) => hooks[at]?.judges && (isAsync(code) || !isPure(code, schema))))
    demandInsisted(hook, 'hook', document, demands);
  for (const hook of after)
    if (surveyOf(hook, 'document', document).judges) demandInsisted(hook, 'document', document, demands);
  demandUniqueSources(document, hooks, demands);
}

import type { Code } from '../internals.ts';
import { checksOf, defaultOf, hasDefault, instanceOf, isRef, refOptionOf } from '../shape/declared.ts';
import { hooksOf } from '../shape/hooks.ts';
import { readsDocument } from '../shape/models.ts';
import type { Path } from '../shape/path.ts';
import { assignedTo, escaped, insistsOn, isOpaque, normalised, reads, reliesOn, withCallees } from './code.ts';
import { type Demands, hidesRecord, partnerOf } from './demands.ts';
import { isHarmless } from './harmless.ts';

/** The paths that a document's code reaches as `this.name`: its own, and those of its single subdocuments. */
export function reachable(document: Path, prefix = ''): [name: string, path: Path][] {
  return [...document.fields].flatMap(([key, path]): [string, Path][] => [
    [prefix + key, path],
    ...(path.isObject && !path.repeats ? reachable(path, `${prefix}${key}.`) : []),
  ]);
}

/** Whether Mongoose gives it a value, or a reader finds something there without one. */
function isSupplied(path: Path, text: string, name: string): boolean {
  const { $timestamps, options } = path.schema;
  if ([$timestamps?.createdAt, $timestamps?.updatedAt, options.versionKey, '_id'].includes(path.local)) return true;
  if (path.form === 'list') return path.type?.defaultValue !== undefined && !text.includes(`this.${name}[0]`);
  return path.form === 'nested' || (hasDefault(path) && defaultOf(path) !== null);
}

/** A unique field that a hook computes is unique only if what it is computed from is. */
function demandUniqueSources(paths: readonly [string, Path][], text: string, demands: Demands, document: Path): void {
  for (const [name, path] of paths) {
    // `slug: 'title'` is how the slug plugins are told their source.
    const named = [path.type?.options.slug].flat().filter((source) => typeof source === 'string');
    const byDefault = readsDocument(defaultOf(path)) ? normalised(defaultOf(path) as Code, true) : undefined;
    const expression = named.length
      ? named.map((source) => `this.${source}`).join()
      : (assignedTo(text, name) ?? byDefault);
    if (expression === undefined || !demands.of(path).unique) continue;
    const strings = paths.filter(
      ([, other]) => other !== path && instanceOf(other) === 'String' && other.form === 'value',
    );
    const direct = strings.filter(([other]) => reads(expression, other));
    const sources = direct.length || !/slug/i.test(name) ? direct : strings.filter(([other]) => reads(text, other));
    const free = sources.map(([, source]) => source).filter((source) => !hasDefault(source) && !isRef(source));
    for (const source of free) demands.add(source, { unique: true });
    if (!free[0]) continue;
    if (!free.some((source) => demands.needs(source))) demands.fill(free[0], document);
    // The hook may keep a value that is already there, and then a given title would not show in the slug.
    const isFree = !free.some((source) => source.type?.validators.some(({ enumValues }) => enumValues));
    if (isFree && (byDefault || /slug/i.test(name)) && demands.needs(free[0])) demands.add(path, { filled: false });
  }
}

/** The code's variables are taken to be elements: in `this.rows.map((row) => row.price * 2)`, a row needs a price. */
function demandInElements(list: Path, name: string, texts: readonly string[], demands: Demands): void {
  const asElement = (text: string) => text.replace(/\bthis\.[\w.]+/g, '(0)').replace(/(?<![\w$.])[a-z]\w*\./g, 'this.');
  const loops = texts.filter((text) => reads(text, name)).map(asElement);
  for (const [inner, path] of loops.length ? reachable(list.item) : []) {
    const isUsed = loops.some((text) => !isSupplied(path, text, inner) && reliesOn(text, inner));
    if (isUsed && !path.isVirtual && !hidesRecord(path)) demands.fill(path, list.item);
  }
}

/** Fills the optional fields that a document's hooks, defaults and validators turn out to need. */
export function demandForCode(document: Path, demands: Demands): void {
  const { schema } = document;
  const paths = reachable(document);
  const own = paths.map(([, path]) => path).filter((path) => path.owner === document);
  const before = [...hooksOf(schema, 'pre', 'validate'), ...hooksOf(schema, 'pre', 'save')];
  // An error handler, which takes three arguments, does not run when all goes well.
  const after = [...hooksOf(schema, 'post', 'validate'), ...hooksOf(schema, 'post', 'save')].filter(
    (hook) => hook.length < 3,
  );
  const computed = own
    .flatMap((path) => [defaultOf(path), ...Object.values(refOptionOf(path) ?? {})])
    .filter(readsDocument);
  const read = (code: unknown, takesDocument = false) => withCallees(code as Code, schema, takesDocument);
  const hookTexts = before.map((hook) => read(hook));
  const texts = [...hookTexts, ...[...after, ...computed].map((code) => read(code, true))];
  const everything = [...texts, ...own.flatMap(checksOf).map((check) => read(check))].join('\n');

  // A harmless hook that is not async is tried out instead, which is exact.
  const unseen = hookTexts.filter((text, i) => text.startsWith('async') || !isHarmless(before[i] as Code));
  const insisted = unseen.flatMap(insistsOn);
  const isHidden = hookTexts.some(isOpaque);

  for (const [name, path] of paths) {
    if (path.isVirtual) {
      // Such a setter stores the hash, and often keeps the text in `_password` for a validator to look at.
      const isPassword = /^(plain)?password$/i.test(name);
      const isRead = new RegExp(`this\\._?${escaped(name)}\\b`).test(everything);
      if (isPassword || (isRead && partnerOf(path))) demands.fill(path, document);
      continue;
    }
    const isUsed = (text: string) => !isSupplied(path, text, name) && reliesOn(text, name);
    const isLikely = isHidden && /^(password|title|name)$/.test(name) && !hasDefault(path);
    const rules =
      path.form !== 'list' && hasDefault(path) && defaultOf(path) ? [] : insisted.filter((one) => one.name === name);
    const isInsisted = rules.some(({ when }) => when.length === 0);
    const length = rules.find((rule) => rule.length)?.length;
    if (length && path.form === 'list') demands.add(path, { length });
    if (rules.length && !isInsisted) demands.add(path, { filledWhen: rules.map(({ when }) => when) });
    const isCompared = partnerOf(path) !== undefined && reads(everything, name);
    if ((texts.some(isUsed) || isLikely || isInsisted || isCompared) && !hidesRecord(path))
      demands.fill(path, document);
    if (path.form === 'list' && path.item.isObject && !path.item.repeats) demandInElements(path, name, texts, demands);
    // A validator that looks its value up stands in for a unique index.
    const looksUp = checksOf(path).some((check) => /\.(countDocuments|exists|findOne)\(/.test(String(check)));
    if (looksUp && instanceOf(path) === 'String') demands.add(path, { unique: true });
  }
  demandUniqueSources(paths, hookTexts.join('\n'), demands, document);
}

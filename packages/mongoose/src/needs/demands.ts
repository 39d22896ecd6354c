import { wordsOf } from '@fixturesmith/values';
import { hasDefault, hasInvalidDefault, instanceOf, isRef, isRequired } from '../shape/declared.ts';
import type { Path } from '../shape/path.ts';

/** What indexes, hooks and other paths ask of a path, beyond what it declares itself. */
export interface Demand {
  /** It gets a value whenever the object around it has one, even in place of a default. */
  filled?: boolean;
  /** `fill: 'all'` leaves it out, since records that had it would collide. */
  shunned?: boolean;
  /** How many elements it has room for. */
  length?: number;
  unique?: boolean;
  /** It is unique, and its default is meant for the first record. */
  keepsDefault?: boolean;
  /** A value that any number of records can have, since it keeps them out of a partial index. */
  spare?: unknown;
  /** A unique number stays whole, since other keys of its index give room. */
  whole?: boolean;
  future?: boolean;
  /** A geospatial index reads it. */
  geo?: boolean;
  /** A text index takes its value for the language of the text. */
  namesLanguage?: boolean;
  /** Its value is the name of a model, for a `refPath`. */
  namesModel?: boolean;
}

const NOTHING: Demand = {};

/** Demands by dotted name, so that the discriminators of a schema share them as they share its indexes. */
export class Demands {
  /** Whether the save hooks are going to run. */
  readonly saves: boolean;
  private readonly byName = new Map<string, Demand>();

  constructor(saves: boolean) {
    this.saves = saves;
  }

  of(path: Path): Readonly<Demand> {
    return this.byName.get(path.name) ?? NOTHING;
  }

  add(path: Path, demand: Demand): void {
    this.byName.set(path.name, { ...this.of(path), ...demand });
  }

  /** Fills the path, and the objects around it as far up as `top`. */
  fill(path: Path, top?: Path): void {
    for (let step = path; step.parent && step.name !== top?.name; step = step.parent) this.add(step, { filled: true });
  }

  /** Keeps `fill: 'all'` from giving the path a value, or else from making the object that would bring one. */
  shun(path: Path): void {
    let step = path;
    while (step.parent && (!step.key || step.form === 'nested' || this.needs(step) || hasDefault(step)))
      step = step.parent;
    if (step.parent) this.add(step, { shunned: true });
  }

  /** Whether a valid document needs a value here, given the object around it. */
  needs(path: Path): boolean {
    if (this.of(path).filled || hasInvalidDefault(path)) return true;
    if (path.form === 'nested') return [...path.fields.values()].some((field) => this.needs(field));
    // Mongoose accepts an empty array here, but the author plainly expects references.
    const holdsParents = path.form === 'list' && isRef(path.item) && isRequired(path.item);
    if (!isRequired(path) && !holdsParents) return false;
    return !hasDefault(path);
  }

  /** Whether a minimal document has a value here that was derived. */
  reaches(path: Path): boolean {
    for (let step = path; step.parent; step = step.parent) if (step.key && !this.needs(step)) return false;
    return true;
  }
}

/** Whether a value here would hide the record from the application's queries. */
export function hidesRecord({ key }: Path): boolean {
  return /\b(deleted|removed|archived|revoked|banned|suspended|locked|lock until)\b/.test(wordsOf(key));
}

const CONFIRMS = /\b(confirm|confirmation|confirmed|repeat|again|retype|re|verify)\b/;

/** The sibling that a field such as `passwordConfirm` repeats. */
export function partnerOf(path: Path): Path | undefined {
  const words = wordsOf(path.key);
  if (path.form !== 'value' || instanceOf(path) !== 'String' || !CONFIRMS.test(words)) return undefined;
  const rest = words.replace(CONFIRMS, '').trim() || 'password';
  if (!/(password|pass|email|pin)$/.test(rest)) return undefined;
  return [...(path.parent?.fields.values() ?? [])].find((sibling) => wordsOf(sibling.key) === rest);
}

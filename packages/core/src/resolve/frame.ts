import type { Values } from '../contracts/source.ts';
import { compile, isReference, OVERRIDE } from '../fields/compile.ts';
import { constant, type Layout, layoutOf, type Spec, UNSET } from '../fields/spec.ts';
import { cached } from '../objects.ts';
import { evaluate, PENDING } from './evaluate.ts';
import type { Node } from './node.ts';
import { putAll } from './put-all.ts';

/** Marks a slot whose value is being worked out further up the stack. */
const RUNNING = Symbol('running');

/** Layouts with one more field, for overrides of fields that a definition lacks. */
const extensions = new WeakMap<Layout, Map<string, Layout>>();
const MAX_EXTENSIONS = 64;

function extended(layout: Layout, name: string): Layout {
  const known = cached(extensions, layout, () => new Map());
  if (known.size > MAX_EXTENSIONS) known.clear();
  return cached(known, name, () => layoutOf([...layout.names, name], [...layout.specs, constant(undefined)]));
}

/** The values of one record's fields, or of an object or array inside it. Each is worked out once, when asked for. */
export class Frame {
  readonly node: Node;
  /** The frame and the slot that hold this one. */
  readonly up: Frame | undefined;
  readonly at: number;
  layout: Layout;
  /** The layout's own until a slot is replaced. */
  specs: readonly Spec[];
  readonly values: unknown[];

  constructor(node: Node, layout: Layout, up: Frame | undefined, at: number) {
    this.node = node;
    this.up = up;
    this.at = at;
    this.layout = layout;
    this.specs = layout.specs;
    this.values = layout.initial.slice();
  }

  /** The slot's value, or `PENDING`. */
  read(slot: number): unknown {
    const { values } = this;
    const known = values[slot];
    if (known === RUNNING) throw this.node.fieldCycle(this, slot);
    if (known !== UNSET) return known;
    values[slot] = RUNNING;
    let value: unknown = PENDING;
    try {
      value = evaluate(this.specs[slot] as Spec, this, slot);
      return value;
    } finally {
      values[slot] = value === PENDING ? UNSET : value;
    }
  }

  /** Takes every field as far as it can go, and says whether all have their values. */
  fill(): boolean {
    const { values } = this;
    let isFull = true;
    for (let slot = 0; slot < values.length; slot++) {
      const known = values[slot];
      if ((known === UNSET || known === RUNNING) && this.read(slot) === PENDING) isFull = false;
    }
    return isFull;
  }

  /** The object or array, once the frame is full. */
  assemble(): Values {
    const { layout, values } = this;
    if (layout.isArray) return values.slice() as never;
    const result: Values = {};
    if (!putAll(result, layout.names, values)) this.node.markHoles(result, layout.names, values, this.up === undefined);
    return result;
  }

  slotOf(name: string): number {
    if (!this.layout.isArray) return this.layout.names.indexOf(name);
    return /^\d+$/.test(name) && Number(name) < this.values.length ? Number(name) : -1;
  }

  /** Writes an override into a slot. `merges` is false where the field under it is replaced whole. */
  override(slot: number, value: unknown, merges: boolean): void {
    if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
      this.values[slot] = value;
      return;
    }
    const under = this.specs[slot];
    const base = (merges && this.values[slot] === UNSET) || isReference(under) ? under : undefined;
    this.replace(slot, compile(base, value, OVERRIDE));
    this.values[slot] = UNSET;
  }

  /** Whether the call gave this field of the record. Ask before the frame is filled. */
  isOverridden(name: string): boolean {
    const slot = this.slotOf(name);
    return (
      slot >= 0 && (this.values[slot] !== this.layout.initial[slot] || this.specs[slot] !== this.layout.specs[slot])
    );
  }

  /** Adds a slot for a field that the layout lacks. */
  add(name: string): number {
    const isShared = this.specs === this.layout.specs;
    this.layout = extended(this.layout, name);
    this.specs = isShared ? this.layout.specs : [...this.specs, constant(undefined)];
    return this.values.push(undefined) - 1;
  }

  replace(slot: number, spec: Spec): void {
    if (this.specs === this.layout.specs) this.specs = this.specs.slice();
    (this.specs as Spec[])[slot] = spec;
  }

  /** The dotted path of a slot within its record. */
  label(slot: number): string {
    const name = this.layout.isArray ? String(slot) : (this.layout.names[slot] as string);
    return this.up ? `${this.up.label(this.at)}.${name}` : name;
  }

  /** Whether this frame is somewhere inside the value of that slot. */
  isInside(frame: Frame, slot: number): boolean {
    return this.up !== undefined && ((this.up === frame && this.at === slot) || this.up.isInside(frame, slot));
  }
}

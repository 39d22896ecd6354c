import type { Faker } from '@faker-js/faker';
import type { SourceContext, Values } from '../contracts/source.ts';
import { NESTED } from '../fields/spec.ts';
import { PENDING } from './evaluate.ts';
import type { Frame } from './frame.ts';

/** Thrown through a field function to stop it. Whatever the function then does, its result is discarded. */
const NOT_READY = new Error('fixturesmith: this field reads one that is not ready, and will be called again.');

/** One call of a field function, and the context that it receives. */
export class Call implements SourceContext {
  readonly frame: Frame;
  readonly slot: number;
  /** The field that it tried to read too early. */
  blockedOn: { readonly frame: Frame; readonly slot: number } | undefined;

  constructor(frame: Frame, slot: number) {
    this.frame = frame;
    this.slot = slot;
    this.blockedOn = undefined;
  }

  get seq(): number {
    return this.frame.node.seq();
  }

  get nth(): number {
    return this.frame.node.nth;
  }

  get index(): number {
    return this.frame.node.index;
  }

  get faker(): Faker {
    return this.frame.node.view.world.faker();
  }

  get self(): Values {
    return viewOf(this, this.frame.node.fields);
  }

  get params(): Values {
    return viewOf(this, this.frame.node.params());
  }

  get factory(): string {
    return this.frame.node.recipe.name;
  }

  get storing(): boolean {
    return this.frame.node.run.mode.stores;
  }

  get async(): boolean {
    return this.frame.node.run.mode.awaits;
  }

  get day(): number | undefined {
    return this.frame.node.view.world.day;
  }

  get random(): () => number {
    const { world } = this.frame.node.view;
    return () => world.random();
  }

  get isGiven(): (field: string) => boolean {
    return (field) => this.frame.node.isGiven(field);
  }

  /** Another field's value, or `PENDING`. The node notes who is reading, to show the path of a cycle. */
  peek(frame: Frame, slot: number): unknown {
    const { node } = frame;
    node.readers ??= [];
    node.readers.push(this);
    try {
      return frame.read(slot);
    } finally {
      node.readers.pop();
    }
  }

  read(frame: Frame, slot: number): unknown {
    const spec = frame.specs[slot];
    // The object around this field cannot be finished before the field is, but its other fields can be read.
    if (spec?.kind === NESTED && this.frame.isInside(frame, slot)) return viewOf(this, spec.frame);
    const value = this.peek(frame, slot);
    if (value !== PENDING) return value;
    this.blockedOn ??= { frame, slot };
    throw NOT_READY;
  }
}

interface Viewed {
  call: Call;
  frame: Frame;
}

/** A field is left out of its own view's keys, so that `{ ...self }` gives the others. */
function keysOf({ call, frame }: Viewed): string[] {
  const names = frame.layout.isArray ? frame.values.map((_, slot) => String(slot)) : frame.layout.names;
  const isOwn = (slot: number) => (call.frame === frame && call.slot === slot) || call.frame.isInside(frame, slot);
  return names.filter((_, slot) => frame.values[slot] !== undefined && !isOwn(slot));
}

const VIEW: ProxyHandler<Viewed> = {
  get({ call, frame }, name) {
    const slot = typeof name === 'string' ? frame.slotOf(name) : -1;
    if (slot >= 0) return call.read(frame, slot);
    if (!frame.layout.isArray) return Reflect.get(Object.prototype, name);
    return name === 'length' ? frame.values.length : Reflect.get(Array.prototype, name);
  },
  has: (viewed, name) => keysOf(viewed).includes(name as string),
  ownKeys: keysOf,
  getOwnPropertyDescriptor(viewed, name) {
    if (!keysOf(viewed).includes(name as string)) return undefined;
    const { call, frame } = viewed;
    return { enumerable: true, configurable: true, get: () => call.read(frame, frame.slotOf(name as string)) };
  },
  set(_, name) {
    throw new TypeError(`"${String(name)}" cannot be set from a field function; use an afterBuild hook.`);
  },
};

function viewOf(call: Call, frame: Frame): Values {
  return new Proxy({ call, frame }, VIEW) as unknown as Values;
}

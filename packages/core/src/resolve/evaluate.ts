import type { Values } from '../contracts/source.ts';
import { compileResult, holdsHelper } from '../fields/compile.ts';
import {
  AWAITED,
  BLOCKED,
  CONSTANT,
  COPY,
  CYCLE,
  EMBED,
  FUNCTION,
  type FunctionSpec,
  GROUP,
  type Layout,
  LIST,
  NESTED,
  POINTER,
  REF,
  type Spec,
  UNSET,
} from '../fields/spec.ts';
import { copyOf, isThenable } from '../objects.ts';
import { Call } from './call.ts';
import { Frame } from './frame.ts';
import type { Node } from './node.ts';
import { embedded, follow, parents } from './parents.ts';

/** The value is on its way: it waits for a promise, or for a record to be stored. */
export const PENDING: unique symbol = Symbol('pending');

/** A field's value. If it is `PENDING`, the slot now holds a spec that carries on from here. */
export function evaluate(spec: Spec, frame: Frame, slot: number): unknown {
  switch (spec.kind) {
    case FUNCTION:
      return invoke(spec, frame, slot);
    case GROUP:
      if (spec.layout.isStatic) return stamp(spec.layout, frame.node);
      return continueWith({ kind: NESTED, frame: new Frame(frame.node, spec.layout, frame, slot) }, frame, slot);
    case CONSTANT:
      return spec.value;
    case COPY:
      return copyOf(spec.value);
    case CYCLE: {
      const { view, recipe } = frame.node;
      const turn = view.world.count(spec.counter ?? `\0${recipe.name}.${frame.label(slot)}`) - 1;
      return continueWith(spec.items[turn % spec.items.length] as Spec, frame, slot);
    }
    case REF:
      return continueWith(parents(spec, frame, slot), frame, slot);
    case EMBED:
      return continueWith(embedded(spec, frame, slot), frame, slot);
    case POINTER:
      return follow(spec);
    case NESTED:
      return spec.frame.fill() ? spec.frame.assemble() : PENDING;
    case LIST:
      while (spec.values.length < spec.items.length) {
        const value = evaluate(spec.items[spec.values.length] as Spec, frame, slot);
        if (value === PENDING) return PENDING;
        spec.values.push(value);
      }
      return spec.values;
    case AWAITED:
      return PENDING;
    case BLOCKED: {
      const { frame: other, slot: field } = spec.call.blockedOn as NonNullable<Call['blockedOn']>;
      return spec.call.peek(other, field) === PENDING ? PENDING : continueWith(spec.spec, frame, slot);
    }
  }
}

function continueWith(spec: Spec, frame: Frame, slot: number): unknown {
  frame.replace(slot, spec);
  return evaluate(spec, frame, slot);
}

/** A fresh copy of an object or array that holds only values. */
function stamp(layout: Layout, node: Node): unknown {
  const { initial, names, specs, isArray } = layout;
  const copy = (isArray ? initial.slice() : { ...layout.template }) as Values;
  for (let slot = 0; slot < initial.length; slot++) {
    if (initial[slot] !== UNSET) continue;
    const spec = specs[slot] as Spec & { kind: typeof GROUP | typeof COPY };
    copy[isArray ? slot : (names[slot] as string)] =
      spec.kind === GROUP ? stamp(spec.layout, node) : copyOf(spec.value);
  }
  if (layout.hasHoles) node.markHoles(copy, names, initial, false);
  return copy;
}

function invoke(spec: FunctionSpec, frame: Frame, slot: number): unknown {
  if (spec.isAsync && !frame.node.run.mode.awaits) throw frame.node.asyncProblem(`the field "${frame.label(slot)}"`);
  const call = new Call(frame, slot);
  const { compute } = spec;
  let result: unknown;
  try {
    result = compute(call);
  } catch (error) {
    if (call.blockedOn === undefined) throw blameField(call, error);
  }
  if (isThenable(result)) return awaitResult(result, spec, call);
  if (call.blockedOn !== undefined) return continueWith({ kind: BLOCKED, spec, call }, frame, slot);
  return typeof result === 'object' && holdsHelper(result) ? continueWith(specOf(result, call), frame, slot) : result;
}

function awaitResult(promise: PromiseLike<unknown>, spec: FunctionSpec, call: Call): unknown {
  const { frame, slot } = call;
  const blocked: Spec = { kind: BLOCKED, spec, call };
  frame.node.wait(
    promise,
    `the field "${frame.label(slot)}"`,
    (result) => frame.replace(slot, call.blockedOn ? blocked : specOf(result, call)),
    (error) => {
      if (call.blockedOn === undefined) throw blameField(call, error);
      frame.replace(slot, blocked);
    },
  );
  return continueWith({ kind: AWAITED }, frame, slot);
}

function specOf(result: unknown, call: Call): Spec {
  try {
    return compileResult(result);
  } catch (error) {
    throw blameField(call, error);
  }
}

function blameField({ frame, slot }: Call, error: unknown): unknown {
  return frame.node.blame(error, 'its function', frame.label(slot));
}

/**
 * factory-girl's classes are ES5 functions, so code that is compiled to ES5 extends them with `Parent.apply(this, ...)`
 * or `Parent.call(this, ...)`, which a real class refuses.
 */

let lent: object | undefined;

/** The base of such a class. Its constructor can be made to run on an object that exists already. */
export class Callable {
  constructor() {
    const instance = lent;
    lent = undefined;
    // biome-ignore lint/correctness/noConstructorReturn: it becomes the `this` of the subclasses' constructors
    if (instance) return instance;
  }
}

export function allowCalls(...classes: (new (...args: never[]) => Callable)[]): void {
  for (const Class of classes) {
    // A subclass inherits these two, and may itself be a plain function.
    function apply(this: () => unknown, instance: object, args: ArrayLike<unknown> = []): unknown {
      if (this !== (Class as unknown)) return Reflect.apply(this, instance, args);
      lent = instance;
      return Reflect.construct(Class, args);
    }
    function call(this: () => unknown, instance: object, ...args: unknown[]): unknown {
      return apply.call(this, instance, args);
    }
    Object.defineProperties(Class, { apply: { value: apply, writable: true }, call: { value: call, writable: true } });
  }
}

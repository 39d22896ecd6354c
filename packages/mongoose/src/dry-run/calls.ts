/** What a call gives in a dry run. Only JavaScript's own functions are really called, and only on copies. */

import { isPlainObject } from '@fixturesmith/core';
import { propertyOf, type Syntax, scriptOf } from '@fixturesmith/values';
import { ITERATORS, isErrorClass, READERS, WRITERS, words } from '../code/built-ins.ts';
import { isModel } from '../internals.ts';
import { modelFor } from '../shape/models.ts';

import { memberOf, setMember } from './members.ts';
import { awaited, populate, promiseOf, QUERY, query } from './remote.ts';
import type { Run } from './run.ts';
import { anObject, Closure, EXHAUSTED, isPlain, NEXT, Outside, Thrown, Unknown, unknownsIn, View } from './values.ts';

export type Enter = (closure: Closure, self: unknown, args: readonly unknown[]) => unknown;

const PREDICATES = words('every some filter find findIndex findLast findLastIndex');
/** Methods whose result is the same list, or the same query. */
const CHAINED = words('filter slice sort toSorted reverse values next select lean exec session');
const REJECT = new Outside(() => {});
const MOST_DEPTH = 4;
/** A longer function is taken to be a library's, unless it is handed the document. */
const LONGEST_HELPER = 4000;

export class Calls {
  private readonly run: Run;
  private readonly enter: Enter;

  constructor(run: Run, enter: Enter) {
    this.run = run;
    this.enter = enter;
  }

  member(object: unknown, key: unknown): unknown {
    return memberOf(this.run, object, key, (getter, self) => this.follow(getter, self, []));
  }

  /** A dotted path, where a missing step gives `undefined`. */
  private at(object: unknown, keys: readonly string[]): unknown {
    return keys.reduce(
      (value, key) => (value === undefined || value === null ? undefined : this.member(value, key)),
      object,
    );
  }

  /** Goes into one of the application's functions, if it can be read. */
  private follow(code: unknown, self: unknown, args: readonly unknown[]): unknown {
    const script = this.run.depth < MOST_DEPTH ? scriptOf(code) : undefined;
    if (!script) return this.opaque([self, ...args]);
    this.run.depth++;
    try {
      return this.call(new Closure(script), self, args, script.node);
    } catch (error) {
      // Deep in a library, a crash more likely shows a gap in the dry run than in the document.
      if (!(error instanceof Thrown && error.isCrash)) throw error;
      return new Unknown(args, true);
    } finally {
      this.run.depth--;
    }
  }

  /** A call of code that cannot be followed. It may or may not call the functions that it is given. */
  private opaque(args: readonly unknown[], isRemote = true): Unknown {
    const { run } = this;
    if (args.some((arg) => arg instanceof View && !arg.path.parent)) run.handsOver = true;
    const results = args.map((arg) => {
      const isCalled = arg instanceof Closure && run.decide(() => run.truth(new Unknown([], true), arg.node));
      return isCalled
        ? this.enter(
            arg,
            undefined,
            [1, 2, 3].map(() => new Unknown([], true)),
          )
        : arg;
    });
    return new Unknown(results, isRemote);
  }

  call(callee: unknown, self: unknown, args: readonly unknown[], site: Syntax): unknown {
    const { run } = this;
    if (callee instanceof Closure) {
      const result = this.enter(callee, self, args);
      return callee.node.async ? promiseOf(result) : result;
    }
    if (callee === REJECT) throw new Thrown(false);
    if (callee === NEXT) {
      const [error] = args;
      if (run.decide(() => run.truth(error, site), true)) run.refuse();
      run.isOver = true;
      return undefined;
    }
    const code = callee instanceof Outside ? callee.value : undefined;
    if (code === Boolean) return run.truth(args[0], site);
    run.use(...args);
    if (isErrorClass(code)) return anObject();
    if (callee instanceof Outside && callee.isBuiltIn) return this.native(code, undefined, args, '', site);
    const isHelper =
      typeof code === 'function' && (String(code).length < LONGEST_HELPER || args.some((arg) => arg instanceof View));
    if (!isHelper) return this.opaque(args);
    const result = this.follow(code, self, args);
    // What it is made from may be lost on the way through a library.
    return result instanceof Unknown && !result.isObject && !result.proves ? new Unknown([result, ...args]) : result;
  }

  construct(maker: unknown, args: readonly unknown[], site: Syntax): unknown {
    const code = maker instanceof Outside ? maker.value : undefined;
    this.run.use(...args);
    if (code === Promise) this.call(args[0], undefined, [anObject(), REJECT], site);
    else if (maker instanceof Unknown) this.opaque(args);
    if (isErrorClass(code) || code === Promise || maker instanceof Unknown) return anObject();
    if (!(maker instanceof Outside && maker.isBuiltIn)) return this.opaque(args);
    if (code === URL) this.parsing(args[0], site);
    return this.native(
      (...plain: unknown[]) => Reflect.construct(code as () => void, plain),
      undefined,
      args,
      '',
      site,
    );
  }

  method(receiver: unknown, name: string, args: readonly unknown[], site: Syntax): unknown {
    const { run } = this;
    const { registry } = run.setting;
    if (/^\$?model$/.test(name) && registry && typeof args[0] === 'string') {
      const model = modelFor(args[0], registry);
      if (model) return new Outside(model);
    }
    if ((receiver instanceof Closure || receiver instanceof Outside) && (name === 'call' || name === 'apply')) {
      const [self, ...rest] = args;
      return this.call(receiver, self, name === 'call' ? rest : Array.isArray(rest[0]) ? rest[0] : [], site);
    }
    if (QUERY.test(name) && !isPlain(receiver) && !args.some((arg) => arg instanceof Closure)) {
      const model = receiver instanceof Outside && isModel(receiver.value) ? receiver.value : undefined;
      run.use(...args);
      return query(run, model, name, args[0]);
    }
    if (receiver instanceof View) return this.ofDocument(receiver, name, args);
    if (receiver instanceof Outside) return this.ofOutside(receiver, name, args, site);
    const held = this.member(receiver, name);
    if (receiver instanceof Unknown) return this.ofUnknown(receiver, name, args, site);
    if (held instanceof Closure || held instanceof Outside) return this.call(held, receiver, args, site);
    run.use(...args);
    if (name === 'join') run.use(receiver);
    const found = Array.isArray(receiver) ? this.searched(receiver, name, args[0]) : undefined;
    if (found) return found.value;
    const method = READERS.has(name) || WRITERS.has(name) ? propertyOf(receiver, name)?.value : undefined;
    return typeof method === 'function' ? this.native(method, receiver, args, name, site) : this.opaque(args);
  }

  /** A document's array finds ids by their text, and subdocuments by their `_id`. */
  private searched(list: readonly unknown[], name: string, sought: unknown): { value: unknown } | undefined {
    if (!/^(id|includes|indexOf)$/.test(name) || !isPlain(sought)) return undefined;
    const ids = name === 'id' ? list.map((item) => this.member(item, '_id')) : list;
    if (!ids.every((id) => isPlain(id) && Object(id)._bsontype)) return undefined;
    const at = ids.map(String).indexOf(String(sought));
    return { value: name === 'id' ? (list[at] ?? null) : name === 'includes' ? at >= 0 : at };
  }

  private native(code: unknown, self: unknown, args: readonly unknown[], name: string, site: Syntax): unknown {
    const isIterator = ITERATORS.has(name) || name === 'from';
    const plain = args.map((arg) => {
      if (!(arg instanceof Closure || arg instanceof Outside)) return arg;
      return (...given: unknown[]) => {
        const result = this.call(arg, undefined, arg instanceof Closure ? given : given.slice(0, 1), site);
        return PREDICATES.has(name) ? this.run.truth(result, site) : result;
      };
    });
    const carries = /^(push|unshift|concat|values|next)$/.test(name) || (isIterator && Array.isArray(self));
    const isUnclear = (value: unknown) => value instanceof View || unknownsIn(value).length > 0;
    if (!carries && [self, ...args].some(isUnclear))
      return new Unknown(
        [self, ...args],
        args.some((arg) => arg instanceof View),
      );
    try {
      return Reflect.apply(code as () => unknown, self, plain);
    } catch (error) {
      if (error instanceof Thrown || error === EXHAUSTED) throw error;
      if (args.every(isPlain)) throw this.run.crash();
      return new Unknown([], true);
    }
  }

  /** For a built-in that takes only text of one form. */
  private parsing(text: unknown, site: Syntax): void {
    if (text instanceof Unknown && !text.isRemote && this.run.truth(new Unknown([text]), site)) throw this.run.crash();
  }

  private ofOutside(receiver: Outside, name: string, args: readonly unknown[], site: Syntax): unknown {
    const { value, isBuiltIn } = receiver;
    if (value === Array && name === 'isArray' && args[0] instanceof Unknown) return this.run.truth(args[0], site);
    this.run.use(...args);
    const method = propertyOf(value, name)?.value;
    if (value === JSON && name === 'parse') this.parsing(args[0], site);
    if (isBuiltIn) return READERS.has(name) ? this.native(method, value, args, name, site) : this.opaque(args);
    if (value === Promise) return this.ofPromise(name, args);
    // An instance of a class is a service, whose methods tell nothing about the document.
    const isModule = isPlainObject(value) || (isModel(value) && Object.hasOwn(value, name));
    return isModule && typeof method === 'function'
      ? this.call(new Outside(method), receiver, args, site)
      : this.opaque(args);
  }

  private ofPromise(name: string, [first]: readonly unknown[]): unknown {
    if (name === 'reject') throw new Thrown(false);
    if (name === 'resolve') return promiseOf(first);
    return promiseOf(name === 'all' && Array.isArray(first) ? first.map(awaited) : new Unknown([first], true));
  }

  private ofUnknown(receiver: Unknown, name: string, args: readonly unknown[], site: Syntax): unknown {
    const { element, promised } = receiver;
    const [callback] = args;
    this.run.use(...args);
    if (promised && (CHAINED.has(name) || name === 'catch')) return receiver;
    if (name === 'then') {
      const result = this.call(callback, undefined, [promised ? promised.value : new Unknown([], true)], site);
      return promiseOf(result);
    }
    const isLoop = element !== undefined && ITERATORS.has(name) && callback instanceof Closure;
    const given = name.startsWith('reduce') ? [new Unknown([]), element] : [element, element];
    const result = isLoop
      ? new Unknown([receiver, this.enter(callback, undefined, given)])
      : this.opaque([receiver, ...args], false);
    result.mayBeMissing = !result.isRemote && /^(get|find|match|id)$/.test(name);
    return CHAINED.has(name) ? Object.assign(result, { element }) : result;
  }

  private ofDocument(view: View, name: string, args: readonly unknown[]): unknown {
    const { run } = this;
    const [first, second] = args;
    const keys = typeof first === 'string' ? first.split('.') : undefined;
    const own = view.path.form === 'document' ? propertyOf(view.path.schema.methods, name)?.value : undefined;
    run.use(view);
    if (typeof own === 'function' && Object.hasOwn(view.path.schema.methods, name)) {
      run.use(...args);
      return this.follow(own, view, args);
    }
    if (name === 'invalidate') return run.refuse();
    if (name === 'populate') return populate(run, view, first);
    if (name === 'set' && isPlainObject(first)) {
      for (const entry of Object.entries(first)) this.ofDocument(view, name, entry);
      return view;
    }
    if (name === 'get' && keys) return this.at(view, keys);
    if (name === 'set' && keys) return setMember(run, this.at(view, keys.slice(0, -1)) ?? {}, keys.at(-1), second);
    if (/^is(Direct)?Modified$/.test(name) && keys && view.path.find(String(first))) {
      const value = this.at(view, keys);
      if (view.doc) return view.doc.isModified(String(first));
      // A field that is not set is not modified.
      return value instanceof Unknown
        ? Object.assign(new Unknown([value]), { proves: { value, when: true } })
        : isPlain(value)
          ? false
          : new Unknown([]);
    }
    if (/^(\$?parent|ownerDocument)$/.test(name)) {
      let owner = view.parent;
      while (owner?.parent && (name === 'ownerDocument' || owner.path.form === 'nested')) owner = owner.parent;
      if (owner) return owner;
    }
    if (name === 'get') run.handsOver = true;
    run.use(...args);
    return this.opaque(args);
  }
}

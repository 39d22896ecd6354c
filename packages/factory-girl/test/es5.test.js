import { inherits } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';

const compiled = (Parent) => {
  const source = 'class Middle extends Parent {} class Child extends Middle { constructor(a) { super(a); } }';
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES5 } });
  return new Function('Parent', `${outputText}; return Child;`)(Parent);
};

const byHand = (Parent) => {
  function Child(argument) {
    Parent.call(this, argument);
  }
  inherits(Child, Parent);
  return Child;
};

const ADAPTERS = Object.entries(library).filter(([name]) => name.endsWith('Adapter'));

test.each([compiled, byHand])('an ES5 class extends every adapter (%#)', (extend) => {
  expect(ADAPTERS).toHaveLength(6);
  for (const [, Adapter] of ADAPTERS) {
    const Child = extend(Adapter);
    expect(new Child()).toBeInstanceOf(Child);
    expect(new Child()).toBeInstanceOf(library.DefaultAdapter);
  }
  const session = {};
  expect(new (extend(library.ReduxORMAdapter))(session).session).toBe(session);
});

test.each([compiled, byHand])('an ES5 class extends FactoryGirl (%#)', async (extend) => {
  const factory = new (extend(library.FactoryGirl))();
  factory.setAdapter(new library.ObjectAdapter());
  factory.define('team', Object, { name: 'Blue' });
  factory.define('user', Object, { team: factory.assoc('team', 'name') });
  expect(await factory.create('user')).toEqual({ team: 'Blue' });
});

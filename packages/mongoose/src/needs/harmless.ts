import type { Code } from '../internals.ts';
import { normalised, parametersOf, withoutStrings } from './code.ts';

const words = (text: string) => new Set(text.split(/\s+/));

const FUNCTIONS = words(`if for switch return throw function catch typeof async of in Boolean Number String Date Set
  isNaN isFinite parseInt parseFloat`);

const METHODS = words(`invalidate isModified isDirectModified parent ownerDocument equals toString valueOf getTime now
  getFullYear getMonth getDate getDay getHours every some filter map find findIndex reduce forEach includes indexOf has
  slice concat join split trim toLowerCase toUpperCase startsWith endsWith replace test match keys values entries isArray
  isInteger isNaN isFinite abs min max round floor ceil toFixed`);

/**
 * Whether a hook provably does nothing but look at its document and change it: it calls only functions that are
 * known to be pure, and assigns only to `this` and to its own variables. Only such a hook is run on a trial document.
 */
export function isHarmless(hook: Code): boolean {
  const text = normalised(hook);
  const source = withoutStrings(text);
  const [next] = parametersOf(source);
  // An arrow function has no document to look at.
  if (!/^[\w$\s]*\([^)]*\)\s*\{/.test(source)) return false;
  const body = source.slice(source.indexOf('{'));
  if (/(?<!\b(?:return|throw))(?<=[\w$)\]])`/.test(text.replace(/`[^`]*`/g, '`'))) return false;
  if (/\[native code\]|\b(?:await|yield|delete|import|constructor)\b|[)\]]\(|\?\.\(/.test(body)) return false;

  const calls = [...body.matchAll(/(\bnew\s+[\w$.]*?|\.)?([\w$]+)\s*\(/g)];
  const isKnown = ([, before, name = '']: RegExpExecArray) =>
    before === '.' ? METHODS.has(name) : FUNCTIONS.has(name) || name === next || (!!before && name.endsWith('Error'));
  // Without a function written in place, `rows.forEach(send)` calls unknown code, and `User.find()` is a query.
  const passesFunction =
    /\.(?:every|some|filter|map|find|findIndex|reduce|forEach)\((?!\s*(?:Boolean|Number|String|function\b|(?:\([^()]*\)|[\w$]+)\s*=>))|\.replace\([^()]*,\s*[A-Za-z_$][\w$.]*\s*\)/;
  if (!calls.every(isKnown) || passesFunction.test(body)) return false;

  const locals = new Set([...body.matchAll(/\b(?:const|let|var)\s+([\w$]+)/g)].map(([, name]) => name));
  const writes = [
    ...body.matchAll(/([\w$.[\]]*)\s*(?:\+\+|--|(?:[-+*/%&|^?]{1,2})?(?<![=!<>])=(?![=>]))\s*([\w$.]*)/g),
  ];
  return writes.every(([whole, before, after]) => {
    const target = (/^\s*(?:\+\+|--)/.test(whole) ? after : before) ?? '';
    return target.startsWith('this.') || locals.has(target);
  });
}

import { FixturesmithError } from './errors.ts';
import { isValues } from './objects.ts';
import { kindOf, suggest, uncapitalised } from './text.ts';

/** For each option, the values that it takes, and the sentence that says so. */
export type OptionRules = Readonly<Record<string, readonly [accepts: (value: unknown) => boolean, fix: string]>>;

/** Refuses an unknown option, and a wrong value other than `undefined`. `subject` is what was given them. */
export function checkOptions(options: unknown, rules: OptionRules, example: string, subject?: string): void {
  const refuse = (text: string) => new FixturesmithError(subject ? `${subject}: ${uncapitalised(text)}` : text);
  if (!isValues(options)) throw refuse(`The options are ${kindOf(options)}.\nPass an object, such as ${example}.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule === undefined) throw refuse(`There is no option "${name}".\n${suggest(name, Object.keys(rules), '')}`);
    if (value === undefined || rule[0](value)) continue;
    const got = typeof value === 'string' ? `"${value}"` : kindOf(value);
    throw refuse(`The option ${name} cannot be ${got}.\n${rule[1]}`);
  }
}

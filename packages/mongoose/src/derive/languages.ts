import { allowedValues, type Constraints } from '@fixturesmith/values';

/** Those that a text index knows. The server refuses a document in any other. */
const LANGUAGES = `en english da danish nl dutch fi finnish fr french de german hu hungarian it italian nb norwegian
  pt portuguese ro romanian ru russian es spanish sv swedish tr turkish none`.split(/\s+/);

/** The constraints of a field that a text index reads the language from, held to known ones if any fits. */
export function withLanguages(constraints: Constraints): Constraints {
  const known = (constraints.values ?? LANGUAGES).filter((value) => LANGUAGES.includes(String(value).toLowerCase()));
  const values = allowedValues({ ...constraints, values: known });
  return values.length > 0 ? { ...constraints, values } : constraints;
}

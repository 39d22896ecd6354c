import { redact } from './errors.ts';

export function warn(text: string): void {
  console.warn(`fixturesmith: ${redact(text)}`);
}

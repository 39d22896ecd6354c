import { printable } from '@fixturesmith/core';

/** Text that is markup already. Anything else that goes into `html` is escaped. */
export interface Markup {
  readonly markup: string;
}

type Part = string | number | Markup | readonly Markup[];

function render(part: Part): string {
  if (typeof part !== 'object') return printable(`${part}`).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return 'markup' in part ? part.markup : part.map(render).join('');
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return { markup: strings.reduce((text, string, at) => text + render(parts[at - 1] as Part) + string) };
}

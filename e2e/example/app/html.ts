export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

function render(value: unknown): string {
  if (value instanceof Html) return value.markup;
  if (Array.isArray(value)) return value.map(render).join('');
  return String(value ?? '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Markup in which every value is escaped, unless it is markup too. */
export const html = (strings: TemplateStringsArray, ...values: unknown[]) =>
  new Html(String.raw({ raw: strings }, ...values.map(render)));

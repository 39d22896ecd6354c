import { cached } from '@fixturesmith/core';
import type { SelectFromStatement } from 'pgsql-ast-parser';
import { columnOf, type TableFacts } from './facts.ts';
import { parser } from './parse.ts';
import { columnAt, says, type Token, textOf, tokensOf } from './tokens.ts';

/** The tables and updatable views of one database, as they were when they were read. */
export class Tables {
  readonly all: readonly TableFacts[];
  /** Why there are none, if they could not be read. */
  readonly failure: unknown;
  private readonly views = new Map<TableFacts, TableFacts>();

  constructor(all: readonly TableFacts[], failure?: unknown) {
    this.all = all;
    this.failure = failure;
  }

  /** Without a schema, the table that the name alone finds. A view has the constraints of the table under it. */
  find(schema: string | undefined, name: string): TableFacts | undefined {
    const table = this.all.find(
      (one) =>
        (one.foldsCase ? one.name.toLowerCase() === name.toLowerCase() : one.name === name) &&
        (schema === undefined ? one.isVisible : one.schema === schema),
    );
    return table?.query ? cached(this.views, table, () => this.throughView(table) ?? table) : table;
  }

  private throughView(view: TableFacts): TableFacts | undefined {
    const tokens = tokensOf(view.query ?? '').filter((_, at, all) => !says(all, at, ';'));
    const end = tokens.findIndex((_, at) => says(tokens, at, 'where'));
    const select = selectIn(textOf(withoutQualifiers(end < 0 ? tokens : tokens.slice(0, end))));
    const [from, ...joined] = select?.from ?? [];
    const under =
      from?.type === 'table' && joined.length === 0 ? this.find(from.name.schema, from.name.name) : undefined;
    if (under === undefined) return undefined;

    const shown = new Map<string, string>();
    for (const [at, { expr }] of (select?.columns ?? []).entries()) {
      const column = expr.type === 'ref' && columnOf(under, expr.name);
      if (column) shown.set(column.name, view.columns[at]?.name as string);
    }
    const all = under.columns.map(({ name }) => name);
    const renamed = (sql: string) =>
      textOf(
        tokensOf(sql).map((token, at, list) => {
          const column = columnAt(list, at, all);
          return column === undefined ? token : { kind: 'name', text: shown.get(column) ?? `(${column})` };
        }),
      );
    const isShown = ({ columns }: { columns: readonly string[] }) => columns.every((name) => shown.has(name));
    const named = (columns: readonly string[]) => columns.flatMap((name) => shown.get(name) ?? []);
    const hidden = new Map([...shown].map(([inner, outer]) => [outer, inner]));
    // A row that the view does not show could not be read back through it.
    const condition =
      end < 0 ? [] : [{ name: 'the condition of the view', anyOf: [textOf(withoutQualifiers(tokens.slice(end + 1)))] }];
    return {
      ...view,
      columns: view.columns.map((column) => {
        const inner = columnOf(under, hidden.get(column.name) ?? '');
        if (inner === undefined) return { ...column, isGenerated: true, default: undefined };
        return { ...inner, name: column.name, default: column.default ?? (inner.default && renamed(inner.default)) };
      }),
      primaryKey: isShown({ columns: under.primaryKey }) ? named(under.primaryKey) : [],
      uniques: under.uniques.map((one) => ({
        ...one,
        columns: named(one.columns),
        expressions: one.expressions?.map(renamed),
        where: one.where && renamed(one.where),
      })),
      foreignKeys: under.foreignKeys.filter(isShown).map((one) => ({ ...one, columns: named(one.columns) })),
      checks: [...under.checks, ...condition].map(({ name, anyOf }) => ({
        name,
        anyOf: anyOf.map((sql) => (name === condition[0]?.name ? `(${renamed(sql)}) is true` : renamed(sql))),
      })),
      hasInsertTrigger: under.hasInsertTrigger,
      triggers: under.triggers,
      base: {
        table: under.base?.table ?? under,
        columns: new Map([...hidden].map(([outer, inner]) => [outer, under.base?.columns.get(inner) ?? inner])),
      },
    };
  }
}

/** Without what stands before the dots in the names of columns. A table's schema stays. */
function withoutQualifiers(tokens: readonly Token[]): Token[] {
  const from = tokens.findLastIndex((_, at) => says(tokens, at, 'from'));
  return tokens.filter(
    (_, at) =>
      (from > 0 && says(tokens, 0, 'select') && at > from) || !(says(tokens, at, '.') || says(tokens, at + 1, '.')),
  );
}

function selectIn(sql: string): SelectFromStatement | undefined {
  try {
    const statement = parser().parseFirst(sql);
    return statement.type === 'select' ? statement : undefined;
  } catch {
    return undefined;
  }
}

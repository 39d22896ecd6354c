// The engine with no disk behind it. The journal and the sweep are tested in packages/node.
export * from '../src/entries/browser.ts';

/**
 * Tables in memory that enforce their references, as a SQL database does. `links` maps a field to the table that it
 * points at. `log` lists each request.
 */
export function database() {
  const tables = new Map();
  const log = [];
  let lastId = 0;
  const idsIn = (value) => [value].flat().flatMap((item) => (item == null ? [] : [item.id ?? item]));

  function store(name, links = {}, { batches = true } = {}) {
    const rows = new Map();
    tables.set(name, { rows, links });
    const insert = (list) => {
      for (const [field, target] of Object.entries(links)) {
        const missing = list.flatMap((attrs) => idsIn(attrs[field])).find((id) => !tables.get(target).rows.has(id));
        if (missing !== undefined) throw new Error(`${name}.${field} points at no ${target} ${missing}`);
      }
      log.push(`insert ${list.length} ${name}`);
      return list.map((attrs) => {
        const row = { ...attrs, id: ++lastId };
        rows.set(row.id, row);
        return { ...row };
      });
    };
    const remove = (list) => {
      const ids = new Set(list.map(({ id }) => id));
      for (const [other, table] of tables) {
        for (const [field, target] of Object.entries(table.links)) {
          const blocks = (row) => !(other === name && ids.has(row.id)) && idsIn(row[field]).some((id) => ids.has(id));
          if (target === name && [...table.rows.values()].some(blocks)) throw new Error(`rows in ${other} point at it`);
        }
      }
      log.push(`delete ${list.length} ${name}`);
      for (const id of ids) rows.delete(id);
    };
    return {
      create: async (attrs) => insert([attrs])[0],
      delete: async (record) => remove([record]),
      ...(batches && { createMany: async (list) => insert(list), deleteMany: async (list) => remove(list) }),
    };
  }

  const rows = (name) => [...tables.get(name).rows.values()];
  const row = (name, id) => tables.get(name).rows.get(id);
  const size = () => [...tables.values()].reduce((sum, table) => sum + table.rows.size, 0);
  return { store, log, rows, row, size };
}

/** The error of a call, sync or async. */
export async function failure(run) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  throw new Error('It did not fail.');
}

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

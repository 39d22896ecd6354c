import type { Store } from 'fixturesmith';

let lastId = 0;

/** Each request that the tables got, such as `insert 10`. */
export const requests: string[] = [];

/** A table in memory, which generates the `id`. */
export function table<Attrs extends object>(): Store<Attrs, Attrs & { id: number }> {
  const insert = (list: Attrs[]) => {
    requests.push(`insert ${list.length}`);
    return list.map((attrs) => ({ ...attrs, id: ++lastId }));
  };
  const remove = (list: unknown[]) => requests.push(`delete ${list.length}`);
  return {
    create: (attrs) => insert([attrs])[0] as Attrs & { id: number },
    createMany: insert,
    delete: (record) => remove([record]),
    deleteMany: remove,
  };
}

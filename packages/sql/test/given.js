import { ID, openScope, plain } from './values/support.js';

/** `ID` stands for a key that counts, and `x -> t` for a foreign key. `exec` runs on another connection. */
export async function given(dialect, ddl, names, options) {
  const id = dialect === 'sqlite' ? `${ID.sqlite} autoincrement` : ID[dialect];
  const tables = ddl.replace(/\bID\b/g, id).replace(/(\w+) -> (\w+)/g, 'foreign key ($1) references $2 (id)');
  const place = await plain(dialect, tables);
  const open = () => openScope(Object.fromEntries(names.map((name) => [name, place.table(name, options)])));
  return { ...place, exec: place.outside.exec, factory: open(), open };
}

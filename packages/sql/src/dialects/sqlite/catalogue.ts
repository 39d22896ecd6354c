/** Every table, key and foreign key of a SQLite database, in one statement. */

const flag = (condition: string) => `json(iif(${condition}, 'true', 'false'))`;
const list = (item: string, from: string) => `json((select json_group_array(${item}) from ${from}))`;

// The order of the tests is that of SQLite's own rules for a column's affinity.
const FAMILY = `case
  when c.type like '%int%' then 'number'
  when c.type like '%char%' or c.type like '%clob%' or c.type like '%text%' or c.type like 'uuid' then 'text'
  when c.type like '%blob%' or c.type = '' then 'bytes'
  when c.type like '%date%' or c.type like '%time%' then 'time'
  else 'other' end`;

// Any other primary key has an index.
const IS_ROWID = "c.pk = 1 and not exists (select 1 from pragma_index_list(t.name, 'main') where origin = 'pk')";

const HAS_ROWID = `not exists (select 1 from pragma_index_list(t.name, 'main') i where origin = 'pk'
  and not exists (select 1 from pragma_index_xinfo(i.name, 'main') where cid = -1))`;
const ROWID = { name: '_rowid_', type: 'integer', family: 'number', notNull: true, default: null, counts: true };

const COLUMNS = list(
  `json_object('name', c.name, 'type', c.type, 'family', ${FAMILY}, 'notNull', ${flag('c."notnull" or c.pk')},
    'default', c.dflt_value, 'counts', ${flag(IS_ROWID)})`,
  "pragma_table_xinfo(t.name, 'main') c",
);

const UNIQUES = list(
  list('name', "pragma_index_info(i.name, 'main')"),
  `pragma_index_list(t.name, 'main') i
    where i."unique" and not i.partial and not exists (select 1 from pragma_index_info(i.name, 'main') where name is null)`,
);

const PARTS = "(select * from pragma_foreign_key_list(t.name, 'main') where id = f.id order by seq)";

const FOREIGN_KEYS = list(
  `json_object('name', null, 'columns', ${list('"from"', PARTS)}, 'target', lower(f."table"),
    'references', json(iif(f."to" is null, 'null', ${list('"to"', PARTS)})), 'onDelete', f.on_delete,
    'isDeferrable', ${flag("t.sql like '%initially%deferred%'")})`,
  "pragma_foreign_key_list(t.name, 'main') f where f.seq = 0",
);

/** One number serves every table. */
export const REVISION = "(select schema_version || '' from pragma_schema_version)";

export const TABLES: string = list(
  `json_object('id', lower(t.name), 'revision', ${REVISION}, 'schema', 'main', 'name', t.name,
    'replacesRows', ${flag("t.sql like '%conflict%replace%'")},
    'isVisible', json('true'), 'columns', ${COLUMNS},
    'address', json(iif(${HAS_ROWID}, '${JSON.stringify([ROWID])}', '[]')),
    'primaryKey', ${list('name', "(select name from pragma_table_info(t.name, 'main') where pk order by pk)")},
    'uniques', ${UNIQUES}, 'foreignKeys', ${FOREIGN_KEYS})`,
  "main.sqlite_schema t where t.type = 'table' and t.rootpage > 0 and substr(t.name, 1, 7) <> 'sqlite_'",
);

/** Every table, key and foreign key of a PostgreSQL database, in one statement. */

const names = (table: string, numbers: string) => `array(
  select a.attname from unnest(${numbers}) with ordinality n(number, at)
  join pg_attribute a on a.attrelid = ${table} and a.attnum = n.number order by n.at)`;

// An identity's sequence depends on its column, and a default depends on its sequence.
const SEQUENCE = `select q.* from pg_sequence q where (a.attidentity <> '' or d.oid is not null) and q.seqrelid = any(array(
    select objid from pg_depend where refclassid = 'pg_class'::regclass and refobjid = a.attrelid
      and refobjsubid = a.attnum and deptype = 'i'
    union all select refobjid from pg_depend where classid = 'pg_attrdef'::regclass and objid = d.oid)) limit 1`;

const COLUMNS = `array(
  select json_build_object(
    'name', a.attname,
    'type', format_type(a.atttypid, -1),
    'family', case
      when t.typcategory = 'S' or t.typname in ('uuid', 'json', 'jsonb') then 'text'
      when t.typcategory = 'N' then 'number'
      when t.typname in ('timestamp', 'timestamptz') then 'time'
      when t.typname = 'bytea' then 'bytes'
      else 'other' end,
    'notNull', a.attnotnull,
    'default', pg_get_expr(d.adbin, d.adrelid),
    'counts', t.typcategory = 'N'
      and (a.attidentity <> '' or coalesce(pg_get_expr(d.adbin, d.adrelid) like 'nextval(%', false)),
    'isUnordered', coalesce(q.seqcache > 1 or q.seqincrement < 0 or q.seqcycle, true),
    'counter', case when q.seqincrement > 0 and not q.seqcycle then q.seqrelid::text end)
  from pg_attribute a join pg_type t on t.oid = a.atttypid
  left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
  left join lateral (${SEQUENCE}) q on true
  where a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped order by a.attnum)`;

const INDEXED = names('c.oid', '(i.indkey::int2[])[0:i.indnkeyatts - 1]');

// A constraint has an operator of its own. It compares by the parent's collation if that takes unequal texts for equal.
const CASTS = `array(
  select concat(
    (select '::' || format_type(t.oid, -1) from pg_operator o join pg_type t on t.oid = o.oprright
      where o.oid = n.operator and t.typcategory = 'S' and (t.oid <> a.atttypid or t.oid <> p.atttypid)),
    (select format(' collate %s.%I', l.collnamespace::regnamespace, l.collname) from pg_collation l
      where a.attcollation <> p.attcollation and l.oid = coalesce(
        (select oid from pg_collation where oid = p.attcollation and not collisdeterministic), a.attcollation)))
  from unnest(f.conkey, f.confkey, f.conpfeqop) with ordinality n(own, theirs, operator, at)
  join pg_attribute a on a.attrelid = f.conrelid and a.attnum = n.own
  join pg_attribute p on p.attrelid = f.confrelid and p.attnum = n.theirs order by n.at)`;

// A foreign key of a partitioned table is repeated for each partition, with a parent.
const FOREIGN_KEYS = `array(
  select json_build_object(
    'name', f.conname,
    'columns', ${names('f.conrelid', 'f.conkey')},
    'target', f.confrelid::text,
    'references', ${names('f.confrelid', 'f.confkey')},
    'isDeferrable', f.condeferrable,
    'casts', ${CASTS},
    'onDelete', case f.confdeltype when 'c' then 'CASCADE' when 'n' then 'SET NULL' when 'd' then 'SET DEFAULT' else '' end)
  from pg_constraint f where f.conrelid = c.oid and f.contype = 'f' and f.conparentid = 0 order by f.conname)`;

/** Each foreign key puts triggers on both of its tables, so the sum of their numbers changes with it. */
export function revisionOf(tables: string): string {
  return `(select coalesce(sum(g.oid::int8), 0) from pg_trigger g where g.tgrelid = ${tables})`;
}

export const TABLES: string = `array(
  select json_build_object(
    'id', c.oid::text,
    'revision', ${revisionOf('c.oid')}::text,
    'schema', s.nspname,
    'name', c.relname,
    'isVisible', pg_table_is_visible(c.oid),
    'isPartitioned', c.relkind = 'p',
    'partitionOf', (select inhparent::text from pg_inherits where inhrelid = c.oid and c.relispartition),
    'veil', case when not (has_table_privilege(c.oid, 'select') and has_schema_privilege(s.oid, 'usage')) then 'privilege'
      when row_security_active(c.oid) then 'policy' end,
    'rewritesRows', exists (select from pg_trigger g where g.tgrelid = c.oid and g.tgtype & 7 = 7),
    'runsOnDelete', c.relhasrules
      or exists (select from pg_trigger g where g.tgrelid = c.oid and g.tgtype & 8 = 8 and not g.tgisinternal),
    'isLockable', has_table_privilege(c.oid, 'update') and not c.relrowsecurity,
    'columns', ${COLUMNS},
    'primaryKey', coalesce((select ${INDEXED} from pg_index i where i.indrelid = c.oid and i.indisprimary), '{}'),
    'uniques', array(
      select to_json(${INDEXED}) from pg_index i
      where i.indrelid = c.oid and i.indisunique and i.indisvalid and i.indpred is null and i.indexprs is null
      order by i.indexrelid),
    'foreignKeys', ${FOREIGN_KEYS})
  from pg_class c join pg_namespace s on s.oid = c.relnamespace
  where c.relkind in ('r', 'p') and s.nspname not in ('pg_catalog', 'information_schema'))`;

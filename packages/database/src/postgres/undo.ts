/** The functions that take a copy back to a mark, by the log that `log.ts` describes. */

export const UNDOING = `
-- Whatever would act on a write to these tables, with the clauses of ALTER TABLE that switch it off and on again. In the
-- replica role that is seldom anything.
create function fixturesmith.obstacles(tables oid[]) returns table (target oid, off text, back text) language plpgsql as $$
declare
  is_replica boolean := current_setting('session_replication_role') = 'replica';
  firing "char"[] := case when is_replica then '{A,R}' else '{A,O}' end;
  family oid[];
begin
  if not is_replica then
    family := tables || array(select relid::oid from unnest(tables) t, pg_partition_ancestors(t));
  end if;
  return query
    select rel, format('disable %s %I', kind, name) as off,
      format('enable %s %s %I', case state when 'A' then 'always' when 'R' then 'replica' end, kind, name) as back
    from (
      select tgrelid, 'trigger', tgname, tgenabled from pg_trigger
        where tgrelid = any(tables) and not tgisinternal and tgname not in ('fixturesmith_rows', 'fixturesmith_truncate')
      union all select ev_class, 'rule', rulename, ev_enabled from pg_rewrite where ev_class = any(tables)
    ) actors (rel, kind, name, state) where state = any(firing)
    union all
    select t, 'no force row level security', 'force row level security' from unnest(tables) t where row_security_active(t)
    union all
    select conrelid, format('drop constraint %I', conname), format('add constraint %I %s; comment on constraint %I on %s is %L',
      conname, pg_get_constraintdef(oid), conname, conrelid::regclass, obj_description(oid, 'pg_constraint'))
    from (
      select oid, conrelid, conname from pg_constraint
        where not is_replica and contype = 'f' and conparentid = 0 and array[conrelid, confrelid] && family
      union all select oid, conrelid, conname from pg_constraint
        where conrelid = any(tables) and contype = 'c' and not convalidated and coninhcount = 0
    ) constraints;
end $$;

-- The statement of one step of an undo. Its parameter is an array: of places for 'place', and otherwise of images.
create function fixturesmith.statement(kind text, rel regclass) returns text language plpgsql as $$
begin
  if kind = 'place' then
    return format('delete from only %s where ctid = any($1::tid[])', rel);
  elsif kind = 'surplus' then
    return format('delete from only %1$s where ctid = any(array(select place from (
        select t.ctid as place, s.count, row_number() over (partition by s.image) as nth
        from only %1$s t join (select image, count(*) from unnest($1::text[]) image group by 1) s
        on s.image = fixturesmith.image(t.*) collate "C") found
      where nth <= count))', rel);
  end if;
  return format('insert into %s %s overriding system value select %s from unnest($1::text[]::%s[])',
      rel, '(' || names || ')', names, (select reltype::regtype from pg_class where oid = rel))
    from (
      select string_agg(quote_ident(attname), ', ') as names from pg_attribute
      where attrelid = rel and attnum > 0 and not attisdropped and attgenerated = '') columns;
end $$;

-- What runs a step. Planning one costs more than running it, so each is prepared once, and lasts until the next cover().
create function fixturesmith.step(kind text, rel oid, list text, prepared text[]) returns text language plpgsql as $$
declare name text := kind || '_' || rel::text;
begin
  if name <> all(prepared) then execute format('prepare %s as %s', name, fixturesmith.statement(kind, rel)); end if;
  return format('execute %s(%L)', name, list);
end $$;

-- Undoes the entries above a level. Its own writes are logged too, so a row that it deletes in error is put back.
-- Returns whether it ran DDL.
create function fixturesmith.undo(above int) returns boolean language plpgsql as $$
declare
  tables oid[] := '{}';
  places text[] := '{}';
  is_quiet boolean := current_setting('fixturesmith.is_quiet');
  afterwards text[] := '{}';
  prepared text[];
  item record;
  statement text;
begin
  for item in select rel, bool_or(sign = 0) as has_gap, array_agg(place) filter (where place is not null) as places
    from fixturesmith.log where level > above group by rel
  loop
    -- The table has been dropped.
    continue when pg_relation_filenode(item.rel) is null;
    if item.has_gap then
      raise 'a table was written to with its triggers off, or truncated while a policy hid its rows';
    end if;
    tables := tables || item.rel;
    places := array_append(places, item.places::text);
    -- That depends on the account too, which may change with no DDL in this database.
    is_quiet := is_quiet and not row_security_active(item.rel);
  end loop;
  if not found then return false; end if;
  if not is_quiet then
    for item in select * from fixturesmith.obstacles(tables) loop
      execute format('alter table %s %s', item.target::regclass, item.off);
      afterwards := afterwards || format('alter table %s %s', item.target::regclass, item.back);
    end loop;
  end if;
  prepared := array(select name from pg_prepared_statement());
  -- New rows are nearly always where they were written, which spares a search.
  for nth in 1..cardinality(tables) loop
    if places[nth] is not null then execute fixturesmith.step('place', tables[nth], places[nth], prepared); end if;
  end loop;
  for item in select rel, case when net > 0 then 'surplus' else 'missing' end as kind, array_agg(image) as images
    from (
      select rel, image collate "C", sum(sign), generate_series(1, abs(sum(sign)))
      from fixturesmith.log where level > above and rel = any(tables) group by 1, 2
    ) sums (rel, image, net)
    -- Surplus rows go first, since they may hold the keys of the missing.
    group by 2, 1 order by 2 desc
  loop
    execute fixturesmith.step(item.kind, item.rel, item.images::text, prepared);
  end loop;
  if afterwards <> '{}' then set constraints all immediate; end if;
  foreach statement in array afterwards loop execute statement; end loop;
  delete from fixturesmith.log where level > above;
  return afterwards <> '{}';
end $$;

-- Sets every sequence, which costs less than reading them to see which have moved. Returns whether it ran DDL.
create function fixturesmith.rewind(counters fixturesmith.positions) returns boolean language plpgsql as $$
declare
  cached regclass;
  has_altered boolean := false;
begin
  for cached in select seqrelid from pg_sequence where seqcache > 1 loop
    continue when array_position(counters.rels, cached::oid) is null;
    -- Only this makes other sessions give up the numbers that they have in hand.
    execute format('alter sequence %s restart', cached);
    has_altered := true;
  end loop;
  perform setval(unnest(counters.rels), unnest(counters.last_values), unnest(counters.are_called));
  return has_altered;
end $$;`;

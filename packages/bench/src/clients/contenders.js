/** Each client, with the insert and the delete that its users would write. `insert` gives the new row's key. */
import { PGlite } from '@electric-sql/pglite';
import Sqlite from 'better-sqlite3';
import { fromTables } from 'fixturesmith/sql';
import { fromEntities } from 'fixturesmith/typeorm';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import { DataSource, EntitySchema } from 'typeorm';

export const TABLES = ['teams', 'users', 'posts'];

const contender = (client, parts) => ({ factories: fromTables(client, TABLES), ...parts });

function viaKnex(client, connection) {
  const db = knex({ client, connection, useNullAsDefault: true });
  const returning = async (table, row) => (await db(table).insert(row).returning('*'))[0].id;
  return contender(db, {
    insert: client === 'mysql2' ? async (table, row) => (await db(table).insert(row))[0] : returning,
    remove: (table, id) => db(table).where({ id }).delete(),
    close: () => db.destroy(),
  });
}

function viaKysely(dialect) {
  const db = new Kysely({ dialect });
  const into = (table, row) => db.insertInto(table).values(row);
  return contender(db, {
    insert: async (table, row) =>
      dialect instanceof MysqlDialect
        ? Number((await into(table, row).executeTakeFirst()).insertId)
        : (await into(table, row).returningAll().executeTakeFirst()).id,
    remove: (table, id) => db.deleteFrom(table).where('id', '=', id).execute(),
    close: () => db.destroy(),
  });
}

async function viaTypeorm(options) {
  const id = { type: Number, primary: true, generated: true };
  const entity = (name, text, parent) =>
    new EntitySchema({
      name: `${name}s`,
      columns: {
        id,
        [text]: { type: 'varchar', length: 80 },
        created_at: { type: Date, createDate: true },
        ...(parent && { [`${parent}_id`]: { type: Number } }),
      },
      relations: parent && {
        [parent]: { type: 'many-to-one', target: `${parent}s`, joinColumn: { name: `${parent}_id` } },
      },
    });
  const entities = {
    teams: entity('team', 'name'),
    users: entity('user', 'email', 'team'),
    posts: entity('post', 'title', 'user'),
  };
  const db = await new DataSource({ ...options, entities: Object.values(entities) }).initialize();
  return {
    factories: fromEntities(db, entities),
    // `save` would add a transaction to each.
    insert: async (table, row) => (await db.manager.insert(entities[table], row)).identifiers[0].id,
    remove: (table, key) => db.manager.delete(entities[table], key),
    close: () => db.destroy(),
  };
}

const insertText = (table, row, mark) =>
  `insert into ${table} (${Object.keys(row)}) values (${Object.keys(row).map(mark)})`;
const numbered = (_, at) => `$${at + 1}`;

const viaPg = (db, close) =>
  contender(db, {
    insert: async (table, row) =>
      (await db.query(`${insertText(table, row, numbered)} returning *`, Object.values(row))).rows[0].id,
    remove: (table, id) => db.query(`delete from ${table} where id = $1`, [id]),
    close,
  });

export const ON_POSTGRES = {
  pg: (url, pool = new pg.Pool({ connectionString: url })) => viaPg(pool, () => pool.end()),
  postgres: (url, sql = postgres(url)) =>
    contender(sql, {
      insert: async (table, row) => (await sql`insert into ${sql(table)} ${sql(row)} returning *`)[0].id,
      remove: (table, id) => sql`delete from ${sql(table)} where id = ${id}`,
      close: () => sql.end(),
    }),
  Knex: (url) => viaKnex('pg', url),
  Kysely: (url) => viaKysely(new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) })),
  TypeORM: (url) => viaTypeorm({ type: 'postgres', url }),
};

export async function viaPglite(statements) {
  const db = new PGlite();
  await db.exec(statements);
  return { ...viaPg(db, () => db.close()), query: async (text) => (await db.query(text)).rows };
}

export const ON_MYSQL = {
  mysql2: (url, pool = mysql.createPool(url).promise()) =>
    contender(pool, {
      insert: async (table, row) =>
        (
          await pool.query(
            insertText(table, row, () => '?'),
            Object.values(row),
          )
        )[0].insertId,
      remove: (table, id) => pool.query(`delete from ${table} where id = ?`, [id]),
      close: () => pool.end(),
    }),
  Knex: (url) => viaKnex('mysql2', url),
  Kysely: (url) => viaKysely(new MysqlDialect({ pool: mysql.createPool(url) })),
  TypeORM: (url) => viaTypeorm({ type: 'mariadb', url }),
};

export const ON_SQLITE = {
  'better-sqlite3': (file, db = new Sqlite(file)) =>
    contender(db, {
      insert: (table, row) =>
        db.prepare(`${insertText(table, row, () => '?')} returning *`).all(Object.values(row))[0].id,
      remove: (table, id) => db.prepare(`delete from ${table} where id = ?`).run(id),
      close: () => db.close(),
    }),
  Knex: (filename) => viaKnex('better-sqlite3', { filename }),
  Kysely: (file) => viaKysely(new SqliteDialect({ database: new Sqlite(file) })),
  TypeORM: (database) => viaTypeorm({ type: 'better-sqlite3', database }),
};

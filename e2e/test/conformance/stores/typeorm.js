import { fromEntity } from 'fixturesmith/typeorm';
import { DataSource, DefaultNamingStrategy, EntitySchema } from 'typeorm';

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

class SnakeCase extends DefaultNamingStrategy {
  columnName = (property, given) => given ?? snake(property);
}

function declare(dialect) {
  const id = { type: Number, primary: true, generated: true };
  const [text, number] = [{ type: 'text' }, { type: Number }];
  const short = (length) => ({ type: 'varchar', length });
  const to = (target, name = `${target}_id`) => ({ type: 'many-to-one', target, joinColumn: { name } });
  const toAccount = (name) => ({
    ...to('account'),
    joinColumn: [
      { name: 'team_id', referencedColumnName: 'teamId' },
      { name, referencedColumnName: 'code' },
    ],
  });
  const all = {
    team: [{ id, name: short(40) }],
    user: [
      {
        id,
        email: { ...text, unique: true },
        name: text,
        role: { ...text, default: 'member' },
        teamId: number,
        pinnedId: { ...number, nullable: true },
      },
      { team: to('team'), pinned: to('post', 'pinned_id') },
    ],
    post: [{ id, title: text, userId: number }, { user: to('user') }],
    tag: [{ id: { type: 'uuid', primary: true, ...(dialect !== 'postgres' && { generated: 'uuid' }) }, label: text }],
    postTag: [
      { postId: { ...number, primary: true }, tagId: { type: 'uuid', primary: true } },
      { post: to('post'), tag: to('tag') },
    ],
    node: [
      { id, parentId: { ...number, name: 'Parent Id' }, label: { ...text, name: 'select' } },
      { parent: to('node', 'Parent Id') },
      { tableName: 'Tree Nodes' },
    ],
    folder: [{ id, name: text, parentId: { ...number, nullable: true } }, { parent: to('folder', 'parent_id') }],
    account: [{ teamId: { ...number, primary: true }, code: { ...short(12), primary: true } }, { team: to('team') }],
    invoice: [
      {
        id: { ...id, type: dialect === 'sqlite' ? Number : 'bigint' },
        teamId: number,
        payer: short(12),
        payee: short(12),
      },
      { payerAccount: toAccount('payer'), payeeAccount: toAccount('payee'), team: to('team') },
      dialect === 'postgres' ? { schema: 'billing' } : {},
    ],
    hen: [{ id, eggId: number }, { egg: to('egg') }],
    egg: [{ id, henId: number }, { hen: to('hen') }],
  };
  const entityOf = (name, [columns, relations, more]) =>
    new EntitySchema({ name, tableName: `${snake(name)}s`, columns, relations, ...more });
  return Object.fromEntries(Object.entries(all).map(([name, parts]) => [name, entityOf(name, parts)]));
}

export async function connect({ dialect, url }, log) {
  const all = declare(dialect);
  const quiet = () => {};
  const dataSource = new DataSource({
    ...(dialect === 'sqlite' ? { type: 'better-sqlite3', database: url } : { type: dialect, url }),
    entities: Object.values(all),
    namingStrategy: new SnakeCase(),
    logger: { logQuery: (statement) => log(statement), logQueryError: quiet, log: quiet },
  });
  await dataSource.initialize();
  return {
    define: (name, options) => fromEntity(dataSource, all[name], options),
    run: (statement) => dataSource.query(statement),
    close: () => dataSource.destroy(),
  };
}

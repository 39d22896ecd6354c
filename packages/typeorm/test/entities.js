/** An application's entities. The decorators are called as the compiler would call them, so that both TypeORMs can be used. */

export function declare(orm, shapes) {
  const { Column, PrimaryGeneratedColumn: Key, ManyToOne, ManyToMany } = orm;
  const decorate = (type, onClass, members) => {
    for (const [name, decorators] of Object.entries(members)) {
      for (const decorator of [decorators].flat()) decorator(type.prototype, name);
    }
    for (const decorator of onClass) decorator(type);
    return type;
  };
  const entity = (type, members, ...more) => decorate(type, [orm.Entity(), ...more], members);
  const text = (more) => Column('varchar', { length: 80, ...more });
  const required = { nullable: false };
  const events = [];

  class Base {}
  decorate(Base, [], { id: Key(), createdAt: orm.CreateDateColumn(), version: orm.VersionColumn() });

  class Point {}
  decorate(Point, [], { lat: Column('float') });
  class Address {
    line() {
      return `${this.street}, ${this.city}`;
    }
  }
  decorate(Address, [], { street: text(), city: text(), zip: text({ nullable: true }), geo: Column(() => Point) });

  class Team extends Base {}
  entity(Team, {
    name: text({ unique: true }),
    address: Column(() => Address),
    users: orm.OneToMany(() => User, 'team'),
  });

  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  const sealed = {
    to: (plain) => plain && `sealed:${plain}`,
    from(stored) {
      if (stored !== null && !stored.startsWith('sealed:')) throw new Error('bad seal');
      return stored?.slice(7);
    },
  };
  class User extends Base {
    locale = 'en';
    set plainPassword(password) {
      this.password = password;
    }
    hash() {
      this.password = `hashed:${this.password.slice(0, 20)}`;
    }
    welcome() {
      events.push(`welcome ${this.id}`);
    }
  }
  entity(User, {
    email: text({ name: 'email_address', unique: true }),
    password: text({ select: false }),
    locale: text(),
    role: Column('simple-enum', { enum: ['member', 'admin'], default: 'member' }),
    secret: Column('text', { transformer: sealed }),
    balance: Column('integer', { transformer: { to: (money) => money?.cents, from: (cents) => new Money(cents) } }),
    deletedAt: orm.DeleteDateColumn(),
    team: ManyToOne(() => Team, 'users', required),
    teamKey: orm.RelationId('team'),
    hash: orm.BeforeInsert(),
    welcome: orm.AfterInsert(),
  });

  class Profile {}
  entity(Profile, {
    userId: orm.PrimaryColumn('integer'),
    user: [orm.OneToOne(() => User), orm.JoinColumn()],
    bio: text(),
  });

  class Tag {}
  entity(Tag, { id: Key('uuid'), label: text(), posts: ManyToMany(() => Post, 'tags') });

  class Post {}
  entity(Post, {
    id: Key(),
    title: text(),
    isDraft: Column(Boolean),
    postedAt: Column(Date),
    day: Column('date'),
    words: Column('simple-array'),
    meta: Column('simple-json'),
    kind: Column('simple-enum', { enum: [1, 2] }),
    author: ManyToOne(() => User, { ...required, lazy: true }),
    tags: [ManyToMany(() => Tag, 'posts'), orm.JoinTable()],
  });

  class Page {
    id = 0;
    slug = '';
    title = 'Untitled';
    note = '';
  }
  entity(Page, {
    id: Key(),
    slug: text({ unique: true }),
    title: text({ unique: true }),
    note: text(),
    code: text({ unique: true, nullable: true }),
    ...Object.fromEntries(shapes.map((shape) => [shape, Column(shape)])),
  });
  class Visit {
    id = '';
  }
  entity(Visit, {
    id: Key('uuid'),
    page: [ManyToOne(() => Page, required), orm.JoinColumn({ referencedColumnName: 'code' })],
  });

  class Login {
    prepare() {
      this.digest = this.salted();
    }
    salted() {
      return this.pin.trim() + this.realm.trim();
    }
  }
  entity(Login, {
    id: Key(),
    digest: text({ nullable: true }),
    realm: text({ nullable: true }),
    prepare: orm.BeforeInsert(),
  });

  class Asset {}
  entity(Asset, { id: Key(), name: text() }, orm.TableInheritance({ column: { type: 'varchar', name: 'kind' } }));
  class Photo extends Asset {}
  decorate(Photo, [orm.ChildEntity('photo')], { width: Column('integer') });
  class Comment {}
  entity(Comment, { id: Key(), asset: ManyToOne(() => Asset, required) });

  const tree = (type, kind) =>
    entity(type, { id: Key(), name: text(), parent: orm.TreeParent(), children: orm.TreeChildren() }, orm.Tree(kind));
  const id = { type: Number, primary: true, generated: true };
  const Pad = new orm.EntitySchema({ name: 'Pad', columns: { id } });
  const Note = new orm.EntitySchema({
    name: 'Note',
    columns: { id, body: { type: 'text', name: 'note_body' } },
    relations: { pad: { type: 'many-to-one', target: 'Pad', nullable: false } },
  });

  class Audit {
    listenTo = () => Comment;
    beforeInsert = ({ entity: { id } }) => events.push(`before ${id}`);
    afterInsert = async ({ manager, entityId }) =>
      events.push(`found ${await manager.countBy(Comment, { id: entityId })}`);
  }
  orm.EventSubscriber()(Audit);

  const trees = {
    Folder: tree(class Folder {}, 'closure-table'),
    Menu: tree(class Menu {}, 'materialized-path'),
    Chapter: tree(class Chapter {}, 'nested-set'),
  };
  const entities = { Team, User, Profile, Tag, Post, Asset, Photo, Comment, Pad, Note, Page, Visit, Login, ...trees };
  return { entities, subscribers: [Audit], events, Address, Money };
}

import { ref, refMany } from '@fixturesmith/core';
import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { onEachVersion, refTo, required } from './harness.js';

onEachVersion(({ model, scope, Schema, mongoose }) => {
  const ids = (docs) => docs.map((doc) => String(doc._id));
  const blog = () => ({
    Team: model('Team', { name: required(String), members: [{ type: 'ObjectId', ref: 'User' }] }),
    User: model('User', { team: refTo('Team') }),
    Post: model('Post', { author: refTo('User'), editor: refTo('User', { required: false }) }),
  });

  describe('required references', () => {
    test("create a chain of parents, with the set's definition where there is one, and all are deleted", async () => {
      const { Team, User, Post } = blog();
      const factory = scope({ post: fromModel(Post), team: fromModel(Team).fields({ name: 'Ours' }) });
      const post = await factory.post.create();
      expect(post.author).toBeInstanceOf(mongoose.Types.ObjectId);
      expect(post.editor).toBeUndefined();
      await post.populate({ path: 'author', populate: 'team' });
      expect(post.author.team.name).toBe('Ours');
      await factory.$close();
      expect(await Promise.all([Team, User, Post].map((one) => one.countDocuments()))).toEqual([0, 0, 0]);
    });

    test('create nothing when an id or a document is given, or under build', async () => {
      const { Team, User } = blog();
      const factory = scope({ team: fromModel(Team), user: fromModel(User) });
      const team = await factory.team.create();
      expect((await factory.user.create({ team })).team.name).toBe(team.name);
      expect((await factory.user.create({ team: team._id })).team).toEqual(team._id);
      const built = fromModel(User).build({ team: ref(fromModel(Team)) });
      expect(built.populated('team')).toEqual(built.team._id);
      expect(await Team.countDocuments()).toBe(1);
    });

    test('are found in arrays, subdocuments and the gaps of an override', async () => {
      const Tag = model('Tag', {});
      const Item = model('Item', {
        tags: [refTo('Tag')],
        main: required(new Schema({ tag: refTo('Tag') })),
        rows: [{ tag: refTo('Tag'), n: Number }],
      });
      const item = await scope({ item: fromModel(Item) }).item.create({ rows: [{ n: 1 }, { n: 2 }] });
      const used = [...item.tags, item.main.tag, ...item.rows.map((row) => row.tag)];
      expect(ids(used).sort()).toEqual(ids(await Tag.find()).sort());
      expect(used).toHaveLength(4);
    });

    test('follow refPath, and a given document names its own model', async () => {
      const [Photo, Video] = [model('Photo', {}), model('Video', {})];
      const Like = model('Like', {
        on: required('ObjectId', { refPath: 'kind' }),
        kind: required(String, { enum: ['Photo', 'Video'] }),
      });
      const factory = scope({ like: fromModel(Like), video: fromModel(Video) });
      expect(await Photo.exists({ _id: (await factory.like.create()).on })).toBeTruthy();
      expect(await Video.exists({ _id: (await factory.like.create({ kind: 'Video' })).on })).toBeTruthy();
      expect((await factory.like.create({ on: await factory.video.create() })).kind).toBe('Video');
      const video = await factory.video.has(fromModel(Like), 2).create();
      expect(await Like.countDocuments({ on: video._id, kind: 'Video' })).toBe(2);
    });

    test('that form a cycle store both records', async () => {
      const [Org, User] = [model('Org', { owner: refTo('User') }), model('User', { org: refTo('Org') })];
      const user = await scope({ user: fromModel(User) }).user.create();
      expect(await Org.find().lean()).toMatchObject([{ _id: user.org, owner: user._id }]);
      expect(await User.countDocuments()).toBe(1);
    });

    test('to a model that is registered later work from then on', async () => {
      const factory = scope({ pet: fromModel(model('Pet', { owner: refTo('Owner') })) });
      await factory.pet.create();
      const Owner = model('Owner', {});
      expect(await Owner.exists({ _id: (await factory.pet.create()).owner })).toBeTruthy();
    });
  });

  describe('has', () => {
    test('finds its link in the schema, and fills a list of ids', async () => {
      const { Team, User, Post } = blog();
      const users = fromModel(User).has(fromModel(Post), 2, { via: 'author' });
      const team = await scope({ team: fromModel(Team).has(users, 3, { into: 'members' }) }).team.create();
      const members = await User.find({ team: team._id });
      expect(ids((await Team.findById(team._id)).members).sort()).toEqual(ids(members).sort());
      expect([
        members.length,
        await Team.countDocuments(),
        await Post.countDocuments({ author: members[0]._id }),
      ]).toEqual([3, 1, 2]);
    });

    test('fills a list of subdocuments, and uses an optional link', async () => {
      const Club = model('Club', { seats: [{ person: refTo('Person'), role: required(String) }] });
      const Person = model('Person', { club: refTo('Club', { required: false }) });
      const club = await scope({ club: fromModel(Club).has(fromModel(Person), 2, { into: 'seats' }) }).club.create();
      const { seats } = await Club.findById(club._id);
      expect(ids(seats.map((seat) => seat.person)).sort()).toEqual(ids(await Person.find({ club: club._id })).sort());
      expect(seats.map((seat) => typeof seat.role)).toEqual(['string', 'string']);
    });

    test('takes a reference that is filled from a ref param for the same link as that param', async () => {
      const { Team, User } = blog();
      const team = fromModel(Team);
      const user = fromModel(User)
        .params({ employer: ref(team) })
        .fields({ team: ({ params }) => params.employer._id });
      for (const options of [undefined, { via: 'team' }, { via: 'employer' }]) {
        const made = await scope({ team }).team.has(user, 2, options).create();
        expect(await User.countDocuments({ team: made })).toBe(2);
      }
      expect(await Team.countDocuments()).toBe(3);
    });

    test('keeps siblings apart under a compound unique index', async () => {
      const Team = model('Team', {});
      const Slot = model(
        'Slot',
        { team: refTo('Team'), day: required(String, { enum: ['mon', 'tue', 'wed'] }) },
        (schema) => schema.index({ team: 1, day: 1 }, { unique: true }),
      );
      await scope({ team: fromModel(Team).has(fromModel(Slot), 3) }).team.create();
      expect((await Slot.distinct('day')).sort()).toEqual(['mon', 'tue', 'wed']);
    });
  });

  test('refMany fills an array of references', async () => {
    const { Team, User } = blog();
    const team = await scope({ team: fromModel(Team) }).team.create({ members: refMany(fromModel(User), 2) });
    expect(await User.countDocuments({ _id: (await Team.findById(team._id)).members })).toBe(2);
  });
});

/** The files of a small Mongoose application with factory-girl definitions, as CommonJS so that every runner loads it. */
export const app = {
  'app.cjs': `
    const mongoose = require(process.env.MONGOOSE ?? 'mongoose');
    const { factory, MongooseAdapter } = require('fixturesmith/factory-girl');

    const Team = mongoose.model('Team', new mongoose.Schema({ name: { type: String, unique: true } }));
    const User = mongoose.model('User', new mongoose.Schema({ tag: String, fake: String, team: 'ObjectId' }));
    factory.setAdapter(new MongooseAdapter());
    factory.define('team', Team, { name: factory.seq('team', (n) => 'team ' + n) });
    factory.define('user', User, { fake: factory.chance('guid'), team: factory.assoc('team', '_id') });

    /** Something for tests to wait for, that another test makes happen. */
    const signals = {};
    function signal(name) {
      if (!signals[name]) {
        let fire;
        signals[name] = Object.assign(new Promise((resolve) => (fire = resolve)), { fire });
      }
      return signals[name];
    }

    module.exports = {
      factory,
      Team,
      User,
      signal,
      // The driver loads os with import(), which Jest's CommonJS mode lacks.
      connect: () => mongoose.connect(process.env.MONGODB_URI, process.env.JEST_WORKER_ID && { runtimeAdapters: { os: require('node:os') } }),
      disconnect: () => mongoose.disconnect(),
      tags: () => User.distinct('tag'),
      create: (tag) => factory.create('user', { tag }),
      async untilGone(tag) {
        while (await User.exists({ tag }));
      },
    };`,
};

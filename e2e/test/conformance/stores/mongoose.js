import { fromModel } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';

export async function connect({ url }, log) {
  const connection = await mongoose.createConnection(url, { monitorCommands: true }).asPromise();
  connection.getClient().on('commandStarted', ({ commandName }) => log(commandName));
  const text = { type: String, required: true };
  const to = (ref, required = true) => ({ type: mongoose.Schema.Types.ObjectId, ref, required });
  const paths = {
    team: { name: text },
    user: {
      email: { ...text, unique: true },
      name: text,
      role: { ...text, default: 'member' },
      teamId: to('team'),
      pinnedId: to('post', false),
    },
    post: { title: text, userId: to('user') },
  };
  for (const [name, schema] of Object.entries(paths)) await connection.model(name, new mongoose.Schema(schema)).init();
  return { define: (name, options) => fromModel(connection.model(name), options), close: () => connection.close() };
}

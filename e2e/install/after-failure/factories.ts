import * as os from 'node:os';
import { ref } from 'fixturesmith';
import { fromModel } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';

const Shelf = mongoose.model('Shelf', new mongoose.Schema({ label: { type: String, required: true } }));
const Book = mongoose.model(
  'Book',
  new mongoose.Schema({ title: String, shelf: { type: mongoose.Schema.Types.ObjectId, ref: 'Shelf', required: true } }),
);

const book = fromModel(Book).fields({ title: ({ faker }) => faker.book.title(), shelf: ref(fromModel(Shelf)) });

export const factories = { book };
export const disconnect = () => mongoose.disconnect();

export async function connect() {
  const uri = process.env.MONGODB_URI as string;
  // Under Jest's CommonJS mode, newer drivers have to be handed `os`. Older ones refuse the option.
  const options: object = { runtimeAdapters: { os } };
  await mongoose.connect(uri, options).catch(() => mongoose.connect(uri));
}

export async function fail(): Promise<never> {
  throw new Error(`Failed on purpose with ${await Book.countDocuments()} books`);
}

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
export const connect = () => mongoose.connect(process.env.MONGODB_URI as string).then(() => {});
export const disconnect = () => mongoose.disconnect();

export async function fail(): Promise<never> {
  throw new Error(`Failed on purpose with ${await Book.countDocuments()} books`);
}

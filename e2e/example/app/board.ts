// What the application does. The JSON API and the pages are two ways in.
import { isValidObjectId } from 'mongoose';
import { authenticate, Comment, Post, Team, User, type UserDocument } from './models.js';

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

type Input = Record<string, unknown> | undefined;
type ByName = { author: { name: string } };

const text = (value: unknown) => (typeof value === 'string' ? value : '');

export async function findTeam(slug: string) {
  const team = await Team.findOne({ slug });
  if (!team) throw new Refusal(404, 'There is no such team.');
  return team;
}

export async function showTeam(slug: string) {
  const team = await findTeam(slug);
  const members = await User.find({ team: team._id }).sort('name');
  const posts = await Post.find({ author: { $in: members.map(({ _id }) => _id) }, status: 'published' })
    .sort('-createdAt')
    .populate<ByName>('author', 'name');
  return { team, members, posts };
}

export async function signUp(slug: string, input: Input) {
  const team = await findTeam(slug);
  const email = text(input?.email);
  if (await User.exists({ email })) throw new Refusal(409, 'That email address is taken.');
  return User.create({ name: text(input?.name), email, password: text(input?.password), team: team._id });
}

export async function signIn(input: Input) {
  const user = await authenticate(text(input?.email), text(input?.password));
  if (!user) throw new Refusal(401, 'The email address or the password is wrong.');
  return user;
}

async function findPost(id: string) {
  const post = isValidObjectId(id)
    ? await Post.findOne({ _id: id, status: 'published' }).populate<{ author: UserDocument }>('author')
    : null;
  if (!post) throw new Refusal(404, 'There is no such post.');
  return post;
}

export async function showPost(id: string) {
  const post = await findPost(id);
  const comments = await Comment.find({ post: post._id }).sort('createdAt').populate<ByName>('author', 'name');
  return { post, comments };
}

export function writePost(author: UserDocument, input: Input) {
  return Post.create({ title: text(input?.title), body: text(input?.body), author: author._id });
}

export async function removePost(user: UserDocument, id: string) {
  const post = await findPost(id);
  const moderates = user.role === 'admin' && user.team.equals(post.author.team);
  if (!moderates && !post.author.equals(user)) throw new Refusal(403, 'Only its author or an admin can remove a post.');
  await Comment.deleteMany({ post: post._id });
  await post.deleteOne();
}

export async function addComment(author: UserDocument, postId: string, input: Input) {
  const post = await findPost(postId);
  return Comment.create({ body: text(input?.body), post: post._id, author: author._id });
}

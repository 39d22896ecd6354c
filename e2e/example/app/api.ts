import { type ErrorRequestHandler, json, Router } from 'express';
import { addComment, removePost, showPost, showTeam, signIn, signUp, writePost } from './board.js';
import { asRefusal, requireUser, startSession } from './http.js';

export const api = Router().use(json());

api.post('/session', async (request, response) => {
  startSession(request, await signIn(request.body));
  response.sendStatus(204);
});

api.get('/teams/:slug', async (request, response) => {
  const { team, members, posts } = await showTeam(request.params.slug);
  response.json({
    name: team.name,
    members: members.map(({ name, role }) => ({ name, role })),
    posts: posts.map(({ id, title }) => ({ id, title })),
  });
});

api.post('/teams/:slug/members', async (request, response) => {
  const { id, name, role } = await signUp(request.params.slug, request.body);
  response.status(201).json({ id, name, role });
});

api.post('/posts', async (request, response) => {
  const { id, title } = await writePost(await requireUser(request), request.body);
  response.status(201).json({ id, title });
});

api.get('/posts/:id', async (request, response) => {
  const { post, comments } = await showPost(request.params.id);
  response.json({
    title: post.title,
    body: post.body,
    author: post.author.name,
    comments: comments.map(({ body, author }) => ({ body, author: author.name })),
  });
});

api.delete('/posts/:id', async (request, response) => {
  await removePost(await requireUser(request), request.params.id);
  response.sendStatus(204);
});

api.post('/posts/:id/comments', async (request, response) => {
  const { id, body } = await addComment(await requireUser(request), request.params.id, request.body);
  response.status(201).json({ id, body });
});

const sendError: ErrorRequestHandler = (error, _request, response, _next) => {
  const { status, message } = asRefusal(error);
  response.status(status).json({ error: message });
};
api.use(sendError);

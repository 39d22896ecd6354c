import { type ErrorRequestHandler, type Response, Router, urlencoded } from 'express';
import { addComment, findTeam, showPost, showTeam, signIn, signUp } from './board.js';
import { asRefusal, currentUser, requireUser, startSession } from './http.js';
import { Team, type UserDocument } from './models.js';
import { errorView, joinView, layout, postView, signInView, stylesheet, teamView, type View } from './views.js';

async function send(response: Response, view: View, error?: unknown) {
  const refusal = error ? asRefusal(error) : undefined;
  const user = await currentUser(response.req);
  response.status(refusal?.status ?? 200).send(layout(view, user?.name, refusal?.message).markup);
}

/** Takes the user to their team's page, or shows the form again with what went wrong. */
async function enter(response: Response, form: View, attempt: Promise<UserDocument>) {
  try {
    const user = await attempt;
    const team = await Team.findById(user.team).orFail();
    startSession(response.req, user);
    response.redirect(`/teams/${team.slug}`);
  } catch (error) {
    await send(response, form, error);
  }
}

export const pages = Router().use(urlencoded());

pages.get('/', (_request, response) => response.redirect('/sign-in'));
pages.get('/style.css', (_request, response) => response.type('css').send(stylesheet));

pages.get('/sign-in', (_request, response) => send(response, signInView));
pages.post('/sign-in', (request, response) => enter(response, signInView, signIn(request.body)));

pages.get('/teams/:slug', async ({ params }, response) => send(response, teamView(await showTeam(params.slug))));

pages.get('/teams/:slug/join', async ({ params }, response) => {
  const team = await findTeam(params.slug);
  await send(response, joinView(team.name));
});

pages.post('/teams/:slug/join', async ({ params, body }, response) => {
  const team = await findTeam(params.slug);
  await enter(response, joinView(team.name), signUp(team.slug, body));
});

pages.get('/posts/:id', async (request, response) => {
  await send(response, postView(await showPost(request.params.id), Boolean(await currentUser(request))));
});

pages.post('/posts/:id/comments', async (request, response) => {
  const comment = await addComment(await requireUser(request), request.params.id, request.body);
  response.redirect(`/posts/${comment.post}`);
});

const showError: ErrorRequestHandler = (error, _request, response, _next) => send(response, errorView, error);
pages.use(showError);

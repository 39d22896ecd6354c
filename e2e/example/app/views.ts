import type { showPost, showTeam } from './board.js';
import { type Html, html } from './html.js';

export interface View {
  title: string;
  content: Html;
}

const field = (label: string, name: string, type = 'text') =>
  html`<label>${label} <input name="${name}" type="${type}" required></label>`;

const credentials = [field('Email', 'email', 'email'), field('Password', 'password', 'password')];

export const layout = ({ title, content }: View, userName?: string, problem?: string) => html`<!doctype html>
  <html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Noticeboard</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/style.css">
  <header>
    <strong>Noticeboard</strong>
    ${userName ? html`<span>Signed in as ${userName}</span>` : html`<a href="/sign-in">Sign in</a>`}
  </header>
  <main>
    <h1>${title}</h1>
    ${problem && html`<p role="alert">${problem}</p>`}
    ${content}
  </main>
  </html>`;

export const teamView = ({ team, members, posts }: Awaited<ReturnType<typeof showTeam>>): View => ({
  title: team.name,
  content: html`
    <h2>Posts</h2>
    ${posts.length === 0 ? html`<p>Nobody has posted yet.</p>` : ''}
    <ul aria-label="Posts">
      ${posts.map((post) => html`<li><a href="/posts/${post.id}">${post.title}</a> <small>${post.author.name}</small></li>`)}
    </ul>
    <h2>Members</h2>
    <ul aria-label="Members">
      ${members.map(({ name, role }) => html`<li>${name} <small>${role}</small></li>`)}
    </ul>
    <p><a href="/teams/${team.slug}/join">Join this team</a></p>`,
});

export const postView = ({ post, comments }: Awaited<ReturnType<typeof showPost>>, signedIn: boolean): View => ({
  title: post.title,
  content: html`
    <small>By ${post.author.name}</small>
    <p>${post.body}</p>
    <h2>Comments</h2>
    <ul aria-label="Comments">
      ${comments.map(({ body, author }) => html`<li>${body} <small>${author.name}</small></li>`)}
    </ul>
    ${
      signedIn
        ? html`<form method="post" action="/posts/${post.id}/comments">
            <label>Your comment <textarea name="body" rows="3" required></textarea></label>
            <button>Post comment</button>
          </form>`
        : html`<p><a href="/sign-in">Sign in to comment</a></p>`
    }`,
});

export const joinView = (teamName: string): View => ({
  title: `Join ${teamName}`,
  content: html`<form method="post">${field('Name', 'name')} ${credentials} <button>Sign up</button></form>`,
});

export const signInView: View = {
  title: 'Sign in',
  content: html`<form method="post">${credentials} <button>Sign in</button></form>`,
};

export const errorView: View = { title: 'That did not work', content: html`` };

export const stylesheet = `
  body { margin: 0; font: 1rem/1.5 system-ui, sans-serif; color: #1f2430; background: #f6f7f9; }
  header { display: flex; justify-content: space-between; padding: 0.75rem 1.5rem; color: #fff; background: #1f2430; }
  header a { color: inherit; }
  main { max-width: 40rem; margin: 2rem auto; padding: 0 1.5rem; }
  h1 { margin-bottom: 0.25rem; line-height: 1.2; }
  h2 { margin: 2rem 0 0.5rem; font-size: 1.1rem; }
  a { color: #1d4ed8; }
  small { color: #5b6472; }
  ul { padding: 0; list-style: none; }
  li { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; margin-bottom: 0.4rem; }
  li small { flex: none; }
  li, input, textarea, [role='alert'] { padding: 0.6rem 0.8rem; border: 1px solid #d5d9e0; border-radius: 6px; background: #fff; }
  [role='alert'] { color: #991b1b; border-color: #fca5a5; background: #fef2f2; }
  form, label { display: grid; gap: 0.25rem; margin-top: 0.75rem; }
  input, textarea, button { font: inherit; }
  button { justify-self: start; margin-top: 0.75rem; padding: 0.5rem 1rem; border: 0; border-radius: 6px; color: #fff; background: #1d4ed8; }
`;

import { expect, test } from 'vitest';
import { Team, User } from '../../app/models.js';
import { visitor } from '../client.js';

const showTeam = async () => (await visitor().get('/api/teams/team-0').expect(200)).body;

// Both use one address, and neither says what the application creates.
test.for(['Bo', 'Cy'])('%s signs up, and is the only new member', async (name) => {
  await visitor()
    .post('/api/teams/team-0/members')
    .send({ name, email: 'new@example.com', password: 'long enough' })
    .expect(201);

  expect((await showTeam()).members).toEqual([
    { name: 'Ada', role: 'admin' },
    { name, role: 'member' },
  ]);
  expect(await User.countDocuments()).toBe(2);
});

test('the seeded team is renamed', async () => {
  await Team.updateOne({ slug: 'team-0' }, { name: 'Renamed' });

  expect((await showTeam()).name).toBe('Renamed');
});

test('the seeded team has its name and its one member', async () => {
  expect(await showTeam()).toMatchObject({ name: 'Here before', members: [{ name: 'Ada' }] });
});

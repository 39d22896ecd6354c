// Each worker gets a copy of the seeded database: the team "team-0", its admin Ada, her post "Lunch" and one comment.
import { privateDatabase } from 'fixturesmith/database';
import { useDatabase } from 'fixturesmith/vitest';

const database = privateDatabase(process.env.MONGODB_URI);
process.env.MONGODB_URI = database.url;
useDatabase(database);

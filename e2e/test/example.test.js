import { expect, test } from 'vitest';
import { freshMongoUri, withMongo } from '../servers/index.js';
import { audit } from '../support/audit.js';
import { RUNNERS, runExample, runPrivateExample } from '../support/example.js';

test.for(RUNNERS)(
  "the example's %s suite passes and leaves the database as it was",
  { timeout: 180_000 },
  async (runner) => {
    const { code, output, created, deleted, left, harmed } = await runExample(runner);
    expect(code, output).toBe(0);
    expect({ left, harmed, deleted }).toEqual({ left: [], harmed: [], deleted: created });
    expect(created).toBeGreaterThan(15);
  },
);

test("the example's private suite passes, writes nothing to its source and leaves no copy", {
  timeout: 180_000,
}, async () => {
  const { code, output, ...audited } = await runPrivateExample();
  expect(code, output).toBe(0);
  expect(output).toContain('6 passed');
  expect(audited).toMatchObject({ created: 0, deleted: 0, left: [], harmed: [], copies: [] });
});

test('the audit sees a leak, a change, a loss and a copy', async () => {
  const uri = freshMongoUri();
  const notes = (use) => withMongo(uri, (db) => use(db.collection('notes')));
  await notes((rows) => rows.insertMany([{ _id: 'kept' }, { _id: 'changed' }, { _id: 'lost' }]));
  await withMongo(uri, (db) => db.client.db(`${db.databaseName}_copy`).createCollection('notes'));
  const result = await audit(uri, () =>
    notes(async (rows) => {
      await rows.insertMany([{ _id: 'leaked' }, { _id: 'a' }, { _id: 'b' }, { _id: 'c' }]);
      await rows.updateOne({ _id: 'changed' }, { $set: { seen: true } });
      await rows.deleteMany({ _id: { $in: ['a', 'b', 'lost'] } });
    }),
  );
  expect(result).toEqual({
    created: 4,
    deleted: 3,
    copies: [expect.stringMatching(/_copy$/)],
    bystanders: 3,
    left: ['notes leaked', 'notes c'],
    harmed: ['notes changed', 'notes lost'],
  });
});

/** A transaction on a single client of `pg`, whose rollback would otherwise take the application's writes with it. */

type Query = (...args: never[]) => unknown;

const turns = new WeakMap<object, Promise<unknown>>();

/** Gives the work the only way to the client. Everybody else's queries wait until it is done. */
async function hold<C extends { query: Query }>(client: C, work: (own: C) => Promise<void>): Promise<void> {
  const given = Object.getOwnPropertyDescriptor(client, 'query');
  const query = client.query.bind(client);
  const waiting: (() => void)[] = [];
  client.query = (...args: never[]) => {
    const result = new Promise((resolve) => waiting.push(() => resolve((async () => query(...args))())));
    // A cursor or a stream is its own result.
    return (args[0] as { submit?: unknown } | undefined)?.submit ? args[0] : result;
  };
  try {
    await work(Object.create(client, { query: { value: query } }));
  } finally {
    if (given) Object.defineProperty(client, 'query', given);
    else Reflect.deleteProperty(client, 'query');
    for (const send of waiting) send();
  }
}

export function transactAlone<C extends { query(config: { text: string }): Promise<unknown> }>(
  client: C,
  work: (own: C) => Promise<void>,
): Promise<void> {
  const transact = async (own: C) => {
    const run = (text: string) => own.query({ text });
    // Only a transaction can take a savepoint, and the user's own must not be ended.
    const isOpen = await run('savepoint fixturesmith').then(Boolean, () => false);
    if (!isOpen) await run('begin');
    try {
      await work(own);
    } catch (error) {
      await run(isOpen ? 'rollback to fixturesmith' : 'rollback');
      throw error;
    }
    await run(isOpen ? 'release fixturesmith' : 'commit');
  };
  const start = () => hold(client, transact);
  const result = turns.get(client)?.then(start, start) ?? start();
  turns.set(client, result);
  return result;
}

/** A row that a transaction wrote can be seen only through it, for as long as it is open. */

import { cached, clock, shared } from '@fixturesmith/core';
import { type Client, type Session, sessionsOf, transactionIn } from '../../internals.ts';

/** One transaction. Its session may go on to others. */
export class Transaction {
  readonly session: Session;
  private readonly state: object;

  constructor(session: Session, state: object) {
    this.session = session;
    this.state = state;
  }

  get isOpen(): boolean {
    return !this.session.hasEnded && this.session.inTransaction() && transactionIn(this.session) === this.state;
  }

  /** Runs the step after a commit that succeeds, before its caller goes on. The driver has no event for that. */
  afterCommit(step: () => Promise<void>): void {
    const { session } = this;
    const commit = session.commitTransaction;
    session.commitTransaction = async (...args) => {
      const isThis = transactionIn(session) === this.state;
      const result = await commit.apply(session, args);
      if (isThis) await step().catch(() => {});
      return result;
    };
  }
}

const transactions = shared('mongoose.transactions', () => new WeakMap<object, Transaction>());

/** The transaction that is open in the session, if there is one. */
export function transactionOf(given: unknown): Transaction | undefined {
  const session = given as Session | null | undefined;
  if (!session?.inTransaction?.()) return undefined;
  const state = transactionIn(session);
  return cached(transactions, state, () => new Transaction(session, state));
}

/** The client's transactions that have sent something. */
export function openTransactions(client: Client): Transaction[] {
  return sessionsOf(client).flatMap((session) => {
    const transaction = transactionOf(session);
    return transaction?.isOpen && !transactionIn(session).isStarting ? [transaction] : [];
  });
}

/** How long an ordinary transaction is given to end. */
const PATIENCE = 250;

/** Resolves with whether the condition came true in that time. */
export async function endsSoon(hasEnded: () => boolean | Promise<boolean>): Promise<boolean> {
  for (const end = clock.now() + PATIENCE; !(await hasEnded()); await clock.sleep(10)) {
    if (clock.now() > end) return false;
  }
  return true;
}

/** Opening, marking, restoring and closing, as they are for every engine. */

import { FixturesmithError, isOurs, messageOf, realm } from '@fixturesmith/core';
import { forgetCopy, noteCopy, settingsFor, withRealTimers } from '@fixturesmith/node';
import { type Address, serverOf } from './base/address.ts';
import type { Copy, Engine, Undo } from './base/engine.ts';
import { familyOf, newName, sourceOf } from './base/names.ts';
import { sweep } from './sweep.ts';
import type { Ending } from './types.ts';

interface Session {
  readonly copy: Copy;
  readonly source: string;
  /** Outermost first. */
  readonly marks: Undo[];
  /** A restore that failed. Until it is made up for, the copy is not what any mark says. */
  owed?: Undo | undefined;
}

/** One copy of this worker. While that is closed it holds only data, and so keeps none of Jest's sandboxes alive. */
export interface Slot {
  /** The database that the user's URL named. */
  readonly given: string;
  readonly name: string;
  queue: Promise<unknown>;
  session?: Session | undefined;
  hasOpened?: boolean;
}

export interface Target {
  readonly engine: Engine;
  readonly address: Address;
  readonly slot: Slot;
}

/** Runs `work` once the copy's earlier operations have ended. */
function inTurn<T>({ slot, address }: Target, verb: string, work: () => Promise<T>): Promise<T> {
  const result = realm.Promise.resolve(slot.queue).then(() => withRealTimers(work));
  slot.queue = realm.Promise.allSettled([result]).then(() => {});
  return (async () => {
    try {
      return await result;
    } catch (cause) {
      if (isOurs(cause)) throw cause;
      const what = `the private database "${slot.name}" on ${serverOf(address)}`;
      throw new FixturesmithError(`Could not ${verb} ${what}: ${reasonOf(cause)}`, { cause });
    }
  })();
}

/** A refused connection to a host with several addresses has no message of its own. */
function reasonOf(error: unknown): string {
  return messageOf((error as AggregateError | undefined)?.errors?.[0] ?? error);
}

async function start({ engine, address, slot }: Target): Promise<Session> {
  const { keep } = settingsFor({});
  const server = await engine.connect(address);
  try {
    const names = await server.list();
    const source = sourceOf(slot.given, names);
    await sweep(server, names, { address, source, sparesKept: keep !== undefined });
    noteCopy({ name: slot.name, server: serverOf(address), source });
    slot.session = { copy: await server.copy(source, slot.hasOpened === true), source, marks: [] };
    slot.hasOpened = true;
    return slot.session;
  } catch (error) {
    forgetCopy(slot.name);
    await server.end().catch(() => {});
    throw error;
  }
}

export function open(target: Target): Promise<void> {
  return inTurn(target, 'make', async () => {
    if (!target.slot.session) await start(target);
  });
}

export function mark(target: Target): Promise<() => Promise<void>> {
  return inTurn(target, 'mark', async () => {
    const session = target.slot.session ?? (await start(target));
    if (session.owed) await goBack(session, session.owed);
    const undo = await session.copy.mark();
    session.marks.push(undo);
    // Its argument and its result are for the runners. A named parameter would make `afterEach(restore)` wait for `done`.
    return (...given: Ending[]) => inTurn(target, 'restore', () => restore(target, undo, given[0])) as Promise<void>;
  });
}

async function restore(target: Target, undo: Undo, ending: Ending | undefined): Promise<string | undefined> {
  const { session } = target.slot;
  const depth = session?.marks.lastIndexOf(undo) ?? -1;
  if (!session || depth < 0) {
    throw new FixturesmithError(
      'This mark has ended: an earlier mark was restored, or the private database was closed.\nCall mark() again.',
    );
  }
  session.marks.length = depth + 1;
  const sentence = typeof ending?.test === 'string' ? await keepIfAsked(target, session, ending) : undefined;
  await goBack(session, undo);
  return sentence;
}

/** The first failure is the test's to hear of. The second try uses force, so that the tests after it can run. */
async function goBack(session: Session, undo: Undo): Promise<void> {
  const force = session.owed !== undefined;
  session.owed = undo;
  await undo(force);
  session.owed = undefined;
}

async function keepIfAsked({ address }: Target, { copy, source }: Session, { failed, test }: Ending) {
  const { keep } = settingsFor({});
  if (keep !== 'all' && !(keep === 'failed' && failed)) return undefined;
  const name = newName(familyOf(source), 'kept');
  const server = serverOf(address);
  try {
    await copy.keep(name);
  } catch (error) {
    return new FixturesmithError(`The test's data could not be kept: ${reasonOf(error)}`).message;
  }
  noteCopy({ name, server, source, keptFor: test });
  return `The test's data is kept in ${server}/${name} until the next run without FIXTURESMITH_KEEP.`;
}

export function close(target: Target): Promise<void> {
  const { slot } = target;
  return inTurn(target, 'drop', async () => {
    const { session } = slot;
    if (!session) return;
    slot.session = undefined;
    await session.copy.drop();
    forgetCopy(slot.name);
  });
}

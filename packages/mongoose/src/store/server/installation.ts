/** Which server this is, and whether its data would outlast it. Both are asked while it still answers. */

import { clock, realm, unlessThrown } from '@fixturesmith/core';
import type { Client, Values } from '../../internals.ts';
import { catalogueOf, NEWEST } from './catalogue.ts';
import { orElse } from './errors.ts';

const { existsSync, readFileSync } = realm.process.getBuiltinModule('node:fs');

export interface Installation {
  /**
   * The UUID of a collection that every server makes when it first starts. It outlasts restarts and is the same across
   * a replica set. It is empty for a user who may not see it.
   */
  readonly id: string;
  readonly hasTransactions: boolean;
  /** The wire version. */
  readonly version: number;
  /** For a server that no longer answers: whether its data has gone with it. */
  isGone(): boolean;
}

interface Start {
  /** The host's name, and the time in epoch milliseconds. */
  readonly _id: string;
  readonly cmdLine?: { readonly storage?: { readonly dbPath?: string; readonly engine?: string } };
}

/** How long ago the run began. A runner's worker is younger than the run's global set-up, so it asks its parent. */
function ageOfRun(): number {
  const { channel, pid, ppid } = realm.process;
  const startOf = (id: number) =>
    10 * Number(readFileSync(`/proc/${id}/stat`, 'utf8').split(') ').at(-1)?.split(' ')[19]);
  return clock.now() + ((channel && unlessThrown(() => startOf(pid) - startOf(ppid))) || 0);
}

export async function installationOf(client: Client): Promise<Installation> {
  const [admin, log] = [client.db('admin', NEWEST), client.db('local', NEWEST).collection<Values>('startup_log')];
  const start = ($natural: 1 | -1) =>
    log.findOne<Start>({}, { sort: { $natural }, projection: { 'cmdLine.storage': 1 } }).catch(orElse(null));
  // Before the server tells its time, so that a slow answer cannot make it seem younger than the run.
  const age = ageOfRun();
  const [system, hello, first, last] = await Promise.all([
    catalogueOf(admin, 'system.version').catch(orElse(undefined)),
    admin.command({ hello: 1 }),
    start(1),
    start(-1),
  ]);
  // Both times are by the server's own clock.
  const born = Number(first?._id.split('-').at(-1) ?? hello.topologyVersion?.processId?.getTimestamp());
  const isYoung = Number(hello.localTime) - born < age && !client.options.srvHost;
  const { dbPath = '/data/db', engine = '' } = last?.cmdLine?.storage ?? {};
  const isOnThisDisk = last !== null && existsSync(dbPath);
  const isInMemory = /^(inMemory|ephemeralForTest)$/.test(engine);
  return {
    id: system?.get('system.version')?.uuid ?? '',
    hasTransactions: hello.setName !== undefined,
    version: hello.maxWireVersion,
    isGone: () => (isOnThisDisk ? !existsSync(dbPath) || (isInMemory && isYoung) : isYoung),
  };
}

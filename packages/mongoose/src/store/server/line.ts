import { clock, FixturesmithError, messageOf } from '@fixturesmith/core';
import type { Connection } from '../../internals.ts';
import { CONNECTED, rootOf, Site } from './site.ts';

const CONNECTING = 2;
const POLL = 5;
/** How long a closed connection is given to start connecting, as it does when an application is still starting up. */
const GRACE = 250;
/** How long a server that has gone away is given to answer again. */
const RETURN = 1_000;

/** Follows one Mongoose connection as it opens, closes and moves. */
export class Line {
  readonly connection: Connection;
  private site: Site | undefined;

  constructor(connection: Connection) {
    this.connection = connection;
    connection.on('disconnected', () => this.site?.lose());
  }

  connected(): boolean {
    return this.connection._readyState === CONNECTED && this.connection.db !== undefined;
  }

  /** Where the connection is open, or last was. */
  current(): Site {
    if (this.site === undefined || this.site.db !== this.connection.db) this.site = new Site(this.connection);
    return this.site;
  }

  /** Waits for a connection that is on its way, and refuses one that is not. */
  async open(): Promise<Site> {
    const { client, db } = this.connection;
    const hasLostServer = !this.connected() && db !== undefined && client?.topology !== undefined;
    // The server may be back. Until a command needs it, the driver looks only every ten seconds.
    if (hasLostServer) db.command({ ping: 1 }).catch(() => {});
    for (let idle = 0; !this.connected(); await clock.sleep(POLL)) {
      if (rootOf(this.connection)._readyState !== CONNECTING) idle += POLL;
      if (idle > (hasLostServer ? RETURN : GRACE)) throw await this.notConnected();
    }
    return this.current();
  }

  identify(): string | Promise<string> {
    return this.connected() ? this.current().identify() : this.open().then((site) => site.identify());
  }

  private async notConnected(): Promise<Error> {
    const { $initialConnection } = rootOf(this.connection);
    const cause = await Promise.race([$initialConnection, clock.sleep(0)]).then(
      () => undefined,
      (error: unknown) => error,
    );
    let text =
      'is not open.\nCall mongoose.connect(uri), or openUri(uri) on that connection, in a set-up file or in beforeAll.';
    if (cause) text = `could not be opened: ${messageOf(cause)}\nCheck the address, and that the server is running.`;
    else if (this.connection.client?.topology) text = 'has lost its server.\nCheck that the server is running.';
    else if (this.connection.db) text = 'has been closed.\nClose it only after the last test, or connect again first.';
    return new FixturesmithError(`its Mongoose connection ${text}`, cause ? { cause } : {});
  }
}

import { clock } from '@fixturesmith/core';
import { realProcess } from '@fixturesmith/node';

const { EventEmitter } = realProcess.getBuiltinModule('node:events');

/** Time for the last word of a closed connection to arrive, in milliseconds. */
const ECHO = 20;

/**
 * Runs `work`, which ends connections of the application. A driver reports each as an `error` event, and one that nobody
 * listens to would crash the process. `judge` says what an event means: `recovered` if a pool has already put the
 * connection aside, `ended` for any other lost connection, and nothing for the rest.
 *
 * Resolves with whether a connection ended that nothing will replace.
 */
export async function hushed(
  judge: (error: unknown) => 'recovered' | 'ended' | undefined,
  work: () => Promise<unknown>,
): Promise<boolean> {
  const { emit } = EventEmitter.prototype;
  let isOn = true;
  let isLost = false;
  function hushing(this: NodeJS.EventEmitter, ...event: [name: string | symbol, ...unknown[]]): boolean {
    const verdict = isOn && event[0] === 'error' && judge(event[1]);
    const isUnheard = verdict === 'ended' && this.listenerCount('error') === 0;
    isLost ||= isUnheard;
    return verdict === 'recovered' || isUnheard ? false : emit.apply(this, event);
  }
  EventEmitter.prototype.emit = hushing;
  try {
    await work();
  } finally {
    await clock.sleep(ECHO);
    isOn = false;
    if (EventEmitter.prototype.emit === hushing) EventEmitter.prototype.emit = emit;
  }
  return isLost;
}

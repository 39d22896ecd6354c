/**
 * The variables that a function closes over. JavaScript hides them, but V8 shows them to its inspector as `[[Scopes]]`.
 * The session is within this thread: it opens no port, and runs none of the application's code.
 */

import { createRequire } from 'node:module';
import { realm, type Values } from '@fixturesmith/core';

const HANDOVER = 'fixturesmith.closure';

interface Reply {
  readonly result?: { readonly objectId?: string };
  readonly internalProperties?: readonly { readonly name: string; readonly value?: { readonly objectId?: string } }[];
}

/** Innermost first, without the global object. There are none where the runtime has no inspector. */
export function closureOf(code: object): readonly Values[] {
  const handover = { code, scopes: [] as { description: string; object: Values }[] };
  const expression = `globalThis[Symbol.for('${HANDOVER}')]`;
  let session: import('node:inspector').Session | undefined;
  const post = (method: string, params: object): Reply => {
    let reply: Reply = {};
    session?.post(method, params, (_, result) => {
      reply = result ?? {};
    });
    return reply;
  };
  try {
    Reflect.set(realm, Symbol.for(HANDOVER), handover);
    session = new (createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector')).Session();
    session.connect();
    const { objectId } = post('Runtime.evaluate', { expression: `${expression}.code` }).result ?? {};
    const { internalProperties } = post('Runtime.getProperties', { objectId, ownProperties: true });
    post('Runtime.callFunctionOn', {
      objectId: internalProperties?.find(({ name }) => name === '[[Scopes]]')?.value?.objectId,
      functionDeclaration: `function () { ${expression}.scopes = this; }`,
    });
    return Array.from(handover.scopes).flatMap(({ description, object }) => (description === 'Global' ? [] : [object]));
  } catch {
    // Node was built without it, or its permission model forbids it. Outside names then stay unknown.
    return [];
  } finally {
    session?.disconnect();
    Reflect.deleteProperty(realm, Symbol.for(HANDOVER));
  }
}

import { QueuedSession, type Session } from '../session/session.js';

export type { Session };

/** Opens a session, which holds global variables, module variables and the DBMS_OUTPUT buffer. */
export async function connect(options: Readonly<Record<string, never>> = {}): Promise<Session> {
  // Ignoring a `url` would let a caller believe that its writes reach a server.
  const [unknown] = typeof options === 'object' ? Object.keys(options) : ['url'];
  if (unknown !== undefined) throw new TypeError(`connect() has no option "${unknown}": sessions have no database`);
  return new QueuedSession();
}

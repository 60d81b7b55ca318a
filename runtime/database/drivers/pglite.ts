// PostgreSQL inside the process, through PGlite.
import { type messages, protocol } from '@electric-sql/pglite';
import { foreignTransaction } from '../faults.js';
import type { PgliteInstance } from '../options.js';
import type { Command, Connection, Driver, Reply } from './driver.js';
import { Encoder, ReplyReader } from './protocol.js';

// An instance may come from another copy of PGlite, so `instanceof` cannot tell the messages apart.
type Message = { readonly name: string };
const isRow = (message: Message): message is messages.DataRowMessage => message.name === 'dataRow';
const isEnd = (message: Message): message is messages.CommandCompleteMessage => message.name === 'commandComplete';
const isError = (message: Message): message is messages.DatabaseError => message.name === 'error';

function read(commands: readonly Command[], received: readonly Message[]): Reply {
  const reply = new ReplyReader(commands);
  for (const message of received) {
    if (isRow(message)) reply.handleDataRow(message);
    else if (isEnd(message)) reply.handleCommandComplete(message);
    else if (isError(message)) reply.error ??= message;
    else if (message.name === 'portalSuspended') reply.handlePortalSuspended();
    else if (message.name === 'emptyQuery') reply.handleEmptyQuery();
  }
  return reply;
}

/** Takes the lock that PGlite's own `query` and `transaction` wait for, and returns the function that frees it. */
const lock = (pglite: PgliteInstance): Promise<() => void> =>
  new Promise((locked) => pglite._runExclusiveTransaction(() => new Promise<void>(locked)));

const encoders = new WeakMap<PgliteInstance, Encoder>();

export function pgliteDriver(pglite: PgliteInstance): Driver {
  const encoder = encoders.get(pglite) ?? new Encoder(protocol.serialize);
  encoders.set(pglite, encoder);
  async function send(commands: readonly Command[], closing: readonly string[]): Promise<Reply> {
    const bytes = encoder.encode(commands, closing);
    const reply = read(commands, await pglite.execProtocolStream(bytes, { throwOnError: false, syncToFs: false }));
    encoder.recover(commands, reply);
    if (!pglite.isInTransaction()) await pglite.syncToFs();
    return reply;
  }
  return {
    isConcurrent: false,
    async acquire(): Promise<Connection> {
      await pglite.waitReady;
      const release = await lock(pglite);
      // A closed instance fails at the first statement.
      if (pglite.closed || !pglite.isInTransaction()) return { send, release: () => release() };
      release();
      throw foreignTransaction();
    },
    async close(): Promise<void> {},
  };
}

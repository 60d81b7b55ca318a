// A PostgreSQL server, through pg.
import type { ClientBase, Connection as PgConnection, Pool } from 'pg';
import { serialize } from 'pg-protocol';
import { Mutex } from '../../session/mutex.js';
import { foreignTransaction } from '../faults.js';
import type { Command, Connection, Driver, Reply, ServerError } from './driver.js';
import { Encoder, ReplyReader } from './protocol.js';

/** Class 08 and the shutdown codes end the connection. An error with no severity comes from the socket. */
const endsConnection = (error: ServerError): boolean =>
  !('severity' in error) || /^(08|57P|25P0[34])/.test(error.code ?? '');

/** What pg calls a Submittable. */
class RoundTrip extends ReplyReader {
  /** pg sets this to stop its `query_timeout`. */
  callback: (() => void) | undefined;
  readonly outcome: Promise<Reply>;
  readonly #bytes: Uint8Array;
  #resolve: ((reply: Reply) => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;

  constructor(commands: readonly Command[], bytes: Uint8Array) {
    super(commands);
    this.#bytes = bytes;
    this.outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  submit(connection: PgConnection): void {
    connection.stream.write(this.#bytes);
  }

  handleError(error: ServerError): void {
    this.error = error;
    if (endsConnection(error)) this.#reject?.(error);
    this.handleReadyForQuery();
  }

  handleReadyForQuery(): void {
    this.callback?.();
    this.#resolve?.(this);
  }
}

// These belong to a client, which outlives the sessions that use it.
const encoders = new WeakMap<ClientBase, Encoder>();
const turns = new WeakMap<ClientBase, Mutex>();

function connectionOn(client: ClientBase, release: (isBroken: boolean) => void): Connection {
  const encoder = encoders.get(client) ?? new Encoder(serialize);
  encoders.set(client, encoder);
  // An `error` event that nobody hears ends the process. The next statement reports the loss.
  const ignore = (): void => {};
  client.on('error', ignore);
  return {
    async send(commands, closing): Promise<Reply> {
      const reply = await client.query(new RoundTrip(commands, encoder.encode(commands, closing))).outcome;
      encoder.recover(commands, reply);
      return reply;
    },
    release(isBroken): void {
      if (!isBroken) client.off('error', ignore);
      release(isBroken);
    },
  };
}

export const poolDriver = (pool: Pool): Driver => ({
  isConcurrent: pool.options.max > 1,
  async acquire(): Promise<Connection> {
    const client = await pool.connect();
    return connectionOn(client, (isBroken) => client.release(isBroken));
  },
  async close(): Promise<void> {},
});

async function checkIdle(client: ClientBase): Promise<void> {
  // Older versions of pg cannot tell.
  const isIdle = (): boolean => (client.getTransactionStatus?.() ?? 'I') === 'I';
  if (isIdle()) return;
  // The status is that of the last answer, which may be out of date, or from before the connection was lost.
  await client.query('');
  if (!isIdle()) throw foreignTransaction();
}

export function clientDriver(client: ClientBase): Driver {
  const turn = turns.get(client) ?? new Mutex();
  turns.set(client, turn);
  return {
    isConcurrent: false,
    async acquire(): Promise<Connection> {
      const release = await turn.acquire();
      await checkIdle(client).catch((error) => {
        release();
        throw error;
      });
      // The client is not ours to destroy, and it may have survived a timeout with its transaction open.
      return connectionOn(client, (isBroken) =>
        isBroken ? client.query('ROLLBACK').then(release, release) : release(),
      );
    },
    async close(): Promise<void> {},
  };
}

export async function urlDriver(connectionString: string): Promise<Driver> {
  const { default: pg } = await import('pg');
  // A session needs one connection, and one more for each level of autonomous procedures.
  const pool = new pg.Pool({ connectionString, allowExitOnIdle: true, connectionTimeoutMillis: 30_000 });
  // The pool drops an idle connection that fails.
  pool.on('error', () => {});
  return { ...poolDriver(pool), close: () => pool.end() };
}

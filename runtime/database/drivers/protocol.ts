// PostgreSQL's extended query protocol. Both drivers' own `query` methods take a round trip for each statement, which
// would make a savepoint cost as much as the statement that it guards.
import type { TextRow } from '../../session/database.js';
import type { Command, Reply, ServerError } from './driver.js';

/** The message writers that pg and PGlite both have. */
export interface Serializer {
  parse(options: { name: string; text: string }): Uint8Array;
  bind(options: { portal: string; statement: string; values: (string | null)[] }): Uint8Array;
  execute(options: { portal: string; rows: number }): Uint8Array;
  close(options: { type: 'S' | 'P'; name: string }): Uint8Array;
  sync(): Uint8Array;
}

const MAX_PREPARED = 500;

/** Names must differ from those of any other copy of this package that uses the connection. */
const randomPrefix = (): string => `sqlpl_${Math.random().toString(36).slice(2, 10)}_`;

/** Writes the messages for one connection, and knows which statements it has prepared. */
export class Encoder {
  readonly #serialize: Serializer;
  readonly #prefix = randomPrefix();
  /** Statement names by text, oldest first. */
  readonly #prepared = new Map<string, string>();
  #discarded: string[] = [];
  #count = 0;

  constructor(serialize: Serializer) {
    this.#serialize = serialize;
  }

  encode(commands: readonly Command[], closing: readonly string[]): Uint8Array {
    const serialize = this.#serialize;
    const messages = closing.map((name) => serialize.close({ type: 'P', name }));
    for (const name of this.#discarded.splice(0)) messages.push(serialize.close({ type: 'S', name }));
    for (const { text, parameters = [], once = false, portal = '', limit = 0 } of commands) {
      if (text !== undefined) {
        const statement = this.#prepare(text, once, messages);
        messages.push(serialize.bind({ portal, statement, values: parameters.slice() }));
      }
      messages.push(serialize.execute({ portal, rows: limit }));
    }
    messages.push(serialize.sync());
    return concatenate(messages);
  }

  /** After an error, the commands that did not complete may or may not be prepared. */
  recover(commands: readonly Command[], { completed, error }: Reply): void {
    if (!error) return;
    const doubtful = isStale(error) ? [...this.#prepared.keys()] : commands.slice(completed).map(({ text }) => text);
    for (const text of doubtful) if (text !== undefined) this.#discard(text);
  }

  #prepare(text: string, once: boolean, messages: Uint8Array[]): string {
    const known = this.#prepared.get(text);
    if (known !== undefined) return known;
    const name = once ? '' : this.#prefix + this.#count++;
    messages.push(this.#serialize.parse({ name, text }));
    if (!once) this.#prepared.set(text, name);
    if (this.#prepared.size > MAX_PREPARED) this.#discard(this.#prepared.keys().next().value ?? text);
    return name;
  }

  #discard(text: string): void {
    const name = this.#prepared.get(text);
    if (name !== undefined) this.#discarded.push(name);
    this.#prepared.delete(text);
  }
}

/** The statement must be prepared again: somebody deallocated it, or a table's columns have changed. */
export const isStale = ({ code, routine }: ServerError): boolean =>
  code === '26000' || (code === '0A000' && routine === 'RevalidateCachedQuery');

function concatenate(messages: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(messages.reduce((length, message) => length + message.length, 0));
  let offset = 0;
  for (const message of messages) {
    bytes.set(message, offset);
    offset += message.length;
  }
  return bytes;
}

/** Gathers the server's messages. The names of the methods are those that pg calls. */
export class ReplyReader implements Reply {
  completed = 0;
  error: ServerError | undefined;
  readonly rows: TextRow[] = [];
  count = 0;
  hasMore = false;
  readonly #last: number;

  constructor(commands: readonly Command[]) {
    this.#last = commands.length - 1;
  }

  handleDataRow({ fields }: { readonly fields: TextRow }): void {
    if (this.completed === this.#last) this.rows.push(fields);
  }

  /** `text` is a tag such as "INSERT 0 5". */
  handleCommandComplete({ text }: { readonly text: string }): void {
    if (this.completed++ === this.#last) this.count = Number(text.slice(text.lastIndexOf(' ') + 1)) || 0;
  }

  handlePortalSuspended(): void {
    this.completed++;
    this.hasMore = true;
  }

  handleEmptyQuery(): void {
    this.completed++;
  }
}

// The tables sqlpl.format and sqlpl.definitions.
import { SqlError } from '../conditions/sql-error.js';
import type { Database, SqlText, TextRow } from '../session/database.js';
import type { SessionState } from '../session/state.js';
import {
  FORMAT_VERSION,
  isSessionOwned,
  type Setup,
  type StoredDefinition,
  type StoredOptions,
} from './definitions.js';
import { newerFormat } from './faults.js';

/** Only one session at a time may look at what is missing and create it. The number spells "sqlpl". */
const LOCK = { text: 'SELECT pg_advisory_xact_lock(495757389932)' };
const HAS_FORMAT = { text: "SELECT 1 FROM pg_tables WHERE schemaname = 'sqlpl' AND tablename = 'format'" };
const READ_FORMAT = { text: 'SELECT version, setup, options FROM sqlpl.format' };
const WRITE_OPTIONS = { text: 'UPDATE sqlpl.format SET options = $1::jsonb WHERE options IS DISTINCT FROM $1::jsonb' };
/** Every write takes a higher position, and every removal lowers the count. */
const READ_REVISION = { text: 'SELECT count(*), sum(position) FROM sqlpl.definitions' };
const SELECT = 'SELECT definition FROM sqlpl.definitions';
const LIST = 'ARRAY(SELECT jsonb_array_elements_text($1::jsonb))';
const READ_ALL = { text: `${SELECT} ORDER BY position` };
const FIND = { text: `${SELECT} WHERE key = ANY (${LIST})` };
const FIND_BY_HANDLES = { text: `${SELECT} WHERE key = ANY (${LIST}) OR definition -> 'handles' ?| ${LIST}` };
const REMOVE = { text: `DELETE FROM sqlpl.definitions WHERE key = ANY (${LIST})` };

/** `list` is SQL for the JSON text of some definitions. */
export const savingSql = (list: string): string => `INSERT INTO sqlpl.definitions AS stored (key, definition)
  SELECT value ->> 'key', value FROM jsonb_array_elements(${list}::jsonb)
  ON CONFLICT (key) DO UPDATE SET definition = excluded.definition, position = excluded.position
  WHERE stored.definition <> excluded.definition`;

const parsed = (rows: readonly TextRow[]): StoredDefinition[] => rows.map(([text]) => JSON.parse(text ?? 'null'));

interface Format {
  readonly digest: string | null | undefined;
  readonly options: StoredOptions | undefined;
}

/** Undefined for a database in which nothing was ever installed. */
async function readFormat(database: Database): Promise<Format | undefined> {
  if ((await database.query(HAS_FORMAT, [])).length === 0) return undefined;
  const [[version, digest, options] = []] = await database.query(READ_FORMAT, []);
  if (Number(version) > FORMAT_VERSION) newerFormat(Number(version));
  return { digest, options: options ? JSON.parse(options) : undefined };
}

export const lockDefinitions = ({ database }: SessionState): Promise<unknown> => database.change(LOCK, []);

/** Creates the schema "sqlpl", or brings its functions and views up to date. */
export async function prepareDatabase(state: SessionState, setup: Setup): Promise<void> {
  const { database } = state;
  if ((await readFormat(database))?.digest === setup.digest) return;
  await database.atomically(async () => {
    await lockDefinitions(state);
    for (const statement of setup.statements) await database.define(statement);
  });
}

export async function saveOptions(state: SessionState, options: StoredOptions): Promise<void> {
  await state.database.change(WRITE_OPTIONS, [JSON.stringify(options)]);
}

/** For the user, `install` is long over, so a rollback of this transaction only postpones it again. */
export async function finishInstalling({ database, schema }: SessionState): Promise<void> {
  const { postponed } = schema;
  if (!postponed) return;
  await postponed.install();
  schema.postponed = undefined;
  database.ifUndone(() => {
    schema.postponed ??= postponed;
  });
}

/** One round trip, for the usual case. It fails if a rollback has taken the table away. */
const stillAt = (revision: string, database: Database): Promise<boolean> =>
  database.query(READ_REVISION, []).then(
    (rows) => String(rows) === revision,
    (error) => (error instanceof SqlError && error.sqlstate === '42704' ? false : Promise.reject(error)),
  );

/** The objects of the database and the session's temporary tables. The list is the same until one of them changes. */
export async function readDefinitions(state: SessionState): Promise<readonly StoredDefinition[]> {
  const { database, schema } = state;
  await finishInstalling(state);
  if (schema.known?.revision && (await stillAt(schema.known.revision, database))) return schema.known.definitions;
  const format = await readFormat(database);
  schema.options ??= format?.options;
  const revision = format ? String(await database.query(READ_REVISION, [])) : '';
  if (schema.known?.revision !== revision) {
    const stored = format ? parsed(await database.query(READ_ALL, [])) : [];
    schema.known = { revision, definitions: [...stored, ...schema.temporary.values()] };
  }
  return schema.known.definitions;
}

const keysOf = (definitions: readonly StoredDefinition[]): string => JSON.stringify(definitions.map(({ key }) => key));

/** What is stored under the keys of some definitions. */
export async function findDefinitions(
  { database, schema }: SessionState,
  wanted: readonly StoredDefinition[],
): Promise<StoredDefinition[]> {
  const temporary = wanted.flatMap(({ key }) => schema.temporary.get(key) ?? []);
  if (wanted.every(isSessionOwned)) return temporary;
  return [...parsed(await database.query(FIND, [keysOf(wanted)])), ...temporary];
}

export async function findByHandles(
  { database, schema }: SessionState,
  wanted: readonly string[],
  onlyTemporary = false,
): Promise<StoredDefinition[]> {
  const temporary = [...schema.temporary.values()].filter(({ key, handles }) =>
    [key, ...handles].some((each) => wanted.includes(each)),
  );
  if (onlyTemporary) return temporary;
  return [...parsed(await database.query(FIND_BY_HANDLES, [JSON.stringify(wanted)])), ...temporary];
}

async function changeStored({ database, schema }: SessionState, statement: SqlText, list: string): Promise<void> {
  const { count } = await database.change(statement, [list]);
  if (count > 0) schema.known = undefined;
}

export async function saveDefinitions(state: SessionState, definitions: readonly StoredDefinition[]): Promise<void> {
  const lasting = definitions.filter((definition) => !isSessionOwned(definition));
  if (lasting.length > 0) await changeStored(state, { text: savingSql('$1') }, JSON.stringify(lasting));
  for (const definition of definitions.filter(isSessionOwned)) {
    if (state.schema.temporary.get(definition.key)?.source !== definition.source) state.schema.known = undefined;
    state.schema.temporary.set(definition.key, definition);
  }
}

export async function removeDefinitions(state: SessionState, definitions: readonly StoredDefinition[]): Promise<void> {
  if (!definitions.every(isSessionOwned)) await changeStored(state, REMOVE, keysOf(definitions));
  for (const { key } of definitions) if (state.schema.temporary.delete(key)) state.schema.known = undefined;
}

// Puts the data back between tests. The rows wait in memory as the text of an array of PostgreSQL's row type.
import type { Database, TextRow } from '../session/database.js';
import { inSession } from '../session/session.js';
import { emptyOutput, type SessionState } from '../session/state.js';
import { runDdl } from './changes.js';
import { removeDefinitions } from './store.js';

/** The names in PostgreSQL of a program's tables, and of its sequences, those of identity columns included. */
export interface Contents {
  readonly tables: readonly string[];
  readonly sequences: readonly string[];
}

interface Restoration {
  readonly text: string;
  readonly parameters: TextRow;
}

async function readEach(database: Database, queries: readonly string[]): Promise<TextRow[]> {
  const rows: TextRow[] = [];
  for (const text of queries) rows.push(...(await database.query({ text }, [])));
  return rows;
}

/** In one statement the foreign keys are checked only at the end, so the order of the tables does not matter. */
const together = (changes: readonly string[], parameters: TextRow = []): Restoration[] =>
  changes.length === 0
    ? []
    : [{ text: `WITH ${changes.map((change, index) => `c${index} AS (${change})`).join(', ')} SELECT`, parameters }];

async function rowsOf(database: Database, tables: readonly string[]): Promise<Restoration[]> {
  const queries = tables.map((table) => `SELECT array_agg("the row".*)::text FROM ${table} AS "the row"`);
  const contents = (await readEach(database, queries)).map(([text]) => text ?? null);
  const filled = tables.filter((_, index) => contents[index] !== null);
  return [
    ...together(tables.map((table) => `DELETE FROM ${table}`)),
    ...together(
      filled.map((table, index) => `INSERT INTO ${table} SELECT * FROM unnest($${index + 1}::${table}[])`),
      contents.filter((text) => text !== null),
    ),
  ];
}

const SET_VALUES = `SELECT setval((value ->> 0)::oid, (value ->> 1)::bigint, (value ->> 2)::boolean)
  FROM jsonb_array_elements($1::jsonb)`;

async function countersOf(database: Database, sequences: readonly string[]): Promise<Restoration[]> {
  const queries = sequences.map((sequence) => `SELECT tableoid, last_value, is_called FROM ${sequence}`);
  const values = await readEach(database, queries);
  return values.length === 0 ? [] : [{ text: SET_VALUES, parameters: [JSON.stringify(values)] }];
}

async function resetSession(state: SessionState, keptKeys: ReadonlySet<string>): Promise<void> {
  for (const definition of [...state.schema.temporary.values()]) {
    if (keptKeys.has(definition.key)) continue;
    await runDdl(state, definition.drop ?? []);
    await removeDefinitions(state, [definition]);
  }
  state.variables.clear();
  state.identity = null;
  state.registers = {};
  state.schema.previousValues.clear();
  state.output = emptyOutput(true);
}

/** Copies the rows and counters, and gives a function that puts them back. */
export function takeSnapshot(session: unknown, { tables, sequences }: Contents): Promise<() => Promise<void>> {
  return inSession(session, async ({ database, schema }) => {
    const restorations = [...(await rowsOf(database, tables)), ...(await countersOf(database, sequences))];
    const keptKeys = new Set(schema.temporary.keys());
    const restore = async (state: SessionState): Promise<void> => {
      for (const restoration of restorations) await state.database.change(restoration, restoration.parameters);
      await resetSession(state, keptKeys);
    };
    return () => inSession(session, (state) => state.database.atomically(() => restore(state)));
  });
}

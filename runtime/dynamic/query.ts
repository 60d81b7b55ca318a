// `session.query`: one statement of Db2's SQL from JavaScript.
import { type Condition, SqlError } from '../conditions/sql-error.js';
import { escaping } from '../conditions/unwinding.js';
import { publishResultSets } from '../cursors/result-sets.js';
import type { Mapper } from '../jdbc/call-options.js';
import { INSTALL_HINT, type StoredOptions } from '../schema/definitions.js';
import type { SessionState } from '../session/state.js';
import { compileIn, withRegisters } from './compile.js';
import { type CompiledStatement, type DynamicProgram, type PublicOutcome, STATEMENT_FILE } from './compiler.js';

export type QueryRow = Record<string, unknown>;

/** The rows of a query, and none for any other statement. Its properties are hidden, so it equals a plain list. */
export interface QueryResult<Row = QueryRow> extends Array<Row> {
  /** The list itself, for `const { rows, rowCount } = await session.query(…)`. */
  readonly rows: Row[];
  /** How many rows the statement found, or else how many it changed. */
  readonly rowCount: number;
  /** The OUT and INOUT parameters of a CALL. */
  readonly outputs: Record<string, unknown>;
  /** Those of a CALL or of a compound statement. */
  readonly resultSets: QueryRow[][];
  readonly returnStatus: number | undefined;
  /** The warning or "not found" that the statement ended with. */
  readonly warning: Condition | undefined;
}

function resultOf<Row>(rows: object[], details: Omit<QueryResult, keyof unknown[] | 'rows'>): QueryResult<Row> {
  for (const [key, value] of Object.entries({ ...details, rows })) Object.defineProperty(rows, key, { value });
  return rows as QueryResult<Row>;
}

const programs = new WeakMap<StoredOptions, DynamicProgram>();

/** The compiler's cache needs the same object each time. */
function programWith(options: StoredOptions): DynamicProgram {
  const program = programs.get(options) ?? { options, definitions: [] };
  programs.set(options, program);
  return program;
}

/** Copies the list, which the caller may change while the call waits for its turn. */
export function checkQueryArguments(sql: unknown, parameters: unknown): unknown[] {
  if (typeof sql !== 'string') throw new TypeError('query() takes the text of one SQL statement');
  if (!Array.isArray(parameters)) throw new TypeError('query() takes the values of the parameter markers as an array');
  return [...parameters];
}

/** Compiles a statement from JavaScript, and gives any error of that or of `use` its place and its stack. */
export async function withStatement<Result>(
  state: SessionState,
  sql: string,
  options: StoredOptions,
  use: (statement: CompiledStatement) => Promise<Result>,
): Promise<Result> {
  const trace = state.monitor?.startFromOutside();
  try {
    const result = await use(await compileIn(state, sql, withRegisters({ program: programWith(options) }, state)));
    trace?.end();
    return result;
  } catch (error) {
    const isEmpty = !state.schema.options && !state.schema.known?.definitions.length;
    if (isEmpty && error instanceof SqlError && error.sqlstate === '42704' && !error.cause)
      error.message += `. ${INSTALL_HINT}`;
    trace?.end(0, error);
    throw escaping(error, { routine: '', file: STATEMENT_FILE, line: 1, dialect: options.dialect });
  }
}

export function queryResult<Row>(
  { kind }: CompiledStatement,
  outcome: PublicOutcome,
  mapped: Mapper,
): QueryResult<Row> {
  const resultSets = publishResultSets(outcome.resultSets, mapped) as QueryRow[][];
  const rows = kind === 'query' ? resultSets.pop() : undefined;
  return resultOf(rows ?? [], {
    rowCount: rows?.length ?? outcome.rowCount,
    outputs: Object.fromEntries(outcome.outputs.map(({ key, value, type }) => [key, mapped(value, type)])),
    resultSets,
    returnStatus: outcome.call?.status,
    warning: outcome.warning ?? undefined,
  });
}

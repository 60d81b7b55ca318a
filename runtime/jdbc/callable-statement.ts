import type { Condition } from '../conditions/sql-error.js';
import type { Cursor } from '../cursors/cursor.js';
import type { CompiledStatement, Marker, PublicOutcome } from '../dynamic/compiler.js';
import type { Session } from '../session/session.js';
import type { SessionState } from '../session/state.js';
import { noResultSet, outOfSequence } from './faults.js';
import type { Cell } from './getters.js';
import { checkIsOutput, inputsFor, notAnOutput } from './markers.js';
import type { Origin } from './objects.js';
import { itemAt, type Position } from './positions.js';
import { ResultSet } from './result-set.js';
import { Setters } from './setters.js';

/** Compiles `sql` and hands it to `use`, in the session's turn. */
export type Runner = (
  sql: string,
  use: (statement: CompiledStatement, state: SessionState) => Promise<Execution>,
) => Promise<Execution>;

/** JDBC's escapes: `{call p(?)}`, and `{? = call p(?)}`, whose first parameter is the return status. */
const ESCAPED = /^\s*\{(.*)\}\s*$/s;
const STATUS_PREFIX = /^\s*\?\s*=\s*(?=call\b)/i;
const STATUS: Marker = { name: 'RETURN_STATUS', key: 'returnStatus', mode: 'out' };

interface Execution {
  readonly markers: readonly Marker[];
  /** The OUT and INOUT values. */
  readonly cells: ReadonlyMap<Marker, Cell>;
  /** Those that have not been passed over, the current one first. */
  readonly resultSets: ResultSet[];
  updateCount: number;
  readonly warning: Condition | null;
}

/** The statement is checked when it is executed, and may be executed many times. */
export class CallableStatement extends Setters {
  readonly #session: Session;
  readonly #run: Runner;
  readonly #sql: string;
  /** The markers that stand before those of the statement itself. */
  readonly #leading: readonly Marker[];
  readonly #registered = new Set<Position>();
  #latest: Execution | undefined;
  #isClosed = false;

  constructor(sql: string, session: Session, run: Runner) {
    super();
    if (typeof sql !== 'string') throw new TypeError('prepareCall() takes the text of one SQL statement');
    const text = sql.replace(ESCAPED, '$1');
    this.#sql = text.replace(STATUS_PREFIX, '');
    this.#leading = this.#sql === text ? [] : [STATUS];
    this.#session = session;
    this.#run = run;
  }

  /** `execute` checks that it is an output. The routine declares its type, so the other arguments have no effect. */
  registerOutParameter(parameter: Position, _type?: number, _scaleOrTypeName?: number | string): void {
    this.checkOpen();
    this.#registered.add(parameter);
  }

  /** Tells whether there is a result set. */
  async execute(): Promise<boolean> {
    this.checkOpen();
    this.#latest = undefined;
    // The caller may set other values while this call waits for its turn.
    const [values, registered] = [new Map(this.values), [...this.#registered]];
    const execution = await this.#run(this.#sql, async (statement, state) => {
      const markers = [...this.#leading, ...statement.markers];
      for (const position of registered) checkIsOutput(itemAt(markers, position, 'parameter'));
      const outcome = await statement.query(state, inputsFor(markers, values).slice(this.#leading.length));
      const resultSets = outcome.resultSets.map((cursor) => this.#resultSetOf(cursor));
      const updateCount = resultSets.length > 0 || outcome.call ? -1 : outcome.rowCount;
      return { markers, cells: this.#cellsOf(outcome, markers), resultSets, updateCount, warning: outcome.warning };
    });
    this.#latest = execution;
    return execution.resultSets.length > 0;
  }

  async executeQuery<Row = Record<string, unknown>>(): Promise<ResultSet<Row>> {
    await this.execute();
    return this.getResultSet<Row>() ?? noResultSet('The statement returned no result set: use execute()');
  }

  /** Gives the number of rows that were changed, which is 0 for a CALL. */
  async executeUpdate(): Promise<number> {
    await this.execute();
    return Math.max(this.getUpdateCount(), 0);
  }

  getResultSet<Row = Record<string, unknown>>(): ResultSet<Row> | null {
    return (this.#executed().resultSets[0] as ResultSet<Row> | undefined) ?? null;
  }

  /** Closes the current result set, and tells whether there is another. */
  getMoreResults(): boolean {
    const latest = this.#executed();
    latest.resultSets.shift()?.close();
    latest.updateCount = -1;
    return latest.resultSets.length > 0;
  }

  /** It is -1 for a CALL and for a query. */
  getUpdateCount(): number {
    return this.#executed().updateCount;
  }

  /** The warning or "not found" that the statement ended with. */
  getWarnings(): Condition | null {
    return this.#executed().warning;
  }

  getConnection(): Session {
    return this.#session;
  }

  close(): void {
    for (const resultSet of this.#latest?.resultSets ?? []) resultSet.close();
    this.#isClosed = true;
  }

  isClosed(): boolean {
    return this.#isClosed;
  }

  protected get origin(): Origin {
    return { session: this.#session, typeMap: this.#session.typeMap };
  }

  protected checkOpen(): void {
    if (this.#isClosed) outOfSequence('The statement is closed');
  }

  protected cellAt(position: Position): Cell {
    const { markers, cells } = this.#executed();
    const marker = itemAt(markers, position, 'parameter');
    return cells.get(marker) ?? notAnOutput(marker);
  }

  #executed(): Execution {
    this.checkOpen();
    return this.#latest ?? outOfSequence('There are no results until `await execute()` has succeeded');
  }

  #cellsOf({ outputs, call }: PublicOutcome, markers: readonly Marker[]): Execution['cells'] {
    const status: Cell = { value: call?.status ?? 0, type: { kind: 'integer' }, place: 'the return status' };
    const cells = new Map([[STATUS, status]]);
    for (const { marker: position, value, type } of outputs) {
      const marker = position === undefined ? undefined : markers[this.#leading.length + position];
      if (marker) cells.set(marker, { value, type, place: `the parameter ${marker.name}` });
    }
    return cells;
  }

  #resultSetOf(cursor: Cursor): ResultSet {
    return new ResultSet(cursor.shape?.row?.attributes ?? [], cursor.publish().map(Object), this.origin);
  }
}

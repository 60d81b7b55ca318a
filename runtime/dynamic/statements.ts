// PREPARE, EXECUTE, EXECUTE IMMEDIATE, and cursors over prepared statements.
import { SqlError } from '../conditions/sql-error.js';
import { checkDepth } from '../conditions/unwinding.js';
import { Cursor, type CursorSource, type CursorTraits } from '../cursors/cursor.js';
import type { SessionState } from '../session/state.js';
import { compileIn, withRegisters } from './compile.js';
import { type Environment, type Outcome, type Signature, STATEMENT_FILE } from './compiler.js';
import * as faults from './faults.js';

/** Each level is a promise and takes no stack, so nothing else would end a runaway recursion. */
const MAX_DEPTH = 64;

const NO_VALUES: Signature = { using: [], into: [], settable: [] };

/** What a statement name stands for. It keeps the text, so that it follows later changes to the tables. */
export interface StatementName {
  readonly name: string;
  prepared: { readonly text: string; readonly environment: Environment } | undefined;
}

export const statementName = (name: string): StatementName => ({ name, prepared: undefined });

/** An error of the statement itself is reported at the line that ran it. */
async function nested<Result>({ dynamic }: SessionState, work: () => Promise<Result>): Promise<Result> {
  try {
    checkDepth(++dynamic.depth, MAX_DEPTH);
    return await work();
  } catch (error) {
    if (error instanceof SqlError && error.frames.at(-1)?.file === STATEMENT_FILE) error.frames.pop();
    throw error;
  } finally {
    dynamic.depth--;
  }
}

export async function prepareStatement(
  state: SessionState,
  statement: StatementName,
  text: string | null,
  where: Environment,
): Promise<void> {
  statement.prepared = undefined;
  const prepared = { text: text ?? faults.nullText(), environment: withRegisters(where, state) };
  await compileIn(state, prepared.text, prepared.environment);
  statement.prepared = prepared;
}

export async function executeStatement(
  state: SessionState,
  { name, prepared }: StatementName,
  signature = NO_VALUES,
  values: readonly unknown[] = [],
): Promise<Outcome> {
  const { text, environment } = prepared ?? faults.executeUnprepared(name);
  const compiled = await compileIn(state, text, environment);
  if (compiled.kind === 'query') faults.executeQuery(name);
  return nested(state, () => compiled.execute(state, signature, values));
}

export async function executeImmediate(state: SessionState, text: string | null, where: Environment): Promise<Outcome> {
  const compiled = await compileIn(state, text ?? faults.nullText(), withRegisters(where, state));
  if (compiled.kind === 'query') faults.immediateQuery();
  return nested(state, () => compiled.execute(state, NO_VALUES, []));
}

/** A closed cursor. OPEN passes it the signature and the values of its USING, if it has one. */
export function cursorOverStatement(
  state: SessionState,
  statement: StatementName,
  name: string,
  traits?: CursorTraits,
): Cursor {
  const source: CursorSource = async (cursor, signature = NO_VALUES, values = []) => {
    const { text, environment } = statement.prepared ?? faults.openUnprepared(statement.name);
    const compiled = await compileIn(state, text, environment);
    if (compiled.kind !== 'query') faults.openNonQuery(statement.name);
    await nested(state, () => compiled.open(state, signature as Signature, values as unknown[], cursor));
  };
  return new Cursor(name, source, traits);
}

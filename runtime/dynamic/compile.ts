// Finds the definitions that a statement is compiled against, and asks the database only when it has to.
import { SqlError } from '../conditions/sql-error.js';
import { isSessionOwned, type Setup, type StoredDefinition, type StoredOptions } from '../schema/definitions.js';
import { prepareDatabase, readDefinitions } from '../schema/store.js';
import type { SessionState } from '../session/state.js';
import type { CompiledStatement, Environment } from './compiler.js';

const DEFAULT_OPTIONS: StoredOptions = { dialect: 'i', schema: 'APP', path: [], collation: 'ebcdic' };

const NO_DEFINITIONS: readonly StoredDefinition[] = [];

/** No definition could mend these. */
const FAULTS_OF_TEXT = ['42601', '42612', '42617'];

/** One reading serves until the transaction ends, is rolled back in part, or defines something. */
async function currentDefinitions(state: SessionState): Promise<readonly StoredDefinition[]> {
  const { database, dynamic, schema } = state;
  const { generation } = database;
  const isCurrent = dynamic.reading?.database === database && dynamic.reading.generation === generation;
  if (isCurrent && schema.known && !schema.postponed) return schema.known.definitions;
  const definitions = await readDefinitions(state);
  dynamic.reading = { database, generation };
  return definitions;
}

/** For a statement that uses the database, which no `install` may have prepared. */
export async function openDatabase(state: SessionState, setup: () => Setup): Promise<void> {
  if ((await currentDefinitions(state)).every(isSessionOwned)) await prepareDatabase(state, setup());
}

const isUntouched = ({ database, dynamic }: SessionState): boolean => !database.hasConnected && !dynamic.reading;

/** Those of the program that was last installed, by this session or else in its database. */
export async function optionsOf(state: SessionState): Promise<StoredOptions> {
  if (!state.schema.options && !(isUntouched(state) && state.dynamic.startsEmpty)) await currentDefinitions(state);
  return state.schema.options ?? DEFAULT_OPTIONS;
}

export function withRegisters(environment: Environment, { registers }: SessionState): Environment {
  const { schema = environment.schema, path = environment.path } = registers;
  return { ...environment, schema, path };
}

export async function compileIn(
  state: SessionState,
  text: string,
  environment: Environment,
): Promise<CompiledStatement> {
  const { dynamic } = state;
  state.monitor?.compiles(text);
  dynamic.compiler ??= await dynamic.loadCompiler();
  if (isUntouched(state)) {
    try {
      const statement = dynamic.compiler.compileStatement(
        text,
        environment,
        state.schema.postponed?.definitions ?? NO_DEFINITIONS,
      );
      if (statement.kind !== 'definition') return statement;
    } catch (error) {
      if (dynamic.startsEmpty || !(error instanceof SqlError) || FAULTS_OF_TEXT.includes(error.sqlstate)) throw error;
    }
  }
  return dynamic.compiler.compileStatement(text, environment, await currentDefinitions(state));
}

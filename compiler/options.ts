import type { StoredDefinition } from '../runtime/schema/definitions.js';
import { foldName } from '../runtime/session/registers.js';
import { faultInLevels, type Levels } from './diagnostics/levels.js';
import { type Dialect, type DialectName, dialects } from './dialect.js';
import { defaultSettings, type Settings } from './values/site.js';

/** The options that `check` and `compile` share. */
export interface SourceOptions {
  /** Which Db2 to follow where they differ. The default is `i`. */
  readonly dialect?: DialectName | undefined;
  /** The schema of unqualified names, folded to upper case unless it is in double quotes. The default is `APP`. */
  readonly schema?: string | undefined;
  /** Schemas to search after the system's and before the default one. On Db2 for i it is also the library list. */
  readonly path?: readonly string[] | string | undefined;
  /** What ends a statement, where it should not be detected. */
  readonly terminator?: string | undefined;
  /** The encoding of sources that are given as bytes, where it should not be detected. */
  readonly encoding?: string | undefined;
  /** The values of build placeholders such as `${SCHEMA}`. */
  readonly define?: Readonly<Record<string, string>> | undefined;
  /** The order of strings, in place of the dialect's. */
  readonly collation?: Settings['collation'] | undefined;
  /** Makes a missing table, type or routine a warning. What depends on it is not checked, and cannot be built. */
  readonly allowMissing?: boolean | undefined;
  /** The level of each warning, by its name or as `all`. A comment in a source outranks it. */
  readonly warnings?: Levels | undefined;
}

export interface CheckOptions extends SourceOptions {
  /** Stops after parsing. */
  readonly syntaxOnly?: boolean | undefined;
}

export interface CompileOptions extends SourceOptions {
  /** False gives the plain translation. */
  readonly optimize?: boolean | undefined;
  /** Lets an open cursor over tables read its arrays in place. Later changes to them may then show in its rows. */
  readonly allowArrayValueChanges?: boolean | undefined;
  /** False leaves out the .d.ts files, which take longer to write than all the rest. */
  readonly declarations?: boolean | undefined;
  /** Makes coverage tools count the statements and branches of the SQL. The code is slower, and cannot be stepped through. */
  readonly coverage?: boolean | undefined;
  /** Lets a monitor see the queries of routines with no session, which makes them a little slower. */
  readonly trace?: boolean | undefined;
  /** Lays the files out for `sqlpl build --bundle`, which then copies the runtime into index.js. */
  readonly bundle?: boolean | undefined;
  /** Also writes script.js, which runs the statements outside routines. For `sqlpl run`. */
  readonly script?: boolean | undefined;
  /** What the database already holds, which the script may use and does not create. For `sqlpl run`. */
  readonly installed?: readonly StoredDefinition[] | undefined;
}

/** The options that the checker needs, with their defaults filled in. */
export interface Setup {
  readonly dialect: Dialect;
  readonly settings: Settings;
  readonly schema: string;
  /** The `path` option. */
  readonly libraries: readonly string[];
  readonly allowMissing: boolean;
  readonly warnings: Levels;
  /** Reports a missing object at its first use in each file, and not only in the first file. */
  readonly missingInEachFile?: boolean;
}

export const COLLATIONS: readonly Settings['collation'][] = ['ebcdic', 'codepoint', 'caseless', 'dictionary'];

function oneOf<Choice>(option: string, value: Choice, choices: readonly unknown[]): Choice {
  if (choices.includes(value)) return value;
  throw new TypeError(`The option ${option} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}`);
}

function schemaName(option: string, value: unknown): string {
  if (typeof value === 'string' && value.trim() !== '') return foldName(value);
  throw new TypeError(`The option ${option} needs the name of a schema, not ${JSON.stringify(value)}`);
}

function warningLevels(levels: Levels): Levels {
  const isTable = typeof levels === 'object' && !Array.isArray(levels);
  const fault = isTable ? faultInLevels(levels) : 'It must be an object of names and levels.';
  if (fault) throw new TypeError(`The option warnings is wrong. ${fault}`);
  return levels;
}

/** Throws a `TypeError` for a wrong option, which is a fault of the caller and not of the SQL. */
export function setUp(options: SourceOptions): Setup {
  const dialect = dialects[oneOf('dialect', options.dialect ?? 'i', Object.keys(dialects))];
  const collation = oneOf('collation', options.collation ?? dialect.collation, COLLATIONS);
  const path = typeof options.path === 'string' ? options.path.split(',').filter(Boolean) : (options.path ?? []);
  return {
    dialect,
    settings: { ...defaultSettings(dialect), collation },
    schema: schemaName('schema', options.schema ?? 'APP'),
    libraries: path.map((name) => schemaName('path', name)),
    allowMissing: options.allowMissing ?? false,
    warnings: warningLevels(options.warnings ?? {}),
  };
}

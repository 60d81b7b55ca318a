// The options of the commands. One table gives the flags, their help, and the keys of sqlpl.config.json.

import { InvalidArgumentError, Option } from 'commander';
import { faultInLevels, splitLevels } from '../diagnostics/levels.js';
import { dialects } from '../dialect.js';
import { type CheckOptions, COLLATIONS, type CompileOptions } from '../options.js';

export interface Settings extends CheckOptions, CompileOptions {
  readonly sources?: readonly string[];
  readonly exclude?: readonly string[];
  readonly out?: string;
  readonly maxWarnings?: number;
  readonly format?: string;
  readonly database?: string;
  readonly execute?: readonly string[];
}

interface ValueKind {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** What is wrong with a value of the right form, if anything is. */
  faultIn?(value: unknown): string | undefined;
  /** Reads a flag's text, and adds it to what the same flag said before. */
  fromFlag?(text: string, previous: unknown): unknown;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const TEXT: ValueKind = { expected: 'a string that is not empty', accepts: isText };

const SWITCH: ValueKind = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };

const COUNT: ValueKind = {
  expected: 'a whole number from 0 up',
  accepts: (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  fromFlag: (text) => (/^\d+$/.test(text) ? Number(text) : undefined),
};

const oneOf = (choices: readonly string[]): ValueKind => ({
  expected: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.some((choice) => choice === value),
  fromFlag: (text) => text.toLowerCase(),
});

const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const PATHS: ValueKind = {
  expected: 'a list of paths',
  accepts: isList,
  fromFlag: (text, previous: string[] = []) => [...previous, text],
};

const SCHEMAS: ValueKind = {
  expected: 'a list of schema names',
  accepts: (value) => isList(typeof value === 'string' ? value.split(',') : value),
  fromFlag: (text, previous?: string) => (previous ? `${previous},${text}` : text),
};

const pairsOf = (expected: string, accepts: (value: unknown) => boolean): ValueKind => ({
  expected,
  accepts: (value) => isRecord(value) && Object.values(value).every(accepts),
  fromFlag(text, previous: object = {}): object | undefined {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    return name === undefined ? undefined : { ...previous, [name]: value };
  },
});

const LEVELS: ValueKind = {
  expected: 'names of warnings with their levels',
  accepts: isRecord,
  faultIn: (value) => (isRecord(value) ? faultInLevels(value) : undefined),
  fromFlag: (text, previous: object = {}) => ({ ...previous, ...Object.fromEntries(splitLevels(text)) }),
};

interface Setting {
  readonly kind: ValueKind;
  readonly flag?: readonly [flags: string, help: string];
}

export const SETTINGS = {
  sources: { kind: PATHS },
  exclude: { kind: PATHS, flag: ['--exclude <glob>', 'files or folders to leave out; repeatable'] },
  dialect: {
    kind: oneOf(Object.keys(dialects)),
    flag: ['--dialect <i|luw>', 'behave as Db2 for i or as Db2 LUW (default: i)'],
  },
  schema: { kind: TEXT, flag: ['--schema <name>', 'the schema of unqualified names (default: APP)'] },
  path: { kind: SCHEMAS, flag: ['--path <a,b>', 'schemas to search for types, routines and variables'] },
  collation: {
    kind: oneOf(COLLATIONS),
    flag: ['--collation <order>', `how strings sort: ${COLLATIONS.join(', ')} (default: the dialect's)`],
  },
  terminator: { kind: TEXT, flag: ['--terminator <text>', 'what ends a statement (default: detected)'] },
  encoding: { kind: TEXT, flag: ['--encoding <name>', 'such as windows-1250 or ibm-273 (default: detected)'] },
  define: {
    kind: pairsOf('names with their values', (value) => typeof value === 'string'),
    flag: ['--define <name=value>', 'fill in a build placeholder; repeatable'],
  },
  out: { kind: TEXT, flag: ['-o, --out <folder>', 'where to write the modules'] },
  database: { kind: TEXT, flag: ['--database <url>', 'a PostgreSQL server to use (default: a database in memory)'] },
  optimize: { kind: SWITCH, flag: ['--no-optimize', 'generate the plain translation, with every check'] },
  declarations: { kind: SWITCH, flag: ['--no-declarations', 'leave out the .d.ts files, which is faster'] },
  bundle: { kind: SWITCH, flag: ['--bundle', 'copy the runtime into the output, so that it needs no package'] },
  coverage: { kind: SWITCH, flag: ['--coverage', 'generate code for measuring the coverage of the SQL'] },
  trace: { kind: SWITCH, flag: ['--trace', 'let a monitor see the queries of routines that have no session'] },
  allowArrayValueChanges: {
    kind: SWITCH,
    flag: ['--allow-array-value-changes', 'let open cursors read arrays in place'],
  },
  syntaxOnly: { kind: SWITCH, flag: ['--syntax-only', 'stop after parsing'] },
  allowMissing: { kind: SWITCH, flag: ['--allow-missing', 'only warn of a missing table, type or routine'] },
  warnings: {
    kind: LEVELS,
    flag: ['--warnings <name=level>', 'make a warning, or all: off, warning or error; repeatable'],
  },
  maxWarnings: { kind: COUNT, flag: ['--max-warnings <count>', 'exit with 1 if there are more warnings'] },
} as const satisfies Record<Exclude<keyof Settings, 'format' | 'execute' | 'script' | 'installed'>, Setting>;

export type FlagName = Exclude<keyof typeof SETTINGS, 'sources'>;

export function optionFor(name: FlagName): Option {
  const { kind, flag } = SETTINGS[name];
  const option = new Option(flag[0], flag[1]);
  if (!option.required) return option;
  return option.argParser((text, previous: unknown) => {
    const value = kind.fromFlag ? kind.fromFlag(text, previous) : text;
    if (!kind.accepts(value)) throw new InvalidArgumentError(`It must be ${kind.expected}.`);
    const fault = kind.faultIn?.(value);
    if (fault) throw new InvalidArgumentError(fault);
    return value;
  });
}

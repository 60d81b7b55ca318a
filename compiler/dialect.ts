export type DialectName = 'i' | 'luw';

/** Everything in which Db2 for i and Db2 LUW behave differently. No other code tests a dialect's name. */
export interface Dialect {
  readonly name: DialectName;
  readonly title: string;

  // Names
  readonly systemPath: readonly string[];

  // Numbers
  readonly maxDecimalPrecision: number;

  // Strings
  readonly collation: 'ebcdic' | 'codepoint';

  // Datetimes

  // Arrays and queries
  readonly ordinalityType: 'integer' | 'bigint';
  readonly arrayAggOfNoRows: 'empty' | 'null';

  // Statements
  /** How deep routines may call themselves before 54038. */
  readonly maxRecursion: number;
}

export const dialects: Readonly<Record<DialectName, Dialect>> = {
  i: {
    name: 'i',
    title: 'Db2 for i',

    // Names
    systemPath: ['QSYS', 'QSYS2', 'SYSPROC', 'SYSIBMADM'],

    // Numbers
    maxDecimalPrecision: 63,

    // Strings
    collation: 'ebcdic',

    // Datetimes

    // Arrays and queries
    ordinalityType: 'bigint',
    arrayAggOfNoRows: 'empty',

    // Statements
    // Db2 for i has no fixed limit. This one fits well inside the JavaScript stack.
    maxRecursion: 1000,
  },
  luw: {
    name: 'luw',
    title: 'Db2 LUW',

    // Names
    systemPath: ['SYSIBM', 'SYSFUN', 'SYSPROC', 'SYSIBMADM'],

    // Numbers
    maxDecimalPrecision: 31,

    // Strings
    collation: 'codepoint',

    // Datetimes

    // Arrays and queries
    ordinalityType: 'integer',
    arrayAggOfNoRows: 'null',

    // Statements
    maxRecursion: 64,
  },
};

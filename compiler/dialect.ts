import type { DialectName } from '../runtime/conditions/sql-error.js';
import type { ConversionRules } from '../runtime/convert-value.js';

export type { DialectName };

/** What only one of the dialects has, in words that complete "has no". */
export type Feature =
  | 'anchored types'
  | 'arrays of arrays'
  | 'associative arrays'
  | 'cursor types'
  | 'local procedures'
  | 'local types'
  | 'modules'
  | 'row types'
  | 'GET STACKED DIAGNOSTICS'
  | 'SET OPTION'
  | 'SET RESULT SETS';

/** Everything in which Db2 for i and Db2 LUW behave differently. No other code tests a dialect's name. */
export interface Dialect {
  readonly name: DialectName;
  readonly title: string;
  /** They are built all the same, with a warning. */
  readonly missingFeatures: readonly Feature[];

  // Names
  readonly systemPath: readonly string[];
  /** Whether tables are also found through a library list, and long column names get short ones. */
  readonly systemNaming: boolean;
  /** Whether CAST goes only between a strong distinct type and the family of its source type. */
  readonly strictDistinctCasts: boolean;

  // Numbers
  readonly maxDecimalPrecision: number;
  /** What a string becomes beside a number, in arithmetic, comparisons and CASE. */
  readonly textBesideNumber: 'same-type' | 'decfloat';
  /** What a string becomes as the argument of a numeric function, such as ABS. */
  readonly textAsArgument: 'double' | 'decfloat';
  /** Whether an integer to the power of an integer is an integer, not a DOUBLE. */
  readonly integerPower: boolean;
  /** Whether a DECFLOAT overflow or zero divisor is an error, not a warning with a special value. */
  readonly decfloatTraps: boolean;
  /** Whether DOUBLE is written with 17 significant digits, or with 15. */
  readonly floatText: 'full' | 'short';
  readonly logMeans: 'LOG10' | 'LN';
  /** Whether LOG10 is computed as LN(x) / LN(10), which is not exact for powers of ten. */
  readonly log10ByQuotient: boolean;
  /** Whether CAST, and not only functions such as DECIMAL, turns a datetime into a number. */
  readonly castsDatetimeToNumber: boolean;
  /** The scale of the widest decimal, which DIGITS makes of a string. */
  readonly digitsOfTextScale: number;
  /** `strict`: in a format without S, MI or PR, the currency symbol stands first, and no minus sign is read. */
  readonly numberFormats: 'strict' | 'floating';

  // Strings
  readonly collation: 'ebcdic' | 'codepoint';
  /** Of character strings that name no CCSID. */
  readonly encoding: 'ebcdic' | 'utf8';
  /** In bytes. */
  readonly maxStringLength: { readonly fixed: number; readonly varying: number; readonly large: number };
  /** Whether CAST cuts the text of a number or datetime that is too long, rather than failing. */
  readonly castCutsValues: boolean;
  /** Whether bytes stay FOR BIT DATA in a CAST to CHAR or VARCHAR that names no CCSID, and cannot become graphic. */
  readonly castKeepsBitData: boolean;
  /** `checked`: SUBSTR must lie within the declared length, and SUBSTRING does not pad. `padded`: both take any range. */
  readonly substrings: 'padded' | 'checked';
  /** Whether LEFT, LOCATE, LPAD and their kin count characters, rather than the units of the string's type. */
  readonly countsCharacters: boolean;
  /** What CHR gives for a code outside 0 to 255. */
  readonly invalidCharacterCode: 'null' | 'highest';
  /** How numbers and datetimes are stored, which HEX shows. */
  readonly storage: {
    readonly littleEndian: boolean;
    readonly plusSign: 'C' | 'F';
    readonly julianDates: boolean;
    readonly zonedNumeric: boolean;
    readonly booleanAsDigit: boolean;
  };
  readonly json: {
    readonly datetimes: 'ISO' | 'JIS';
    /** Whether a constructor parses a value with FORMAT JSON, rather than copying it. */
    readonly checksEmbeddedText: boolean;
  };

  // Datetimes
  /** Whether a number that is no duration may be added to a datetime, as days or, for a TIME, seconds. */
  readonly addsPlainNumbers: boolean;
  /** Whether CAST makes a TIMESTAMP of a TIME, on the current date. */
  readonly castsTimeToTimestamp: boolean;
  /** Whether mm-dd-yyyy is a date. */
  readonly readsLocalDates: boolean;
  /** Built-in functions of the other dialect that this one is known to lack. */
  readonly missingFunctions: readonly string[];

  // Arrays and queries
  readonly ordinalityType: 'integer' | 'bigint';
  readonly arrayAggOfNoRows: 'empty' | 'null';
  /** Whether COUNT_BIG and REGR_COUNT are BIGINT, rather than DECIMAL(31,0) and INTEGER. */
  readonly bigintCounts: boolean;
  /** Whether MEDIAN and PERCENTILE_CONT are DECFLOAT for every argument, and not only for a DECFLOAT. */
  readonly decfloatPercentiles: boolean;

  // Data changes
  /** Whether an INSERT of several rows or of a query, and a MERGE, set IDENTITY_VAL_LOCAL. */
  readonly remembersIdentityOfManyRows: boolean;
  /** Whether every BEFORE trigger is in MODE DB2ROW. */
  readonly beforeTriggersInterleave: boolean;
  /** How many triggers may run inside each other before 54038. */
  readonly maxTriggerDepth: number;

  // Tables
  /** Whether DEFAULT without a value means null in a column that allows it, rather than the default of the type. */
  readonly bareDefaultPrefersNull: boolean;

  // Statements
  /** How deep routines may call themselves before 54038. */
  readonly maxRecursion: number;
  /** What SET, and FETCH or SELECT INTO, do with a string that is too long: `retrieval` cuts it, `storage` fails. */
  readonly assignmentModes: Record<'set' | 'fetch', Record<'local' | 'parameter' | 'element', 'storage' | 'retrieval'>>;
  /** Whether a value that stands as a condition means `value IS TRUE`, so that NOT of a null is true. */
  readonly valuesAreTestedForTrue: boolean;
  /** Whether a routine can pass an array constructor or TRIM_ARRAY to a procedure. */
  readonly constructorsAsArguments: boolean;
  /** Whether a routine's outermost block can declare a variable with the name of a parameter. */
  readonly outerVariablesMayHideParameters: boolean;
  /** Whether a procedure that declares result sets, and does not say which, returns the cursors that it leaves open. */
  readonly returnsOpenCursors: boolean;
}

export const dialects: Readonly<Record<DialectName, Dialect>> = {
  i: {
    name: 'i',
    title: 'Db2 for i',
    missingFeatures: [
      'anchored types',
      'arrays of arrays',
      'associative arrays',
      'cursor types',
      'local procedures',
      'local types',
      'modules',
      'row types',
    ],

    // Names
    systemPath: ['QSYS', 'QSYS2', 'SYSPROC', 'SYSIBMADM'],
    systemNaming: true,
    strictDistinctCasts: true,

    // Numbers
    maxDecimalPrecision: 63,
    textBesideNumber: 'same-type',
    textAsArgument: 'double',
    integerPower: false,
    decfloatTraps: true,
    floatText: 'full',
    logMeans: 'LOG10',
    log10ByQuotient: true,
    castsDatetimeToNumber: false,
    digitsOfTextScale: 31,
    numberFormats: 'strict',

    // Strings
    collation: 'ebcdic',
    encoding: 'ebcdic',
    maxStringLength: { fixed: 32766, varying: 32740, large: 2147483647 },
    castCutsValues: false,
    castKeepsBitData: true,
    substrings: 'padded',
    countsCharacters: true,
    invalidCharacterCode: 'null',
    storage: { littleEndian: false, plusSign: 'F', julianDates: true, zonedNumeric: true, booleanAsDigit: true },
    json: { datetimes: 'ISO', checksEmbeddedText: false },

    // Datetimes
    addsPlainNumbers: false,
    castsTimeToTimestamp: true,
    readsLocalDates: false,
    missingFunctions: ['INITCAP', 'DATE_PART', 'DATE_TRUNC', 'DAYS_BETWEEN', 'SYSDATE'],

    // Arrays and queries
    ordinalityType: 'bigint',
    arrayAggOfNoRows: 'empty',
    bigintCounts: true,
    decfloatPercentiles: true,

    // Data changes
    remembersIdentityOfManyRows: true,
    beforeTriggersInterleave: true,
    maxTriggerDepth: 200,

    // Tables
    bareDefaultPrefersNull: true,

    // Statements
    // Db2 for i has no fixed limit. This one fits well inside the JavaScript stack.
    maxRecursion: 1000,
    assignmentModes: {
      set: { local: 'retrieval', parameter: 'storage', element: 'storage' },
      fetch: { local: 'retrieval', parameter: 'storage', element: 'storage' },
    },
    valuesAreTestedForTrue: true,
    constructorsAsArguments: false,
    outerVariablesMayHideParameters: false,
    returnsOpenCursors: true,
  },
  luw: {
    name: 'luw',
    title: 'Db2 LUW',
    missingFeatures: ['GET STACKED DIAGNOSTICS', 'SET OPTION', 'SET RESULT SETS'],

    // Names
    systemPath: ['SYSIBM', 'SYSFUN', 'SYSPROC', 'SYSIBMADM'],
    systemNaming: false,
    strictDistinctCasts: false,

    // Numbers
    maxDecimalPrecision: 31,
    textBesideNumber: 'decfloat',
    textAsArgument: 'decfloat',
    integerPower: true,
    decfloatTraps: false,
    floatText: 'short',
    logMeans: 'LN',
    log10ByQuotient: false,
    castsDatetimeToNumber: true,
    digitsOfTextScale: 6,
    numberFormats: 'floating',

    // Strings
    collation: 'codepoint',
    encoding: 'utf8',
    maxStringLength: { fixed: 255, varying: 32672, large: 2147483647 },
    castCutsValues: true,
    castKeepsBitData: false,
    substrings: 'checked',
    countsCharacters: false,
    invalidCharacterCode: 'highest',
    storage: { littleEndian: true, plusSign: 'C', julianDates: false, zonedNumeric: false, booleanAsDigit: false },
    json: { datetimes: 'JIS', checksEmbeddedText: true },

    // Datetimes
    addsPlainNumbers: true,
    castsTimeToTimestamp: false,
    readsLocalDates: true,
    missingFunctions: [],

    // Arrays and queries
    ordinalityType: 'integer',
    arrayAggOfNoRows: 'null',
    bigintCounts: false,
    decfloatPercentiles: false,

    // Data changes
    remembersIdentityOfManyRows: false,
    beforeTriggersInterleave: false,
    maxTriggerDepth: 16,

    // Tables
    bareDefaultPrefersNull: false,

    // Statements
    maxRecursion: 64,
    assignmentModes: {
      set: { local: 'storage', parameter: 'storage', element: 'retrieval' },
      fetch: { local: 'retrieval', parameter: 'retrieval', element: 'retrieval' },
    },
    valuesAreTestedForTrue: false,
    constructorsAsArguments: true,
    outerVariablesMayHideParameters: true,
    returnsOpenCursors: false,
  },
};

/** What generated code is told of the dialect, for conversions whose types are known only at run time. */
export const conversionRulesOf = ({ decfloatTraps, floatText, encoding }: Dialect): ConversionRules => ({
  decfloatTraps,
  floatText,
  encoding,
});

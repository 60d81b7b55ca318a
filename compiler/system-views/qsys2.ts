import { BIGINT, decimal, INTEGER, SMALLINT } from '../ir/types.js';
import {
  BASE_NAME,
  BASE_SCHEMA,
  COLUMN_COUNT,
  char,
  DEFAULT,
  FUNCTION_TYPE,
  fact,
  flag,
  IS_NULLABLE,
  ifShort,
  KIND,
  listing,
  mapped,
  NAME,
  name,
  RESULT_SETS,
  ROUTINE_KINDS,
  SCHEMA,
  SPECIFIC,
  type SystemView,
  systemName,
  TABLE_KINDS,
  unknown,
  varchar,
} from './define.js';

const TIMESTAMP = { kind: 'timestamp', precision: 6 } as const;
const COUNTER = decimal(63, 0);

const TYPE_DETAILS = {
  NUMERIC_PRECISION: [INTEGER, fact('precision')],
  CHARACTER_MAXIMUM_LENGTH: [INTEGER, fact('characters')],
} as const;

const RADIX = [
  INTEGER,
  `CASE WHEN ${fact('type')} IN ('REAL', 'DOUBLE') THEN 2 WHEN f ? 'precision' THEN 10 END`,
] as const;

const SHORT_TYPES = {
  CHARACTER: 'CHAR',
  REAL: 'FLOAT',
  DOUBLE: 'FLOAT',
  TIMESTAMP: 'TIMESTMP',
  VARGRAPHIC: 'VARG',
  VARBINARY: 'VARBIN',
};

/** SYSCOLUMNS counts only the digits that can have any value. */
const WHOLE_DIGITS = { SMALLINT: '4', INTEGER: '9', BIGINT: '18' };

const CLOCKS = { DATE: 'CURRENT_DATE', TIME: 'CURRENT_TIME', TIMESTAMP: 'CURRENT_TIMESTAMP' };
const REGISTER_DEFAULTS = Object.fromEntries(Object.entries(CLOCKS).map(([type, text]) => [`CURRENT ${type}`, text]));

const DEFAULT_OF_TYPE = mapped(
  fact('type'),
  { ...CLOCKS, CHARACTER: "'' ''", VARCHAR: "''''" },
  "CASE WHEN f ? 'precision' THEN '0' END",
);

export const QSYS2_VIEWS: Readonly<Record<string, SystemView>> = {
  'QSYS2.SYSTYPES': {
    kinds: ['type'],
    columns: {
      USER_DEFINED_TYPE_SCHEMA: name(SCHEMA),
      USER_DEFINED_TYPE_NAME: name(NAME),
      USER_DEFINED_TYPE_DEFINER: unknown(varchar(128)),
      SOURCE_SCHEMA: name(`CASE WHEN f ? 'type' THEN 'QSYS2' END`),
      SOURCE_TYPE: name(fact('type')),
      SYSTEM_TYPE_SCHEMA: [char(10), ifShort(SCHEMA)],
      SYSTEM_TYPE_NAME: [char(10), ifShort(NAME)],
      METATYPE: [char(1), flag(`${fact('form')} IN ('array', 'associative')`, ['A', 'U'])],
      LENGTH: [INTEGER, fact('length')],
      NUMERIC_SCALE: [SMALLINT, fact('scale')],
      CCSID: [INTEGER, fact('ccsid')],
      STORAGE: unknown(INTEGER),
      ...TYPE_DETAILS,
      CHARACTER_OCTET_LENGTH: [
        INTEGER,
        `(${fact('characters')})::bigint * CASE ${fact('ccsid')} WHEN '1200' THEN 2 ELSE 1 END`,
      ],
      ALLOCATE: unknown(INTEGER),
      NUMERIC_PRECISION_RADIX: RADIX,
      DATETIME_PRECISION: [INTEGER, mapped(fact('type'), { DATE: '0', TIME: '0' }, fact('fraction'))],
      CREATE_TIME: unknown(TIMESTAMP),
      LONG_COMMENT: unknown(varchar(2000)),
      IASP_NUMBER: [SMALLINT, '0'],
      LAST_ALTERED: unknown(TIMESTAMP),
      NORMALIZE_DATA: unknown(varchar(3)),
      TYPE_TEXT: unknown(varchar(50)),
      MAXIMUM_CARDINALITY: [BIGINT, fact('cardinality')],
    },
  },
  'QSYS2.SYSTABLES': {
    kinds: TABLE_KINDS,
    columns: {
      TABLE_NAME: name(NAME),
      TABLE_TYPE: [
        char(1),
        `CASE WHEN d ->> 'file' ~* '[.][pl]f([.]dds)?$' THEN ${mapped(KIND, { table: 'P', view: 'L' })} ELSE upper(${KIND}) END`,
      ],
      COLUMN_COUNT: [INTEGER, COLUMN_COUNT],
      TABLE_TEXT: [varchar(50), "''"],
      LONG_COMMENT: unknown(varchar(2000)),
      TABLE_SCHEMA: name(SCHEMA),
      SYSTEM_TABLE_NAME: systemName('f', NAME),
      SYSTEM_TABLE_SCHEMA: [char(10), ifShort(SCHEMA)],
      FILE_TYPE: [char(1), "'D'"],
      BASE_TABLE_SCHEMA: BASE_SCHEMA,
      BASE_TABLE_NAME: BASE_NAME,
      SYSTEM_TABLE: [char(1), "'N'"],
    },
  },
  'QSYS2.SYSCOLUMNS': {
    kinds: TABLE_KINDS,
    ofColumns: true,
    columns: {
      COLUMN_NAME: name(fact('name')),
      TABLE_NAME: name(NAME),
      ORDINAL_POSITION: [INTEGER, 'n'],
      DATA_TYPE: [varchar(8), `CASE WHEN f ? 'userType' THEN 'DISTINCT' ELSE ${mapped(fact('type'), SHORT_TYPES)} END`],
      LENGTH: [INTEGER, fact('length')],
      NUMERIC_SCALE: [INTEGER, fact('scale')],
      IS_NULLABLE: [char(1), IS_NULLABLE],
      LONG_COMMENT: unknown(varchar(2000)),
      HAS_DEFAULT: [
        char(1),
        `CASE WHEN f ? 'identity' THEN ${mapped(fact('generated'), { always: 'I', default: 'J' })} ELSE ${flag(`f ? 'default' OR (${fact('nullable')})::boolean`)} END`,
      ],
      CCSID: [INTEGER, fact('ccsid')],
      TABLE_SCHEMA: name(SCHEMA),
      COLUMN_DEFAULT: [
        varchar(2000),
        `CASE WHEN ${fact('default')} = '' AND NOT (${fact('nullable')})::boolean THEN ${DEFAULT_OF_TYPE} ELSE ${mapped(DEFAULT, REGISTER_DEFAULTS)} END`,
      ],
      ...TYPE_DETAILS,
      NUMERIC_PRECISION: [INTEGER, mapped(fact('type'), WHOLE_DIGITS, fact('precision'))],
      NUMERIC_PRECISION_RADIX: RADIX,
      COLUMN_TEXT: unknown(varchar(50)),
      SYSTEM_COLUMN_NAME: systemName('f', fact('name')),
      SYSTEM_TABLE_NAME: systemName('t', NAME),
      SYSTEM_TABLE_SCHEMA: [char(10), ifShort(SCHEMA)],
      USER_DEFINED_TYPE_SCHEMA: name("f -> 'userType' ->> 0"),
      USER_DEFINED_TYPE_NAME: name("f -> 'userType' ->> 1"),
      IS_IDENTITY: [varchar(3), flag("f ? 'identity'", ['YES', 'NO'])],
      IDENTITY_GENERATION: [
        varchar(10),
        `CASE WHEN f ? 'identity' THEN ${mapped(fact('generated'), { always: 'ALWAYS', default: 'BY DEFAULT' })} END`,
      ],
    },
  },
  'QSYS2.SYSROUTINES': {
    kinds: ROUTINE_KINDS,
    columns: {
      SPECIFIC_SCHEMA: name(SCHEMA),
      SPECIFIC_NAME: SPECIFIC,
      ROUTINE_SCHEMA: name(SCHEMA),
      ROUTINE_NAME: name(NAME),
      ROUTINE_TYPE: [varchar(9), `upper(${KIND})`],
      ROUTINE_BODY: [varchar(8), flag(`${fact('body')} = 'external'`, ['EXTERNAL', 'SQL'])],
      MAX_DYNAMIC_RESULT_SETS: [SMALLINT, RESULT_SETS],
      IN_PARMS: [SMALLINT, fact('in')],
      OUT_PARMS: [SMALLINT, fact('out')],
      INOUT_PARMS: [SMALLINT, fact('inout')],
      LONG_COMMENT: unknown(varchar(2000)),
      FUNCTION_TYPE,
    },
  },
  'QSYS2.SYSPROCS': listing('procedure', ['ROUTINE_SCHEMA', 'ROUTINE_NAME']),
  'QSYS2.SYSFUNCS': listing('function', ['ROUTINE_SCHEMA', 'ROUTINE_NAME']),
  'QSYS2.SYSVIEWS': listing('view', ['TABLE_SCHEMA', 'TABLE_NAME']),
  'QSYS2.SYSSEQUENCES': {
    kinds: ['sequence'],
    columns: {
      SEQUENCE_SCHEMA: name(SCHEMA),
      SEQUENCE_NAME: name(NAME),
      MAXIMUM_VALUE: [COUNTER, fact('max')],
      MINIMUM_VALUE: [COUNTER, fact('min')],
      INCREMENT: [INTEGER, fact('increment')],
      CYCLE_OPTION: [varchar(3), mapped(fact('cycle'), { true: 'YES', false: 'NO' })],
      DATA_TYPE: name(fact('type')),
      NUMERIC_PRECISION: TYPE_DETAILS.NUMERIC_PRECISION,
      START: [COUNTER, fact('start')],
    },
  },
  'QSYS2.SYSINDEXES': listing('index', ['INDEX_SCHEMA', 'INDEX_NAME'], ['TABLE_SCHEMA', 'TABLE_NAME']),
  'QSYS2.SYSTRIGGERS': {
    kinds: ['trigger'],
    columns: {
      TRIGGER_SCHEMA: name(SCHEMA),
      TRIGGER_NAME: name(NAME),
      EVENT_OBJECT_SCHEMA: BASE_SCHEMA,
      EVENT_OBJECT_TABLE: BASE_NAME,
      EVENT_MANIPULATION: [
        varchar(6),
        `CASE WHEN f -> 'events' ->> 1 IS NULL THEN upper(f -> 'events' ->> 0) ELSE 'MULTI' END`,
      ],
      ACTION_ORIENTATION: [varchar(9), `upper(${fact('forEach')})`],
      ACTION_TIMING: [varchar(7), mapped(fact('time'), { before: 'BEFORE', after: 'AFTER', insteadOf: 'INSTEAD' })],
    },
  },
};

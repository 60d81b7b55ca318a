// Every operation that has an SQL form gives the value, null or error of its runtime function.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FORMS } from '../../compiler/postgres/forms/index.js';
import { onEachDatabase } from '../support/database.js';
import { generate } from '../support/program.js';
import { comparable, onTables, openTwins } from './twins.js';

const among = (...values) => fc.constantFrom(...values);
const textOf = (letters, maxLength) => fc.string({ unit: among(...letters), maxLength });
const digits = (whole, scale) =>
  fc.bigInt(1n - 10n ** BigInt(whole + scale), 10n ** BigInt(whole + scale) - 1n).map((value) => {
    const text = `${value < 0n ? -value : value}`.padStart(scale + 1, '0');
    return `${value < 0n ? '-' : ''}${text.slice(0, text.length - scale)}${scale > 0 ? '.' : ''}${text.slice(text.length - scale)}`;
  });
const bytes = (minLength, maxLength) =>
  fc.array(among(0, 1, 32, 64, 65, 255), { minLength, maxLength }).map((list) => Uint8Array.from(list));
const moment = fc
  .date({ min: new Date('0001-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true })
  .map((date) => date.toISOString());
const date = fc.oneof(
  moment.map((iso) => iso.slice(0, 10)),
  among('0001-01-01', '9999-12-31', '2024-02-29', '2021-01-03'),
);
const time = moment.map((iso) => iso.slice(11, 19));
const timestamp = (precision) =>
  fc
    .tuple(date, time, fc.nat(10 ** precision - 1))
    .map(([day, clock, part]) => `${day} ${clock}.${`${part}`.padStart(precision, '0')}`);
const double = fc
  .oneof(fc.double({ min: -1e6, max: 1e6, noNaN: true }), among(0, 1e308, -1e308, 1e-300, 0.1, 3))
  .map((value) => value + 0);

const COLUMNS = {
  id: ['INTEGER'],
  small: ['SMALLINT', fc.integer({ min: -32768, max: 32767 })],
  n: ['INTEGER', fc.oneof(fc.integer(), among(-(2 ** 31), 2 ** 31 - 1))],
  k: ['INTEGER', fc.integer({ min: -3, max: 3 })],
  big: ['BIGINT', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  price: ['DECIMAL(7,2)', fc.oneof(digits(5, 2), digits(0, 2))],
  rate: ['DECIMAL(9,6)', digits(3, 6)],
  whole: ['DECIMAL(9,0)', digits(1, 0)],
  wide: ['DECIMAL(31,5)', digits(26, 5)],
  f: ['DOUBLE', double],
  g: ['DOUBLE', double],
  single: ['REAL', among(0, 0.5, Math.fround(0.1), -3)],
  df: ['DECFLOAT(34)', among('1', '1.00', '-2.5', '3', 'INFINITY', 'NAN')],
  s: ['VARCHAR(12)', textOf('  aAb1_%\\\téßÿ', 6)],
  r: ['VARCHAR(12)', textOf(' aAb\t', 3)],
  c: ['CHAR(3)', textOf(' aAb1\t', 3).map((text) => text.padEnd(3))],
  u: ['VARCHAR(24) CCSID 1208', textOf(' aé€Ж😀', 6)],
  vg: ['VARGRAPHIC(12) CCSID 1200', textOf(' aé€Ж😀', 6)],
  pattern: ['VARCHAR(6)', textOf('%%_a!\\ ', 4)],
  numeral: [
    'VARCHAR(12)',
    among('12', ' -1.579 ', '+.5', '1e3', '2.E-1', '', 'x', '1 2', 'NaN', '99999999999', '1e99999'),
  ],
  b: ['VARBINARY(4)', bytes(0, 4)],
  bits: ['CHAR(2) FOR BIT DATA', bytes(2, 2)],
  varbits: ['VARCHAR(3) FOR BIT DATA', bytes(0, 3)],
  d: ['DATE', date],
  t: ['TIME', fc.oneof(time, among('24:00:00', '00:00:00'))],
  ts: ['TIMESTAMP(6)', timestamp(6)],
  milli: ['TIMESTAMP(3)', timestamp(3)],
  fine: ['TIMESTAMP(9)', timestamp(9)],
  flag: ['BOOLEAN', fc.boolean()],
};

const each = (names, operands) => names.split(' ').flatMap((name) => operands.map((operand) => `${name}(${operand})`));
const truth = (test) => `CASE WHEN ${test} THEN 1 WHEN NOT (${test}) THEN 0 END`;
const pairs = (operators, operands) =>
  operators.split(' ').flatMap((operator) => operands.map((pair) => pair.replace('?', operator)));

const EXPRESSIONS = [
  ...pairs('+ - * /', [
    'small ? k',
    'n ? k',
    'big ? n',
    'price ? rate',
    'n ? price',
    'wide ? whole',
    'f ? g',
    'single ? n',
  ]),
  ...[
    'wide * wide',
    'price / wide',
    '-n',
    '-price',
    '-f',
    'DOUBLE(big)',
    'DOUBLE(wide)',
    'DECFLOAT(price)',
    'INTEGER(flag)',
  ],
  ...each('MOD', ['n, k', 'big, small', 'price, rate']),
  ...each('SMALLINT INTEGER', ['big', 'price', 'numeral']),
  ...each('DECIMAL', ['rate, 3, 1', 'n, 12, 4', 'numeral, 5, 2', 'd']),
  ...each('ABS', ['n', 'price', 'f']),
  ...each('SIGN CEILING FLOOR VARCHAR DIGITS', ['n', 'price']),
  ...each('ROUND TRUNCATE', ['price, 1', 'price, 4', 'price, -2', 'n, -1']),
  ...each('BITAND BITOR BITXOR', ['n, small', 'big, n']),
  ...[
    'CHAR(price)',
    'CAST(n AS VARCHAR(11))',
    'COALESCE(small, price, 7)',
    'NULLIF(k, 0)',
    'CASE WHEN k <> 0 THEN n / k END',
  ],

  ...each('LENGTH CHARACTER_LENGTH UPPER LOWER TRIM LTRIM RTRIM', ['s', 'c', 'u', 'vg']),
  ...[
    's || c',
    'c || r',
    'u || s',
    "TRIM(BOTH 'a' FROM s)",
    'LTRIM(s, r)',
    'RTRIM(s, r)',
    "REPLACE(s, r, 'x ')",
    'CAST(s AS CHAR(14))',
  ],
  ...each('SUBSTR SUBSTRING', ['s, 2, 3', 'c, 2', 's, 3', 'u, 2, 4', 'u, 3']),
  ...each('LEFT RIGHT', ['s, 4', 'c, 2', 'u, 3']),
  ...each('TRANSLATE', ["s, 'xy', 'a é'", "s, 'x', 'abA', ''"]),
  ...each('LPAD RPAD', ["s, 4, '0'", 'u, 9']),
  ...each('LOCATE', ['r, s', "'€', u", "'a', vg"]),
  ...['CAST(b AS BINARY(6))', 'CAST(varbits AS CHAR(4) FOR BIT DATA)'],
  ...[
    "s LIKE 'a%'",
    "s LIKE '% '",
    "s LIKE '%\\%'",
    "c LIKE 'a%'",
    's LIKE pattern',
    "u LIKE '_é%'",
    "s LIKE pattern ESCAPE '!'",
  ].map(truth),

  ...each('YEAR QUARTER MONTH DAY DAYOFYEAR DAYOFWEEK DAYOFWEEK_ISO WEEK_ISO DAYS JULIAN_DAY', ['d']),
  ...each('HOUR MINUTE SECOND MIDNIGHT_SECONDS', ['t', 'ts']),
  ...each('CHAR', ['d, ISO', 'd, USA', 'd, EUR']),
  ...each('YEAR MONTH DAY', ['d - DATE(ts)']),
  ...each('DATE TIME MICROSECOND', ['ts']),
  ...['TIMESTAMP(d)', 'CAST(ts AS TIMESTAMP(2))', 'CAST(milli AS TIMESTAMP(12))', 'CAST(fine AS TIMESTAMP(7))'],
  ...[
    'd - DATE(milli)',
    'd + k DAYS',
    'd - n DAYS',
    'ts + small DAYS',
    'ts + n SECONDS',
    'ts - small HOURS',
    'milli + rate SECONDS',
    'ts + n MICROSECONDS',
  ],

  ...pairs('= < >=', [
    ...['k ? whole', 'k ? price', 'rate ? k', 'big ? wide', 'df ? k', 'f ? single', 'flag ? (k > 0)'],
    ...['s ? r', 'c ? r', "c ? 'a'", 'u ? s', 'vg ? u', 'bits ? varbits', 'varbits ? bits', "b ? BX'01'"],
    ...[
      'ts ? milli',
      'ts ? fine',
      "t ? '24:00:00'",
      "ts ? '2024-02-29-24.00.00'",
      "ts ? '2024-02-29-10.00.00.0000001'",
    ],
  ]).map(truth),
  ...[
    'k IN (1, small, 3)',
    'k BETWEEN whole AND 2',
    'r IS DISTINCT FROM c',
    'k <> 0 AND 6 / k > 2',
    'k = 0 OR 6 / k > 2',
  ].map(truth),
];

const ROWS = fc
  .sample(
    fc.record(
      Object.fromEntries(
        Object.entries(COLUMNS).map(([name, [, values = fc.nat()]]) => [name, fc.option(values, { freq: 10 })]),
      ),
    ),
    { seed: 4, numRuns: 40 },
  )
  .map((row, id) => ({ ...row, id }));

const CHOSEN = 'x.id IN (SELECT * FROM UNNEST(ids) chosen(id))';

/** A later row of a recursion is assigned to the types of the first, as a value is to a column. */
const assigned = ([value, type]) =>
  `WITH r(n, id, v) AS (SELECT 0, -1, CAST(NULL AS ${type}) FROM SYSIBM.SYSDUMMY1
   UNION ALL SELECT 1, x.id, ${value} FROM r, {sample} x WHERE r.n = 0 AND ${CHOSEN}) SELECT * FROM r ORDER BY id`;

const ASSIGNMENTS = [
  ['s', 'VARCHAR(3)'],
  ['u', 'CHAR(5) CCSID 1208'],
  ['b', 'VARBINARY(2)'],
  ['price', 'DECIMAL(4,1)'],
  ['x.n', 'SMALLINT'],
];

/** These may warn, so only a definition has them in SQL. */
const CHECKED = [
  ['d + k MONTHS', 'DATE'],
  ['ts - k YEARS', 'TIMESTAMP'],
  ['CAST(u AS VARCHAR(5) CCSID 1208)', 'VARCHAR(5) CCSID 1208'],
];

const CHECKS = `CREATE TYPE input AS ROW (d DATE, ts TIMESTAMP, k INTEGER, u VARCHAR(24) CCSID 1208);
  CREATE TYPE inputs AS input ARRAY[];
  CREATE TABLE checked (d DATE, ts TIMESTAMP, k INTEGER, u VARCHAR(24) CCSID 1208,
    ${CHECKED.map(([value, type], at) => `v${at} ${type} CHECK (v${at} IS NOT DISTINCT FROM ${value})`)});
  CREATE PROCEDURE store(list inputs, OUT stored INTEGER) BEGIN
    FOR each AS SELECT * FROM UNNEST(list) x DO INSERT INTO checked VALUES (d, ts, k, u, ${CHECKED.map(([value]) => value)}); END FOR;
    SET stored = (SELECT COUNT(*) FROM checked);
  END`;

const WORLD = {
  tables: { sample: COLUMNS },
  prelude: 'CREATE TYPE numbers AS INTEGER ARRAY[];',
  parameters: 'ids numbers',
};

// A select list alone would be computed by generated code.
const queryOf = (expression) =>
  `SELECT id, ${expression} FROM {sample} x WHERE ${CHOSEN}
   UNION ALL SELECT id, ${expression} FROM {sample} x WHERE id < 0 ORDER BY 1`;

const QUERIES = [...EXPRESSIONS.map(queryOf), ...ASSIGNMENTS.map(assigned)];

/** Under this sort sequence, case and accents make no difference. */
const CASELESS = [...pairs('= <', ['s ? r', "c ? 'A'"]), "s LIKE '%E%'"].map(truth).map(queryOf);

const SUITES = [
  ['on i', { dialect: 'i' }, QUERIES],
  ['on luw', { dialect: 'luw' }, QUERIES],
  ['with shared weights', { collation: 'caseless' }, CASELESS],
  ['with unique weights', { collation: 'dictionary' }, CASELESS],
];

/** The rows that succeed are tried together, and one row alone for each error. */
async function expectAgreement(twins, query, at) {
  const [fine, failing] = [[], new Map()];
  for (const { id } of ROWS) {
    const answer = await twins.fromArrays(at, { ids: [id], sampleRows: [ROWS[id]] });
    if (Array.isArray(answer)) fine.push(id);
    else failing.set(comparable(answer), [id]);
  }
  expect.soft(fine, `${query} must have rows that succeed`).not.toEqual([]);
  for (const ids of [fine, ...failing.values()]) {
    const [expected, actual] = [await twins.fromArrays(at, { ids }), await twins.fromTables(at, { ids })];
    expect.soft(comparable(actual), `${query} for the rows ${ids}`).toEqual(comparable(expected));
  }
}

onEachDatabase((open, database) => {
  test.each(SUITES)('SQL forms agree with the runtime %s', { timeout: 120_000 }, async (_, options, queries) => {
    const twins = await openTwins(database, WORLD, queries, options);
    await twins.store({ sample: ROWS });
    const bodies = twins.code.split(/function runQ\d+\(/).slice(1);
    for (const [at, query] of queries.entries()) {
      const isWhole = bodies[at].match(/\bquery\d*\b/g).length === 1;
      expect.soft(isWhole, `${query} must run in the database`).toBe(true);
      await expectAgreement(twins, query, at);
    }
  });

  test('a check constraint agrees with the runtime', { timeout: 60_000 }, async () => {
    const { session, routines } = await open(CHECKS);
    const isInner = (text) => !/^(0001|9999)/.test(text);
    const list = ROWS.filter(({ d, ts }) => isInner(d) && isInner(ts)).map(({ d, ts, k, u }) => ({ d, ts, k, u }));
    expect((await routines.store(session, { list })).stored).toBe(list.length);
  });
});

test('every SQL form has a case', async () => {
  const spies = Object.keys(FORMS).map((name) => [name, vi.spyOn(FORMS, name)]);
  for (const [, options, queries] of SUITES)
    await generate(onTables(WORLD, queries), { ...options, declarations: false });
  await generate(CHECKS, { declarations: false });
  const unused = spies.filter(([, { mock }]) => !mock.results.some(({ type }) => type === 'return'));
  vi.restoreAllMocks();
  expect(unused.map(([name]) => name)).toEqual([]);
}, 60_000);

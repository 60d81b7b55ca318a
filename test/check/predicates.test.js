import { describe } from 'vitest';
import { expressionCases, raises, rejected } from '../support/program.js';

const NULL = 'CAST(NULL AS INT)';
const NONE = '(SELECT 1 FROM SYSIBM.SYSDUMMY1 WHERE 1 = 0)';

/** Null stands for unknown. */
const truthCases = (cases) =>
  expressionCases(
    {},
    cases.map(([predicate, truth]) => [`(${predicate})`, truth]),
  );

describe('predicates on one value', () =>
  truthCases([
    ['2 BETWEEN 1 AND 2', true],
    ['2 BETWEEN 3 AND 1', false],
    [`2 BETWEEN 3 AND ${NULL}`, false],
    [`2 NOT BETWEEN 1 AND ${NULL}`, null],
    ["DATE '2010-04-24' BETWEEN '2010-01-01' AND '12/31/2010'", true],
    ['1 + 1 IN (1, 2.0)', true],
    [`1 IN (1, ${NULL})`, true],
    [`2 IN (1, ${NULL})`, null],
    ['2 NOT IN (1, 3)', true],
    ["'a' IN ('b', 'a  ')", true],
    ["'a%' NOT LIKE 'a!%' ESCAPE '!'", false],
    [`${NULL} IS DISTINCT FROM ${NULL}`, false],
    [`1 IS NOT DISTINCT FROM ${NULL}`, false],
    [`(1 = ${NULL}) IS NOT TRUE`, true],
    [`(1 = ${NULL}) IS FALSE`, false],
    ['(1 = 2) IS FALSE', true],
    [`1 = ${NULL} AND 1 = 2`, false],
    [`1 = ${NULL} OR 1 = 2`, null],
    ['1 IN (CURRENT DATE)', rejected('42818')],
  ]));

describe('quantified predicates', () =>
  truthCases([
    ['2 > ANY (VALUES 1, 3)', true],
    ['2 > ALL (VALUES 1, 3)', false],
    [`2 > ALL (VALUES 1, ${NULL})`, null],
    [`2 > ALL (VALUES 3, ${NULL})`, false],
    [`2 = SOME (VALUES 2, ${NULL})`, true],
    [`2 NOT IN (VALUES 1, ${NULL})`, null],
    [`${NULL} = ALL ${NONE}`, true],
    [`${NULL} IN ${NONE}`, false],
    [`NOT EXISTS ${NONE}`, true],
    ['1 IN (VALUES (1, 2))', rejected('42823')],
  ]));

describe('row predicates', () =>
  truthCases([
    ['(1, 2) = (1, 2.0)', true],
    [`(1, ${NULL}) = (1, 2)`, null],
    [`(1, ${NULL}) <> (2, 2)`, true],
    ['(1, 9) < (2, 0)', true],
    ['(1, 2, 3) >= (1, 2, 3)', true],
    ['(1, 2, 3) > (1, 2, 3)', false],
    [`(1, ${NULL}) < (2, 0)`, true],
    [`(${NULL}, 0) < (2, 1)`, null],
    ['(1, 5) BETWEEN (1, 2) AND (2, 0)', true],
    ['(1, 2) IN (VALUES (2, 1), (1, 2))', true],
    [`(1, 2) NOT IN (VALUES (2, ${NULL}))`, true],
    ['(1, 2) = (SELECT 1, 2 FROM SYSIBM.SYSDUMMY1)', true],
    ['(SELECT 1, 2 FROM SYSIBM.SYSDUMMY1) < (1, 3)', true],
    ['(1, 2) = (SELECT 1, 2 FROM SYSIBM.SYSDUMMY1 WHERE 1 = 0)', null],
    [`(1, ${NULL}) IS DISTINCT FROM (1, ${NULL})`, false],
    ['(1, 2) = (1, 2, 3)', rejected('428C4')],
  ]));

describe('CASE', () =>
  expressionCases({}, [
    ['CASE WHEN 1 = 1 THEN 1 ELSE 2.55 END', '1.00'],
    ['CASE WHEN 1 = 2 THEN 1 END', null],
    [`CASE ${NULL} WHEN ${NULL} THEN 1 ELSE 2 END`, 2],
    ["CASE 'a ' WHEN 'b' THEN NULL WHEN 'a' THEN 'x' END", 'x'],
    ['CASE WHEN 1 = 1 THEN 1 ELSE 1 / 0 END', 1],
    ['CASE WHEN 1 = 1 THEN NULL END', rejected('42625')],
    ['CASE WHEN 1 = 1 THEN 1 ELSE CURRENT DATE END', rejected('42804')],
  ]));

describe('signs, durations and subqueries', () =>
  expressionCases({}, [
    ['+ -1.5', '-1.5'],
    ["1 DAY + DATE '2010-04-24'", '2010-04-25'],
    ["DATE '2010-01-31' + 1 MONTH - 1 DAY", '2010-02-27'],
    ["DATE '2010-04-24' + -1 DAYS", '2010-04-23'],
    ["TIMESTAMP '2010-04-24 14:07:09.123456789'", '2010-04-24 14:07:09.123456789'],
    ['1 DAY', rejected('42816')],
    [NONE, null],
    ['(VALUES 1, 2)', raises('21000', -811)],
  ]));

describe.each([
  ['i', true, false],
  ['luw', null, null],
])('a value as a condition on %s', (dialect, negated, joined) =>
  expressionCases({ dialect }, [
    ['not cast(null as boolean)', negated],
    ['cast(null as boolean) and 1 = 1', joined],
    ['not cast(null as int) = 1', null],
    ["not regexp_like(cast(null as char(1)), 'a')", null],
    ["case when 2 then 'on' end", 'on'],
    ["not 'off'", true],
  ]),
);

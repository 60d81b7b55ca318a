import { expect, test } from 'vitest';
import { DOUBLE_IT, FAULTY, workspace } from './workspace.js';

const REPORT = `CREATE TYPE tags AS VARCHAR(9) ARRAY[];
CREATE PROCEDURE report(OUT all_tags tags, OUT nothing INT) DYNAMIC RESULT SETS 2
BEGIN
  DECLARE prices CURSOR WITH RETURN FOR
    SELECT item, unit_price, 1 + 1 FROM (VALUES ('bolt', 10.50), (NULL, 0.25)) AS t(item, unit_price);
  DECLARE nobody CURSOR WITH RETURN FOR SELECT 1 AS id FROM SYSIBM.SYSDUMMY1 WHERE 1 = 0;
  SET all_tags = ARRAY['it''s', NULL];
  CALL DBMS_OUTPUT.PUT_LINE('done');
  OPEN prices;
  OPEN nobody;
  RETURN 3;
END;`;

test('run prints OUT parameters, result sets, the status and DBMS_OUTPUT', () => {
  expect(workspace({ 'a.sql': REPORT }).sqlpl('run', 'a.sql', '-e', 'CALL report(?, ?)')).toMatchObject({
    status: 0,
    stdout: `Value of output parameters
--------------------------
Parameter Name  : ALL_TAGS
Parameter Value : ['it''s', NULL]

Parameter Name  : NOTHING
Parameter Value : -

Result set 1
------------
ITEM UNIT_PRICE 3
---- ---------- -
bolt      10.50 2
-          0.25 2

  2 record(s) selected.

Result set 2
------------
ID
--

  0 record(s) selected.

Return Status = 3

done

`,
  });
});

test('scripts run in the order given and then each -e statement, on one session', () => {
  const project = workspace({
    'z.sql': "CREATE VARIABLE trail VARCHAR(9) DEFAULT '';\nSET trail = trail || 'z';",
    'a.sql': "SET trail = trail || 'a';",
  });
  const { stdout } = project.sqlpl(
    ...['run', 'z.sql', 'a.sql', '--format', 'json', '-e', "SET trail = trail || 'e'"],
    ...['-e', "SELECT trail AS t, BIGINT(7) AS b, BX'0aff' AS x FROM SYSIBM.SYSDUMMY1"],
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'z.sql', line: 2 },
    { file: 'a.sql', line: 1 },
    { file: '<-e 1>' },
    { file: '<-e 2>', result: { resultSets: [[{ t: 'zae', b: '7', x: '0AFF' }]] }, output: [] },
  ]);
});

test('run needs no file, and shows a warning', () => {
  const { status, stdout } = workspace().sqlpl(
    'run',
    '-e',
    "BEGIN SIGNAL SQLSTATE '01H01' SET MESSAGE_TEXT = 'careful'; END",
  );
  expect(stdout).toMatch(/^warning: .*careful.*SQLSTATE 01H01/);
  expect(status).toBe(0);
});

test('a run-time error shows its place and the calls that led there, and ends the run', () => {
  const project = workspace({ 'a.sql': `${DOUBLE_IT}\nCALL doubleIt(2000000000, ?);` });
  const { status, stdout, stderr } = project.sqlpl('run', 'a.sql', '-e', 'VALUES 1');
  expect(stderr).toMatch(/^a.sql:3:3: error: .*SQLSTATE 22003.*\n {2}3 \| {3}SET twice_n = n \* 2;\n/);
  expect(stderr).toMatch(/at APP.DOUBLEIT \(a.sql:3\)\n.*a.sql:5/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
});

test('nothing runs if the SQL has an error', () => {
  const { status, stdout, stderr } = workspace({ 'a.sql': FAULTY }).sqlpl('run', 'a.sql', '-e', 'VALUES 1');
  expect(stderr).toContain('a.sql:1:30: error');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
});

import { check } from 'sqlpl';
import { expect, test } from 'vitest';

const TABLES = 'CREATE TABLE stock (id INT, name VARCHAR(9)); CREATE TABLE branch.parts (id INT);';
const OWN_CODES = /^failing-dynamic-sql$/;

/** Each finding as its SQLSTATE, or `warning`, and the text that it marks. */
async function findings(body) {
  const content = `${TABLES}\nCREATE PROCEDURE p(INOUT text VARCHAR(200))\nBEGIN ${body} END;`;
  const { diagnostics } = await check([{ path: 'test.sql', content }]);
  return diagnostics
    .filter(({ severity, code }) => severity === 'error' || OWN_CODES.test(code))
    .map(
      ({ sqlstate = 'warning', sourceLine, column, endColumn }) =>
        `${sqlstate} ${sourceLine.slice(column - 1, endColumn - 1)}`,
    );
}

test.each([
  ["EXECUTE IMMEDIATE 'UPDATE stock SET name = ''x'' WHERE nope = 1';", ['42703 nope']],
  ["EXECUTE IMMEDIATE 'DELETE FROM ' || 'stok';", ['42704 stok']],
  ["PREPARE s FROM 'SELECT id FROM stock WHERE id = = ?';", ['42601 =']],
  ["PREPARE s FROM 'SELECT id INTO ? FROM stock';", ['42612 SELECT id INTO ? FROM stock']],
  ["EXECUTE IMMEDIATE 'DELETE FROM stock WHERE name = text';", ['42703 text']],
  ["EXECUTE IMMEDIATE 'CREATE TABLE t (a INT,, b INT)';", ['42601 ,']],
  ["SET text = 'SELECT nope'; SET text = text || ' FROM stock'; PREPARE s FROM text;", ['42703 nope']],
  ["DECLARE q VARCHAR(50) DEFAULT 'DELETE FROM stok'; EXECUTE IMMEDIATE q;", ['42704 stok']],

  // Valid, or not known.
  ["PREPARE s FROM 'SELECT id + ? FROM stock WHERE name LIKE ? AND ? IS NULL';", []],
  ["PREPARE s FROM 'CALL p(?)'; PREPARE s FROM 'SET ? = 1'; PREPARE s FROM 'VALUES 1 INTO ?';", []],
  ["EXECUTE IMMEDIATE 'DELETE FROM ' || text;", []],
  ["SET text = 'SELECT'; IF 1 = 1 THEN SET text = text || ' 1 FROM stock'; END IF; PREPARE s FROM text;", []],
  ["SET text = 'DELETE FROM #'; SET text = REPLACE(text, '#', 'stock'); EXECUTE IMMEDIATE text;", []],
  ["SET text = 'nonsense'; again: EXECUTE IMMEDIATE text;", []],
  ["EXECUTE IMMEDIATE 'DROP TABLE nowhere';", []],
  ["PREPARE s FROM 'XQUERY for $a in (1, 2) return <b>{$a}</b>';", []],
  ["EXECUTE IMMEDIATE 'DELETE FROM QTEMP.work'; PREPARE s FROM 'SELECT * FROM QSYS2.SYSTABLES';", []],
  ["EXECUTE IMMEDIATE 'CREATE TABLE t (a INT)'; EXECUTE IMMEDIATE 'INSERT INTO t (a) VALUES 1';", []],
  ["EXECUTE IMMEDIATE 'CREATE ALIAS a FOR stock'; EXECUTE IMMEDIATE 'DELETE FROM a';", []],
  ["EXECUTE IMMEDIATE 'CREATE PROCEDURE q() BEGIN END'; EXECUTE IMMEDIATE 'CALL q()';", []],
  ["ALTER TABLE stock ADD COLUMN more INT; EXECUTE IMMEDIATE 'UPDATE stock SET more = 1';", []],
  ["DECLARE CONTINUE HANDLER FOR SQLSTATE '42704' BEGIN END; EXECUTE IMMEDIATE 'DELETE FROM stok';", []],
  ["DECLARE gone CONDITION FOR '42704'; DECLARE EXIT HANDLER FOR gone RETURN; PREPARE s FROM 'DELETE FROM x';", []],

  // Possibly meant, or possibly mended by the time it runs.
  ["DECLARE EXIT HANDLER FOR SQLEXCEPTION RESIGNAL; EXECUTE IMMEDIATE 'DELETE FROM stok';", ['warning stok']],
  ["DECLARE EXIT HANDLER FOR SQLSTATE '23505' RETURN; EXECUTE IMMEDIATE 'DELETE FROM stok';", ['42704 stok']],
  ["EXECUTE IMMEDIATE 'CREATE TABLE ' || text || ' (a INT)'; EXECUTE IMMEDIATE 'DELETE FROM t1';", ['warning t1']],
  ["SET SCHEMA text; EXECUTE IMMEDIATE 'DELETE FROM parts';", ['warning parts']],
])('%s', async (body, expected) => {
  expect(await findings(body)).toEqual(expected);
});

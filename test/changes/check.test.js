import { expect, test } from 'vitest';
import { buildErrorsOf, errorsOf } from '../support/program.js';

const program = (statement) => `
  CREATE TABLE part (
    id INT GENERATED ALWAYS AS IDENTITY, name VARCHAR(9), made DATE,
    changed TIMESTAMP IMPLICITLY HIDDEN);
  CREATE TABLE delivery (id INT, name VARCHAR(9));
  CREATE VIEW named (n) AS SELECT name FROM part;
  CREATE PROCEDURE p (INOUT v INT) BEGIN
    DECLARE whole ANCHOR ROW OF delivery;
    DECLARE c CURSOR FOR SELECT id FROM part FOR UPDATE;
    ${statement};
  END;`;

const statesOf = async (statement, options) =>
  (await errorsOf(program(statement), { dialect: 'luw', ...options })).map(({ sqlstate }) => sqlstate);

const MERGE = 'MERGE INTO part p USING delivery d ON p.id = d.id';

// biome-ignore format: one case to a line
test.for([
  ["INSERT INTO part VALUES (DEFAULT, 'a', NULL), (DEFAULT, v, '2020-01-01')"],
  ['INSERT INTO part (name) WITH t AS (SELECT name FROM delivery) SELECT * FROM t'],
  ['INSERT INTO part (made) SELECT NULL FROM delivery'],
  ['INSERT INTO delivery VALUES whole'],
  ["INSERT INTO named VALUES 'a'"],
  ["INSERT INTO part (nam) VALUES ('a')", '42703'],
  ["INSERT INTO part (name, name) VALUES ('a', 'b')", '42701'],
  ["INSERT INTO delivery VALUES (1, 'a'), (2)", '42802'],
  ['INSERT INTO delivery SELECT id FROM part', '42802'],
  ['INSERT INTO part (made) VALUES (1.5)', '42821'],
  ['INSERT INTO part (id) VALUES (1)', '428C9'],
  ['INSERT INTO delivery VALUES (id, NULL)', '42703'],
  ["UPDATE part p SET p.name = name || 'x', made = DEFAULT WHERE id = v"],
  ['UPDATE part p SET (name, made) = (SELECT name, NULL FROM delivery WHERE id = p.id)'],
  ["UPDATE delivery SET ROW = (1, 'a')"],
  ['UPDATE delivery SET id = ROW_NUMBER() OVER ()'],
  ['UPDATE (SELECT name FROM part) SET name = NULL'],
  ['UPDATE part SET name = NULL WHERE CURRENT OF c'],
  ['UPDATE part SET name = NULL WHERE CURRENT OF other', '34000'],
  ['UPDATE part SET v = 1', '42703'],
  ['UPDATE part SET name = NULL, name = NULL', '42701'],
  ['UPDATE part SET (name, made) = (SELECT name FROM delivery)', '42802'],
  ['UPDATE part SET name = MAX(name)', '42903'],
  ['DELETE FROM part WHERE id NOT IN (SELECT id FROM delivery)'],
  ['DELETE FROM part WHERE made = 1.5', '42818'],
  ['DELETE FROM parts', '42704'],
  ['TRUNCATE TABLE part IMMEDIATE'],
  ['TRUNCATE TABLE parts IMMEDIATE', '42704'],
  [`${MERGE} WHEN MATCHED AND d.name IS NULL THEN DELETE WHEN MATCHED THEN UPDATE SET name = d.name WHEN NOT MATCHED THEN INSERT (name) VALUES (name)`],
  [`${MERGE} WHEN MATCHED THEN SIGNAL SQLSTATE '70001' SET MESSAGE_TEXT = d.name`],
  [`${MERGE} WHEN MATCHED THEN UPDATE SET name = name`, '42702'],
  [`${MERGE} WHEN NOT MATCHED THEN INSERT (name) VALUES (1, 2)`, '42802'],
  [`${MERGE} WHEN NOT MATCHED THEN DELETE`, '42601'],
  ["SELECT id + n INTO v FROM FINAL TABLE (INSERT INTO part (name) INCLUDE (n INT) VALUES ('a', 1))"],
  ['SELECT n INTO v FROM OLD TABLE (DELETE FROM part)', '42703'],
  ['SELECT id INTO v FROM FINAL TABLE (DELETE FROM part)', '42601'],
  ['SELECT 1 INTO v FROM delivery, OLD TABLE (DELETE FROM part)', '428FL'],
  ['SELECT (SELECT id FROM OLD TABLE (DELETE FROM part)) INTO v FROM delivery', '428FL'],
  ['DELETE FROM (SELECT DISTINCT name FROM part)', '42807'],
  ['DELETE FROM (SELECT p.id FROM part p JOIN delivery d ON p.id = d.id)', '42807'],
  ['DELETE FROM (SELECT id FROM part UNION ALL SELECT id FROM delivery)'],
  ['UPDATE (SELECT id + 1 AS n FROM delivery) SET n = 1', '42808'],
  ['UPDATE (SELECT id AS a, id AS b FROM delivery) SET a = 1, b = 2', '42701'],
  ['UPDATE (SELECT id AS n FROM part) SET n = 1', '428C9'],
  ['DELETE FROM delivery WHERE CURRENT OF c', '42827'],
  ['DELETE FROM named WHERE CURRENT OF c'],
  ['FOR r AS d CURSOR FOR SELECT MAX(id) AS m FROM part DO DELETE FROM part WHERE CURRENT OF d; END FOR', '42828'],
  ['TRUNCATE named IMMEDIATE', '42809'],
])('%s', async ([statement, ...states]) => {
  expect(await statesOf(statement)).toEqual(states);
});

// biome-ignore format: one case to a line
test.for([
  ['INSERT INTO missing VALUES (1, DEFAULT)'],
  ['INSERT INTO delivery SELECT * FROM missing'],
  ['UPDATE missing SET a = b + v WHERE missing.c = 1'],
  ['SELECT MAX(a) + b INTO v FROM missing m JOIN delivery USING (id) GROUP BY b, name ORDER BY m.c'],
  ['SELECT a INTO v FROM (SELECT * FROM missing UNION SELECT id FROM delivery) t ORDER BY 1'],
  ['SELECT d.a INTO v FROM missing, delivery d', '42703'],
  ['SELECT b INTO v FROM (SELECT a FROM missing) t', '42703'],
])('with a missing table: %s', async ([statement, ...states]) => {
  expect(await statesOf(statement, { allowMissing: true })).toEqual(states);
});

// biome-ignore format: one case to a line
test.for([
  ['INSTEAD OF INSERT ON part FOR EACH ROW VALUES 1', '42809'],
  ['BEFORE INSERT ON named FOR EACH ROW VALUES 1', '42809'],
  ['BEFORE INSERT ON part FOR EACH STATEMENT VALUES 1', '42613'],
  ['AFTER INSERT ON part REFERENCING NEW TABLE AS t FOR EACH STATEMENT MODE DB2ROW VALUES 1', '42613'],
  ['AFTER INSERT ON part REFERENCING NEW TABLE AS t FOR EACH ROW MODE DB2ROW VALUES 1', '42898'],
  ['AFTER INSERT ON part REFERENCING NEW AS r FOR EACH STATEMENT VALUES 1', '42898'],
  ['AFTER INSERT ON part REFERENCING NEW TABLE AS t DELETE FROM t', '42807'],
  ['BEFORE INSERT ON part REFERENCING NEW AS r SET r.name = NULL'],
])('CREATE TRIGGER g %s', async ([trigger, ...states]) => {
  const errors = await errorsOf(`${program('SET v = 1')} CREATE TRIGGER g ${trigger};`);
  expect(errors.map(({ sqlstate }) => sqlstate)).toEqual(states);
});

// biome-ignore format: one case to a line
test.for([
  ['DELETE FROM (SELECT id FROM part UNION ALL SELECT id FROM delivery)', 'Changing a UNION ALL'],
  ['UPDATE delivery SET id = 1 FROM delivery JOIN part p ON p.id = delivery.id', 'A JOIN of the table that is updated'],
])('%s is not built', async ([statement, feature]) => {
  const errors = await buildErrorsOf(program(statement), { dialect: 'luw' });
  expect(errors).toMatchObject([{ sqlstate: '0A000', message: `${feature} is not supported` }]);
});

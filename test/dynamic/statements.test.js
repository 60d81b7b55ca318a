import { connect } from 'sqlpl/database';
import { compileStatement } from 'sqlpl/dynamic';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generate, loadBuild } from '../support/program.js';

const LOOP = `
  CREATE PROCEDURE main(IN f VARCHAR(9), OUT total INT)
  BEGIN
    SET total = 0;
    WHILE total < 50 DO
      PREPARE s FROM 'VALUES ' || f || '(?) + 1 INTO ?';
      EXECUTE s USING total, total;
    END WHILE;
  END`;

test('a statement in a loop is compiled once', async () => {
  const { main } = await loadBuild(LOOP);
  const session = await connect();
  const built = [];
  const counting = { construct: (target, parts) => built.push(parts) && new target(...parts) };
  vi.stubGlobal('Function', new Proxy(Function, counting));
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await main(session, { f: 'ABS' })).toEqual({ total: 50 });
  expect(built).toHaveLength(1);
});

test('the cache keeps what is in use, and forgets the rest', () => {
  const program = { options: { dialect: 'i', schema: 'APP', path: [], collation: 'ebcdic' }, definitions: [] };
  const definitions = [];
  const compiled = (n) => compileStatement(`VALUES ${n}`, { program }, definitions);
  const [used, unused] = [compiled(-1), compiled(-2)];
  for (let n = 0; n < 600; n++) {
    compiled(n);
    expect(compiled(-1)).toBe(used);
  }
  expect(compiled(-2)).not.toBe(unused);
});

test('only a program with dynamic SQL carries its definitions', async () => {
  const other = 'CREATE FUNCTION f() RETURNS INT RETURN 1;';
  const indexOf = async (sql) => (await generate(sql, { declarations: false }))['index.js'];
  expect(await indexOf(other)).not.toContain('CREATE FUNCTION');
  expect(await indexOf(other + LOOP)).toContain('CREATE FUNCTION');
});

test('an error in a routine that the text calls keeps its own place', async () => {
  const { main } = await loadBuild(`${LOOP};\nCREATE FUNCTION inverse(n INT) RETURNS INT BEGIN\nRETURN 1 / n; END`);
  await expect(main(await connect(), { f: 'inverse' })).rejects.toMatchObject({
    frames: [
      { routine: 'APP.INVERSE', file: 'test.sql', line: 11 },
      { routine: 'APP.MAIN', file: 'test.sql', line: 7 },
    ],
  });
});

test('an error is placed at the statement that ran the text', async () => {
  const { main } = await loadBuild(LOOP);
  const session = await connect();
  await expect(main(session, { f: 'nope' })).rejects.toMatchObject({ sqlstate: '42704', routine: 'APP.MAIN', line: 6 });
  await expect(main(session, { f: '1 / ' })).rejects.toMatchObject({ sqlstate: '22012', routine: 'APP.MAIN', line: 7 });
});

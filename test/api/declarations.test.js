import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'sqlpl';
import { expect, test } from 'vitest';
import { checkout, workspace } from '../cli/workspace.js';

const SQL = `CREATE TYPE money AS DECIMAL(9,2);
CREATE TYPE line AS ROW (sku VARCHAR(9), unit_price money);
CREATE TYPE line_list AS line ARRAY[10];
CREATE TYPE ids AS BIGINT ARRAY[];
CREATE TYPE map AS BOOLEAN ARRAY[VARCHAR(9)];
CREATE VARIABLE visits INT DEFAULT 0;

-- Prices the lines. */ export const leaked = 1; /*
CREATE PROCEDURE price(INOUT lines line_list, IN keys ids, IN rate DECFLOAT DEFAULT 1, OUT seen map, OUT "*/ x" BLOB(9))
BEGIN END;

CREATE PROCEDURE both() DYNAMIC RESULT SETS 2
BEGIN
  DECLARE a CURSOR WITH RETURN FOR SELECT 1 AS id FROM SYSIBM.SYSDUMMY1;
  DECLARE b CURSOR WITH RETURN FOR SELECT NULLIF('x', 'y') AS tag FROM SYSIBM.SYSDUMMY1;
  OPEN b; OPEN a; RETURN 1;
END;

CREATE PROCEDURE maybe(IN n INT) DYNAMIC RESULT SETS 1
BEGIN
  DECLARE a CURSOR WITH RETURN FOR SELECT n FROM SYSIBM.SYSDUMMY1;
  IF n = 0 THEN RETURN; END IF;
  OPEN a;
END;

CREATE PROCEDURE find(IN keys ids, OUT k BIGINT) SELECT k INTO k FROM UNNEST(keys) AS t(k);
CREATE FUNCTION days() RETURNS TABLE (the_day DATE) RETURN VALUES CURRENT DATE;
CREATE MODULE counter;
ALTER MODULE counter PUBLISH FUNCTION "DELETE"() RETURNS INT RETURN visits;`;

const CALLER = `import type { Session } from 'sqlpl/database';
import * as sql from './index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Wanted>(): <Got>(value: Got, ...proof: Same<Got, Wanted> extends true ? [] : [never]) => void;
declare const session: Session;

const priced = sql.price({ lines: [{ sku: 'a', unitPrice: 1.5 }, null], keys: new BigInt64Array(1) });
sql.price({ lines: priced.lines, keys: Object.freeze([1, 2n, null]), rate: 2n });
exactly<({ sku: string | null; unitPrice: string | null } | null)[] | null>()(priced.lines);
exactly<sql.LineList | null>()(priced.lines);
exactly<Map<string, boolean | null> | null>()(priced.seen);
exactly<Uint8Array | null>()(priced.x);
exactly<{ resultSets: [{ tag: string | null }[], { id: number }[]]; returnStatus: number }>()(sql.both());
exactly<{ n: number | null }[][]>()(sql.maybe({ n: 1 }).resultSets);
exactly<string | undefined>()(sql.find({ keys: null }).warning?.sqlstate);
exactly<{ theDay: string | null }[]>()(sql.days());
exactly<Promise<number | null>>()(sql.counter.delete_(session));

// @ts-expect-error: a required argument is missing
sql.price({ lines: null });
// @ts-expect-error: an element of the wrong type
sql.price({ lines: null, keys: [true] });
// @ts-expect-error: an OUT parameter is no argument
sql.find({ keys: null, k: 1n });
// @ts-expect-error: it has no parameters
sql.days({ n: 1 });
// @ts-expect-error: it needs a session
sql.counter.delete_({});
// @ts-expect-error: a comment stays a comment
sql.leaked;
`;

test('the declarations type arguments and results exactly, and carry the SQL as documentation', async () => {
  const { files, diagnostics } = await compile([{ path: 'a.sql', content: SQL }]);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const generated = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  const project = workspace({ ...generated, 'package.json': '{ "type": "module" }', 'caller.ts': CALLER });
  mkdirSync(join(project.root, 'node_modules'));
  symlinkSync(checkout, join(project.root, 'node_modules/sqlpl'), 'junction');

  expect(project.typeCheck('caller.ts')).toMatchObject({ stdout: '', status: 0 });
  expect(generated['index.d.ts']).toContain(' * Prices the lines.');
  expect(generated['index.d.ts']).toContain('/** `IN RATE DECFLOAT(34)` */');
});

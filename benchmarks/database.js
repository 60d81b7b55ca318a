// Measures what a session adds to its driver, on PGlite and on a throwaway PostgreSQL server.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { connect } from 'sqlpl/database';
import { createDatabase } from '../test/support/server.js';

const SQL = `
CREATE TABLE stock (id INT NOT NULL PRIMARY KEY, qty INT NOT NULL);
CREATE TABLE sale (id INT NOT NULL, qty INT NOT NULL);
CREATE TABLE big (id INT NOT NULL, note VARCHAR(100) NOT NULL);
CREATE PROCEDURE sell(IN items INT) BEGIN
  DECLARE i, held INT DEFAULT 0;
  WHILE i < items DO
    SET i = i + 1;
    SELECT qty INTO held FROM stock WHERE id = i;
    UPDATE stock SET qty = held - 1 WHERE id = i;
    INSERT INTO sale VALUES (i, held);
  END WHILE;
END;
CREATE FUNCTION digits(n INT) RETURNS INT BEGIN
  DECLARE found INT DEFAULT 1;
  DECLARE rest INT DEFAULT n;
  WHILE rest > 9 DO SET (rest, found) = (rest / 10, found + 1); END WHILE;
  RETURN found;
END;
CREATE PROCEDURE scan(IN most INT, OUT total BIGINT) BEGIN
  DECLARE size INT;
  DECLARE text VARCHAR(100);
  DECLARE c CURSOR FOR SELECT digits(id), note FROM big WHERE id <= most;
  DECLARE EXIT HANDLER FOR NOT FOUND BEGIN END;
  SET total = 0;
  OPEN c;
  LOOP FETCH c INTO size, text; SET total = total + size + LENGTH(text); END LOOP;
END;`;

const STATEMENTS = {
  select: 'SELECT "QTY" FROM "APP"."STOCK" WHERE "ID" = $1',
  update: 'UPDATE "APP"."STOCK" SET "QTY" = $2 WHERE "ID" = $1',
  insert: 'INSERT INTO "APP"."SALE" VALUES ($1, $2)',
};
const ITEMS = 200;
const ROUNDS = 9;
const HEAP_MB = 64;

const importFrom = (folder, file) => import(pathToFileURL(join(folder, file)));

async function sellByHand(send, items) {
  await send('BEGIN');
  for (let id = 1; id <= items; id++) {
    const [{ QTY: held }] = (await send(STATEMENTS.select, [id], 'select')).rows;
    await send(STATEMENTS.update, [id, held - 1], 'update');
    await send(STATEMENTS.insert, [id, held], 'insert');
  }
  await send('COMMIT');
}

/** The runs take turns, so that both see the same load and the same state of the tables. */
async function medianRatio(compiled, byHand, calls) {
  const time = async (call) => {
    const start = performance.now();
    for (let turn = 0; turn < calls; turn++) await call();
    return performance.now() - start;
  };
  const ratios = [];
  for (let round = 0; round <= ROUNDS; round++) ratios.push((await time(compiled)) / (await time(byHand)));
  return ratios.slice(1).sort((a, b) => a - b)[ROUNDS >> 1];
}

async function measureStatements(folder, name, options, send) {
  const session = await connect(options);
  await (await importFrom(folder, 'schema.js')).install(session);
  await send('INSERT INTO "APP"."STOCK" SELECT n, 1000000 FROM generate_series(1, 10000) n');
  await send(`INSERT INTO "APP"."BIG" SELECT n, repeat('x', 100) FROM generate_series(1, 1000000) n`);
  await send('ANALYZE');
  const { sell } = await importFrom(folder, 'index.js');
  for (const items of [1, ITEMS]) {
    const ratio = await medianRatio(
      () => sell(session, { items }),
      () => sellByHand(send, items),
      ITEMS / items,
    );
    console.log(`${name}: calls of ${3 * items} statements take ${ratio.toFixed(2)} times as long as by hand`);
  }
  await session.close();
}

/** Runs in a process of its own, whose heap is too small for the rows. */
async function measureCursor(folder, name, options) {
  const session = await connect(JSON.parse(options));
  const { scan } = await importFrom(folder, 'index.js');
  for (const most of [100_000, 1_000_000]) {
    const start = performance.now();
    await scan(session, { most });
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(
      `${name}: a cursor over ${most} rows peaks at ${process.resourceUsage().maxRSS >> 10} MB (${seconds} s)`,
    );
  }
  await session.close();
}

function spawnCursor(folder, name, options) {
  const args = [
    `--max-old-space-size=${HEAP_MB}`,
    fileURLToPath(import.meta.url),
    folder,
    name,
    JSON.stringify(options),
  ];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

async function onServer(folder) {
  const { url, drop } = await createDatabase();
  const client = new pg.Client(url);
  await client.connect();
  // Named statements are the fastest way to use pg.
  await measureStatements(folder, 'server', { client }, (text, values, name) => client.query({ text, values, name }));
  await client.end();
  spawnCursor(folder, 'server', { url });
  await drop();
}

async function onPglite(folder) {
  const dataDir = join(folder, 'data');
  const pglite = await PGlite.create(dataDir);
  await measureStatements(folder, 'PGlite', { pglite }, (text, values) => pglite.query(text, values));
  await pglite.close();
  spawnCursor(folder, 'PGlite', { dataDir });
}

async function main() {
  const { compile } = await import('sqlpl');
  const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'database-'));
  try {
    const { files, diagnostics } = await compile([{ path: 'sales.sql', content: SQL }], { declarations: false });
    if (files.length === 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
    for (const { path, text } of files) writeFileSync(join(folder, path), text);
    await onServer(folder);
    await onPglite(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await (process.argv.length > 2 ? measureCursor(...process.argv.slice(2)) : main());

import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import pg from 'pg';
import { connect } from 'sqlpl/database';
import { inSession } from 'sqlpl/runtime';
import { expect, onTestFinished, test } from 'vitest';
import { onServer } from '../support/database.js';
import { startServer } from '../support/server.js';

const run = (session, text) =>
  inSession(session, async ({ database }) => (await database.change({ text }, [])).rows.flat());

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sqlpl-data-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test.each([
  ['postgres://u:secret@127.0.0.1/d', /takes an object/],
  [{ uri: 'postgres://u:secret@127.0.0.1/d' }, /no option "uri"/],
  [{ url: 'db2://u:secret@127.0.0.1/d' }, /starts with postgres:/],
  [{ url: '' }, /starts with postgres:/],
  [{ pool: {} }, /a Pool of pg/],
  [{ url: 'postgres://u:secret@127.0.0.1/d', dataDir: 'x' }, /only one of url and dataDir/],
])('connect refuses %j', async (options, message) => {
  const error = await connect(options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('secret');
});

test('a session that uses no table starts no database', async () => {
  const dataDir = join(scratchFolder(), 'data');
  const session = await connect({ dataDir });
  await session.transaction(() => inSession(session, async () => {}));
  await session.close();
  expect(existsSync(dataDir)).toBe(false);
});

test('a folder keeps its data, and its sessions share one database', async () => {
  const dataDir = join(scratchFolder(), 'new/data');
  const [one, two] = [await connect({ dataDir }), await connect({ dataDir: `${dataDir}/.` })];
  await Promise.all([run(one, 'CREATE TABLE kept AS SELECT 1 AS n'), run(two, 'SELECT 1')]);
  await one.close();
  await run(two, 'INSERT INTO kept VALUES (2)');
  await two.close();

  const later = await connect({ dataDir });
  expect(await run(later, 'SELECT n FROM kept ORDER BY n')).toEqual(['1', '2']);
  await later.close();
});

test('a folder that another process has open is refused', async () => {
  const dataDir = scratchFolder();
  writeFileSync(join(dataDir, 'sqlpl.lock'), String(process.ppid));
  await expect(run(await connect({ dataDir }), 'SELECT 1')).rejects.toMatchObject({ sqlstate: '57019' });
});

test('a folder that holds other files is refused, and left as it is', async () => {
  const dataDir = scratchFolder();
  writeFileSync(join(dataDir, 'stock.sql'), '');
  await expect(run(await connect({ dataDir }), 'SELECT 1')).rejects.toThrow(/no database.*stock\.sql/);
  expect(readdirSync(dataDir)).toEqual(['stock.sql']);
});

async function expectRefusal(url, sqlstate, sqlcode) {
  const session = await connect({ url });
  const error = await run(session, 'SELECT 1').catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'SqlError', sqlstate, sqlcode });
  expect(inspect([error, session], { depth: null, showHidden: true })).not.toContain('hunter2');
  await session.close();
}

test('no failure to connect shows the password', async () => {
  const rude = createServer((socket) => socket.destroy());
  await new Promise((listening) => rude.listen(0, '127.0.0.1', listening));
  onTestFinished(() => rude.close());
  await expectRefusal(`postgres://u:hunter2@127.0.0.1:${rude.address().port}/d`, '08001', -30080);
  await expectRefusal('postgres://u:hunter2@127.0.0.1:port/d', '08001', -30080);

  const server = await startServer();
  const changed = (parts) => Object.assign(new URL(server), parts).href;
  await expectRefusal(changed({ password: 'hunter2' }), '08001', -30082);
  await expectRefusal(changed({ username: 'postgres-hunter2' }), '08001', -30082);
  await expectRefusal(changed({ pathname: 'hunter2' }), '08004', -30061);
});

onServer((_, place) => {
  async function poolOf(max) {
    const pool = new pg.Pool({ connectionString: (await place.options()).url, max });
    onTestFinished(() => pool.end());
    return pool;
  }

  async function newClient() {
    const client = new pg.Client((await place.options()).url);
    await client.connect();
    onTestFinished(() => client.end());
    return client;
  }

  test.each([
    ['pool', () => poolOf(2)],
    ['client', newClient],
  ])('sessions share a %s, one transaction at a time, and leave it as it was', async (name, create) => {
    const shared = await create();
    const setting = async () => (await shared.query('SHOW TimeZone')).rows;
    await shared.query(`CREATE TABLE by_${name} (n int)`);
    const before = await setting();
    const sessions = await Promise.all([0, 1, 2, 3, 4, 5].map(() => connect({ [name]: shared })));
    const insert = (session, n) =>
      session.transaction(async () => {
        await run(session, `INSERT INTO by_${name} VALUES (${n})`);
        await run(session, `SELECT 1 / ${n % 2}`);
      });
    await Promise.allSettled(sessions.map(insert));
    await Promise.all(sessions.map((session) => session.close()));
    expect((await shared.query(`SELECT n FROM by_${name} ORDER BY n`)).rows).toEqual([{ n: 1 }, { n: 3 }, { n: 5 }]);
    expect(await setting()).toEqual(before);
  });

  test("a client's own transaction is never committed", async () => {
    const client = await newClient();
    await client.query('BEGIN');
    await expect(run(await connect({ client }), 'SELECT 1')).rejects.toMatchObject({ sqlstate: '25001' });
    expect(client.getTransactionStatus()).toBe('T');
  });

  test('a client that has lost its connection says so on every call', async () => {
    const session = await connect({ client: await newClient() });
    for (const text of ['SELECT pg_terminate_backend(pg_backend_pid())', 'SELECT 1'])
      await expect(run(session, text)).rejects.toMatchObject({ sqlstate: '08001' });
  });

  test('temporary tables stay with their session, and do not return to the pool', async () => {
    const pool = await poolOf(2);
    const [one, two] = [await connect({ pool }), await connect({ pool })];
    await inSession(one, ({ database }) => database.define('CREATE TEMPORARY TABLE mine AS SELECT 7'));
    await expect(run(two, 'TABLE pg_temp.mine')).rejects.toMatchObject({ sqlstate: '42704' });
    expect(await run(one, 'TABLE pg_temp.mine')).toEqual(['7']);
    await one.close();
    await expect(run(two, 'TABLE pg_temp.mine')).rejects.toMatchObject({ sqlstate: '42704' });
    expect(pool.idleCount).toBe(2);
  });
});

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import pg from 'pg';

/** Starts a PostgreSQL server that lasts as long as this process, and returns its URL. */
export function startServer() {
  const child = spawn(process.execPath, [fileURLToPath(new URL('server-process.js', import.meta.url))]);
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  return new Promise((resolve, reject) => {
    child.on('close', () => reject(new Error(errors)));
    child.stdout.once('data', (url) => {
      for (const handle of [child, ...child.stdio]) handle.unref();
      resolve(String(url).trim());
    });
  });
}

let server;

/** Runs PostgreSQL's own SQL on a connection of its own, and returns the rows as lists. */
export async function runOn(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query({ text, rowMode: 'array' })).rows;
  } finally {
    await client.end();
  }
}

/** An empty database, on the server that SQLPL_TEST_DATABASE names or else on a throwaway one. */
export async function createDatabase() {
  server ??= process.env.SQLPL_TEST_DATABASE || startServer();
  const name = `sqlpl_test_${randomBytes(6).toString('hex')}`;
  await runOn(await server, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(await server), { pathname: name }).href;
  return { url, drop: async () => runOn(await server, `DROP DATABASE ${name} WITH (FORCE)`) };
}

// Runs tests on PGlite and on a PostgreSQL server. Each is started once in a worker, when a test first needs it.
import { connect } from 'sqlpl/database';
import { afterAll, describe } from 'vitest';
import { generate, importModule } from './program.js';
import { createDatabase, runOn } from './server.js';

const DROP_EVERYTHING = `DO $$ DECLARE name text; BEGIN
  DISCARD TEMP;
  FOR name IN SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_.*|information_schema|public)$' LOOP
    EXECUTE format('DROP SCHEMA %I CASCADE', name);
  END LOOP;
END $$`;

let pglite;

async function embeddedPlace() {
  pglite ??= import('../../runtime/database/drivers/embedded.js').then(({ startPglite }) => startPglite());
  const instance = await pglite;
  const run = async (text) => (await instance.query(text, [], { rowMode: 'array' })).rows;
  return { options: { pglite: instance }, run, drop: () => run(DROP_EVERYTHING) };
}

async function serverPlace() {
  const { url, drop } = await createDatabase();
  return { options: { url }, run: (text) => runOn(url, text), drop };
}

let schemas = 0;

class TestDatabase {
  #start;
  #place;
  #sessions = [];

  constructor(start) {
    this.#start = start;
    this.isServer = start === serverPlace;
  }

  #started() {
    this.#place ??= this.#start();
    return this.#place;
  }

  /** What `connect` needs to reach it. */
  async options() {
    return (await this.#started()).options;
  }

  /** A session that is closed when the tests end. */
  async connect() {
    const session = await connect(await this.options());
    this.#sessions.push(session);
    return session;
  }

  /** Runs PostgreSQL's own SQL outside every session, and returns the rows as lists. */
  async run(text) {
    return (await this.#started()).run(text);
  }

  /** Installs a program in a schema of its own, unless the options name one. */
  async open(sql, options) {
    const schema = options?.schema ?? `TEST${++schemas}`;
    const files = await generate(sql, { ...options, schema, declarations: false });
    const session = await this.connect();
    const definitions = await importModule(files['schema.js']);
    await definitions.install(session);
    return { session, routines: await importModule(files['index.js']), definitions, schema };
  }

  /** Closes the sessions and drops every schema. */
  async clear() {
    await this.#closeSessions();
    await this.run(DROP_EVERYTHING);
  }

  async drop() {
    await this.#closeSessions();
    await (await this.#place)?.drop();
  }

  #closeSessions() {
    return Promise.all(this.#sessions.splice(0).map((session) => session.close()));
  }
}

function describeOn(name, start, declareTests) {
  describe(name, () => {
    const database = new TestDatabase(start);
    afterAll(() => database.drop());
    declareTests((sql, options) => database.open(sql, options), database);
  });
}

/** For tests that need several connections. */
export const onServer = (declareTests) => describeOn('on a server', serverPlace, declareTests);

export const onPglite = (declareTests) => describeOn('on PGlite', embeddedPlace, declareTests);

/** Calls `declareTests(open, database)` for each. With SQLPL_TEST_DATABASE set, only that server is used. */
export function onEachDatabase(declareTests) {
  if (!process.env.SQLPL_TEST_DATABASE) onPglite(declareTests);
  onServer(declareTests);
}

// Compiles SQL and runs the result, for tests.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, compile } from 'sqlpl';
import { connect } from 'sqlpl/database';
import { SqlError } from 'sqlpl/runtime';
import { expect, test } from 'vitest';

const SCRATCH = fileURLToPath(new URL('../../.scratch', import.meta.url));

const sourcesOf = (sql) => (typeof sql === 'string' ? [{ path: 'test.sql', content: sql }] : sql);
const onlyErrors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');
const describeError = ({ sqlstate, line, message }) => `${sqlstate} at line ${line}: ${message}`;

/** The errors that `check` reports. `sql` is a text or a list of sources. */
export const errorsOf = async (sql, options) => onlyErrors(await check(sourcesOf(sql), options));

/** The errors that `compile` reports, which include what cannot be built. */
export const buildErrorsOf = async (sql, options) => onlyErrors(await compile(sourcesOf(sql), options));

/** The generated files by path. Throws if the SQL has an error. */
export async function generate(sql, options) {
  const output = await compile(sourcesOf(sql), options);
  const errors = onlyErrors(output);
  if (errors.length > 0) throw new Error(errors.map(describeError).join('\n'));
  return Object.fromEntries(output.files.map(({ path, text }) => [path, text]));
}

export async function importModule(text) {
  mkdirSync(SCRATCH, { recursive: true });
  const folder = mkdtempSync(join(SCRATCH, 'module-'));
  try {
    writeFileSync(join(folder, 'index.js'), text.replace(/^\/\/# sourceMappingURL.*/m, ''));
    return await import(join(folder, 'index.js'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The exports of one build. */
export const loadBuild = async (sql, options) =>
  importModule((await generate(sql, { ...options, declarations: false }))['index.js']);

function failureOf(error) {
  if (!(error instanceof SqlError)) throw error;
  return { error };
}

function outcomeOf(call) {
  try {
    const value = call();
    return value instanceof Promise ? value.then((settled) => ({ value: settled }), failureOf) : { value };
  } catch (error) {
    return failureOf(error);
  }
}

function agreed(optimized, plain) {
  const facts = ({ value, error }) => (error ? [error.sqlstate, error.sqlcode, error.message, error.line] : { value });
  expect(facts(optimized), 'the optimized and plain builds disagree').toStrictEqual(facts(plain));
  if (optimized.error) throw optimized.error;
  return optimized.value;
}

// The plain build needs state of its own, so each session gets a twin.
const twins = new WeakMap();

async function callWithSession(optimized, plain, session, args) {
  if (typeof session?.close !== 'function') return optimized(session, args);
  if (!twins.has(session)) twins.set(session, connect());
  const first = outcomeOf(() => optimized(session, args));
  const twin = await twins.get(session);
  return agreed(await first, await outcomeOf(() => plain(twin, args)));
}

function paired(optimized, plain) {
  if (typeof optimized !== 'function') {
    return Object.fromEntries(Object.keys(optimized).map((name) => [name, paired(optimized[name], plain[name])]));
  }
  if (optimized.constructor.name === 'AsyncFunction')
    return (session, args) => callWithSession(optimized, plain, session, args);
  return (...args) =>
    agreed(
      outcomeOf(() => optimized(...args)),
      outcomeOf(() => plain(...args)),
    );
}

/**
 * The routines of a program. Each call runs the optimized and the plain build, and fails unless they agree.
 * Use `loadBuild` for a routine whose result differs from call to call.
 */
export async function load(sql, options) {
  return paired(await loadBuild(sql, options), await loadBuild(sql, { ...options, optimize: false }));
}

class Expected {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

/** An error at run time. */
export const raises = (sqlstate, sqlcode) => new Expected({ when: 'run', sqlstate, sqlcode });

/** An error at compile time. */
export const rejected = (sqlstate, sqlcode) => new Expected({ when: 'compile', sqlstate, sqlcode });

const codesOf = ({ sqlstate, sqlcode }) => ({ sqlstate, ...(sqlcode !== undefined && { sqlcode }) });

/** The `SqlError` that a call throws. */
export function thrownBy(call) {
  const { error, value } = outcomeOf(call);
  if (!error)
    expect.unreachable(
      `no error was raised, and the result is ${JSON.stringify(value, (_, v) => (typeof v === 'bigint' ? `${v}n` : v))}`,
    );
  return error;
}

const selecting = (query, position, clauses) =>
  `CREATE PROCEDURE case${position}() DYNAMIC RESULT SETS 1 ${clauses} BEGIN
     DECLARE c CURSOR WITH RETURN FOR ${query}; OPEN c;
   END`;

function resultCases({ clauses = '', prelude = '', ...options }, cases, queryFor, expectRows) {
  const sourcesFor = (positions) => [
    { path: 'prelude.sql', content: prelude },
    ...positions.map((position) => ({
      path: `case${position}.sql`,
      content: selecting(queryFor(cases[position][0]), position, clauses),
    })),
  ];
  const isRejected = ([, expected]) => expected instanceof Expected && expected.when === 'compile';
  // One build serves the whole table. If it fails, each case is built alone to show which one is at fault.
  let together;
  const routinesFor = async (position) => {
    together ??= load(sourcesFor([...cases.keys()].filter((index) => !isRejected(cases[index]))), options).catch(
      () => undefined,
    );
    return (await together) ?? load(sourcesFor([position]), options);
  };

  cases.forEach(([expression, expected], position) => {
    test(expression, async () => {
      if (isRejected(cases[position])) {
        expect(await buildErrorsOf(sourcesFor([position]), options)).toMatchObject([codesOf(expected)]);
        return;
      }
      const routine = (await routinesFor(position))[`case${position}`];
      if (expected instanceof Expected) expect(thrownBy(routine)).toMatchObject(codesOf(expected));
      else expectRows(routine().resultSets[0], expected);
    });
  });
}

/**
 * Declares a test for each `[expression, expected]`. Beside the compiler's options, `clauses` go in the procedure's
 * header (SET OPTION ...) and `prelude` is a source of its own.
 */
export const expressionCases = (options, cases) =>
  resultCases(
    options,
    cases,
    (expression) => `SELECT ${expression} AS v FROM SYSIBM.SYSDUMMY1`,
    (rows, expected) => expect(rows).toStrictEqual([{ v: expected }]),
  );

const plainRow = (values) => (values.length === 1 ? values[0] : values);

/** The same for `[query, rows]`. A row is a list of its values, or its only value. `tables` join each query's WITH. */
export const queryCases = ({ tables, ...options }, cases) =>
  resultCases(
    options,
    cases,
    (query) => query.replace(/^(WITH (RECURSIVE )?)?/, (own) => (own ? `${own}${tables}, ` : `WITH ${tables} `)),
    (rows, expected) => expect(rows.map((row) => plainRow(Object.values(row)))).toStrictEqual(expected),
  );

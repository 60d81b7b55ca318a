// Runs the `.cases` files. fixtures/README.md gives their format.
import { readFileSync } from 'node:fs';
import { connect } from 'sqlpl/database';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { buildErrorsOf, errorsOf, load } from './program.js';

export function readCases(text) {
  const [prelude, ...blocks] = text.split(/^=== /m);
  return blocks.map((block) => {
    const [name, ...lines] = block.trimEnd().split('\n');
    const sql = lines.filter((line) => !/^(-->|-- dialect:|-- session$)/.test(line)).join('\n');
    const setting = (pattern) => pattern.exec(block) ?? pattern.exec(prelude);
    return {
      name,
      sources: [
        { path: '0-prelude.sql', content: prelude },
        { path: 'case.sql', content: sql },
      ],
      options: { dialect: setting(/^-- dialect: (\w+)/m)?.[1] ?? 'i' },
      usesSession: setting(/^-- session$/m) !== null,
      expectations: lines.filter((line) => line.startsWith('--> ')).map((line) => line.slice(4)),
    };
  });
}

function revive(_, value) {
  if (typeof value === 'string' && /^-?\d+n$/.test(value)) return BigInt(value.slice(0, -1));
  return value?.$map ? new Map(value.$map) : value;
}

const parse = (json) => JSON.parse(json, revive);

/** Maps become lists, because their order matters. */
function comparable(value) {
  if (value instanceof Map) return { entries: comparable([...value]) };
  if (Array.isArray(value) || value instanceof Uint8Array) return Array.from(value, comparable);
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, comparable(field)]));
}

async function expectCall(expectation, routines, session) {
  const [, name, args, result, states, code] = /^([\w.]+)\((\{.*?\})\) (?:= (.*)|raises (\S+)(?: (-?\d+))?)$/.exec(
    expectation,
  );
  const routine = name.split('.').reduce((namespace, key) => namespace[key], routines);
  const input = parse(args);
  const call = async () => {
    const returned = session ? routine(session, input) : routine(input);
    expect(returned instanceof Promise, 'a routine is async exactly when it takes a session').toBe(Boolean(session));
    return returned;
  };
  if (states) {
    const codes = { sqlstate: expect.stringMatching(`^(${states})$`), ...(code && { sqlcode: Number(code) }) };
    await expect(call(), expectation).rejects.toMatchObject(codes);
  } else {
    const actual = comparable(await call());
    const expected = parse(result);
    const isFields = expected?.constructor === Object && actual !== null;
    const compared = isFields ? Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])) : actual;
    expect(compared, expectation).toStrictEqual(comparable(expected));
  }
  expect(input, 'the arguments were changed').toStrictEqual(parse(args));
}

async function expectRejections(rejections, sources, options) {
  const errors = await buildErrorsOf(sources, options);
  const wanted = rejections.map(([, states, line]) => ({
    sqlstate: expect.stringMatching(`^(${states})$`),
    line: Number(line),
  }));
  expect(errors).toMatchObject(wanted.toSorted((a, b) => a.line - b.line));
}

async function expectOnTables(calls, sources, options, database) {
  // Both builds send the same SQL, so one database is enough to compare them.
  for (const optimize of database.isServer ? [true, false] : [true]) {
    await database.clear();
    const { session, routines } = await database.open(sources, { ...options, optimize, schema: 'APP' });
    for (const call of calls) await expectCall(call, routines, session);
  }
}

/** With a `database`, the case's tables are installed there, and every call has a session. */
export async function runCase({ sources, options, usesSession, expectations }, database) {
  expect(expectations, 'the case expects nothing').not.toEqual([]);
  const rejections = expectations.map((text) => /^rejected (\S+) at (\d+)$/.exec(text)).filter(Boolean);
  if (rejections.length > 0) return expectRejections(rejections, sources, options);
  const calls = expectations.filter((text) => text !== 'accepted');
  if (calls.length === 0) return expect(await errorsOf(sources, options)).toEqual([]);
  if (database) return expectOnTables(calls, sources, options, database);

  const routines = await load(sources, options);
  const session = usesSession ? await connect() : undefined;
  for (const call of calls) await expectCall(call, routines, session);
  await session?.close();
}

/** Declares a test for each case in the files that match. */
export function declareCases(patterns, database) {
  for (const path of globSync(patterns).sort()) {
    describe(path, () => {
      for (const each of readCases(readFileSync(path, 'utf8'))) test(each.name, () => runCase(each, database));
    });
  }
}

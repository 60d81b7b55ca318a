import { check } from 'sqlpl';
import { expect, test } from 'vitest';

export const findingsOf = async (content, options) =>
  (await check([{ path: 'test.sql', content }], options)).diagnostics;

const PRELUDE = `CREATE TYPE list AS INTEGER ARRAY[10];
  CREATE TABLE stock (id INTEGER, name VARCHAR(5), amount SMALLINT);
  CREATE PROCEDURE give(OUT n INTEGER) SET n = 1;
  CREATE FUNCTION quoted(s VARCHAR(99)) RETURNS VARCHAR(200) RETURN REPLACE(s, '''', '''''');`;

/**
 * Declares a test for each SQL text, which `wrap` makes a whole source of. Each `»` in it marks the start of a warning
 * named `code`, and there must be no other of that name and no error. A pair adds a pattern for the first message.
 */
export function warningCases(code, wrap, cases, options = {}) {
  for (const [sql, pattern] of cases.map((each) => [each].flat())) {
    test(`${code}: ${sql}`, async () => {
      const marked = wrap(sql).replace(/\s+/g, ' ');
      const sources = [
        { path: 'prelude.sql', content: PRELUDE },
        { path: 'test.sql', content: marked.replaceAll('»', '') },
      ];
      const { diagnostics } = await check(sources, { allowMissing: true, ...options });
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      const found = diagnostics.filter((each) => each.code === code);
      const columns = [...marked.matchAll(/»/g)].map(({ index }, earlier) => index - earlier + 1);
      expect(found.map(({ column }) => column)).toEqual(columns);
      if (pattern) expect(found[0].message).toMatch(pattern);
    });
  }
}

export const asItIs = (sql) => sql;

export const inProcedure = (parameters) => (body) => `CREATE PROCEDURE p(${parameters}) BEGIN ${body} END`;

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWorkspace } from '../cli/workspace.js';

// A comment says how often its line's statement runs, and then how often each branch that starts on the line is taken.
const SQL = {
  'sql/types.sql': 'CREATE TYPE numbers AS INT ARRAY[10];',
  'sql/grades.sql': `
CREATE FUNCTION grade(score INT) RETURNS VARCHAR(6)
BEGIN
  IF score >= 90 THEN                           -- 3 | 1
    RETURN 'high';                              -- 1
  ELSEIF score >= 50 THEN                       -- | 0
    RETURN 'middle';                            -- 0
  ELSE
    RETURN 'low';                               -- 2 | 2
  END IF;
END;

CREATE FUNCTION signOf(n INT) RETURNS INT
  RETURN CASE                                   -- 2
    WHEN n > 0 THEN 1                           -- | 1
    WHEN n < 0 THEN -1                          -- | 0
    ELSE 0 END;                                 -- | 1

CREATE PROCEDURE neverCalled(INOUT n INT)
  SET n = n + 1;                                -- 0
`,
  'sql/totals.sql': `
CREATE PROCEDURE share(IN parts numbers, OUT total INT, OUT label VARCHAR(6))
BEGIN
  DECLARE i INT DEFAULT 1;
  DECLARE CONTINUE HANDLER FOR SQLSTATE '22012' -- | 2
    SET total = total + 1;                      -- 2
  DECLARE EXIT HANDLER FOR NOT FOUND            -- | 0
    SET total = -1;                             -- 0
  SET total = 0;                                -- 1
  WHILE i <= CARDINALITY(parts) DO              -- 1
    SET total = total + 10 / parts[i];          -- 3
    IF parts[i] IS NOT NULL THEN                -- 3 | 3
      SET total = total + 10 / (parts[i] - 2);  -- 3
    END IF;                                     -- | 0
    SET i = i + 1;                              -- 3
  END WHILE;
  CASE grade(total)                             -- 1
    WHEN 'high' THEN                            -- | 0
      SET label = 'much';                       -- 0
    WHEN 'low' THEN                             -- | 1
      SET label = 'little';                     -- 1
  END CASE;
END;

CREATE PROCEDURE stops(INOUT n INT)
BEGIN
  SET n = 1 / n;                                -- 1
  SET n = 2;                                    -- 0
END;
`,
  'sql/unused.sql': `
CREATE FUNCTION neverImported() RETURNS INT
  RETURN 1;                                     -- 0
`,
};

const FILES = {
  ...SQL,
  'vitest.config.js': `import { vite } from 'sqlpl/plugin';
export default {
  plugins: [vite({ declarations: false })],
  test: { globals: true, coverage: { include: ['sql/*.sql'], reporter: 'json', reportOnFailure: true } },
};`,
  'sql.test.js': `import { grade, signOf } from './sql/grades.sql';
import { share, stops } from './sql/totals.sql';
test('passes', () => {
  expect([grade({ score: 95 }), grade({ score: null }), signOf({ n: 3 }), signOf({ n: 0 })]).toEqual(['high', 'low', 1, 0]);
  expect(share({ parts: [0, 2, 5] })).toEqual({ total: 7, label: 'little' });
});
test('fails', () => stops({ n: 0 }));`,
};

function annotations(sql) {
  const [statements, branches] = [[], []];
  sql.split('\n').forEach((text, index) => {
    const [, runs, taken] = /-- (\d+)? ?(?:\| (\d+))?$/.exec(text) ?? [];
    if (runs) statements.push([index + 1, Number(runs)]);
    if (taken) branches.push([index + 1, Number(taken)]);
  });
  return { statements, branches };
}

const byLine = (places, counts) =>
  Object.entries(places)
    .map(([key, place]) => [(place.loc ?? place).start.line, counts[key]].flat())
    .sort(([a], [b]) => a - b);

const vitest = (project, ...args) =>
  project.spawn(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], {
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
  });

test.each(['v8', 'istanbul'])(
  '%s counts the functions, statements and branches of the SQL, and no others',
  (provider) => {
    const project = projectWorkspace(FILES);
    const { stdout, stderr } = vitest(project, '--coverage', `--coverage.provider=${provider}`);
    expect(stdout, stderr).toContain('1 failed | 1 passed');

    const report = JSON.parse(project.read('coverage/coverage-final.json'));
    const functions = {};
    for (const [path, sql] of Object.entries(SQL)) {
      const { statementMap = {}, branchMap = {}, fnMap = {}, s, b, f } = report[join(project.root, path)] ?? {};
      expect({ statements: byLine(statementMap, s), branches: byLine(branchMap, b) }, path).toEqual(annotations(sql));
      for (const [key, { name }] of Object.entries(fnMap)) functions[name] = f[key];
    }
    expect(functions).toEqual({ grade: 3, signOf: 2, neverCalled: 0, share: 1, stops: 1, neverImported: 0 });
  },
);

test('Vitest shows a failure at its line of SQL', () => {
  const { stderr } = vitest(projectWorkspace(FILES));
  expect(stderr).toMatch(/❯ APP.STOPS sql\/totals.sql:27:1\n(?:.*\n)* +27\| +SET n = 1 \/ n;/);
});

import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkout, workspace } from '../cli/workspace.js';

const MAIN = `import { check } from 'sqlpl';
import { connect } from 'sqlpl/database';
import { SqlError } from 'sqlpl/runtime';
import { getWeekends, getWeekends2 } from './generated/index.js';
import { install } from './generated/schema.js';

const myDates = ['2010-04-24', '2010-02-12', '2010-03-14'];
console.log(getWeekends({ myDates }).weekends?.join(), getWeekends2({ myDates }).weekends?.join());
try {
  getWeekends({ myDates: ['2010-02-30'] });
} catch (error) {
  if (error instanceof SqlError) console.log(error.sqlstate);
}
const session = await connect();
await install(session);
await session.close();
console.log((await check([{ path: 'a.sql', content: 'CALL nowhere()' }])).diagnostics.length);
`;

const WRONG = `import { getWeekends } from './generated/index.js';
getWeekends({ myDates: [20100424] });
`;

const project = workspace({}, afterAll);

function shell(command) {
  const result = project.spawn(command, [], { shell: true, env: { ...process.env, NO_COLOR: '1' } });
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result.stdout;
}

// The example project is the one place where the package is installed. The other test works in a folder of it.
beforeAll(() => {
  const isOwn = (path) => !/^(node_modules|coverage|package-lock.json|.*\.d\.ts)$/.test(basename(path));
  cpSync(join(checkout, 'fixtures/orders'), project.root, { recursive: true, filter: isOwn });
  const tarball = shell(`npm pack --silent "${checkout}"`).trim();
  shell(`npm pkg set dependencies.sqlpl=file:${tarball}`);
  shell('npm install --include=dev --prefer-offline --no-audit --no-fund');
}, 600_000);

test('the packed package builds, runs and has strict types in a CommonJS project', { timeout: 300_000 }, () => {
  const files = {
    'package.json': '{ "type": "commonjs" }',
    'sqlpl.config.json': '{}',
    'weekends.sql': readFileSync(join(checkout, 'fixtures/weekends/weekends.sql')),
    'main.mjs': MAIN,
    'main.mts': MAIN,
    'wrong.mts': WRONG,
  };
  for (const [name, content] of Object.entries(files)) project.write(`cjs/${name}`, content);

  shell('cd cjs && npx --no sqlpl build weekends.sql --out generated');
  expect(shell('node cjs/main.mjs')).toBe('2010-04-24,2010-03-14 2010-04-24,2010-03-14\n22007\n1\n');
  expect(shell('cd cjs && npx --no -- sqlpl run -e "VALUES 6 * 7"')).toContain('42');

  const errors = project.typeCheck('--ignoreConfig', 'cjs/main.mts', 'cjs/wrong.mts').stdout.match(/^\S.*/gm);
  expect(errors).toEqual([expect.stringMatching(/^cjs\/wrong.mts\(2,\d+\): error TS2322/)]);
});

test("the example's CI workflow passes, and its tests cover all of its SQL", { timeout: 300_000 }, () => {
  const [install, ...steps] = project.read('.github/workflows/ci.yml').match(/(?<=- run: ).*/g);
  expect(install).toBe('npm ci');
  for (const step of steps) shell(step);

  const coverage = JSON.parse(project.read('coverage/coverage-summary.json'));
  // The function, three procedures and the trigger. The latter's statements are its WHEN and its INSERT.
  expect(coverage.total.functions).toMatchObject({ total: 5, covered: 5 });
  expect(coverage[join(project.root, 'sql/stock.sql')]).toMatchObject({
    lines: { total: 3, covered: 3 },
    branches: { total: 2, covered: 2 },
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

test('the packed package installs elsewhere, builds, runs and has strict types', { timeout: 300_000 }, () => {
  const project = workspace({
    'package.json': '{ "type": "commonjs" }',
    'weekends.sql': readFileSync(join(checkout, 'fixtures/weekends/weekends.sql')),
    'main.mjs': MAIN,
    'main.mts': MAIN,
    'wrong.mts': WRONG,
  });
  const shell = (command) => {
    const result = project.spawn(command, [], { shell: true });
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  };
  const tarball = shell(`npm pack --silent "${checkout}"`).trim();
  shell(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);

  shell('npx --no sqlpl build weekends.sql --out generated');
  expect(shell('node main.mjs')).toBe('2010-04-24,2010-03-14 2010-04-24,2010-03-14\n22007\n1\n');
  expect(shell('npx --no -- sqlpl run -e "VALUES 6 * 7"')).toContain('42');

  const errors = project.typeCheck('main.mts', 'wrong.mts').stdout.match(/^\S.*/gm);
  expect(errors).toEqual([expect.stringMatching(/^wrong.mts\(2,\d+\): error TS2322/)]);
});

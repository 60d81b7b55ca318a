import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, projectWorkspace, workspace } from '../cli/workspace.js';

const WEEKENDS = readFileSync(join(checkout, 'fixtures/weekends/weekends.sql'), 'utf8');
const FILES = {
  'package.json': '{ "type": "module" }',
  'sql/weekends.sql': WEEKENDS,
  'sql/third.sql': 'CREATE FUNCTION third(n DECFLOAT(16)) RETURNS DECFLOAT(16) RETURN n / 3',
};
const COUNTER = `CREATE VARIABLE calls INT DEFAULT 0;
CREATE PROCEDURE bump(OUT n INT) BEGIN SET calls = calls + 1; SET n = calls; END;`;

const CALLS = `import { getWeekends, SqlError, third } from './out/index.js';
const results = [getWeekends({ myDates: ['2010-04-24', '2010-02-12'] }).weekends, third({ n: 1 })];
try {
  getWeekends({ myDates: ['2010-02-30'] });
} catch (error) {
  if (error instanceof SqlError) results.push(error.sqlstate);
}
`;
const RESULTS = '2010-04-24,0.3333333333333333,22007';

function bundled(project, ...flags) {
  const { status, stderr } = project.sqlpl('build', 'sql', '--out', 'out', '--bundle', ...flags);
  expect(status, stderr).toBe(0);
  return project;
}

test('a bundle names no package and no place of this machine, and maps back to the SQL', () => {
  const files = bundled(workspace(FILES), '--no-declarations').contents('out');
  expect(Object.values(files).join()).not.toMatch(/from ["']sqlpl|node_modules/);
  const { sources } = JSON.parse(files['index.js.map']);
  const others = sources.filter((source) => !source.startsWith('sqlpl/runtime/'));
  expect(others.sort()).toEqual(['../sql/third.sql', '../sql/weekends.sql', 'decimal.js/decimal.mjs']);

  const elsewhere = projectWorkspace(FILES);
  const args = ['node_modules/sqlpl/dist/cli.js', 'build', 'sql', '--out', 'out', '--bundle', '--no-declarations'];
  elsewhere.spawn(process.execPath, args);
  expect(files).toMatchObject({ 'index.js': elsewhere.read('out/index.js') });
  expect(files).toMatchObject({ 'index.js.map': elsewhere.read('out/index.js.map') });
});

test('only the routines that take a session need the package', () => {
  const project = projectWorkspace({
    ...{ ...FILES, 'sql/counter.sql': COUNTER, 'main.ts': CALLS, 'main.js': `${CALLS}console.log(results.join());` },
    'session.js': `import { connect } from 'sqlpl/database';
import { bump } from './out/index.js';
const session = await connect();
console.log(JSON.stringify(await Promise.all([bump(session), bump(session)])));`,
  });
  bundled(project);
  expect(project.spawn(process.execPath, ['session.js']).stdout).toBe('[{"n":1},{"n":2}]\n');

  renameSync(join(project.root, 'node_modules'), join(project.root, 'removed'));
  expect(project.spawn(process.execPath, ['main.js']).stdout).toBe(`${RESULTS}\n`);
  expect(project.typeCheck('main.ts', 'out/schema.d.ts', 'out/types.d.ts')).toMatchObject({ status: 0, stdout: '' });
});

test('getWeekends, with the runtime that it uses, is at most 10 kB and holds no decimal.js or database code', async () => {
  const project = projectWorkspace({ ...FILES, 'sql/counter.sql': COUNTER });
  project.sqlpl('build', 'sql', '--out', 'out', '--no-declarations');
  const { metafile } = await build({
    stdin: { contents: "export { getWeekends } from './out/index.js';", resolveDir: project.root },
    ...{ bundle: true, minify: true, format: 'esm', metafile: true, write: false },
  });
  const [{ bytes, inputs }] = Object.values(metafile.outputs);
  const held = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  expect(bytes).toBeLessThanOrEqual(10_000);
  expect(held).toContainEqual(expect.stringContaining('runtime/datetimes/'));
  expect(held.filter((path) => /decimal\.js|runtime\/(database|session|schema|wire)\//.test(path))).toEqual([]);
});

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
const chromium =
  process.env.SQLPL_TEST_BROWSER ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);

const CHROMIUM_FLAGS = [
  ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
  ...['--disable-component-update', '--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

test('a bundle runs in Chromium', async ({ skip }) => {
  if (chromium === undefined) {
    console.warn('Skipping the browser test: install Chromium, or name it in SQLPL_TEST_BROWSER');
    skip('Chromium was not found');
  }
  const project = bundled(workspace(FILES), '--no-declarations');
  const page = `<!doctype html><body><script type="module">${CALLS}document.body.textContent = results;</script>`;
  const server = createServer(({ url }, response) => {
    const [type, body] = url === '/out/index.js' ? ['text/javascript', project.read(url)] : ['text/html', page];
    response.writeHead(200, { 'content-type': type }).end(body);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');

  const profile = `--user-data-dir=${join(project.root, 'profile')}`;
  const args = [...CHROMIUM_FLAGS, profile, '--dump-dom', `http://127.0.0.1:${server.address().port}/`];
  const { stdout } = await promisify(execFile)(chromium, args, { timeout: 100_000 });
  expect(stdout).toContain(`<body>${RESULTS}</body>`);
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuildApi from 'esbuild';
import * as rollupApi from 'rollup';
import * as viteApi from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { esbuild, rollup, vite } from '../../compiler/plugin/index.js';
import { checkout, FAULTY, projectWorkspace, workspace } from '../cli/workspace.js';

const FILES = {
  'sqlpl.config.json': '{ "declarations": false }',
  'sql/types.sql': 'CREATE TYPE price AS DECIMAL(7, 2);',
  'sql/tax.sql': 'CREATE FUNCTION tax(net price) RETURNS price\n  RETURN price(1 / DECIMAL(net));',
  'sql/gross.sql': 'CREATE FUNCTION gross(net price) RETURNS price RETURN tax(net);',
  'sql/unrelated.sql': FAULTY,
  'main.js': `import { SqlError } from 'sqlpl/runtime';
import { install } from 'sqlpl/schema';
import { gross } from './sql/gross.sql';
import { tax } from './sql/tax.sql';
import { types } from './sql/types.sql';
console.log(gross({ net: 8 }), tax({ net: 4 }), typeof install, types.price.name);
try {
  gross({ net: 0 });
} catch (error) {
  console.log(error instanceof SqlError, error.file, error.line);
}`,
};

const BROKEN_TYPE = '\nCREATE TYPE price AS DECIMAL(7, 9);';
const external = ['sqlpl/runtime'];
const esbuildOptions = (root) => ({
  ...{ absWorkingDir: root, entryPoints: ['main.js'], outfile: 'out/main.js', bundle: true, format: 'esm' },
  ...{ external, sourcemap: true, logLevel: 'silent', plugins: [esbuild()] },
});
const rollupOptions = (root) => ({
  ...{ input: join(root, 'main.js'), output: { dir: join(root, 'out'), sourcemap: true } },
  ...{ external, plugins: [rollup({ config: join(root, 'sqlpl.config.json') })] },
});
const viteOptions = (root) => ({ root, configFile: false, logLevel: 'silent', plugins: [vite()] });

/** Each host writes out/main.js, and gives the place of a failure. */
const HOSTS = {
  esbuild: {
    build: (root) => esbuildApi.build(esbuildOptions(root)),
    placeOf: ({ errors: [{ location }] }, root) => ({ ...location, file: join(root, location.file) }),
  },
  rollup: {
    build: async (root) => (await rollupApi.rollup(rollupOptions(root))).write(rollupOptions(root).output),
    placeOf: ({ loc }) => loc,
  },
  vite: {
    build: (root) => viteApi.build({ ...viteOptions(root), build: { ssr: 'main.js', outDir: 'out', sourcemap: true } }),
    placeOf: ({ errors: [{ loc }] }) => loc,
  },
};

describe.each(Object.entries(HOSTS))('%s', (_, { build, placeOf }) => {
  test('bundles each routine once, with types from other files and despite an unrelated fault', async () => {
    const project = projectWorkspace(FILES);
    await build(project.root);
    const { stdout, stderr } = project.spawn(process.execPath, ['out/main.js']);
    expect(stdout, stderr).toBe('0.12 0.25 function APP.PRICE\ntrue sql/tax.sql 2\n');
    expect(project.read('out/main.js').match(/function runTax/g)).toHaveLength(1);
    expect(JSON.parse(project.read('out/main.js.map')).sources).toContain('../sql/tax.sql');
  });

  test('reports a fault at its place, in a file that is only depended on', async () => {
    const { root } = workspace({
      ...FILES,
      'sql/types.sql': BROKEN_TYPE,
      'main.js': "export * from './sql/gross.sql';",
    });
    const error = await build(root).catch((thrown) => thrown);
    expect(error.message).toContain('SQLSTATE 42611');
    expect(placeOf(error, root)).toMatchObject({ file: join(root, 'sql/types.sql'), line: 2, column: 21 });
  });
});

const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

describe('a change to a dependency', () => {
  const changeType = (project, more = '') =>
    project.write('sql/types.sql', `CREATE TYPE price AS DECIMAL(7, 3);${more}`);
  const hasScale = (project, scale) =>
    eventually(() => expect(project.read('out/main.js').match(/precision: 7, scale: (\d)/)[1]).toBe(String(scale)));

  async function watchWithEsbuild(root) {
    const context = await esbuildApi.context(esbuildOptions(root));
    await context.watch();
    return { close: () => context.dispose() };
  }

  test.each([
    ['esbuild', watchWithEsbuild],
    ['Rollup', (root) => rollupApi.watch(rollupOptions(root))],
  ])('rebuilds with %s', async (_, watch) => {
    const project = workspace(FILES);
    const watcher = await watch(project.root);
    onTestFinished(() => watcher.close());
    await hasScale(project, 2);
    // Neither says when it is ready for the next change.
    const writing = setInterval(() => changeType(project, ` -- ${performance.now()}`), 500);
    await hasScale(project, 3).finally(() => clearInterval(writing));
  });

  test("reaches the modules of Vite's server, also after a failure, and leaves the others alone", async () => {
    const project = projectWorkspace({ ...FILES, 'sql/one.sql': 'CREATE FUNCTION one() RETURNS INT RETURN 1;' });
    const server = await viteApi.createServer({
      ...viteOptions(project.root),
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    const gross = async () => (await server.ssrLoadModule('/sql/gross.sql')).gross({ net: 8 });
    const other = await server.ssrLoadModule('/sql/one.sql');
    expect(await gross()).toBe('0.12');
    await eventually(() => expect(server.watcher.getWatched()[join(project.root, 'sql')]).toContain('types.sql'));

    // Vite's watcher drops a change that closely follows another, so each is repeated until it is seen.
    const afterWriting = (types, check) => {
      const write = () => project.write('sql/types.sql', types);
      const writing = setInterval(write, 500);
      write();
      return eventually(check).finally(() => clearInterval(writing));
    };
    await afterWriting('CREATE TYPE price AS DECIMAL(7, 3);', async () => expect(await gross()).toBe('0.125'));
    await afterWriting(BROKEN_TYPE, () => expect(gross()).rejects.toThrow('sql/types.sql:2:22'));
    await afterWriting(FILES['sql/types.sql'], async () => expect(await gross()).toBe('0.12'));
    expect(await server.ssrLoadModule('/sql/one.sql')).toBe(other);
    expect((await server.ssrLoadModule('/sql/types.sql?raw')).default).toBe(FILES['sql/types.sql']);
  });
});

test('an imported file that is not among the sources joins them', async () => {
  const project = workspace({
    ...FILES,
    'sqlpl.config.json': '{ "sources": ["sql/types.sql"], "declarations": false }',
  });
  project.write('main.js', "export { tax } from './sql/tax.sql';");
  await HOSTS.esbuild.build(project.root);
  expect(project.read('out/main.js')).toContain('function runTax');
});

test('a session replaces a routine in the file of its caller too', async () => {
  const project = projectWorkspace({
    ...FILES,
    'sql/total.sql': `CREATE VARIABLE net price DEFAULT 8;
      CREATE FUNCTION total() RETURNS price RETURN gross(net);`,
    'main.js': `import { connect } from 'sqlpl/database';
      import { total } from './sql/total.sql';
      console.log(await total(await connect({ externals: { tax: () => 7 } })), await total(await connect()));`,
  });
  await esbuildApi.build({ ...esbuildOptions(project.root), packages: 'external' });
  const { stdout, stderr } = project.spawn(process.execPath, ['out/main.js']);
  expect(stdout, stderr).toBe('7.00 0.12\n');
});

const TYPED = `import { install } from 'sqlpl/schema';
import { esbuild, rollup, vite } from 'sqlpl/plugin';
import { tax } from './sql/tax.sql'; import { type Price, types } from './sql/types.sql';
export const results: [Price | null, 'APP.PRICE'] = [tax({ net: 1 }), types.price.name];
export const hosts: [import('vite').Plugin, import('rollup').Plugin, import('esbuild').Plugin] = [vite(), rollup(), esbuild()];
tax({ net: true });
install('no session');`;

test.each([
  ['a plugin', { module: 'preserve' }, 'sql/tax.sql.d.ts'],
  ['sqlpl types', { module: 'nodenext', allowArbitraryExtensions: true }, 'sql/tax.d.sql.ts'],
])('%s gives an import its types under %j', async (writer, options, sidecar) => {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, ...options };
  const project = projectWorkspace({
    ...{ ...FILES, 'sqlpl.config.json': '{}', 'sql/gross.sql.d.ts': 'export {};', 'typed.ts': TYPED },
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  if (writer === 'a plugin') await HOSTS.esbuild.build(project.root);
  else
    expect(project.sqlpl('types')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('sql/unrelated.sql:1:30'),
    });

  expect(project.read(sidecar)).toContain('function tax');
  expect(project.read('sql/gross.sql.d.ts')).toBe('export {};');
  expect(existsSync(join(project.root, sidecar.replace('tax', 'unrelated')))).toBe(false);
  const { stdout } = project.spawn(process.execPath, [join(checkout, 'node_modules/typescript/bin/tsc')]);
  expect(stdout.match(/^\S+(?=,)/gm), stdout).toEqual(['typed.ts(6', 'typed.ts(7']);
});

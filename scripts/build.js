// Builds the package into dist/: the parser, the JavaScript and, unless --no-types is given, the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { fastSpread, NOTHING_DECLARED } from './fast-spread.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const shared = { format: 'esm', target: 'node20', logLevel: 'warning' };

/** The whole runtime, and the parts of which a process must hold one copy, such as the `SqlError` class. */
const SHARED_RUNTIME = /^runtime\/(?:index\.js$|conditions\/|database\/|session\/)/;

/** The packages that `check` needs are copied into the bundle, as are single helpers of the runtime. */
const INLINED_PACKAGES = [
  '@noble/hashes',
  'commander',
  'decimal.js',
  'fastest-levenshtein',
  'get-east-asian-width',
  'picocolors',
];

const EMPTY_DATABASE = 'runtime/database/drivers/empty-database.tgz';

const externals = {
  name: 'externals',
  setup(bundler) {
    // With no side effects, an import that nothing in the bundle uses is dropped.
    const external = (path) => ({ path, external: true, sideEffects: false });
    bundler.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => {
      if (kind === 'entry-point' || INLINED_PACKAGES.some((name) => `${path}/`.startsWith(`${name}/`)))
        return undefined;
      if (!path.startsWith('.')) return external(path);
      const module = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/');
      return SHARED_RUNTIME.test(module) ? external(`./${module}`) : undefined;
    });
  },
};

function licenceOf(name) {
  const [file] = globSync('licen[cs]e*', { cwd: `node_modules/${name}`, caseSensitiveMatch: false, absolute: true });
  return `${name}\n\n${readFileSync(file, 'utf8')}`;
}

rmSync('dist', { recursive: true, force: true });
node('scripts/grammar.js');
// The runtime keeps one module for each source file, which lets a user's bundler drop those it does not need.
await build({ ...shared, entryPoints: globSync('runtime/**/*.ts'), outbase: 'runtime', outdir: 'dist/runtime' });
node('scripts/empty-database.js');
copyFileSync(EMPTY_DATABASE, `dist/${EMPTY_DATABASE}`);
// The compiler is bundled, because loading hundreds of small files would dominate the time to check one.
await build({
  ...shared,
  entryPoints: {
    index: 'compiler/index.ts',
    cli: 'compiler/cli/main.ts',
    dynamic: 'compiler/dynamic/index.ts',
    plugin: 'compiler/plugin/index.ts',
    schema: 'compiler/plugin/schema.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  // Parsing the bundle is the largest part of starting up. `node --enable-source-maps` gives readable stack traces.
  minify: true,
  lineLimit: 500,
  sourcemap: true,
  sourcesContent: false,
  // The inlined CommonJS packages need `require` for Node.js's own modules.
  banner: { js: `const require = globalThis.process?.getBuiltinModule; ${NOTHING_DECLARED}` },
  platform: 'node',
  plugins: [externals, fastSpread],
});
writeFileSync('dist/THIRD-PARTY-LICENSES', INLINED_PACKAGES.map(licenceOf).join('\n\n'));
chmodSync('dist/cli.js', 0o755);
if (!process.argv.includes('--no-types')) node('node_modules/typescript/bin/tsc');

// Builds the package into dist/: the parser, the JavaScript and, unless --no-types is given, the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const shared = { format: 'esm', target: 'node20', logLevel: 'warning' };

/**
 * What stays outside the compiler's bundle: packages, the whole runtime where it is imported whole, and the parts of
 * which a process must hold one copy, such as the `SqlError` class. Single helpers are copied in.
 */
const OUTSIDE = /^runtime\/(?:index\.js$|conditions\/|database\/|session\/)/;

const externals = {
  name: 'externals',
  setup(bundler) {
    // With no side effects, an import that nothing in the bundle uses is dropped.
    const external = (path) => ({ path, external: true, sideEffects: false });
    bundler.onResolve({ filter: /./ }, ({ path, resolveDir, kind }) => {
      if (kind === 'entry-point') return undefined;
      if (!path.startsWith('.')) return external(path);
      const module = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/');
      return OUTSIDE.test(module) ? external(`./${module}`) : undefined;
    });
  },
};

rmSync('dist', { recursive: true, force: true });
node('scripts/grammar.js');
// The runtime keeps one module for each source file, which lets a user's bundler drop those it does not need.
await build({ ...shared, entryPoints: globSync('runtime/**/*.ts'), outbase: 'runtime', outdir: 'dist/runtime' });
// The compiler is bundled, because loading hundreds of small files would dominate the time to check one.
await build({
  ...shared,
  entryPoints: { index: 'compiler/index.ts', cli: 'compiler/cli/main.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  // Half of the generated parser is indentation.
  minifyWhitespace: true,
  lineLimit: 500,
  platform: 'node',
  plugins: [externals],
});
chmodSync('dist/cli.js', 0o755);
if (!process.argv.includes('--no-types')) node('node_modules/typescript/bin/tsc');

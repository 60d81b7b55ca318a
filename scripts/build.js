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

/** Keeps the runtime out of the compiler's bundle, so that a process holds one `SqlError` class. */
const sharedRuntime = {
  name: 'shared-runtime',
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/runtime\// }, ({ path, resolveDir }) => ({
      path: `./${relative('.', resolve(resolveDir, path)).replaceAll(sep, '/')}`,
      external: true,
      sideEffects: false,
    }));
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
  platform: 'node',
  packages: 'external',
  plugins: [sharedRuntime],
});
chmodSync('dist/cli.js', 0o755);
if (!process.argv.includes('--no-types')) node('node_modules/typescript/bin/tsc');

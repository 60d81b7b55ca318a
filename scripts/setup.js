// Makes a clone ready for use: installs the dependencies and builds the package, each only if it is out of date.
// It imports no package, because none may be installed yet.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Standard output belongs to the command that called this, such as `npm pack --json`.
const toStderr = { stdio: ['ignore', 2, 2] };

function needsInstall() {
  // `npm ci` would empty a linked folder, which other checkouts share.
  if (lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const { dependencies, devDependencies } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  return Object.keys({ ...dependencies, ...devDependencies })
    .map((name) => `node_modules/${name}`)
    .some((folder) => readJson(`${folder}/package.json`)?.version !== packages[folder]?.version);
}

function needsBuild() {
  const builtAt = changedAt('dist/types/compiler/index.d.ts');
  const inputs = ['compiler', 'runtime', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
  );
  return [...inputs, 'tsconfig.json'].some((path) => changedAt(path) >= builtAt);
}

// The flags undo settings that an outer npm command passes down, and keep `prepare` from calling this script again.
if (needsInstall())
  execSync('npm ci --include=dev --ignore-scripts --no-global --no-dry-run --no-audit --no-fund', toStderr);
if (needsBuild()) process.exitCode = spawnSync(process.execPath, ['scripts/build.js'], toStderr).status ?? 1;

// Fails if a file imports from further down the table of folders in docs/architecture.md.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';

const PAGE = 'docs/architecture.md';

/** Every layer uses its spans. */
const SHARED = 'compiler/syntax/source.ts';

const layers = Array.from(readFileSync(PAGE, 'utf8').matchAll(/^\| (`(?:compiler\/|runtime`).*?) \|/gm), ([, cell]) =>
  cell.replaceAll('`', '').split(', '),
);

const rankOf = (path) => layers.findIndex((names) => names.some((name) => `${path}/`.startsWith(`${name}/`)));

const importsOf = (path) =>
  Array.from(readFileSync(path, 'utf8').matchAll(/\b(?:from |import ?\(?)'(\.\.?\/[^']*)'/g), ([, relative]) =>
    posix.join(posix.dirname(path), relative).replace(/\.js$/, '.ts'),
  );

function faultsOf(path) {
  const rank = rankOf(path);
  if (rank < 0) return [`${path} has no row in ${PAGE}`];
  const isAllowed = (target) => rankOf(target) <= rank || (target === SHARED && path.startsWith('compiler/'));
  return importsOf(path)
    .filter((target) => !isAllowed(target))
    .map((target) => `${path} imports ${target}, which is below it in ${PAGE}`);
}

for (const fault of globSync('{compiler,runtime}/**/*.{ts,peggy}').sort().flatMap(faultsOf)) {
  console.error(fault);
  process.exitCode = 1;
}

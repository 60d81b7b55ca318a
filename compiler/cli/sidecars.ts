// The declarations beside an SQL file, which give `import ... from './weekends.sql'` its types.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { BANNER } from '../emit/declarations/index.js';
import { onDisk } from './disk.js';
import { displayPath, findUpwards } from './paths.js';

const isOwn = (path: string): boolean => existsSync(path) && readFileSync(path, 'utf8').startsWith(BANNER.trimEnd());

/**
 * TypeScript finds `a.sql.d.ts` with no option, unless it resolves as Node.js does. `a.d.sql.ts` works everywhere, but
 * is an error without `allowArbitraryExtensions`. The name to use comes first.
 */
function namesFor(file: string): [string, string] {
  const extension = extname(file);
  const [plain, arbitrary] = [`${file}.d.ts`, `${file.slice(0, file.length - extension.length)}.d${extension}.ts`];
  const config = findUpwards('tsconfig.json', dirname(file));
  const allowsArbitrary = config && /^[^/\n]*"allowArbitraryExtensions"\s*:\s*true/m.test(readFileSync(config, 'utf8'));
  return allowsArbitrary ? [arbitrary, plain] : [plain, arbitrary];
}

/** Empty `text` removes the file. Leaves declarations that the user wrote as they are. */
export function writeSidecar(file: string, text: string): void {
  const [path, other] = namesFor(file);
  onDisk(`write ${displayPath(path)}`, () => {
    for (const unwanted of text === '' ? [path, other] : [other]) if (isOwn(unwanted)) rmSync(unwanted);
    const isStale = isOwn(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') !== text : !existsSync(path);
    if (isStale && text !== '') writeFileSync(path, text);
  });
}
